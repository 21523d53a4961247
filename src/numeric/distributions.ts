// Upper tails of the normal, t, F and chi-squared distributions. They keep their relative
// precision far out, where a p-value taken as 1 − cdf would be 0.

const PRECISION = 1e-15;
const MAX_TERMS = 100_000;

/** Stirling's series, after the recurrence has moved the argument to where it is exact. */
function logGamma(x: number): number {
  let product = 1;
  for (; x < 15; x++) product *= x;
  const square = x * x;
  const series = (1 / 12 - (1 / 360 - (1 / 1260 - 1 / 1680 / square) / square) / square) / x;
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series - Math.log(product);
}

/** a₁/(b₁ + a₂/(b₂ + …)) with a₁ = 1, by the method of Lentz (1976). */
function continuedFraction(first: number, term: (index: number) => [number, number]): number {
  const nonZero = (value: number): number => value || 1e-300;
  let value = nonZero(first);
  // The ratios of successive numerators and of successive denominators: Lentz's C and D.
  let upper = value;
  let lower = 0;
  for (let index = 1; index < MAX_TERMS; index++) {
    const [numerator, denominator] = term(index);
    upper = nonZero(denominator + numerator / upper);
    lower = 1 / nonZero(denominator + numerator * lower);
    value *= upper * lower;
    if (Math.abs(upper * lower - 1) < PRECISION) break;
  }
  return 1 / value;
}

/** The regularized incomplete beta function (Abramowitz and Stegun 26.5.8). */
function incompleteBeta(x: number, a: number, b: number): number {
  if (!(x > 0 && x < 1)) return x;
  if (x > (a + 1) / (a + b + 2)) return 1 - incompleteBeta(1 - x, b, a);
  const logBeta = logGamma(a) + logGamma(b) - logGamma(a + b);
  const fraction = continuedFraction(1, (index) => {
    const half = index >> 1;
    const top = index % 2 ? -(a + half) * (a + b + half) : half * (b - half);
    return [(top * x) / ((a + index - 1) * (a + index)), 1];
  });
  return (Math.exp(a * Math.log(x) + b * Math.log1p(-x) - logBeta) * fraction) / a;
}

/** The regularized upper incomplete gamma function (Abramowitz and Stegun 6.5.29, 6.5.31). */
function upperGamma(a: number, x: number): number {
  if (!Number.isFinite(x)) return x === Infinity ? 0 : NaN;
  const prefactor = Math.exp(a * Math.log(x) - x - logGamma(a));
  if (x > a + 1) {
    return prefactor * continuedFraction(x + 1 - a, (at) => [at * (a - at), x + 2 * at + 1 - a]);
  }
  let total = 0;
  let term = 1 / a;
  for (let index = 1; term > total * PRECISION; index++) {
    total += term;
    term *= x / (a + index);
  }
  return 1 - prefactor * total;
}

export function chiSquaredTail(value: number, degreesOfFreedom: number): number {
  return upperGamma(degreesOfFreedom / 2, value / 2);
}

export function fisherTail(value: number, numeratorDf: number, denominatorDf: number): number {
  const x = denominatorDf / (denominatorDf + numeratorDf * value);
  return incompleteBeta(x, denominatorDf / 2, numeratorDf / 2);
}

/** The two-sided p-value of a standard normal statistic. */
export function normalP(z: number): number {
  return chiSquaredTail(z * z, 1);
}

/** The two-sided p-value of Student's t. */
export function studentP(t: number, degreesOfFreedom: number): number {
  return fisherTail(t * t, 1, degreesOfFreedom);
}

/** The size of a statistic at which its two-sided p-value falls to `alpha`, by bisection. */
export function criticalValue(twoSidedP: (statistic: number) => number, alpha: number): number {
  let low = 0;
  let high = 1;
  while (twoSidedP(high) > alpha) high *= 2;
  while (high - low > 1e-13 * high) {
    const middle = (low + high) / 2;
    if (twoSidedP(middle) > alpha) low = middle;
    else high = middle;
  }
  return high;
}
