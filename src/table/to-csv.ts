import { escapeFormula } from "./formulas.js";
import type { PlainTable } from "./plain-table.js";
import { numberText, textOf } from "./values.js";

const NEEDS_QUOTES = /[",;|\t\r\n]|^\s|\s$|^NA$/;

function cellOf(value: unknown): string {
  if (typeof value === "number") return numberText(value);
  const text = typeof value === "bigint" ? String(value) : escapeFormula(textOf(value));
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** RFC 4180, with line feeds. A missing value is an empty cell. */
export function csvText({ length, columns }: PlainTable): string {
  const values = [...columns.values()];
  const lines = [[...columns.keys()].map(cellOf).join(",")];
  for (let row = 0; row < length; row++) {
    lines.push(values.map((column) => cellOf(column[row])).join(","));
  }
  const text = `${lines.join("\n")}\n`;
  // Without a byte-order mark, Excel reads UTF-8 as the machine's code page.
  return /[\u0080-\uFFFF]/.test(text) ? `\uFEFF${text}` : text;
}
