import {
  centralization,
  CENTRALIZATION_MEASURES,
  type CentralizationMeasure,
} from "../../src/algorithms/centrality/centralization.js";
import { allowedPairs } from "../../src/algorithms/generators/pairs.js";
import { girth } from "../../src/algorithms/paths/girth.js";
import {
  nominalAssortativity,
  numericAssortativity,
} from "../../src/algorithms/structure/assortativity.js";
import { automorphismCount } from "../../src/algorithms/structure/symmetry/automorphisms.js";
import { onProgress, type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { networkOf } from "../../src/record/network-cache.js";
import { degrees, type Direction, direction } from "../../src/record/network.js";
import { numbersOf } from "../../src/record/weights.js";
import { flag, oneOf, optional, readOptions, text } from "../../src/support/options.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { runOnNetwork } from "../graph/measure-options.js";
import { readPartition } from "../graph/partition.js";
import type { NodeAttr } from "../graph/types.js";

export interface DensityOptions {
  /** Counts a loop at each node among the possible edges: false by default. */
  loops?: boolean;
}

export interface AssortativityOptions {
  /** Reads numbers as the names of categories: by default only other values are. */
  nominal?: boolean;
}

export interface CentralizationOptions extends ProgressOptions {
  /** By default `"all"` for degree and eigenvector, and `"out"` for betweenness and closeness. */
  direction?: Direction;
}

export interface AutomorphismOptions<Exact extends boolean = boolean> extends ProgressOptions {
  /** Whether an automorphism must keep the direction of the edges: false by default. */
  directed?: boolean;
  /** Gives a `bigint`, which is exact however large: false by default. */
  exact?: Exact;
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
 * How alike the two ends of the edges are, from −1 to 1; NaN if they do not vary. It correlates the
 * source's out-degree with the target's in-degree, or a numeric attribute; for text it is Newman's
 * nominal coefficient. Loops and parallel edges count, and weights do not. Every node must have a
 * value.
 * @example friends.getAssortativity("team")
 */
export function getAssortativity<G extends Graph>(
  this: G,
  attr?: NodeAttr<G>,
  options?: AssortativityOptions,
): number {
  const name = optional(text)(attr, "attr");
  const { nominal } = readOptions(options, { nominal: optional(flag) });
  const record = recordOf(this);
  const network = networkOf(record);
  if (name === undefined) {
    return numericAssortativity(network, degrees(network, "out"), degrees(network, "in"));
  }
  if (nominal ?? record.nodes.values(name).some((value) => typeof value !== "number")) {
    return nominalAssortativity(network, readPartition(record, name));
  }
  const values = numbersOf(record.nodes, name, "Mend it with setNodeAttrs, or pass nominal: true.");
  return numericAssortativity(network, values, values);
}

/**
 * Freeman's index of how far one node stands out: Σ(largest − score), over the most that this can
 * be in a simple graph; NaN for too few nodes. Weights are ignored, and so are loops in degrees.
 * Closeness is 1 / the mean distance to the nodes reached, so a node that reaches none gives NaN.
 * @example friends.getCentralization("betweenness")
 */
export function getCentralization(
  this: Graph,
  measure: CentralizationMeasure,
  options?: CentralizationOptions,
): number {
  const name = oneOf(CENTRALIZATION_MEASURES)(measure, "measure");
  const given = readOptions(options, { direction: optional(direction), onProgress });
  return withProgress("centralization", given.onProgress, (report) =>
    centralization(networkOf(recordOf(this)), name, given.direction, report),
  );
}

/**
 * The number of edges in the shortest cycle, or `Infinity` if there is none. Direction, loops,
 * repeats and weights are ignored, so a cycle has at least three.
 * @example friends.getGirth()
 */
export function getGirth(this: Graph, options?: ProgressOptions): number {
  return runOnNetwork(this, "girth", options, girth);
}

/**
 * The number of ways to permute the nodes so that every pair keeps its number of edges, loops
 * included. Attributes and weights are ignored. A `number` is rounded above 2⁵³, and `Infinity`
 * above 1e308. A search of over 1,000 million steps is refused.
 * @example friends.countAutomorphisms({ exact: true })
 */
export function countAutomorphisms<Exact extends boolean = false>(
  this: Graph,
  options?: AutomorphismOptions<Exact>,
): Exact extends true ? bigint : number {
  const given = readOptions(options, {
    directed: optional(flag, false),
    exact: optional(flag, false),
    onProgress,
  });
  const count = withProgress("automorphisms", given.onProgress, (report) =>
    automorphismCount(networkOf(recordOf(this)), given.directed, report),
  );
  return (given.exact ? count : Number(count)) as Exact extends true ? bigint : number;
}
