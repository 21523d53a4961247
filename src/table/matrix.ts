import { contentsOf, printAs, showContents } from "../support/contents.js";
import { GraphError, within } from "../support/errors.js";
import { checkMatrixSize } from "../support/limits.js";
import { range } from "../support/lists.js";
import { counted, show, suggest } from "../support/messages.js";
import { invalid, isList, listOf, optional, readOptions } from "../support/options.js";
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
  return Array.from(row, (cell) => {
    if (cell === undefined || cell === null) return NaN;
    if (typeof cell === "number" || typeof cell === "boolean") return Number(cell);
    throw invalid(`each cell in ${name}`, "a number", cell);
  });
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
