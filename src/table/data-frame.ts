import { within } from "../support/errors.js";
import { mapList, range } from "../support/lists.js";
import {
  callback,
  flag,
  listOf,
  optional,
  readOptions,
  text,
  wholeNumber,
} from "../support/options.js";
import { columnOf, pickRows, type PlainTable, plainTable, rowOf } from "./plain-table.js";
import { INSPECT, printTable } from "./print.js";
import { compareValues, copyValue, isMissing, type Row } from "./values.js";

/** A row as a callback sees it: every value counts as present, so `row.age > 32` needs no `!`. */
export type Present<R> = { readonly [Name in keyof R]-?: Exclude<R[Name], undefined> };

/** Reads a frame's columns without a copy. They must not reach a user. */
export let tableOfFrame: (frame: DataFrame<object>) => PlainTable;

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
  filter(condition: (row: Present<R>) => unknown): DataFrame<R> {
    const holds = within("filter", () => callback<(row: Row) => unknown>()(condition, "condition"));
    return this.#pick(range(this.length).filter((at) => holds(rowOf(this.#table, at))));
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

  /** The table as aligned text. */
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
