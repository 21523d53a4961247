import {
  eigenvectorCentrality,
  hitsScores,
  MAX_EIGEN_ITERATIONS,
} from "../../src/algorithms/centrality/eigenvector.js";
import { leadingEigenvalue } from "../../src/algorithms/centrality/leading-eigenvalue.js";
import { type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { networkOf } from "../../src/record/network-cache.js";
import { type WeightOptions, weightsOf } from "../../src/record/weights.js";
import { flag, optional, readOptions, wholeNumber } from "../../src/support/options.js";
import { type Measure, nodeMeasure } from "../graph/arguments.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { WEIGHTS_AND_PROGRESS } from "../graph/measure-options.js";
import type { EdgeRow } from "../graph/types.js";

export interface HitsOptions<Edge = object> extends WeightOptions<Edge>, ProgressOptions {
  /** More iterations are an error: 100,000 by default. */
  maxIterations?: number;
}

export interface EigenCentralityOptions<Edge = object> extends HitsOptions<Edge> {
  /** Has a node draw only on those that point to it: false by default. */
  directed?: boolean;
}

const EIGEN_OPTIONS = {
  maxIterations: optional(wholeNumber(1), MAX_EIGEN_ITERATIONS),
  ...WEIGHTS_AND_PROGRESS,
};

/**
 * Each node's entry in the leading eigenvector of the adjacency matrix, scaled to a largest of 1.
 * Weights are strengths, parallel edges add up, and without direction a loop counts twice. Only the
 * components with the largest eigenvalue score above 0; without edges every node scores 1.
 * @example friends.getEigenCentrality()
 */
export function getEigenCentrality<G extends Graph>(
  this: G,
  options?: EigenCentralityOptions<EdgeRow<G>>,
): Measure<"eigen_centrality"> {
  const given = readOptions(options, { directed: optional(flag, false), ...EIGEN_OPTIONS });
  const record = recordOf(this);
  const settings = { ...given, weights: weightsOf(record, given.weightsAttr) };
  const scores = withProgress("eigenvector", given.onProgress, (report) =>
    eigenvectorCentrality(networkOf(record), given.directed ? "in" : "all", settings, report),
  );
  return nodeMeasure(record, "eigen_centrality", scores);
}

/**
 * The largest eigenvalue of the adjacency matrix, with the conventions of `getEigenCentrality`. It
 * is 0 without edges, and with `directed` also without cycles.
 * @example friends.getLeadingEigenvalue()
 */
export function getLeadingEigenvalue<G extends Graph>(
  this: G,
  options?: EigenCentralityOptions<EdgeRow<G>>,
): number {
  const given = readOptions(options, { directed: optional(flag, false), ...EIGEN_OPTIONS });
  const record = recordOf(this);
  const settings = { ...given, weights: weightsOf(record, given.weightsAttr) };
  return withProgress("eigenvector", given.onProgress, (report) =>
    leadingEigenvalue(networkOf(record), given.directed, settings, report),
  );
}

function hitsMeasure<Name extends string>(
  graph: Graph,
  name: Name,
  way: "in" | "out",
  options: unknown,
): Measure<Name> {
  const given = readOptions(options, EIGEN_OPTIONS);
  const record = recordOf(graph);
  const settings = { ...given, weights: weightsOf(record, given.weightsAttr) };
  const scores = withProgress("eigenvector", given.onProgress, (report) =>
    hitsScores(networkOf(record), way, settings, report),
  );
  return nodeMeasure(record, name, scores);
}

/**
 * Kleinberg's authority, the leading eigenvector of AᵀA, scaled to a largest of 1: high for a node
 * that good hubs point to. Weights are strengths; parallel edges add up, and loops count.
 * @example graph.getAuthorityCentrality({ weightsAttr: "hours" })
 */
export function getAuthorityCentrality<G extends Graph>(
  this: G,
  options?: HitsOptions<EdgeRow<G>>,
): Measure<"authority_centrality"> {
  return hitsMeasure(this, "authority_centrality", "in", options);
}

/**
 * Kleinberg's hub score, the leading eigenvector of AAᵀ, scaled to a largest of 1: high for a node
 * that points to good authorities. Weights are strengths; parallel edges add up, and loops count.
 * @example graph.getHubCentrality()
 */
export function getHubCentrality<G extends Graph>(
  this: G,
  options?: HitsOptions<EdgeRow<G>>,
): Measure<"hub_centrality"> {
  return hitsMeasure(this, "hub_centrality", "out", options);
}
