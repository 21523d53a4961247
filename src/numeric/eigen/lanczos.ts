import type { Report } from "../../platform/progress.js";
import { GraphError } from "../../support/errors.js";
import { counted } from "../../support/messages.js";
import { addMultiple, divide, dot, largest, norm } from "../vectors.js";

/** Writes a matrix times `vector` into `product`. */
export type Multiply = (vector: Float64Array, product: Float64Array) => void;

export interface Eigenpair {
  readonly value: number;
  /** Of length 1. */
  readonly vector: Float64Array;
}

export interface IterationSettings {
  /** The residual at which to stop, as a share of the size of the matrix. */
  readonly tol: number;
  readonly maxIterations: number;
  /** A floor on the size of a matrix whose terms may cancel, and leave only rounding. */
  readonly minScale?: number;
}

export function notConverged(maxIterations: number): GraphError {
  const found = `the eigenvector did not settle in ${counted(maxIterations, "iteration")}`;
  return new GraphError("notConverged", `${found}. Raise maxIterations.`);
}

/** A {@link settledEigenpair}, or else an error. */
export function leadingEigenpair(
  multiply: Multiply,
  start: Float64Array,
  settings: IterationSettings,
  report?: Report,
): Eigenpair {
  const pair = settledEigenpair(multiply, start, settings, report);
  if (!pair) throw notConverged(settings.maxIterations);
  return pair;
}

/**
 * The largest eigenvalue of a symmetric matrix, by Lanczos (1950). If it is repeated, the vector is
 * the one nearest to `start`. The basis is not kept but made twice, first for the tridiagonal
 * matrix and then for the vector, which for an extreme eigenvalue is safe (Paige 1980).
 */
export function settledEigenpair(
  multiply: Multiply,
  start: Float64Array,
  settings: IterationSettings,
  report?: Report,
): Eigenpair | undefined {
  const { tol, maxIterations } = settings;
  let vector = divide(start.slice(), norm(start));
  const residual = new Float64Array(start.length);
  for (let steps = 0; steps < maxIterations;) {
    const { ritzVector, scale } = findRitzVector(
      multiply,
      vector,
      settings,
      maxIterations - steps,
      report,
    );
    steps += ritzVector.length;
    const basis = lanczosSteps(multiply, vector);
    vector = new Float64Array(start.length);
    for (const share of ritzVector) addMultiple(vector, share, basis.next().value.vector);
    multiply(divide(vector, norm(vector)), residual);
    const value = dot(vector, residual);
    addMultiple(residual, -value, vector);
    if (norm(residual) <= ROUNDING_ALLOWANCE * tol * scale) return { value, vector };
  }
  return undefined;
}

/** The true residual may be this many times the one that the recurrence gives. */
const ROUNDING_ALLOWANCE = 100;

interface LanczosStep {
  readonly vector: Float64Array;
  readonly diagonal: number;
  readonly offDiagonal: number;
}

function* lanczosSteps(multiply: Multiply, start: Float64Array): Generator<LanczosStep, never> {
  let previous = new Float64Array(start.length);
  let vector = start.slice();
  let next = start.slice();
  let offDiagonal = 0;
  for (;;) {
    multiply(vector, next);
    addMultiple(next, -offDiagonal, previous);
    const diagonal = dot(next, vector);
    addMultiple(next, -diagonal, vector);
    offDiagonal = norm(next);
    yield { vector, diagonal, offDiagonal };
    divide(next, offDiagonal);
    [previous, vector, next] = [vector, next, previous];
  }
}

/** Steps on until a combination of the basis vectors is an eigenvector, or the steps run out. */
function findRitzVector(
  multiply: Multiply,
  start: Float64Array,
  { tol, minScale = 0 }: IterationSettings,
  maxSteps: number,
  report?: Report,
): { ritzVector: Float64Array; scale: number } {
  const diagonals: number[] = [];
  const offDiagonals: number[] = [];
  const basis = lanczosSteps(multiply, start);
  let best = { ritzVector: start, residual: Infinity };
  for (let count = 1, nextCheck = 1, scale = minScale; ; count++) {
    const { diagonal, offDiagonal } = basis.next().value;
    diagonals.push(diagonal);
    offDiagonals.push(offDiagonal);
    scale = Math.max(scale, Math.abs(diagonal) + offDiagonal);
    if (count < nextCheck && count < maxSteps && offDiagonal > Math.sqrt(tol) * scale) continue;
    nextCheck = count * 1.03;
    const ritzVector = tridiagonalEigenvector(diagonals, offDiagonals, scale || 1);
    const residual = Math.abs(offDiagonal * ritzVector[count - 1]);
    if (!(residual > tol * scale) || count >= maxSteps) return { ritzVector, scale };
    // Rounding sets a floor, past which a second copy of the eigenvalue grows and spoils the
    // vector.
    const hasPassedFloor =
      best.residual <= ROUNDING_ALLOWANCE * tol * scale && residual > 10 * best.residual;
    if (hasPassedFloor) return { ritzVector: best.ritzVector, scale };
    if (residual < best.residual) best = { ritzVector, residual };
    report?.(Math.max(0, Math.log(residual / scale) / Math.log(tol)), 1);
  }
}

/** For the largest eigenvalue: bisection finds a shift just above it, for inverse iteration. */
function tridiagonalEigenvector(
  diagonals: number[],
  offDiagonals: number[],
  scale: number,
): Float64Array {
  const size = diagonals.length;
  const pivots = new Float64Array(size);
  const isAbove = (shift: number): boolean => {
    for (let at = 0; at < size; at++) {
      const carried = at > 0 ? (offDiagonals[at - 1] / pivots[at - 1]) * offDiagonals[at - 1] : 0;
      pivots[at] = shift - diagonals[at] - carried;
      if (pivots[at] <= 0) return false;
    }
    return true;
  };
  let low = largest(diagonals, -Infinity);
  let high = 3 * scale;
  while (high - low > 4 * Number.EPSILON * scale) {
    if (isAbove((low + high) / 2)) high = (low + high) / 2;
    else low = (low + high) / 2;
  }
  isAbove(high);
  const vector = new Float64Array(size);
  vector[0] = 1;
  for (let round = 0; round < 2; round++) {
    for (let at = 1; at < size; at++) {
      vector[at] += (offDiagonals[at - 1] / pivots[at - 1]) * vector[at - 1];
    }
    vector[size - 1] /= pivots[size - 1];
    for (let at = size - 2; at >= 0; at--) {
      vector[at] = (vector[at] + offDiagonals[at] * vector[at + 1]) / pivots[at];
    }
    divide(vector, norm(vector));
  }
  return vector;
}
