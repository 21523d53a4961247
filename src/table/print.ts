import { mapList, range } from "../support/lists.js";
import { counted, shorten } from "../support/messages.js";
import { withTellingLabels } from "./frames/labels.js";
import { shownValue } from "./origins.js";
import type { PlainTable } from "./plain-table.js";
import { textOf } from "./values.js";

/** The key of the method through which `console.log` shows an object. */
export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

const MAX_ROWS = 30;
const MAX_COLUMNS = 20;
const MAX_CELL_WIDTH = 40;
const DIGITS = 6;

/** A number with no more digits than a reader needs. */
export function formatNumber(value: number, digits: number = DIGITS): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(digits)));
}

function formatCell(value: unknown): string {
  if (value === undefined) return "NA";
  if (typeof value === "number") return formatNumber(value);
  return shorten(textOf(value).replace(/\p{Cc}/gu, " "), MAX_CELL_WIDTH);
}

/** Aligned text, with numbers to the right. Rows and columns past the first few are counted. */
export function printTable(table: PlainTable, maxRows: number = MAX_ROWS): string {
  return printColumns([...withTellingLabels(table, maxRows).columns], table.length, maxRows);
}

export function printColumns(
  columns: readonly (readonly [string, ArrayLike<unknown>])[],
  length: number,
  maxRows: number = MAX_ROWS,
): string {
  const rows = range(Math.min(length, maxRows));
  const printed = columns.slice(0, MAX_COLUMNS).map(([name, column]) =>
    printColumn(
      name,
      mapList(rows, (row) => shownValue(column, row)),
    ),
  );
  const lines = range(rows.length + 1).map((line) =>
    printed
      .map((cells) => cells[line])
      .join("  ")
      .trimEnd(),
  );
  if (length > maxRows) lines.push(`… and ${counted(length - maxRows, "more row")}`);
  if (columns.length > MAX_COLUMNS) {
    lines.push(`… and ${counted(columns.length - MAX_COLUMNS, "more column")}`);
  }
  if (length === 0) lines.push("(no rows)");
  return lines.join("\n");
}

function printColumn(name: string, values: readonly unknown[]): string[] {
  const cells = [formatCell(name), ...values.map(formatCell)];
  const width = cells.reduce((widest, cell) => Math.max(widest, cell.length), 0);
  const numeric = values.some((value) => typeof value === "number");
  return cells.map((cell) => (numeric ? cell.padStart(width) : cell.padEnd(width)));
}
