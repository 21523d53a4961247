import { type SquareMatrix, zeroMatrix } from "./linear-algebra.js";
import { addMultiple, divide, largest, sum } from "./vectors.js";

/** Observations of several variables, one to a row. */
export type Rows = readonly Float64Array[];

export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

/** The sample variance, with n − 1 below the line. */
export function variance(values: Float64Array): number {
  const center = mean(values);
  return sum(values.map((value) => (value - center) ** 2)) / (values.length - 1);
}

export function standardDeviation(values: Float64Array): number {
  return Math.sqrt(variance(values));
}

/** The logarithm of the mean of the exponentials, without overflow. */
export function logMeanExp(values: Float64Array): number {
  const top = largest(values, -Infinity);
  return top + Math.log(mean(values.map((value) => Math.exp(value - top))));
}

function columnAt(rows: Rows, column: number): Float64Array {
  const values = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) values[at] = rows[at][column];
  return values;
}

export function columnsOf(rows: Rows): Float64Array[] {
  return Array.from(rows[0], (_, column) => columnAt(rows, column));
}

export function meanRow(rows: Rows, weights?: Float64Array): Float64Array {
  const total = new Float64Array(rows[0].length);
  rows.forEach((row, at) => addMultiple(total, weights?.[at] ?? 1, row));
  return divide(total, weights ? sum(weights) : rows.length);
}

/** The covariance matrix. A variable that varies by rounding error alone gets zeros. */
export function covariance(rows: Rows, weights?: Float64Array): SquareMatrix {
  const center = meanRow(rows, weights);
  const products = zeroMatrix(center.length);
  const deviations = new Float64Array(center.length);
  rows.forEach((row, at) => {
    for (let column = 0; column < deviations.length; column++) {
      const deviation = row[column] - center[column];
      deviations[column] = Math.abs(deviation) > 1e-9 * Math.abs(center[column]) ? deviation : 0;
    }
    const weight = weights?.[at] ?? 1;
    for (let column = 0; column < deviations.length; column++) {
      addMultiple(products[column], weight * deviations[column], deviations);
    }
  });
  const total = weights ? sum(weights) : rows.length;
  return products.map((row) => divide(row, total));
}

/** The shares of values at least and at most as large as one. Rounding does not break a tie. */
export function tailShares(
  values: Float64Array,
  observed: number,
): Record<"upper" | "lower", number> {
  const tolerance = Number.isFinite(observed) ? 1e-9 * Math.max(Math.abs(observed), 1e-4) : 0;
  const share = (holds: (value: number) => boolean): number =>
    values.filter(holds).length / values.length;
  return {
    upper: share((value) => value >= observed - tolerance),
    lower: share((value) => value <= observed + tolerance),
  };
}

/** The value below which a share of some sorted values lie, between the two nearest. */
export function quantile(sorted: Float64Array, share: number): number {
  const place = share * (sorted.length - 1);
  const below = sorted[Math.floor(place)];
  return below + (place % 1) * (sorted[Math.ceil(place)] - below);
}
