import { addMultiple } from "../numeric/vectors.js";
import { contentsOf, printAs, showContents } from "../support/contents.js";
import { GraphError, within } from "../support/errors.js";
import { checkMatrixSize } from "../support/limits.js";
import { range } from "../support/lists.js";
import { counted, show, suggest } from "../support/messages.js";
import {
  callback,
  invalid,
  isList,
  listOf,
  optional,
  type Reader,
  readOptions,
} from "../support/options.js";
import { listSource, rowSource, sourceOf } from "./frames/source.js";
import { INSPECT, printColumns } from "./print.js";
import { textOf } from "./values.js";

/** A `Matrix`, or its rows. */
export type MatrixInput = Matrix | readonly ArrayLike<number>[];

/** The names of a matrix's rows and columns. */
export interface MatrixNames {
  rowNames?: readonly string[];
  columnNames?: readonly string[];
}

/** The rows and columns that `slice` keeps. */
export interface MatrixSliceOptions {
  rows?: readonly (number | string)[];
  columns?: readonly (number | string)[];
}

/** Reads a matrix's cells, row after row, without a copy. Never write to them. */
export let cellsOf: (source: Matrix) => Float64Array;

const MATRIX_CONTENTS = contentsOf((source: Matrix) => Array.from(source, (row) => sourceOf(row)));

/** An immutable matrix of numbers, whose rows and columns may have names. */
export class Matrix implements Iterable<number[]> {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly rowNames: readonly string[] | undefined;
  readonly columnNames: readonly string[] | undefined;
  readonly #cells: Float64Array;

  static {
    cellsOf = (source) => source.#cells;
    printAs<Matrix, string[]>(this, (rows, { rowNames, columnNames }) => {
      const names = Object.entries({ rowNames, columnNames }).filter(([, given]) => given);
      return `matrix(${listSource(rows)}${names.length > 0 ? `, ${rowSource(names)}` : ""})`;
    });
  }

  /** @internal The matrix takes over the cells: nobody may change them afterwards. */
  constructor(cells: Float64Array, rowCount: number, columnCount: number, names: MatrixNames = {}) {
    this.#cells = cells;
    this.rowCount = rowCount;
    this.columnCount = columnCount;
    this.rowNames = ownNames(names.rowNames, rowCount, "row");
    this.columnNames = ownNames(names.columnNames, columnCount, "column");
    showContents(this, MATRIX_CONTENTS);
    Object.freeze(this);
  }

  /** One cell, by positions from 0 or by names. */
  get(row: number | string, column: number | string): number {
    return within("get", () => {
      const start = locate(row, this.rowCount, this.rowNames, "row") * this.columnCount;
      return this.#cells[start + locate(column, this.columnCount, this.columnNames, "column")];
    });
  }

  /**
   * The matrix with its rows as columns.
   * @example matrix([[1, 2, 3], [4, 5, 6]]).transpose()
   */
  transpose(): Matrix {
    const { rowCount, columnCount } = this;
    const cells = this.#cells.map(
      (_, at) => this.#cells[(at % rowCount) * columnCount + Math.floor(at / rowCount)],
    );
    const names = { rowNames: this.columnNames, columnNames: this.rowNames };
    return new Matrix(cells, columnCount, rowCount, names);
  }

  /**
   * The matrix product, with this one's row names and the other's column names. Columns meet the
   * other's rows by position.
   * @example friends.getAdjMatrix().multiply(friends.getAdjMatrix()).get("Ada", "Cy")
   */
  multiply(other: MatrixInput): Matrix {
    return within("multiply", () => {
      const right = readMatrix(other, "other");
      if (right.rowCount !== this.columnCount) {
        const columns = counted(this.columnCount, "column");
        const found = `${columns} meet ${counted(right.rowCount, "row")}`;
        throw new GraphError("wrongLength", `${found}. Give as many, perhaps with transpose.`);
      }
      checkMatrixSize(this.rowCount, right.columnCount);
      const names = { rowNames: this.rowNames, columnNames: right.columnNames };
      return new Matrix(product(this, right), this.rowCount, right.columnCount, names);
    });
  }

  /**
   * The matrix of what a function makes of each cell and its positions from 0. True counts as 1.
   * @example friends.getDistances().map((steps) => steps <= 2)
   */
  map(convert: (cell: number, row: number, column: number) => number | boolean): Matrix {
    return within("map", () => {
      const call = callback<typeof convert>()(convert, "the function");
      const width = this.columnCount;
      const cells = this.#cells.map((cell, at) =>
        readCell(call(cell, Math.floor(at / width), at % width), "the result"),
      );
      return new Matrix(cells, this.rowCount, width, this);
    });
  }

  /**
   * Some rows and columns, by positions from 0 or by names, in the order given. All by default.
   * @example friends.getAdjMatrix().slice({ rows: ["Ada", "Bo"], columns: [0, 1, 2] })
   */
  slice(options?: MatrixSliceOptions): Matrix {
    return within("slice", () => {
      const { rows = range(this.rowCount), columns = range(this.columnCount) } = readOptions(
        options,
        {
          rows: linesOf(this.rowCount, this.rowNames, "row"),
          columns: linesOf(this.columnCount, this.columnNames, "column"),
        },
      );
      const width = columns.length;
      checkMatrixSize(rows.length, width);
      const cells = new Float64Array(rows.length * width).map(
        (_, at) =>
          this.#cells[rows[Math.floor(at / width)] * this.columnCount + columns[at % width]],
      );
      const pick = (names: Names, lines: number[]): Names => names && lines.map((at) => names[at]);
      const names = {
        rowNames: pick(this.rowNames, rows),
        columnNames: pick(this.columnNames, columns),
      };
      return new Matrix(cells, rows.length, width, names);
    });
  }

  /** The rows, as arrays. */
  toArray(): number[][] {
    return [...this];
  }

  *[Symbol.iterator](): Iterator<number[]> {
    const width = this.columnCount;
    for (let row = 0; row < this.rowCount; row++) {
      yield Array.from(this.#cells.subarray(row * width, (row + 1) * width));
    }
  }

  /** The rows, for `JSON.stringify`. */
  toJSON(): number[][] {
    return this.toArray();
  }

  /** The matrix as aligned text. */
  toString(): string {
    const rows = range(Math.min(this.rowCount, MAX_PRINTED_ROWS));
    const columns = range(this.columnCount).map((column): [string, number[]] => [
      this.columnNames?.[column] ?? `[${column}]`,
      rows.map((row) => this.#cells[row * this.columnCount + column]),
    ]);
    const names = rows.map((row) => this.rowNames?.[row] ?? `[${row}]`);
    return printColumns([["", names], ...columns], this.rowCount, MAX_PRINTED_ROWS);
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

const MAX_PRINTED_ROWS = 30;

type Names = readonly string[] | undefined;

function ownNames(names: Names, count: number, noun: string): Names {
  if (names === undefined || names.length === count) return names && Object.freeze([...names]);
  const found = `${counted(names.length, `${noun} name`)} for ${counted(count, noun)}`;
  throw new GraphError("wrongLength", `got ${found}. Give one name each.`);
}

function locate(key: number | string, count: number, names: Names, noun: string): number {
  if (typeof key !== "string") {
    if (Number.isInteger(key) && key >= 0 && key < count) return key;
    throw invalid(noun, `a name, or a position from 0 to ${count - 1}`, key);
  }
  const at = names?.indexOf(key) ?? -1;
  if (at >= 0 && names?.lastIndexOf(key) === at) return at;
  const fault = at < 0 ? `is none. ${suggest(key, names ?? [])}` : "are several. Give a position.";
  throw new GraphError("invalidArgument", `of ${noun}s named ${show(key)} there ${fault}`);
}

function linesOf(count: number, names: Names, noun: string): Reader<number[] | undefined> {
  return optional(listOf((key) => locate(key as number | string, count, names, noun)));
}

/** It adds up multiples of the right matrix's rows, so that a sparse left one costs little. */
function product(left: Matrix, right: Matrix): Float64Array {
  const width = right.columnCount;
  const rowOf = (cells: Float64Array, row: number): Float64Array =>
    cells.subarray(row * width, (row + 1) * width);
  // Zero times an infinite or missing cell is NaN, and may not be skipped.
  const skipsZeros = cellsOf(right).every(Number.isFinite);
  const cells = new Float64Array(left.rowCount * width);
  cellsOf(left).forEach((factor, at) => {
    if (factor === 0 && skipsZeros) return;
    const target = rowOf(cells, Math.floor(at / left.columnCount));
    addMultiple(target, factor, rowOf(cellsOf(right), at % left.columnCount));
  });
  return cells;
}

/** Reads a `Matrix` or a list of rows. A missing cell becomes NaN. */
export function readMatrix(input: unknown, name: string): Matrix {
  if (input instanceof Matrix) return input;
  if (!Array.isArray(input) || !input.every(isList)) {
    throw invalid(name, "a Matrix, or a list of rows of numbers", input);
  }
  const width = input[0]?.length ?? 0;
  checkMatrixSize(input.length, width);
  const cells = new Float64Array(input.length * width);
  input.forEach((row, at) =>
    cells.set(readRow(row, width, `row ${at + 1} of ${name}`), at * width),
  );
  return new Matrix(cells, input.length, width);
}

/** Like {@link readMatrix}, where no cell may be missing or infinite. */
export function readFiniteMatrix(input: unknown, name: string): Matrix {
  const source = readMatrix(input, name);
  const at = cellsOf(source).findIndex((cell) => !Number.isFinite(cell));
  if (at < 0) return source;
  const row = Math.floor(at / source.columnCount) + 1;
  const column = (at % source.columnCount) + 1;
  throw invalid(`row ${row}, column ${column} of ${name}`, "a finite number", cellsOf(source)[at]);
}

function readRow(row: ArrayLike<unknown>, width: number, name: string): number[] {
  if (row.length !== width) {
    const found = `${name} has ${counted(row.length, "cell")}, and the first has ${width}`;
    throw new GraphError("wrongLength", `${found}. Make the rows equal.`);
  }
  return Array.from(row, (cell) => readCell(cell, name));
}

function readCell(cell: unknown, place: string): number {
  if (cell === undefined || cell === null) return NaN;
  if (typeof cell === "number" || typeof cell === "boolean") return Number(cell);
  throw invalid(`each cell in ${place}`, "a number", cell);
}

/**
 * Makes a `Matrix` of rows of numbers.
 * @example
 * matrix([[0, 1], [1, 0]], { rowNames: ["a", "b"], columnNames: ["a", "b"] }).get("a", "b")
 */
export function matrix(rows: MatrixInput, options?: MatrixNames): Matrix {
  return within("matrix", () => {
    const source = readMatrix(rows, "rows");
    const names = readOptions(options, {
      rowNames: optional<readonly string[] | undefined>(listOf(textOf), source.rowNames),
      columnNames: optional<readonly string[] | undefined>(listOf(textOf), source.columnNames),
    });
    return new Matrix(cellsOf(source), source.rowCount, source.columnCount, names);
  });
}
