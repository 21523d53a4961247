import { automorphismCount } from "../../src/algorithms/structure/symmetry/automorphisms.js";
import { onProgress, type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { networkOf } from "../../src/record/network-cache.js";
import { flag, optional, readOptions } from "../../src/support/options.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";

export interface AutomorphismOptions<Exact extends boolean = boolean> extends ProgressOptions {
  /** Whether an automorphism must keep the direction of the edges: false by default. */
  directed?: boolean;
  /** Gives a `bigint`, which is exact however large: false by default. */
  exact?: Exact;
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
