import { range } from "../../support/lists.js";
import { shownValue } from "../origins.js";
import type { PlainTable } from "../plain-table.js";
import { formatNumber } from "../print.js";
import { textOf } from "../values.js";

/** Text that Markdown shows as it is. An underscore inside a word means nothing there. */
export function escapeMarkdown(text: string): string {
  const marks = /[\\`*[\]<>|&~$]|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu;
  return text.replace(marks, "\\$&").replace(/\r\n?|\n/g, "<br>");
}

/** A table as GitHub writes it, lined up, with numbers to the right. A missing value is blank. */
export function markdownTable({ length, columns }: PlainTable, digits?: number): string {
  if (columns.size === 0) return "";
  const cellOf = (value: unknown): string =>
    typeof value === "number" ? formatNumber(value, digits) : escapeMarkdown(textOf(value));
  const printed = [...columns].map(([name, values]) => {
    const [title, ...cells] = [
      escapeMarkdown(name),
      ...range(length).map((row) => cellOf(shownValue(values, row))),
    ];
    const width = cells.reduce(
      (widest, cell) => Math.max(widest, cell.length),
      Math.max(3, title.length),
    );
    const isNumeric = Array.prototype.some.call(values, (value) => typeof value === "number");
    const rule = isNumeric ? ":".padStart(width, "-") : "-".repeat(width);
    return [title, rule, ...cells].map((cell) =>
      isNumeric ? cell.padStart(width) : cell.padEnd(width),
    );
  });
  return range(length + 2)
    .map((line) => `| ${printed.map((cells) => cells[line]).join(" | ")} |\n`)
    .join("");
}
