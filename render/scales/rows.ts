// The rows that a plot draws, whichever kind of table they come from.
import { mapList, range, repeated } from "../../src/support/lists.js";
import { type DataFrame, tableOfFrame } from "../../src/table/data-frame.js";
import { columnOf } from "../../src/table/plain-table.js";
import type { Table } from "../../src/table/table.js";
import type { Row } from "../../src/table/values.js";

/** The rows of a node table, an edge table or a frame. */
export interface Rows {
  /** "node", "edge" or "row". */
  readonly noun: string;
  readonly ids: readonly number[];
  readonly has: (name: string) => boolean;
  readonly column: (name: string) => unknown[];
  readonly map: (valueOf: (row: Row) => unknown) => unknown[];
}

/** A frame's column, by the IDs of the rows. A row that the frame lacks has no value. */
export function matchedColumn(rows: Rows, frame: DataFrame, name: string): unknown[] {
  const ids = columnOf(tableOfFrame(frame), "id");
  const values = columnOf(tableOfFrame(frame), name);
  const byId = new Map(mapList(ids, (id, at) => [id, values[at]] as const));
  return rows.ids.map((id) => byId.get(id));
}

/** The rows of some tables, one after another. A column need be in only one of them. */
export function rowsOfTables(tables: readonly Table[]): Rows {
  const has = (name: string): boolean => tables.some((table) => table.has(name));
  const column = (name: string): unknown[] => {
    if (!has(name)) return tables[0].values(name);
    return tables.flatMap((table) =>
      table.has(name) ? table.values(name) : repeated(undefined, table.size),
    );
  };
  return {
    noun: tables[0].kind,
    ids: tables.flatMap((table) => table.ids()),
    has,
    column,
    map: (valueOf) =>
      tables.flatMap((table) => mapList(table.rows.slots(), (slot) => valueOf(table.row(slot)))),
  };
}

export function rowsOfFrame(frame: DataFrame): Rows {
  const ids = frame.columnNames.includes("id") ? frame.column("id") : range(frame.length, 1);
  return {
    noun: "row",
    ids: ids as number[],
    has: (name) => frame.columnNames.includes(name),
    column: (name) => Array.from(columnOf(tableOfFrame(frame), name)),
    map: (valueOf) => frame.toRows().map((row) => valueOf(row)),
  };
}

/** The columns of a frame that say something of its rows, and do not merely name them. */
export function measuresIn({ columnNames }: DataFrame): string[] {
  return columnNames.filter((name) => !["id", "from", "to"].includes(name));
}
