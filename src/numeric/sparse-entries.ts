import type { Multiply } from "./eigen/lanczos.js";

/** A square matrix, by a list of entries. Those in one cell add up, and other cells are 0. */
export interface SparseEntries {
  readonly size: number;
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

export function productOf({ rows, columns, values }: SparseEntries): Multiply {
  return (vector, product) => {
    product.fill(0);
    for (let at = 0; at < rows.length; at++) product[rows[at]] += values[at] * vector[columns[at]];
  };
}

export function keepEntries(matrix: SparseEntries, isKept: (at: number) => boolean): SparseEntries {
  return {
    size: matrix.size,
    rows: matrix.rows.filter((_, at) => isKept(at)),
    columns: matrix.columns.filter((_, at) => isKept(at)),
    values: matrix.values.filter((_, at) => isKept(at)),
  };
}

export function withoutZeros(matrix: SparseEntries): SparseEntries {
  return matrix.values.includes(0) ? keepEntries(matrix, (at) => matrix.values[at] !== 0) : matrix;
}

export function addEntries(first: SparseEntries, second: SparseEntries): SparseEntries {
  const joined = <List extends Int32Array | Float64Array>(list: List, a: List, b: List): List => {
    list.set(a);
    list.set(b, a.length);
    return list;
  };
  const count = first.values.length + second.values.length;
  return {
    size: first.size,
    rows: joined(new Int32Array(count), first.rows, second.rows),
    columns: joined(new Int32Array(count), first.columns, second.columns),
    values: joined(new Float64Array(count), first.values, second.values),
  };
}

/** A + Aᵀ. */
export function plusTranspose(matrix: SparseEntries): SparseEntries {
  return addEntries(matrix, { ...matrix, rows: matrix.columns, columns: matrix.rows });
}
