import {
  centralization,
  CENTRALIZATION_MEASURES,
  type CentralizationMeasure,
} from "../../src/algorithms/centrality/centralization.js";
import { onProgress, type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { networkOf } from "../../src/record/network-cache.js";
import { type Direction, direction } from "../../src/record/network.js";
import { oneOf, optional, readOptions } from "../../src/support/options.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";

export interface CentralizationOptions extends ProgressOptions {
  /** By default `"all"` for degree and eigenvector, and `"out"` for betweenness and closeness. */
  direction?: Direction;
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
