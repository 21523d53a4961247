// Arithmetic on small dense matrices and vectors. Every result is a new array.
import { mapList, range } from "../support/lists.js";
import { dot } from "./vectors.js";

/** A small square matrix, as its rows. */
export type SquareMatrix = Float64Array[];

export function zeroMatrix(size: number): SquareMatrix {
  return mapList(range(size), () => new Float64Array(size));
}

export function diagonalOf(matrix: SquareMatrix): Float64Array {
  return Float64Array.from(matrix, (row, at) => row[at]);
}

export function multiply(matrix: SquareMatrix, vector: Float64Array): Float64Array {
  return Float64Array.from(matrix, (row) => dot(row, vector));
}

/** `start + factor × step`, as a new vector. */
export function addScaled(start: Float64Array, factor: number, step: Float64Array): Float64Array {
  return start.map((value, at) => value + factor * step[at]);
}

export function add(a: Float64Array, b: Float64Array): Float64Array {
  return a.map((value, at) => value + b[at]);
}

export function subtract(a: Float64Array, b: Float64Array): Float64Array {
  return a.map((value, at) => value - b[at]);
}
