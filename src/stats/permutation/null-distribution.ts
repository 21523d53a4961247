import { mean, standardDeviation, tailShares } from "../../numeric/moments.js";

/** The replicates of a statistic under a null hypothesis, beside its observed value. */
export interface NullDistribution {
  readonly observed: number;
  readonly replicates: Float64Array;
  /** The replicates that are not NaN, which the other fields describe. */
  readonly defined: Float64Array;
  readonly mean: number;
  readonly sd: number;
  /** The shares that are at least, and at most, the observed value. */
  readonly upper: number;
  readonly lower: number;
}

export function nullDistribution(observed: number, replicates: Float64Array): NullDistribution {
  const defined = replicates.filter((value) => !Number.isNaN(value));
  const moments = { mean: mean(defined), sd: standardDeviation(defined) };
  return { observed, replicates, defined, ...moments, ...tailShares(defined, observed) };
}
