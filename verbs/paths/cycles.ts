import { simpleCycles } from "../../src/algorithms/order/all-cycles.js";
import { girth } from "../../src/algorithms/paths/girth.js";
import type { ProgressOptions } from "../../src/platform/progress.js";
import { networkOf } from "../../src/record/network-cache.js";
import { type WeightOptions, weightsAttr, weightsOf } from "../../src/record/weights.js";
import { optional, readOptions, stepLimit } from "../../src/support/options.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { runOnNetwork } from "../graph/measure-options.js";
import type { EdgeRow } from "../graph/types.js";
import type { Path } from "./path.js";
import { pathOfWalk } from "./walk.js";

/**
 * The number of edges in the shortest cycle, or `Infinity` if there is none. Direction, loops,
 * repeats and weights are ignored, so a cycle has at least three.
 * @example friends.getGirth()
 */
export function getGirth(this: Graph, options?: ProgressOptions): number {
  return runOnNetwork(this, "girth", options, girth);
}

export interface FindCyclesOptions<Edge = object> extends WeightOptions<Edge> {
  /** Leaves out longer cycles, without exploring them: no limit by default. */
  maxEdges?: number;
}

/**
 * Every cycle that repeats no node, once, those with the fewest edges first. Cycles along different
 * parallel edges are different. The limit is 5 million edges in all.
 * @example graph.findCycles({ maxEdges: 3 }).map((cycle) => cycle.labels)
 */
export function findCycles<G extends Graph>(
  this: G,
  options?: FindCyclesOptions<EdgeRow<G>>,
): Path[] {
  const record = recordOf(this);
  const read = readOptions(options, { weightsAttr, maxEdges: optional(stepLimit, Infinity) });
  const weights = weightsOf(record, read.weightsAttr, "any");
  const cycles = read.maxEdges > 0 ? simpleCycles(networkOf(record), read.maxEdges) : [];
  return cycles.map((cycle) => pathOfWalk(record, cycle, weights));
}
