import { GraphError } from "../support/errors.js";
import { show } from "../support/messages.js";
import { checked, optional } from "../support/options.js";
import type { Table } from "../table/table.js";
import type { GraphRecord } from "./record.js";

export interface WeightOptions {
  /**
   * The edge attribute with the weights: `weight` by default, if there is one; `false` for none.
   */
  weightsAttr?: string | false;
}

/** Reads the `weightsAttr` option. */
export const weightsAttr = optional(
  checked<string | false>(
    "the name of an edge attribute, or false",
    (value) => typeof value === "string" || value === false,
  ),
);

/** The edges' weights in table order, or undefined where every edge counts as 1. */
export function weightsOf(
  record: GraphRecord,
  attr: string | false | undefined,
  sign: "nonNegative" | "any" = "nonNegative",
): Float64Array | undefined {
  if (attr === false || (attr === undefined && !hasValues(record.edges, "weight"))) {
    return undefined;
  }
  const wayOut = "Mend it with setEdgeAttrs, or pass weightsAttr: false.";
  return numbersOf(record.edges, attr ?? "weight", wayOut, sign === "any" ? -Infinity : 0);
}

/** Whether a column is there, with a value in at least one row. */
export function hasValues(table: Table, name: string): boolean {
  if (!table.has(name)) return false;
  const column = table.column(name);
  return table.rows.slots().some((slot) => column.get(slot) !== undefined);
}

/** A column in table order, in which every row must have a finite number of `least` or more. */
export function numbersOf(
  table: Table,
  name: string,
  wayOut: string,
  least: number = -Infinity,
): Float64Array {
  const values = table.values(name);
  const numbers = new Float64Array(values.length);
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (typeof value !== "number" || !Number.isFinite(value) || value < least) {
      const row = `${table.kind} ${table.ids()[at]}`;
      const found = value === undefined ? `no ${show(name)}` : `${show(value)} for ${show(name)}`;
      const wanted = least === -Infinity ? "a finite number" : `a number of ${least} or more`;
      throw new GraphError(
        "invalidValue",
        `${row} has ${found}, which must be ${wanted}. ${wayOut}`,
      );
    }
    numbers[at] = value;
  }
  return numbers;
}
