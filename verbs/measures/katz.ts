import { solveKatzSystem } from "../../src/algorithms/centrality/katz.js";
import { divide, largest, norm, sum } from "../../src/numeric/vectors.js";
import { onProgress, type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { networkOf } from "../../src/record/network-cache.js";
import { degrees } from "../../src/record/network.js";
import { type WeightOptions, weightsOf } from "../../src/record/weights.js";
import {
  finite,
  flag,
  listOf,
  optional,
  positive,
  readOptions,
} from "../../src/support/options.js";
import { perRow } from "../../src/table/plain-table.js";
import { type Measure, nodeMeasure } from "../graph/arguments.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { WEIGHTS_AND_PROGRESS } from "../graph/measure-options.js";
import type { EdgeRow } from "../graph/types.js";

export interface AlphaCentralityOptions<Edge = object>
  extends WeightOptions<Edge>, ProgressOptions {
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
const pivotTolerance = optional(positive, 1e-7);

/**
 * The solution of x = αAᵀx + exo, unscaled: Katz's centrality, if α is below 1 / the largest
 * eigenvalue. Weights are strengths, parallel edges add up, and loops are left out. Singular
 * equations are an error. A strong component of over 2,000 nodes is solved by iteration alone,
 * which may fail for a larger α.
 * @example graph.getAlphaCentrality({ alpha: 0.3 })
 */
export function getAlphaCentrality<G extends Graph>(
  this: G,
  options?: AlphaCentralityOptions<EdgeRow<G>>,
): Measure<"alpha_centrality"> {
  const { alpha, exo, tol, ...given } = readOptions(options, {
    alpha: optional(finite, 1),
    exo: optional(listOf(finite), [1]),
    tol: pivotTolerance,
    ...WEIGHTS_AND_PROGRESS,
  });
  const record = recordOf(this);
  const exogenous = new Float64Array(perRow(exo, "exo", record.nodes.size, () => ({})) as number[]);
  const weights = weightsOf(record, given.weightsAttr);
  const system = {
    direction: "in",
    weights,
    attenuation: alpha,
    optionName: "alpha",
    exogenous,
    tol,
  } as const;
  const scores = withProgress("alpha centrality", given.onProgress, (report) =>
    solveKatzSystem(networkOf(record), system, report),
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
  const exogenous = new Float64Array(degrees(network, "out", false));
  const system = {
    direction: "out",
    attenuation: exponent,
    optionName: "exponent",
    exogenous,
    tol,
  } as const;
  const scores = withProgress("power centrality", given.onProgress, (report) =>
    solveKatzSystem(network, system, report),
  );
  divide(scores, largest(scores.map(Math.abs)));
  const unit = rescale ? sum(scores) : norm(scores) / Math.sqrt(scores.length);
  return nodeMeasure(record, "power", divide(scores, unit));
}
