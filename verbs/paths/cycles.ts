import { girth } from "../../src/algorithms/paths/girth.js";
import type { ProgressOptions } from "../../src/platform/progress.js";
import type { Graph } from "../graph/graph.js";
import { runOnNetwork } from "../graph/measure-options.js";

/**
 * The number of edges in the shortest cycle, or `Infinity` if there is none. Direction, loops,
 * repeats and weights are ignored, so a cycle has at least three.
 * @example friends.getGirth()
 */
export function getGirth(this: Graph, options?: ProgressOptions): number {
  return runOnNetwork(this, "girth", options, girth);
}
