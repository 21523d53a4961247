import { contentsOf, printAs, showContents } from "../support/contents.js";
import { within } from "../support/errors.js";
import { mapList, range } from "../support/lists.js";
import {
  callback,
  checked,
  flag,
  invalid,
  listOf,
  numberThat,
  optional,
  plainObject,
  predicate,
  readOptions,
  text,
  wholeNumber,
} from "../support/options.js";
import { countGroups, summarizeGroups, type Summary, type SummaryOf } from "./frames/groups.js";
import {
  type FrameJoinOptions,
  type FreeName,
  type JoinedRow,
  type JoinKeys,
  joinTables,
} from "./frames/join-frames.js";
import { type Labels, withLabels, withTellingLabels } from "./frames/labels.js";
import { rowSource, tableSource } from "./frames/source.js";
import { markdownTable } from "./frames/to-markdown.js";
import { Matrix } from "./matrix.js";
import {
  columnOf,
  perRow,
  pickRows,
  type PlainTable,
  plainTable,
  rowOf,
  selectColumns,
  withColumns,
} from "./plain-table.js";
import { INSPECT, printTable } from "./print.js";
import { csvText } from "./to-csv.js";
import { toMatrix } from "./to-matrix.js";
import { compareValues, copyValue, isMissing, type NoNull, type Row } from "./values.js";

/** A row as a callback sees it: every value counts as present, so `row.age > 32` needs no `!`. */
export type Present<R> = { readonly [Name in keyof R]-?: Exclude<R[Name], undefined> };

/** What a condition may return: a promise would always count as true. */
export type NoPromise<Result> = Result extends PromiseLike<unknown> ? never : Result;

// The methods that change the columns take them from `this`, which keeps a frame covariant in `R`.

/** An editor shows this as the columns, and not as how they came about. */
type Flat<R> = { [Name in keyof R]: R[Name] } & {};

type Keys<R, Name extends keyof R> = { [Key in Name]: Exclude<R[Key], undefined> };

type CellFrom<Given> = NoNull<
  Given extends (row: never) => infer Cell
    ? Cell
    : Given extends string
      ? string
      : Given extends ArrayLike<infer Cell>
        ? Cell
        : Given
>;

/** Reads a frame's columns without a copy. They must not reach a user. */
export let tableOfFrame: (frame: DataFrame<object>) => PlainTable;

const columnNames = listOf(text);
const integer = numberThat("a whole number", Number.isInteger);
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

const FRAME_CONTENTS = contentsOf((frame: DataFrame) =>
  frame.map((row) => rowSource(Object.entries(row))),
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
    printAs<DataFrame, string[]>(
      this,
      (rows, { columnNames }) => `dataFrame(${tableSource(rows, columnNames)})`,
    );
  }

  /** @internal The frame takes over the columns: nobody may change them afterwards. */
  constructor(table: PlainTable) {
    this.#table = table;
    this.length = table.length;
    this.columnNames = Object.freeze([...table.columns.keys()]);
    showContents(this, FRAME_CONTENTS);
    Object.freeze(this);
  }

  /** The values of one column. */
  column<Name extends keyof R & string>(name: Name): R[Name][] {
    return within("column", () => mapList(columnOf(this.#table, name), copyValue) as R[Name][]);
  }

  /** The row at a position from 0, or from the end if negative. Past the end there is none. */
  at(position: number): R | undefined {
    const wanted = within("at", () => integer(position, "position"));
    const row = wanted < 0 ? wanted + this.length : wanted;
    return row >= 0 && row < this.length ? (rowOf(this.#table, row) as R) : undefined;
  }

  /** A list of what a function makes of each row. */
  map<Item>(convert: (row: Present<R>, position: number) => Item): Item[] {
    return within("map", () => {
      const call = callback<(row: Row, position: number) => Item>()(convert, "convert");
      return range(this.length).map((at) => call(rowOf(this.#table, at), at));
    });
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
      return new DataFrame(selectColumns(this.#table, columnNames(names.flat(), "a column name")));
    });
  }

  /**
   * Adds or replaces columns, one after another. Each is a function of the row, a list with a value
   * for each row, or one value.
   */
  mutate<
    Own extends object,
    Given extends Record<string, {} | null | undefined | ((row: Present<Own>) => unknown)>,
  >(
    this: DataFrame<Own>,
    columns: Given,
  ): DataFrame<
    Flat<Omit<Own, keyof Given> & { -readonly [Name in keyof Given]: CellFrom<Given[Name]> }>
  > {
    return within("mutate", () => {
      const entries = Object.entries(plainObject(columns, "the new columns"));
      const table = entries.reduce((current, [name, given]) => {
        const values = perRow(given, name, this.length, (at) => rowOf(current, at));
        return withColumns(current, { [name]: mapList(values, copyValue) });
      }, this.#table);
      return new DataFrame(table);
    });
  }

  /**
   * Adds the columns of another frame, with a row for each match of the keys. Keys match by their
   * text, and a missing key matches nothing. A column whose name is taken gets `_2`.
   */
  join<
    Own extends object,
    Other extends object,
    const By extends JoinKeys<Own, Other> = keyof Own & keyof Other & string,
    How extends "left" | "inner" = "left",
  >(
    this: DataFrame<Own>,
    other: DataFrame<Other>,
    options?: FrameJoinOptions<By, How>,
  ): DataFrame<Flat<JoinedRow<Own, Other, By, How>>> {
    return within("join", () => {
      if (!(other instanceof DataFrame)) {
        throw invalid("other", "a frame, as dataFrame makes", other);
      }
      return new DataFrame(joinTables(this.#table, other.#table, options));
    });
  }

  /**
   * The different values of some columns, in their order, with the `count` of each. Rows in which
   * one of them is missing are skipped.
   */
  countBy<Own extends object, Name extends keyof Own & string>(
    this: DataFrame<Own>,
    ...names: (Name | readonly Name[])[]
  ): DataFrame<Flat<Keys<Own, Name> & Record<FreeName<"count", Name>, number>>> {
    return within("countBy", () => {
      return new DataFrame(countGroups(this.#table, columnNames(names.flat(), "a column name")));
    });
  }

  /**
   * One row of summaries, or one for each group of `by`, in the order of the groups. Missing values
   * are skipped, and so are rows in which a column of `by` is missing.
   */
  summarize<
    Own extends object,
    const Given extends Record<string, Summary<Own>>,
    By extends keyof Own & string = never,
  >(
    this: DataFrame<Own>,
    summaries: Given,
    options?: { by?: By | readonly By[] },
  ): DataFrame<
    Flat<Keys<Own, By> & { -readonly [Name in keyof Given]: SummaryOf<Own, Given[Name]> }>
  > {
    return within("summarize", () => {
      const { by } = readOptions(options, { by: optional(columnNames, []) });
      return new DataFrame(summarizeGroups(this.#table, plainObject(summaries, "summaries"), by));
    });
  }

  /**
   * Makes columns of the labels that a measure prints beside the IDs of its nodes, so that they can
   * be filtered and saved: `label` for `id`, and `from_label` and `to_label` for the ends of pairs.
   * @example friends.getPagerank().withLabels().toCsv()
   */
  withLabels<Own extends object>(
    this: DataFrame<Own>,
  ): DataFrame<Flat<Own & Omit<Labels<Own>, keyof Own>>> {
    return new DataFrame(withLabels(this.#table));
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
      return markdownTable(withTellingLabels(this.#table), digits);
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
