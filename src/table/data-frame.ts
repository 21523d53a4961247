import { within } from "../support/errors.js";
import { mapList, range } from "../support/lists.js";
import {
  checked,
  flag,
  listOf,
  numberThat,
  optional,
  predicate,
  readOptions,
  text,
  wholeNumber,
} from "../support/options.js";
import { Matrix } from "./matrix.js";
import { columnOf, pickRows, type PlainTable, plainTable, rowOf } from "./plain-table.js";
import { INSPECT, printTable, withLabels } from "./print.js";
import { csvText } from "./to-csv.js";
import { markdownTable } from "./to-markdown.js";
import { toMatrix } from "./to-matrix.js";
import { compareValues, copyValue, isMissing, type Row } from "./values.js";

/** A row as a callback sees it: every value counts as present, so `row.age > 32` needs no `!`. */
export type Present<R> = { readonly [Name in keyof R]-?: Exclude<R[Name], undefined> };

/** What a condition may return: a promise would always count as true. */
export type NoPromise<Result> = Result extends PromiseLike<unknown> ? never : Result;

/** Reads a frame's columns without a copy. They must not reach a user. */
export let tableOfFrame: (frame: DataFrame<object>) => PlainTable;

const columnOrFalse = optional(
  checked<string | false>(
    "the name of a column, or false",
    (value) => typeof value === "string" || value === false,
  ),
);
const significantDigits = numberThat(
  "a whole number from 1 to 21",
  (value) => Number.isInteger(value) && value >= 1 && value <= 21,
);

/** An immutable table. It iterates over its rows, and prints as aligned text. */
export class DataFrame<R extends object = Row> implements Iterable<R> {
  /** The number of rows. */
  readonly length: number;
  /** The names of the columns, in order. */
  readonly columnNames: readonly string[];
  readonly #table: PlainTable;

  static {
    tableOfFrame = (frame) => frame.#table;
  }

  /** @internal The frame takes over the columns: nobody may change them afterwards. */
  constructor(table: PlainTable) {
    this.#table = table;
    this.length = table.length;
    this.columnNames = Object.freeze([...table.columns.keys()]);
    Object.freeze(this);
  }

  /** The values of one column. */
  column<Name extends keyof R & string>(name: Name): R[Name][] {
    return within("column", () => mapList(columnOf(this.#table, name), copyValue) as R[Name][]);
  }

  /** One object per row. */
  toRows(): R[] {
    return [...this];
  }

  /** One array per column. */
  toColumns(): { [Name in keyof R]: R[Name][] } {
    const entries = [...this.#table.columns].map(([name, all]) => [name, mapList(all, copyValue)]);
    return Object.fromEntries(entries) as { [Name in keyof R]: R[Name][] };
  }

  /** The rows for which a condition holds. */
  filter<Result = unknown>(condition: (row: Present<R>) => NoPromise<Result>): DataFrame<R> {
    return within("filter", () => {
      const holds = predicate<Row>(condition, "condition");
      return this.#pick(range(this.length).filter((at) => holds(rowOf(this.#table, at))));
    });
  }

  /** The rows in the order of a column, or of a function of the row. Missing values come last. */
  sortBy(
    key: (keyof R & string) | ((row: Present<R>) => unknown),
    options?: { descending?: boolean },
  ): DataFrame<R> {
    return within("sortBy", () => {
      const { descending } = readOptions(options, { descending: optional(flag, false) });
      const keys =
        typeof key === "function"
          ? this.toRows().map((row) => key(row as Present<R>))
          : columnOf(this.#table, key);
      const compare = (a: number, b: number): number =>
        descending && !isMissing(keys[a]) && !isMissing(keys[b])
          ? compareValues(keys[b], keys[a])
          : compareValues(keys[a], keys[b]);
      return this.#pick(range(this.length).sort(compare));
    });
  }

  /** The first rows: 6, unless `count` says otherwise. */
  head(count: number = 6): DataFrame<R> {
    const wanted = within("head", () => wholeNumber(0)(count, "count"));
    return this.#pick(range(Math.min(wanted, this.length)));
  }

  /** Only these columns, in this order. */
  select<Name extends keyof R & string>(
    ...names: (Name | readonly Name[])[]
  ): DataFrame<Pick<R, Name>> {
    return within("select", () => {
      const wanted = listOf(text)(names.flat(), "a column name");
      const columns = new Map(wanted.map((name) => [name, columnOf(this.#table, name)]));
      return new DataFrame({ length: this.length, columns });
    });
  }

  *[Symbol.iterator](): Iterator<R> {
    for (let at = 0; at < this.length; at++) yield rowOf(this.#table, at) as R;
  }

  /** The rows, for `JSON.stringify`. */
  toJSON(): R[] {
    return this.toRows();
  }

  /**
   * The numbers as a `Matrix`. `rowNames` is the column that names the rows, or `false` for none.
   * By default it is the first column of text. A missing value becomes NaN.
   */
  toMatrix(options?: { rowNames?: (keyof R & string) | false }): Matrix {
    return within("toMatrix", () =>
      toMatrix(this.#table, readOptions(options, { rowNames: columnOrFalse }).rowNames),
    );
  }

  /** The table as CSV, which `parseCsv` reads back. Dates and lists become text. */
  toCsv(): string {
    return within("toCsv", () => csvText(this.#table));
  }

  /** The table as Markdown, with numbers rounded to `digits` significant digits: 6 by default. */
  toMarkdown(options?: { digits?: number }): string {
    return within("toMarkdown", () => {
      const { digits } = readOptions(options, { digits: optional(significantDigits) });
      return markdownTable(withLabels(this.#table), digits);
    });
  }

  /** The table as aligned text. A measure of nodes shows their labels beside their IDs. */
  toString(): string {
    return printTable(this.#table);
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  #pick(positions: readonly number[]): DataFrame<R> {
    return new DataFrame(pickRows(this.#table, positions));
  }
}

/** A frame of columns that the caller has just made, and will not change. */
export function frameOf<R extends object>(columns: {
  [Name in keyof R]: ArrayLike<R[Name]>;
}): DataFrame<R> {
  return new DataFrame(plainTable(columns));
}
