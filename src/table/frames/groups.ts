// Counts and summaries of a frame's rows, by group.
import { sum } from "../../numeric/vectors.js";
import { GraphError } from "../../support/errors.js";
import { mapList, range } from "../../support/lists.js";
import { show } from "../../support/messages.js";
import { invalid, oneOf } from "../../support/options.js";
import { type Aggregate, aggregated } from "../aggregate.js";
import {
  columnOf,
  freeColumnName,
  pickRows,
  type PlainTable,
  selectColumns,
  withColumns,
} from "../plain-table.js";
import { compareValues, copyValue, isMissing } from "../values.js";

/** How the values of a group become one. `count` counts those that are present. */
export type SummaryMethod = Aggregate | "sd" | "count" | "first" | "last";

/** A column, and a method or a function of its values that are present. */
export type Summary<R> = {
  [Name in keyof R & string]: readonly [
    column: Name,
    aggregate: SummaryMethod | ((values: Exclude<R[Name], undefined>[]) => unknown),
  ];
}[keyof R & string];

/** The type of a summary's cells. */
export type SummaryOf<R, Given> = Given extends readonly [infer Name extends keyof R, infer Method]
  ? Method extends (values: never) => infer Cell
    ? Cell
    : Method extends "sum" | "count"
      ? number
      : (Method extends "mean" | "median" | "sd" ? number : R[Name]) | undefined
  : never;

const method = oneOf<SummaryMethod>([
  "sum",
  "min",
  "max",
  "mean",
  "median",
  "sd",
  "count",
  "first",
  "last",
]);

/** The rows of each group, in the order of the keys. A row with a missing key is in none. */
function groupsOf(table: PlainTable, by: readonly string[]): number[][] {
  if (by.length === 0) return [range(table.length)];
  let groups = [range(table.length)];
  for (const name of by) groups = groups.flatMap((rows) => split(rows, columnOf(table, name)));
  return groups;
}

/** Dates and lists are told apart by their values, which only sorting brings together. */
function split(rows: readonly number[], keys: ArrayLike<unknown>): number[][] {
  const byKey = new Map<unknown, number[]>();
  for (const row of rows) {
    if (!isMissing(keys[row]) && !byKey.get(keys[row])?.push(row)) byKey.set(keys[row], [row]);
  }
  const groups: number[][] = [];
  [...byKey.keys()].sort(compareValues).forEach((key, at, sorted) => {
    if (at === 0 || compareValues(sorted[at - 1], key) !== 0) groups.push([]);
    for (const row of byKey.get(key)!) groups.at(-1)!.push(row);
  });
  return groups;
}

function keysOf(table: PlainTable, by: readonly string[], groups: number[][]): PlainTable {
  const firstRows = groups.map((rows) => rows[0]);
  return pickRows(selectColumns(table, by), firstRows);
}

export function countGroups(table: PlainTable, by: readonly string[]): PlainTable {
  const groups = groupsOf(table, by);
  const keys = keysOf(table, by, groups);
  return withColumns(keys, { [freeColumnName(keys, "count")]: groups.map((rows) => rows.length) });
}

export function summarizeGroups(
  table: PlainTable,
  summaries: Record<string, unknown>,
  by: readonly string[],
): PlainTable {
  const groups = groupsOf(table, by);
  const columns = Object.entries(summaries).map(([name, given]) => {
    if (by.includes(name)) throw invalid("a summary's name", "none of those in by", name);
    const [source, summarize] = readSummary(given, name);
    const values = columnOf(table, source);
    const present = (rows: number[]): unknown[] =>
      mapList(rows, (row) => copyValue(values[row])).filter((value) => !isMissing(value));
    return [name, groups.map((rows) => copyValue(summarize(present(rows))))] as const;
  });
  return withColumns(keysOf(table, by, groups), Object.fromEntries(columns));
}

function readSummary(given: unknown, name: string): [string, (values: unknown[]) => unknown] {
  if (!Array.isArray(given) || given.length !== 2) {
    throw invalid(name, 'a column and an aggregate, such as ["age", "mean"]', given);
  }
  const [column, how] = given as [string, unknown];
  if (typeof how === "function") return [column, how as (values: unknown[]) => unknown];
  const chosen = method(how, `the aggregate of ${name}`);
  return [column, (values) => summaryOf(chosen, values, column)];
}

function summaryOf(how: SummaryMethod, values: unknown[], column: string): unknown {
  if (how === "count") return values.length;
  if (how === "first" || how === "last") return values.at(how === "first" ? 0 : -1);
  if (how === "min" || how === "max") return aggregated(how, values, column);
  const numbers = values.map((value) => {
    if (typeof value === "number" || typeof value === "boolean") return Number(value);
    const found = `${show(column)} has the value ${show(value)}, of which there is no ${how}`;
    throw new GraphError("invalidValue", `${found}. Make it a number first.`);
  });
  if (how === "sd") return standardDeviation(numbers);
  return how === "sum" ? sum(numbers) : aggregated(how, numbers, column);
}

function standardDeviation(values: readonly number[]): number | undefined {
  if (values.length < 2) return undefined;
  const mean = sum(values) / values.length;
  return Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / (values.length - 1));
}
