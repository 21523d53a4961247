import { add, subtract } from "../numeric/linear-algebra.js";
import { columnsOf, mean, meanRow, standardDeviation } from "../numeric/moments.js";
import { range } from "../support/lists.js";
import type { ImportanceSample } from "./fitting/importance-sample.js";
import { autocorrelationOf, effectiveSize, scaleReduction } from "./sampling/mixing.js";

const MAX_LAG = 20;

/** How the draws of one statistic mix. */
export interface SeriesDiagnostics {
  readonly name: string;
  /** The draws less the observed value, one chain after another. */
  readonly deviations: Float64Array;
  readonly mean: number;
  readonly sd: number;
  readonly effectiveSize: number;
  /** At each lag from 0. */
  readonly autocorrelations: readonly number[];
  readonly scaleReduction: number;
}

/** One for each free coefficient. */
export function diagnose({ parameters, projected, score }: ImportanceSample): SeriesDiagnostics[] {
  const observed = add(meanRow(projected), score);
  return columnsOf(projected.map((row) => subtract(row, observed))).map((deviations, at) => ({
    name: parameters.free[at].name,
    deviations,
    mean: mean(deviations),
    sd: standardDeviation(deviations),
    effectiveSize: effectiveSize(deviations),
    autocorrelations: range(MAX_LAG + 1).map(autocorrelationOf(deviations)),
    scaleReduction: scaleReduction(deviations),
  }));
}
