import {
  directedTransitivity,
  TRIAD_NAMES,
  triadCensus,
} from "../../src/algorithms/structure/triads.js";
import { neighborPairs } from "../../src/algorithms/structure/triangles.js";
import { sum } from "../../src/numeric/vectors.js";
import { networkOf } from "../../src/record/network-cache.js";
import { flag, optional, readOptions } from "../../src/support/options.js";
import { type DataFrame, frameOf } from "../../src/table/data-frame.js";
import { type Measure, nodeMeasure } from "../graph/arguments.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";

export interface TransitivityOptions {
  /** Follows the direction of the edges: false by default. */
  directed?: boolean;
}

/**
 * How many triples of nodes are of each of Davis and Leinhardt's 16 kinds, from `003` to `300`.
 * Loops and repeats are ignored, and an undirected edge is mutual. Past about 200,000 nodes the
 * count of `003` is rounded, as every number above 2⁵³ is.
 * @example graph.getTriadCensus()
 */
export function getTriadCensus(this: Graph): DataFrame<{ triad: string; count: number }> {
  return frameOf({ triad: TRIAD_NAMES, count: triadCensus(networkOf(recordOf(this))) });
}

/**
 * The share of paths of two edges whose ends are joined, direction ignored; NaN without such paths.
 * With `directed`, the share of paths i → j → k with i → k; 1 without such paths. Loops, repeats
 * and weights are ignored.
 * @example friends.getTransitivity()
 */
export function getTransitivity(this: Graph, options?: TransitivityOptions): number {
  const { directed } = readOptions(options, { directed: optional(flag, false) });
  const network = networkOf(recordOf(this));
  if (directed) return directedTransitivity(network);
  const { all, joined } = neighborPairs(network);
  return sum(joined) / sum(all);
}

/**
 * The number of triangles that each node is a corner of. Direction, loops, repeats and weights are
 * ignored.
 * @example friends.getTriangleCounts()
 */
export function getTriangleCounts(this: Graph): Measure<"triangles"> {
  const record = recordOf(this);
  return nodeMeasure(record, "triangles", neighborPairs(networkOf(record)).joined);
}

/**
 * The share of the pairs of each node's neighbours that are joined, or clustering coefficient; NaN
 * below two neighbours. Direction, loops, repeats and weights are ignored.
 * @example friends.getLocalTransitivity()
 */
export function getLocalTransitivity(this: Graph): Measure<"transitivity"> {
  const record = recordOf(this);
  const { all, joined } = neighborPairs(networkOf(record));
  const shares = joined.map((count, node) => count / all[node]);
  return nodeMeasure(record, "transitivity", shares);
}
