import { GraphError } from "../support/errors.js";
import { freeName } from "../support/free-name.js";
import { mapList, range, repeated } from "../support/lists.js";
import { counted, show, suggest } from "../support/messages.js";
import { isList } from "../support/options.js";
import { asSpelled, LABEL_COLUMNS, nodesBehind, withOriginOf } from "./origins.js";
import { copyValue, type Row, setField } from "./values.js";

/** Columns of one length, by name: the form in which tables pass between parts of the engine. */
export interface PlainTable {
  readonly length: number;
  readonly columns: ReadonlyMap<string, ArrayLike<unknown>>;
}

/** A table of columns that are known to have one length. */
export function plainTable(columns: Record<string, ArrayLike<unknown>>): PlainTable {
  const entries = Object.entries(columns);
  return { length: entries[0]?.[1].length ?? 0, columns: new Map(entries) };
}

export function unknownColumn(name: unknown, owner: string, known: readonly string[]): GraphError {
  const wayOut = suggest(String(name), known);
  return new GraphError("unknownColumn", `${owner} has no column ${show(name)}. ${wayOut}`);
}

export function columnOf(table: PlainTable, name: string): ArrayLike<unknown> {
  // An empty list of rows cannot say which columns it would have had.
  if (table.length === 0 && table.columns.size === 0) return [];
  const column = table.columns.get(name);
  if (column !== undefined) return column;
  const isShown = [...LABEL_COLUMNS].some(
    ([ids, labels]) => labels === name && nodesBehind(table.columns.get(ids)),
  );
  if (!isShown) throw unknownColumn(name, "the table", [...table.columns.keys()]);
  const found = `the table only prints ${show(name)} beside its IDs`;
  throw new GraphError("unknownColumn", `${found}. Call withLabels() to make it a column.`);
}

export function rowOf(table: PlainTable, position: number): Row {
  const row: Row = {};
  for (const [name, column] of table.columns) setField(row, name, copyValue(column[position]));
  return row;
}

export function pickRows(table: PlainTable, positions: ArrayLike<number>): PlainTable {
  const columns = new Map<string, unknown[]>();
  for (const [name, column] of table.columns) {
    const picked = mapList(positions, (position) => column[position]);
    columns.set(name, withOriginOf(column, picked, positions));
  }
  return { length: positions.length, columns };
}

/** One value for each of `count` rows, from a single value, a list or a function of the row. */
export function perRow(
  given: unknown,
  name: string,
  count: number,
  rowAt: (at: number) => Row,
): ArrayLike<unknown> {
  if (typeof given === "function") {
    return mapList(range(count), (at) => (given as (row: Row) => unknown)(rowAt(at)));
  }
  const isImageFile = name === "image" && given instanceof Uint8Array;
  if (!isList(given) || isImageFile) return repeated(given, count);
  if (given.length === count) return given;
  if (given.length === 1) return repeated(given[0], count);
  const found = `${show(name)} has ${counted(given.length, "value")} for ${counted(count, "row")}`;
  const wayOut = "Give one value, one for each row, or a function (which may return a list).";
  throw new GraphError("wrongLength", `${found}. ${wayOut}`);
}

export function selectColumns(table: PlainTable, names: readonly string[]): PlainTable {
  const columns = new Map(names.map((name) => [name, columnOf(table, name)]));
  return { length: table.length, columns };
}

/** A name for a new column: the one that is wanted, with `_2` after it while that is taken. */
export function freeColumnName(table: PlainTable, wanted: string): string {
  return freeName(wanted, (name) => table.columns.has(name), "_2");
}

export function omitColumns(table: PlainTable, names: readonly (string | undefined)[]): PlainTable {
  const kept = [...table.columns].filter(([name]) => !names.includes(name));
  return { length: table.length, columns: new Map(kept) };
}

/** Adds or replaces columns. */
export function withColumns(
  table: PlainTable,
  added: Record<string, ArrayLike<unknown>>,
): PlainTable {
  return { length: table.length, columns: new Map([...table.columns, ...Object.entries(added)]) };
}

/** Columns with these names, which the graph needs for itself, get the suffix `_external`. */
export function withExternalNames(table: PlainTable, taken: readonly string[]): PlainTable {
  const isTaken = (name: string): boolean => table.columns.has(name);
  const columns = [...table.columns].map(([name, values]) =>
    taken.includes(name)
      ? ([freeName(name, isTaken, "_external"), asSpelled(values)] as const)
      : ([name, values] as const),
  );
  return { length: table.length, columns: new Map(columns) };
}

/** One table below another; a column that one of them lacks is missing there. */
export function stackTables(tables: readonly PlainTable[]): PlainTable {
  const length = tables.reduce((sum, table) => sum + table.length, 0);
  const columns = new Map<string, unknown[]>();
  let start = 0;
  for (const table of tables) {
    for (const [name, column] of table.columns) {
      const stacked = columns.get(name) ?? repeated<unknown>(undefined, length);
      for (let row = 0; row < table.length; row++) stacked[start + row] = column[row];
      columns.set(name, stacked);
    }
    start += table.length;
  }
  return { length, columns };
}
