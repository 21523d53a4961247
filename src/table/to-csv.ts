import { joinBytes, utf8Of } from "../support/bytes.js";
import { checkLimit, MAX_FILE_BYTES } from "../support/limits.js";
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

const BLOCK_ROWS = 10_000;

/**
 * RFC 4180, with line feeds, some rows at a time. A missing value is an empty cell. If `keepsText`
 * is set, a column of text such as `"12"` is quoted, and a blank last line tells `parseCsv` that
 * those quotes are meant.
 */
function* csvBlocks({ length, columns }: PlainTable, keepsText: boolean): Generator<string, void> {
  const values = [...columns.values()];
  const isQuoted = values.map((column) => keepsText && isDisguised(column));
  const lineOf = (row: number): string => {
    const line = values.map((column, at) => cellOf(column[row], isQuoted[at])).join(",");
    // Readers pass over a row with nothing in it.
    return line.length < values.length ? `NA${line}\n` : `${line}\n`;
  };
  yield `${[...columns.keys()].map((name) => cellOf(name)).join(",")}\n`;
  for (let start = 0; start < length; start += BLOCK_ROWS) {
    yield range(Math.min(BLOCK_ROWS, length - start), start)
      .map(lineOf)
      .join("");
  }
  if (isQuoted.includes(true)) yield "\n";
}

export function csvText(table: PlainTable): string {
  let text = "";
  for (const block of csvBlocks(table, true)) {
    checkLimit(text.length + block.length, MAX_FILE_BYTES, "character", "Use writeCsv.");
    text += block;
  }
  return text;
}

/** Without a byte-order mark, Excel reads UTF-8 as the machine's code page. */
export function csvBytes(table: PlainTable, keepsText: boolean): Uint8Array {
  let isAscii = true;
  const parts = Array.from(csvBlocks(table, keepsText), (block) => {
    const bytes = utf8Of(block);
    isAscii &&= bytes.length === block.length;
    return bytes;
  });
  return joinBytes(isAscii ? parts : [utf8Of("\uFEFF"), ...parts]);
}
