import type { Network } from "../../record/network.js";
import { topologicalDepths, topologicalOrder } from "../paths/topological-order.js";
import { weakComponents } from "../structure/components.js";
import { spanningForest } from "./tree.js";

/** The number of nodes in each layer of a DAG or an undirected forest; undefined for a cycle. */
export function layerSizes(network: Network): number[] | undefined {
  const depths = network.directed ? longestPathDepths(network) : forestDepths(network);
  if (depths === undefined) return undefined;
  const sizes: number[] = [];
  for (const depth of depths) sizes[depth] = (sizes[depth] ?? 0) + 1;
  return sizes;
}

function longestPathDepths(network: Network): Int32Array | undefined {
  const order = topologicalOrder(network);
  return order && topologicalDepths(network, order);
}

function forestDepths(network: Network): Int32Array | undefined {
  const isForest = network.from.length === network.nodeCount - weakComponents(network).count;
  return isForest ? spanningForest(network).depths : undefined;
}
