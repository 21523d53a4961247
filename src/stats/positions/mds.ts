import { leadingEigenpair } from "../../numeric/eigen/lanczos.js";
import { addMultiple, divide, dot, largest, norm, smallest, sum } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import { Random } from "../../support/random.js";
import { type DisparityRegression, regressionOn, type ScaleLevel } from "./disparities.js";

/** The coordinates of all points along each axis. */
type Axes = Float64Array[];

export interface Configuration {
  readonly axes: Axes;
  readonly stress: number;
}

const MAX_ITERATIONS = 2000;
const MIN_GAIN = 1e-9;
const NEGLIGIBLE_SHARE = 1e-12;
const EIGEN_SETTINGS = { tol: 1e-13, maxIterations: 100_000 };

export function scale(
  cells: Float64Array,
  size: number,
  dimensions: number,
  method: ScaleLevel | "classical",
  report: Report,
): Configuration {
  const dissimilarities = byPair(size, (row, column) => cells[row * size + column]);
  const regression = regressionOn(dissimilarities, method === "classical" ? "ratio" : method);
  const start = classicalAxes(cells, size, dimensions);
  const axes =
    method === "classical" || largest(dissimilarities) === 0
      ? start
      : smacof(start, regression, norm(dissimilarities), report);
  const distances = distancesOf(axes);
  return { axes, stress: stressOf(distances, regression(distances)) };
}

function byPair(size: number, valueOf: (row: number, column: number) => number): Float64Array {
  const values = new Float64Array((size * (size - 1)) / 2);
  for (let row = 1, pair = 0; row < size; row++) {
    for (let column = 0; column < row; column++) values[pair++] = valueOf(row, column);
  }
  return values;
}

function distancesOf(axes: Axes): Float64Array {
  return byPair(axes[0].length, (row, column) => {
    let squares = 0;
    for (const axis of axes) squares += (axis[row] - axis[column]) ** 2;
    return Math.sqrt(squares);
  });
}

/** Kruskal's Stress-1. */
function stressOf(distances: Float64Array, disparities: Float64Array): number {
  return (
    norm(distances.map((distance, pair) => distance - disparities[pair])) / (norm(distances) || 1)
  );
}

/** Torgerson 1952: the leading eigenvectors of the doubly centred squared distances. */
function classicalAxes(cells: Float64Array, size: number, dimensions: number): Axes {
  const rows = Array.from({ length: size }, (_, row) =>
    cells.subarray(row * size, (row + 1) * size).map((distance) => distance ** 2 / -2),
  );
  const means = Float64Array.from(rows, (row) => sum(row) / size);
  const grandMean = sum(means) / size;
  rows.forEach((row, at) =>
    row.forEach((value, column) => (row[column] = value - means[at] - means[column] + grandMean)),
  );
  const trace = -grandMean * size;
  if (trace === 0) return Array.from({ length: dimensions }, () => new Float64Array(size));
  // The shift gives the iteration a scale, also once all that is left of the matrix is rounding.
  const multiply = (vector: Float64Array, product: Float64Array): void =>
    rows.forEach((row, at) => (product[at] = dot(row, vector) + trace * vector[at]));
  const random = new Random(1);
  return Array.from({ length: dimensions }, () => {
    const start = means.map(() => random.float() - 0.5);
    const { value: shifted, vector } = leadingEigenpair(multiply, start, EIGEN_SETTINGS);
    const value = shifted - trace;
    if (value < NEGLIGIBLE_SHARE * trace) return new Float64Array(size);
    rows.forEach((row, at) => addMultiple(row, -value * vector[at], vector));
    return vector.map((share) => share * Math.sqrt(value));
  });
}

/**
 * Majorization (de Leeuw 1977), alternating with the regression. `length` keeps the points from
 * shrinking.
 */
function smacof(
  start: Axes,
  regression: DisparityRegression,
  length: number,
  report: Report,
): Axes {
  let axes = jittered(start, length);
  let best = { axes: start, stress: stressOf(distancesOf(start), regression(distancesOf(start))) };
  for (let iteration = 0, last = Infinity; iteration < MAX_ITERATIONS; iteration++) {
    const distances = distancesOf(axes);
    const disparities = regression(distances);
    const stress = stressOf(distances, disparities);
    if (stress < best.stress) best = { axes, stress };
    if (Math.abs(last - stress) < MIN_GAIN) break;
    last = stress;
    // A linear fit can go below 0, which no distance can follow.
    const targets =
      smallest(disparities) < 0 ? disparities.map((value) => Math.max(0, value)) : disparities;
    axes = axes.map((axis) =>
      guttmanTransform(axis, distances, divide(targets, norm(targets) / length)),
    );
    report(iteration + 1, MAX_ITERATIONS);
  }
  report(1, 1);
  return best.axes;
}

/** Points that start in one place, or flat on an axis, would stay so: this nudges them. */
function jittered(axes: Axes, length: number): Axes {
  const random = new Random(1);
  const jitter = (1e-4 * length) / axes[0].length;
  return axes.map((axis) => axis.map((value) => value + jitter * (random.float() - 0.5)));
}

function guttmanTransform(
  axis: Float64Array,
  distances: Float64Array,
  targets: Float64Array,
): Float64Array {
  const next = new Float64Array(axis.length);
  for (let row = 1, pair = 0; row < axis.length; row++) {
    for (let column = 0; column < row; column++, pair++) {
      if (distances[pair] === 0) continue;
      const contribution = (targets[pair] / distances[pair]) * (axis[row] - axis[column]);
      next[row] += contribution;
      next[column] -= contribution;
    }
  }
  return divide(next, axis.length);
}
