import { range } from "../support/lists.js";
import { escapeFormula } from "./formulas.js";
import type { PlainTable } from "./plain-table.js";
import { numberText, textOf } from "./values.js";

const NEEDS_QUOTES = /[",;|\t\r\n]|^\s|\s$|^NA$/;
/** Text that a reader would take for a number, or for true or false. */
const LIKE_VALUE = /^(?:(?!0\d)[\d.'’]*\d[\d.]*(?:e[-+]?\d+)?|true|false|inf|infinity|nan)$/i;

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

function cellOf(value: unknown, isQuoted: boolean = false): string {
  if (typeof value === "number") return numberText(value);
  const text = typeof value === "bigint" ? String(value) : escapeFormula(textOf(value));
  return NEEDS_QUOTES.test(text) || (isQuoted && text !== "") ? quoted(text) : text;
}

/** Whether a column is text that only quotes can keep from being read as something else. */
function isDisguised(column: ArrayLike<unknown>): boolean {
  let hasValue = false;
  for (let row = 0; row < column.length; row++) {
    const value = column[row] ?? "";
    if (typeof value !== "string") return false;
    hasValue ||= LIKE_VALUE.test(value);
  }
  return hasValue;
}

/**
 * RFC 4180, with line feeds. A missing value is an empty cell. If `keepsText` is set, a column of
 * text such as `"12"` is quoted, and a blank last line tells `parseCsv` that those quotes are meant.
 */
export function csvText({ length, columns }: PlainTable, keepsText: boolean): string {
  const values = [...columns.values()];
  const isQuoted = values.map((column) => keepsText && isDisguised(column));
  const header = [...columns.keys()].map((name) => cellOf(name)).join(",");
  const rows = range(length).map((row) => {
    const line = values.map((column, at) => cellOf(column[row], isQuoted[at])).join(",");
    // Readers pass over a row with nothing in it.
    return line.length < values.length ? `NA${line}` : line;
  });
  const text = `${[header, ...rows].join("\n")}\n`;
  return isQuoted.includes(true) ? `${text}\n` : text;
}

/** Without a byte-order mark, Excel reads UTF-8 as the machine's code page. */
export function markedForExcel(text: string): string {
  return /[\u0080-\uFFFF]/.test(text) ? `\uFEFF${text}` : text;
}
