import { GraphError } from "../support/errors.js";
import { mapList, repeated } from "../support/lists.js";
import { counted, show } from "../support/messages.js";
import { invalid, isList } from "../support/options.js";
import { DataFrame } from "./data-frame.js";
import { withOriginOf } from "./origins.js";
import type { PlainTable } from "./plain-table.js";
import { copyValue, type NoNull, type Row } from "./values.js";

type NameIn<R> = R extends unknown ? keyof R : never;
type ValueIn<R, Name> = R extends unknown ? (Name extends keyof R ? R[Name] : undefined) : never;

/** The row type of a table. Nothing is known of a file's, so its values are `unknown`. */
export type RowOf<Input> = Input extends string | URL
  ? Row
  : Input extends DataFrame<infer R>
    ? R
    : Input extends Iterable<infer R>
      ? { [Name in NameIn<R>]: NoNull<ValueIn<R, Name>> }
      : { -readonly [Name in keyof Input]: NoNull<ItemOf<Input[Name]>> };

type ItemOf<T> = T extends string
  ? T
  : T extends ArrayLike<infer Item> | Iterable<infer Item>
    ? Item
    : T;

/** Like {@link RowOf}, where a row may also be a pair of ends, or those and a weight. */
export type EdgeRowOf<Input> = Input extends string
  ? Row
  : Input extends Iterable<infer R>
    ? [R] extends [never]
      ? RowOf<Input>
      : R extends readonly [unknown, unknown]
        ? {}
        : R extends readonly unknown[]
          ? { weight: number }
          : RowOf<Input>
    : RowOf<Input>;

export function fromRows(rows: readonly unknown[], name: string): PlainTable {
  const columns = new Map<string, unknown[]>();
  // Rows mostly have the same fields in the same order, which spares a lookup for each cell.
  const lastFields: string[] = [];
  const lastColumns: unknown[][] = [];
  for (let position = 0; position < rows.length; position++) {
    const row = rows[position];
    if (typeof row !== "object" || row === null || Array.isArray(row)) {
      throw invalid(`row ${position + 1} of ${name}`, "an object of values by column", row);
    }
    let at = 0;
    for (const field in row) {
      if (lastFields[at] !== field) {
        lastFields[at] = field;
        lastColumns[at] = columns.get(field) ?? new Array<unknown>(rows.length);
        columns.set(field, lastColumns[at]);
      }
      lastColumns[at++][position] = (row as Row)[field];
    }
  }
  return { length: rows.length, columns };
}

/** A set, or an iterator such as `map.keys()`, is a column too. */
function asColumn(values: unknown): unknown {
  const isIterable = typeof values === "object" && values !== null && Symbol.iterator in values;
  return isIterable && !isList(values) ? [...(values as Iterable<unknown>)] : values;
}

export function fromColumns(given: readonly [string, unknown][], name: string): PlainTable {
  const entries = given.map(([field, values]) => [field, asColumn(values)] as const);
  const firstList = entries.map(([, values]) => values).find(isList);
  const length = firstList?.length ?? Math.min(1, entries.length);
  const columns = new Map<string, ArrayLike<unknown>>();
  for (const [field, values] of entries) {
    if (isList(values) && values.length !== length) {
      const found = `column ${show(field)} of ${name} has ${counted(values.length, "value")}`;
      throw new GraphError(
        "wrongLength",
        `${found}, and the first has ${length}. Make them equal.`,
      );
    }
    columns.set(field, isList(values) ? values : repeated(values, length));
  }
  return { length, columns };
}

/** A frame with its own copy of a table. */
export function copyToFrame<R extends object>(table: PlainTable): DataFrame<R> {
  const columns = [...table.columns].map(
    ([name, all]) => [name, withOriginOf(all, mapList(all, copyValue))] as const,
  );
  return new DataFrame({ length: table.length, columns: new Map(columns) });
}
