import type { Report } from "../platform/progress.js";
import { GraphError } from "../support/errors.js";
import { counted } from "../support/messages.js";
import { addMultiple, divide, dot, largest, norm } from "./vectors.js";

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
  readonly leastScale?: number;
}

export function unsettled(
  maxIterations: number,
  wayOut: string = "Raise maxIterations.",
): GraphError {
  const found = `the eigenvector did not settle in ${counted(maxIterations, "iteration")}`;
  return new GraphError("notConverged", `${found}. ${wayOut}`);
}

/**
 * The largest eigenvalue of a symmetric matrix, by Lanczos (1950). If it is repeated, the vector is
 * the one nearest to `start`. The basis is not kept but made twice, first for the tridiagonal
 * matrix and then for the vector, which for an extreme eigenvalue is safe (Paige 1980).
 */
export function leadingEigenpair(
  multiply: Multiply,
  start: Float64Array,
  settings: IterationSettings,
  report?: Report,
): Eigenpair {
  const { tol, maxIterations } = settings;
  let vector = divide(start.slice(), norm(start));
  const residual = new Float64Array(start.length);
  for (let steps = 0; steps < maxIterations;) {
    const { mixture, scale } = project(multiply, vector, settings, maxIterations - steps, report);
    steps += mixture.length;
    const basis = lanczosSteps(multiply, vector);
    vector = new Float64Array(start.length);
    for (const share of mixture) addMultiple(vector, share, basis.next().value.vector);
    multiply(divide(vector, norm(vector)), residual);
    const value = dot(vector, residual);
    addMultiple(residual, -value, vector);
    if (norm(residual) <= ROUNDING_ALLOWANCE * tol * scale) return { value, vector };
  }
  throw unsettled(maxIterations);
}

/** The true residual may be this many times the one that the recurrence gives. */
const ROUNDING_ALLOWANCE = 100;

interface LanczosStep {
  readonly vector: Float64Array;
  readonly diagonal: number;
  readonly beside: number;
}

function* lanczosSteps(multiply: Multiply, start: Float64Array): Generator<LanczosStep, never> {
  let [before, vector, next] = [new Float64Array(start.length), start.slice(), start.slice()];
  for (let beside = 0; ; [before, vector, next] = [vector, next, before]) {
    multiply(vector, next);
    addMultiple(next, -beside, before);
    const diagonal = dot(next, vector);
    addMultiple(next, -diagonal, vector);
    beside = norm(next);
    yield { vector, diagonal, beside };
    divide(next, beside);
  }
}

/** Steps on until a mixture of the basis vectors is an eigenvector, or the steps run out. */
function project(
  multiply: Multiply,
  start: Float64Array,
  { tol, leastScale = 0 }: IterationSettings,
  mostSteps: number,
  report?: Report,
): { mixture: Float64Array; scale: number } {
  const [diagonals, besides]: number[][] = [[], []];
  const basis = lanczosSteps(multiply, start);
  let best = { mixture: start, residual: Infinity };
  for (let count = 1, nextCheck = 1, scale = leastScale; ; count++) {
    const { diagonal, beside } = basis.next().value;
    diagonals.push(diagonal);
    besides.push(beside);
    scale = Math.max(scale, Math.abs(diagonal) + beside);
    if (count < nextCheck && count < mostSteps && beside > Math.sqrt(tol) * scale) continue;
    nextCheck = count * 1.03;
    const mixture = tridiagonalEigenvector(diagonals, besides, scale || 1);
    const residual = Math.abs(beside * mixture[count - 1]);
    if (!(residual > tol * scale) || count >= mostSteps) return { mixture, scale };
    // Rounding sets a floor, past which a second copy of the eigenvalue grows and spoils the
    // mixture.
    const hasPassedFloor =
      best.residual <= ROUNDING_ALLOWANCE * tol * scale && residual > 10 * best.residual;
    if (hasPassedFloor) return { mixture: best.mixture, scale };
    if (residual < best.residual) best = { mixture, residual };
    report?.(Math.max(0, Math.log(residual / scale) / Math.log(tol)), 1);
  }
}

/** For the largest eigenvalue: bisection finds a shift just above it, for inverse iteration. */
function tridiagonalEigenvector(
  diagonals: number[],
  besides: number[],
  scale: number,
): Float64Array {
  const size = diagonals.length;
  const pivots = new Float64Array(size);
  const isAbove = (shift: number): boolean => {
    for (let at = 0; at < size; at++) {
      const carried = at > 0 ? (besides[at - 1] / pivots[at - 1]) * besides[at - 1] : 0;
      if ((pivots[at] = shift - diagonals[at] - carried) <= 0) return false;
    }
    return true;
  };
  let [low, high] = [largest(diagonals, -Infinity), 3 * scale];
  while (high - low > 4 * Number.EPSILON * scale) {
    if (isAbove((low + high) / 2)) high = (low + high) / 2;
    else low = (low + high) / 2;
  }
  isAbove(high);
  const vector = new Float64Array(size);
  vector[0] = 1;
  for (let round = 0; round < 2; round++) {
    for (let at = 1; at < size; at++) {
      vector[at] += (besides[at - 1] / pivots[at - 1]) * vector[at - 1];
    }
    vector[size - 1] /= pivots[size - 1];
    for (let at = size - 2; at >= 0; at--) {
      vector[at] = (vector[at] + besides[at] * vector[at + 1]) / pivots[at];
    }
    divide(vector, norm(vector));
  }
  return vector;
}
