// A table of edges for the verbs to which a number is a node's ID, and text is its label.
import { supplied } from "../../support/full-entry.js";
import { invalid, isList, isPath } from "../../support/options.js";
import { DataFrame } from "../../table/data-frame.js";
import { asSpelled, isFromFile } from "../../table/origins.js";
import {
  columnOf,
  omitColumns,
  type PlainTable,
  plainTable,
  withColumns,
  withExternalNames,
} from "../../table/plain-table.js";
import { isMissing } from "../../table/values.js";
import { readTable } from "../tables/table-input.js";

export interface EdgeRows {
  /** `from`, `to` and the attributes. */
  readonly table: PlainTable;
  /** If there are names, `from` and `to` hold places among them. */
  readonly names?: readonly (string | number)[];
  /** The names of the two columns that held the ends. */
  readonly endColumns: readonly [from: string, to: string];
  /** What the file says, if anything. */
  readonly directed?: boolean;
}

export const anyEdgeRows = supplied<(input: unknown, name: string) => EdgeRows>(
  'reading edges from a file, or from other columns than "from" and "to",',
);

/** Reads edges that all have both ends. A script's own table with `from` and `to` needs no guesses. */
export function readWholeEdges(input: unknown, name: string): EdgeRows {
  if (isPath(input)) return anyEdgeRows.call(input, name);
  const table = readEdgeTable(input, name);
  const endColumns = ["from", "to"] as const;
  const isBare = table.length === 0 && table.columns.size === 0;
  if (isReadTable(table) || !(isBare || endColumns.every((end) => table.columns.has(end)))) {
    return anyEdgeRows.call(new DataFrame(table), name);
  }
  const [from, to] = endColumns.map((end) => asSpelled(columnOf(table, end)));
  return { table: withEnds(omitColumns(table, endColumns), from, to), endColumns };
}

/** Other columns named `from` and `to` get the suffix `_external`. */
export function withEnds(
  attributes: PlainTable,
  from: ArrayLike<unknown>,
  to: ArrayLike<unknown>,
): PlainTable {
  const table = withExternalNames({ length: from.length, columns: attributes.columns }, [
    "from",
    "to",
  ]);
  return withColumns(table, { from, to });
}

/** Like `readTable`, where a row may also be a pair of ends, or those and a weight. */
export function readEdgeTable(input: unknown, name: string): PlainTable {
  const isRows = typeof input === "object" && input !== null && Symbol.iterator in input;
  const rows =
    isRows && !(input instanceof DataFrame) ? listOfRows(input as Iterable<unknown>) : undefined;
  return rows && isList(rows[0]) ? fromPairs(rows, name) : readTable(rows ?? input, name);
}

function listOfRows(rows: Iterable<unknown>): readonly unknown[] {
  return Array.isArray(rows) ? rows : [...rows];
}

function fromPairs(rows: readonly unknown[], name: string): PlainTable {
  const odd = rows.findIndex((row) => !isList(row) || row.length < 2 || row.length > 3);
  if (odd >= 0) {
    throw invalid(`row ${odd + 1} of ${name}`, "[from, to] or [from, to, weight]", rows[odd]);
  }
  const column = (at: number): unknown[] => rows.map((row) => (row as unknown[])[at]);
  const weight = column(2);
  const slip = weight.findIndex((value) => !isMissing(value) && typeof value !== "number");
  if (slip >= 0) {
    throw invalid(`the weight in row ${slip + 1} of ${name}`, "a number", weight[slip]);
  }
  return plainTable({
    from: column(0),
    to: column(1),
    ...(!weight.every(isMissing) && { weight }),
  });
}

/**
 * Whether a table is still as `readCsv` or `readXlsx` gave it, and so follows the rules of files.
 */
export function isReadTable({ columns }: PlainTable): boolean {
  return columns.size > 0 && [...columns.values()].slice(0, 2).every(isFromFile);
}
