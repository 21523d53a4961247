import { allowedPairs } from "../../src/algorithms/generators/pairs.js";
import { type DyadCensus, dyadCensus, reciprocity } from "../../src/algorithms/structure/dyads.js";
import { networkOf } from "../../src/record/network-cache.js";
import { flag, optional, readOptions } from "../../src/support/options.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";

export interface DensityOptions {
  /** Counts a loop at each node among the possible edges: false by default. */
  loops?: boolean;
}

/**
 * The number of edges over the number that a simple graph could have; NaN if that is 0. Every edge
 * counts, so that loops and parallel edges can take it above 1. Weights are ignored.
 * @example graph.getDensity()
 */
export function getDensity(this: Graph, options?: DensityOptions): number {
  const { loops } = readOptions(options, { loops: optional(flag, false) });
  const { directed, nodes, edges } = recordOf(this);
  const possible = allowedPairs(nodes.size, { directed, loops });
  return possible > 0 ? edges.size / possible : NaN;
}

/**
 * How many pairs of nodes are joined both ways, one way and not at all. Loops and repeats are
 * ignored, and an undirected edge is mutual.
 * @example graph.getDyadCensus().mutual
 */
export function getDyadCensus(this: Graph): DyadCensus {
  return dyadCensus(networkOf(recordOf(this)));
}

/**
 * The share of the edges that have an edge back, where each edge back answers only one. Loops and
 * weights are ignored. It is 1 for an undirected graph, and NaN without edges.
 * @example graph.getReciprocity()
 */
export function getReciprocity(this: Graph): number {
  return reciprocity(networkOf(recordOf(this)));
}
