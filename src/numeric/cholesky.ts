import { mapList, range } from "../support/lists.js";
import { dot } from "./vectors.js";

/** A small square matrix, as its rows. */
export type Square = Float64Array[];

export function zeroSquare(size: number): Square {
  return mapList(range(size), () => new Float64Array(size));
}

export function diagonalOf(square: Square): Float64Array {
  return Float64Array.from(square, (row, at) => row[at]);
}

export function times(square: Square, vector: Float64Array): Float64Array {
  return Float64Array.from(square, (row) => dot(row, vector));
}

/** A mix of the variables of a covariance matrix that has no variance. */
export class Dependence {
  readonly direction: Float64Array;
  /** The variables that take part in it. */
  readonly members: number[];

  constructor(direction: Float64Array, scales: Float64Array) {
    this.direction = direction;
    const last = direction.findLastIndex((weight) => weight !== 0);
    const matters = (at: number): boolean =>
      Math.abs(direction[at]) * scales[at] > 1e-4 * scales[last];
    this.members = [...range(last).filter(matters), last];
  }
}

/** The factor L of a positive definite matrix LLᵀ. */
export class Cholesky {
  readonly #lower: Square;

  private constructor(lower: Square) {
    this.#lower = lower;
  }

  /** The factor, or else the first variable that the earlier ones explain to within `tolerance`. */
  static of(square: Square, tolerance: number = 1e-11): Cholesky | Dependence {
    const lower: Square = [];
    const factor = new Cholesky(lower);
    for (const [at, source] of square.entries()) {
      const row = factor.whiten(source);
      const rest = source[at] - dot(row, row);
      if (!(rest > tolerance * Math.abs(source[at]))) {
        const direction = factor.#backward(row).map((weight) => -weight);
        direction[at] = 1;
        return new Dependence(direction, diagonalOf(square).map(Math.sqrt));
      }
      row[at] = Math.sqrt(rest);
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
    return this.#backward(this.whiten(vector));
  }

  inverse(): Square {
    return zeroSquare(this.#lower.length).map((unit, at) => this.solve(unit.fill(1, at, at + 1)));
  }

  logDeterminant(): number {
    return this.#lower.reduce((total, row, at) => total + 2 * Math.log(row[at]), 0);
  }

  #backward(vector: Float64Array): Float64Array {
    for (let at = this.#lower.length - 1; at >= 0; at--) {
      const row = this.#lower[at];
      vector[at] /= row[at];
      for (let before = 0; before < at; before++) vector[before] -= row[before] * vector[at];
    }
    return vector;
  }
}
