import { pagerank } from "../../src/algorithms/centrality/pagerank.js";
import { type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { networkOf } from "../../src/record/network-cache.js";
import { type WeightOptions, weightsOf } from "../../src/record/weights.js";
import {
  flag,
  fraction,
  optional,
  positive,
  readOptions,
  wholeNumber,
} from "../../src/support/options.js";
import { type Measure, nodeMeasure } from "../graph/arguments.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { WEIGHTS_AND_PROGRESS } from "../graph/measure-options.js";
import type { EdgeRow } from "../graph/types.js";

export interface PagerankOptions<Edge = object> extends WeightOptions<Edge>, ProgressOptions {
  /** Whether the walk follows the direction of the edges: true by default. */
  directed?: boolean;
  /** The chance that the walk follows an edge, and does not jump: 0.85 by default. */
  damping?: number;
  /** Stops once an iteration changes all ranks together by less: 1e-12 by default. */
  tol?: number;
  /** More iterations are an error: 10,000 by default. */
  maxIterations?: number;
}

/**
 * The share of its time that a random walk spends at each node; the ranks sum to 1. Weights are
 * strengths, parallel edges add up, and an undirected loop counts twice. From a node with no way
 * out, the walk jumps to any node.
 * @example graph.getPagerank({ damping: 0.9 })
 */
export function getPagerank<G extends Graph>(
  this: G,
  options?: PagerankOptions<EdgeRow<G>>,
): Measure<"pagerank"> {
  const given = readOptions(options, {
    directed: optional(flag, true),
    damping: optional(fraction, 0.85),
    tol: optional(positive, 1e-12),
    maxIterations: optional(wholeNumber(1), 10_000),
    ...WEIGHTS_AND_PROGRESS,
  });
  const record = recordOf(this);
  const weights = weightsOf(record, given.weightsAttr);
  const ranks = withProgress("PageRank", given.onProgress, (report) =>
    pagerank(networkOf(record), weights, given, report),
  );
  return nodeMeasure(record, "pagerank", ranks);
}
