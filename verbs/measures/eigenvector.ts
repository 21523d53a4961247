import {
  eigenvectorCentrality,
  hitsScores,
  MOST_EIGEN_ITERATIONS,
} from "../../src/algorithms/centrality/eigenvector.js";
import { solveWalkSums } from "../../src/algorithms/centrality/katz.js";
import { pagerank } from "../../src/algorithms/centrality/pagerank.js";
import { divide, largest, norm, sum } from "../../src/numeric/vectors.js";
import { onProgress, type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { networkOf } from "../../src/record/network-cache.js";
import { degrees } from "../../src/record/network.js";
import { type WeightOptions, weightsOf } from "../../src/record/weights.js";
import {
  finite,
  flag,
  fraction,
  listOf,
  optional,
  positive,
  readOptions,
  wholeNumber,
} from "../../src/support/options.js";
import { type Measure, nodeMeasure, perRow } from "../graph/arguments.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { WEIGHTS_AND_PROGRESS } from "../graph/measure-options.js";

export interface PagerankOptions extends WeightOptions, ProgressOptions {
  /** Whether the walk follows the direction of the edges: true by default. */
  directed?: boolean;
  /** The chance that the walk follows an edge, and does not jump: 0.85 by default. */
  damping?: number;
  /** Stops once an iteration changes all ranks together by less: 1e-12 by default. */
  tol?: number;
  /** More iterations are an error: 10,000 by default. */
  maxIterations?: number;
}

export interface HitsOptions extends WeightOptions, ProgressOptions {
  /** More iterations are an error: 100,000 by default. */
  maxIterations?: number;
}

export interface EigenCentralityOptions extends HitsOptions {
  /** Has a node draw only on those that point to it: false by default. */
  directed?: boolean;
}

export interface AlphaCentralityOptions extends WeightOptions, ProgressOptions {
  /** How much a node gains from each that points to it: 1 by default. */
  alpha?: number;
  /** What each node has of its own: one number, 1 by default, or one for each node. */
  exo?: number | readonly number[];
  /** The equations are singular if elimination meets a smaller pivot: 1e-7 by default. */
  tol?: number;
}

export interface PowerCentralityOptions extends ProgressOptions {
  /** Bonacich's β: 1 by default. Below 0, it pays to have weak neighbours. */
  exponent?: number;
  /** Has the scores sum to 1, and not their squares to n: false by default. */
  rescale?: boolean;
  /** The equations are singular if elimination meets a smaller pivot: 1e-7 by default. */
  tol?: number;
}

const EIGEN_OPTIONS = {
  maxIterations: optional(wholeNumber(1), MOST_EIGEN_ITERATIONS),
  ...WEIGHTS_AND_PROGRESS,
};
const pivotTolerance = optional(positive, 1e-7);

/**
 * The share of its time that a random walk spends at each node; the ranks sum to 1. Weights are
 * strengths, parallel edges add up, and an undirected loop counts twice. From a node with no way
 * out, the walk jumps to any node.
 * @example graph.getPagerank({ damping: 0.9 })
 */
export function getPagerank(this: Graph, options?: PagerankOptions): Measure<"pagerank"> {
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

/**
 * Each node's entry in the leading eigenvector of the adjacency matrix, scaled to a largest of 1.
 * Weights are strengths, parallel edges add up, and without direction a loop counts twice. Only the
 * components with the largest eigenvalue score above 0; without edges every node scores 1.
 * @example friends.getEigenCentrality()
 */
export function getEigenCentrality(
  this: Graph,
  options?: EigenCentralityOptions,
): Measure<"eigen_centrality"> {
  const given = readOptions(options, { directed: optional(flag, false), ...EIGEN_OPTIONS });
  const record = recordOf(this);
  const settings = { ...given, weights: weightsOf(record, given.weightsAttr) };
  const scores = withProgress("eigenvector", given.onProgress, (report) =>
    eigenvectorCentrality(networkOf(record), given.directed ? "in" : "all", settings, report),
  );
  return nodeMeasure(record, "eigen_centrality", scores);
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
export function getAuthorityCentrality(
  this: Graph,
  options?: HitsOptions,
): Measure<"authority_centrality"> {
  return hitsMeasure(this, "authority_centrality", "in", options);
}

/**
 * Kleinberg's hub score, the leading eigenvector of AAᵀ, scaled to a largest of 1: high for a node
 * that points to good authorities. Weights are strengths; parallel edges add up, and loops count.
 * @example graph.getHubCentrality()
 */
export function getHubCentrality(this: Graph, options?: HitsOptions): Measure<"hub_centrality"> {
  return hitsMeasure(this, "hub_centrality", "out", options);
}

/**
 * The solution of x = αAᵀx + exo, unscaled: Katz's centrality, if α is below 1 / the largest
 * eigenvalue. Weights are strengths, parallel edges add up, and loops are left out. Singular
 * equations are an error. A strong component of over 2,000 nodes is solved by iteration alone,
 * which may fail for a larger α.
 * @example graph.getAlphaCentrality({ alpha: 0.3 })
 */
export function getAlphaCentrality(
  this: Graph,
  options?: AlphaCentralityOptions,
): Measure<"alpha_centrality"> {
  const { alpha, exo, tol, ...given } = readOptions(options, {
    alpha: optional(finite, 1),
    exo: optional(listOf(finite), [1]),
    tol: pivotTolerance,
    ...WEIGHTS_AND_PROGRESS,
  });
  const record = recordOf(this);
  const own = new Float64Array(perRow(exo, "exo", record.nodes.size, () => ({})) as number[]);
  const weights = weightsOf(record, given.weightsAttr);
  const system = {
    direction: "in",
    weights,
    factor: alpha,
    factorName: "alpha",
    own,
    tol,
  } as const;
  const scores = withProgress("alpha centrality", given.onProgress, (report) =>
    solveWalkSums(networkOf(record), system, report),
  );
  return nodeMeasure(record, "alpha_centrality", scores);
}

/**
 * Bonacich's power, (I − βA)⁻¹A·1, scaled so that the squares sum to n; NaN without edges. Parallel
 * edges add up; loops and weights are ignored. Singular equations are an error. A strong component
 * of over 2,000 nodes is solved by iteration alone, which may fail if |β| is above 1 / the largest
 * eigenvalue.
 * @example friends.getPowerCentrality({ exponent: -0.2 })
 */
export function getPowerCentrality(
  this: Graph,
  options?: PowerCentralityOptions,
): Measure<"power"> {
  const { exponent, rescale, tol, ...given } = readOptions(options, {
    exponent: optional(finite, 1),
    rescale: optional(flag, false),
    tol: pivotTolerance,
    onProgress,
  });
  const record = recordOf(this);
  const network = networkOf(record);
  const own = new Float64Array(degrees(network, "out", false));
  const system = { direction: "out", factor: exponent, factorName: "exponent", own, tol } as const;
  const scores = withProgress("power centrality", given.onProgress, (report) =>
    solveWalkSums(network, system, report),
  );
  divide(scores, largest(scores.map(Math.abs)));
  const unit = rescale ? sum(scores) : norm(scores) / Math.sqrt(scores.length);
  return nodeMeasure(record, "power", divide(scores, unit));
}
