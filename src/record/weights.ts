import { GraphError } from "../support/errors.js";
import { show } from "../support/messages.js";
import { checked, optional } from "../support/options.js";
import { Column } from "../table/column.js";
import { RowSlots } from "../table/row-slots.js";
import type { Table } from "../table/table.js";
import type { Row } from "../table/values.js";
import type { GraphRecord } from "./record.js";

export interface WeightOptions<Edge = object> {
  /**
   * The edge attribute with the weights, or a function of the edge: `weight` by default, if there
   * is one; `false` for none.
   */
  weightsAttr?: string | false | ((edge: Edge) => number);
}

/** Where weights come from: an attribute, a function of the edge, nowhere, or the usual place. */
export type WeightSource = WeightOptions<Row>["weightsAttr"];

export type RowFunction = (row: Row) => unknown;

/** Reads the `weightsAttr` option. */
export const weightsAttr = optional(
  checked<WeightSource>(
    "the name of an edge attribute, a function of the edge, or false",
    (value) => typeof value === "string" || typeof value === "function" || value === false,
  ),
);

export const WEIGHTS_WAY_OUT = "Mend it with setEdgeAttrs, or pass weightsAttr: false.";

/** The source of the weights, with the default settled. False where every edge counts as 1. */
export function settledSource(edges: Table, source: WeightSource): NonNullable<WeightSource> {
  return source ?? (hasValues(edges, "weight") && "weight");
}

/**
 * The edges' weights in table order, or undefined where every edge counts as 1. The array may be
 * shared: never write to it.
 */
export function weightsOf(
  { edges }: GraphRecord,
  source: WeightSource,
  sign: "nonNegative" | "any" = "nonNegative",
): Float64Array | undefined {
  const settled = settledSource(edges, source);
  if (settled === false) return undefined;
  return numbersOf(edges, settled, WEIGHTS_WAY_OUT, sign === "any" ? -Infinity : 0);
}

/** Whether a column is there, with a value in at least one row. */
export function hasValues(table: Table, name: string): boolean {
  if (!table.has(name)) return false;
  const column = table.column(name);
  for (let slot = 0; slot < column.length; slot++) {
    if (column.get(slot) !== undefined && table.rows.isLive(slot)) return true;
  }
  return false;
}

/**
 * A column, or a function of the row, in table order. Every row must have a finite number of
 * `least` or more. The array may be shared: never write to it.
 */
export function numbersOf(
  table: Table,
  source: string | RowFunction,
  wayOut: string,
  least: number = -Infinity,
): Float64Array {
  if (typeof source !== "string") {
    return new Float64Array(table.rows.slots().map((slot) => numberAt(table, source, slot, least)));
  }
  if (source === "id") return new Float64Array(table.ids());
  const stored = storedNumbers(table, source);
  if (stored.least >= least) return stored.numbers;
  const at = stored.numbers.findIndex((value) => !Number.isFinite(value) || value < least);
  const value = table.values(source)[at];
  const found = value === undefined ? `no ${show(source)}` : `${show(value)} for ${show(source)}`;
  const fault = `${table.kind} ${table.ids()[at]} has ${found}, which must be ${aNumber(least)}`;
  throw new GraphError("invalidValue", `${fault}. ${wayOut}`);
}

/** What a function gives for one row, which must be a finite number of `least` or more. */
export function numberAt(table: Table, of: RowFunction, slot: number, least: number): number {
  const value = of(table.row(slot));
  if (typeof value === "number" && Number.isFinite(value) && value >= least) return value;
  const found = `the function gives ${show(value)} for ${table.kind} ${table.rows.idAt(slot)}`;
  const wayOut = "Mend the function, or the row.";
  throw new GraphError("invalidValue", `${found}, where it must give ${aNumber(least)}. ${wayOut}`);
}

function aNumber(least: number): string {
  return least === -Infinity ? "a finite number" : `a number of ${least} or more`;
}

/** The least value of a column, or NaN unless each is a finite number. */
export function leastNumber(table: Table, name: string): number {
  return storedNumbers(table, name).least;
}

interface StoredNumbers {
  readonly rows: RowSlots;
  readonly numbers: Float64Array;
  /** NaN unless every value is a finite number. */
  readonly least: number;
}

const cache = new WeakMap<Column, StoredNumbers>();

/** A column is read once, so that a second measure with the same weights finds them ready. */
function storedNumbers(table: Table, name: string): StoredNumbers {
  const { rows } = table;
  const column = table.column(name);
  const known = cache.get(column);
  if (known?.rows === rows) return known;
  const bySlot = column.toNumbers(rows.slotCount);
  const numbers = rows.hasGaps ? bySlot.filter((_, slot) => rows.isLive(slot)) : bySlot;
  const stored = { rows, numbers, least: leastFinite(numbers) };
  cache.set(column, stored);
  return stored;
}

function leastFinite(numbers: Float64Array): number {
  let least = Infinity;
  for (let at = 0; at < numbers.length; at++) {
    if (!Number.isFinite(numbers[at])) return NaN;
    if (numbers[at] < least) least = numbers[at];
  }
  return least;
}
