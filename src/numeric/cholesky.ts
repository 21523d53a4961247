import { range } from "../support/lists.js";
import { diagonalOf, type SquareMatrix, zeroMatrix } from "./linear-algebra.js";
import { dot } from "./vectors.js";

/** A linear combination of the variables of a covariance matrix that has no variance. */
export class LinearDependence {
  readonly direction: Float64Array;
  /** The variables that take part in it. */
  readonly members: number[];

  constructor(direction: Float64Array, scales: Float64Array) {
    this.direction = direction;
    const last = direction.findLastIndex((weight) => weight !== 0);
    const takesPart = (at: number): boolean =>
      Math.abs(direction[at]) * scales[at] > 1e-4 * scales[last];
    this.members = [...range(last).filter(takesPart), last];
  }
}

/** The factor L of a positive definite matrix LLᵀ. */
export class Cholesky {
  readonly #lower: SquareMatrix;

  private constructor(lower: SquareMatrix) {
    this.#lower = lower;
  }

  /** The factor, or else the first variable that the earlier ones explain to within `tolerance`. */
  static of(matrix: SquareMatrix, tolerance: number = 1e-11): Cholesky | LinearDependence {
    const lower: SquareMatrix = [];
    const factor = new Cholesky(lower);
    for (const [at, source] of matrix.entries()) {
      const row = factor.whiten(source);
      const residualVariance = source[at] - dot(row, row);
      if (!(residualVariance > tolerance * Math.abs(source[at]))) {
        const direction = factor.#backSubstitute(row).map((weight) => -weight);
        direction[at] = 1;
        return new LinearDependence(direction, diagonalOf(matrix).map(Math.sqrt));
      }
      row[at] = Math.sqrt(residualVariance);
      lower.push(row);
    }
    return factor;
  }

  /** L⁻¹v, which has the identity as its covariance if v has this matrix. */
  whiten(vector: Float64Array): Float64Array {
    const result = new Float64Array(vector.length);
    for (let at = 0; at < this.#lower.length; at++) {
      const row = this.#lower[at];
      let rest = vector[at];
      for (let before = 0; before < at; before++) rest -= row[before] * result[before];
      result[at] = rest / row[at];
    }
    return result;
  }

  solve(vector: Float64Array): Float64Array {
    return this.#backSubstitute(this.whiten(vector));
  }

  inverse(): SquareMatrix {
    const identity = zeroMatrix(this.#lower.length).map((row, at) => row.fill(1, at, at + 1));
    return identity.map((unit) => this.solve(unit));
  }

  logDeterminant(): number {
    return this.#lower.reduce((total, row, at) => total + 2 * Math.log(row[at]), 0);
  }

  #backSubstitute(vector: Float64Array): Float64Array {
    for (let at = this.#lower.length - 1; at >= 0; at--) {
      const row = this.#lower[at];
      vector[at] /= row[at];
      for (let before = 0; before < at; before++) vector[before] -= row[before] * vector[at];
    }
    return vector;
  }
}
