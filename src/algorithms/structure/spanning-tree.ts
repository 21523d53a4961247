import type { Network } from "../../record/network.js";
import { DisjointSets } from "./disjoint-sets.js";

/**
 * The edges of a lightest spanning forest, direction aside (Kruskal 1956). Ties go to the earlier.
 */
export function spanningForest(network: Network, weights: Float64Array | undefined): number[] {
  const trees = new DisjointSets(network.nodeCount);
  const order = Array.from(network.from.keys());
  if (weights) order.sort((a, b) => weights[a] - weights[b]);
  return order.filter((edge) => trees.join(network.from[edge], network.to[edge]));
}
