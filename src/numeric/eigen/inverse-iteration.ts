// Eigenvectors through the inverse of a shifted matrix (Wielandt 1944). These suit long, thin
// graphs, on which products alone take a round for each node or more.
import type { SparseEntries } from "../sparse-entries.js";
import { addMultiple, divide, dot, largest } from "../vectors.js";
import { leadingEigenpair, type Multiply } from "./lanczos.js";
import { ShiftedSystem } from "./sparse-elimination.js";

/**
 * The shift stays this share above the eigenvalue. Nearer, rounding would tell apart the copies of
 * a repeated one.
 */
const GAP = 1e-11;
const MAX_ROUNDS = 50;
const TOLERANCE = 1e-13;

/**
 * The eigenvector of the spectral radius of a matrix without negative entries, with a largest entry
 * of 1. Undefined if the matrix does not stay sparse, or the entries span more than numbers can.
 */
export function perronVector(matrix: SparseEntries, start: Float64Array): Float64Array | undefined {
  const system = ShiftedSystem.of(matrix);
  if (!system?.factor((1 + GAP) * system.eigenvalueFromAbove(GAP))) return undefined;
  const vector = start.slice();
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const change = vector.slice();
    system.solve(vector);
    divide(vector, largest(vector));
    if (!vector.every(Number.isFinite)) return undefined;
    addMultiple(change, -1, vector);
    if (largest(change.map(Math.abs)) <= TOLERANCE) break;
  }
  return vector;
}

/** The matrix factor · v vᵀ. */
export interface RankOneTerm {
  readonly factor: number;
  readonly vector: Float64Array;
}

/**
 * The leading eigenvector of a symmetric sparse matrix plus some terms, those with negative factors
 * first, by Lanczos on the shifted inverse (Ericsson and Ruhe 1980). Undefined if the matrix does
 * not stay sparse.
 */
export function leadingVectorWithTerms(
  matrix: SparseEntries,
  terms: readonly RankOneTerm[],
  start: Float64Array,
  maxIterations: number,
): Float64Array | undefined {
  const system = ShiftedSystem.of(matrix);
  if (!system) return undefined;
  // The eigenvalues of a path lie about this near together, and those of few graphs nearer.
  const leastGap = Math.max(GAP, matrix.size ** -2);
  const eigenvalue = system.eigenvalueFromAbove(leastGap);
  for (let gap = leastGap; gap < 1; gap *= 2) {
    const inverse = system.factor((1 + gap) * eigenvalue) && inverseWithTerms(system, terms);
    const tol = Math.max(TOLERANCE, Number.EPSILON / gap);
    if (inverse) return leadingEigenpair(inverse, start, { tol, maxIterations }).vector;
  }
  return undefined;
}

/** By Sherman and Morrison (1950). Undefined if the terms lift an eigenvalue past the shift. */
function inverseWithTerms(
  system: ShiftedSystem,
  terms: readonly RankOneTerm[],
): Multiply | undefined {
  const corrections: RankOneTerm[] = [];
  const inverse: Multiply = (given, product) => {
    product.set(given);
    system.solve(product);
    for (const { factor, vector } of corrections) {
      addMultiple(product, factor * dot(vector, given), vector);
    }
  };
  for (const { factor, vector } of terms) {
    const image = new Float64Array(vector.length);
    inverse(vector, image);
    const denominator = 1 - factor * dot(vector, image);
    if (!(denominator > 0)) return undefined;
    corrections.push({ factor: factor / denominator, vector: image });
  }
  return inverse;
}
