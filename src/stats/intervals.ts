/** Estimates with their confidence intervals. */
export interface Intervals {
  readonly term: readonly string[];
  readonly estimate: number[];
  readonly lower: number[];
  readonly upper: number[];
}

/** Each estimate, give or take its standard error times the critical value of its test. */
export function intervalsOf(
  term: readonly string[],
  estimates: ArrayLike<number>,
  errors: ArrayLike<number>,
  criticalValueOf: (at: number) => number,
): Intervals {
  const estimate = Array.from(estimates);
  const margins = estimate.map((_, at) => criticalValueOf(at) * errors[at]);
  return {
    term,
    estimate,
    lower: estimate.map((value, at) => value - margins[at]),
    upper: estimate.map((value, at) => value + margins[at]),
  };
}
