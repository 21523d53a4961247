/** The mean less the first value, which for constant values is exactly 0 whatever the rounding. */
function meanOffset(values: Float64Array): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at] - values[0];
  return total / values.length;
}

/** Pearson's correlation. It is NaN where either side is constant. */
export function correlation(a: Float64Array, b: Float64Array): number {
  const meanA = meanOffset(a);
  const meanB = meanOffset(b);
  let products = 0;
  let squaresA = 0;
  let squaresB = 0;
  for (let at = 0; at < a.length; at++) {
    const x = a[at] - a[0] - meanA;
    const y = b[at] - b[0] - meanB;
    products += x * y;
    squaresA += x * x;
    squaresB += y * y;
  }
  return products / Math.sqrt(squaresA * squaresB);
}
