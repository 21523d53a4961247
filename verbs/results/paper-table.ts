// Tables for a paper, as Markdown, LaTeX and HTML.

import { escapeMarkup } from "../../src/support/html.js";
import { escapeMarkdown } from "../../src/table/frames/to-markdown.js";
import { STAR_LEGEND } from "./formatting.js";

/** A cell is text, which is escaped, and may have significance stars. */
export type Cell = string | { readonly text: string; readonly stars: string };

/** The first column holds names, and is set to the left. The others are set to the right. */
export interface PaperTable {
  readonly header: readonly string[];
  /** A rule stands between two sections. */
  readonly sections: readonly (readonly (readonly Cell[])[])[];
  readonly note: string;
}

const LATEX_WORDS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  // At the start of a row, these would be read as arguments of the line break before it.
  "[": "{[}",
  "*": "{*}",
};

function escapeLatex(text: string): string {
  return text
    .replace(/\s*[\r\n]\s*/g, " ")
    .replace(/[\\~^<>|[*#$%&_{}]/g, (sign) => LATEX_WORDS[sign] ?? `\\${sign}`);
}

function partsOf(cell: Cell): { text: string; stars: string } {
  return typeof cell === "string" ? { text: cell, stars: "" } : cell;
}

export function plainCell(cell: Cell): string {
  const { text, stars } = partsOf(cell);
  return text + stars;
}

export function markdownOf({ header, sections, note }: PaperTable): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const rule = line(header.map((_, at) => (at === 0 ? ":--" : "--:")));
  const [head, ...rows] = [header, ...sections.flat()].map((row) =>
    line(row.map((cell) => escapeMarkdown(plainCell(cell)))),
  );
  return [head, rule, ...rows, "", escapeMarkdown(note), ""].join("\n");
}

/** It needs no package. Numbers are set as mathematics, for their minus signs. */
export function latexOf({ header, sections, note }: PaperTable): string {
  function format(cell: Cell, column: number): string {
    const { text, stars } = partsOf(cell);
    const isNumber = column > 0 && /^-?[\d.]+( \([\d.]+\))?$/.test(text);
    const raised = stars && `^{${stars}}`;
    if (isNumber) return `$${text.replace(" ", "\\;")}${raised}$`;
    return escapeLatex(text) + (raised && `$${raised}$`);
  }
  const line = (cells: readonly string[]): string => `${cells.join(" & ")} \\\\`;
  return [
    `\\begin{tabular}{l${"r".repeat(header.length - 1)}}`,
    "\\hline",
    line(header.map(escapeLatex)),
    ...sections.flatMap((rows) => ["\\hline", ...rows.map((row) => line(row.map(format)))]),
    "\\hline",
    `\\multicolumn{${header.length}}{l}{\\footnotesize ${escapeLatex(note)}}`,
    "\\end{tabular}",
    "",
  ].join("\n");
}

export function htmlOf({ header, sections, note }: PaperTable): string {
  function format(cell: Cell, column: number, isHeader: boolean): string {
    const { text, stars } = partsOf(cell);
    const content = escapeMarkup(text) + (stars && `<sup>${stars}</sup>`);
    const style = `style="text-align: ${column === 0 ? "left" : "right"}"`;
    if (!isHeader && column > 0) return `<td ${style}>${content}</td>`;
    return `<th scope="${isHeader ? "col" : "row"}" ${style}>${content}</th>`;
  }
  const line = (row: readonly Cell[], isHeader: boolean): string =>
    `<tr>${row.map((cell, column) => format(cell, column, isHeader)).join("")}</tr>`;
  return [
    "<table>",
    `<thead>${line(header, true)}</thead>`,
    ...sections.flatMap((rows) => ["<tbody>", ...rows.map((row) => line(row, false)), "</tbody>"]),
    `<tfoot><tr><td colspan="${header.length}">${escapeMarkup(note)}</td></tr></tfoot>`,
    "</table>",
    "",
  ].join("\n");
}

/** A table of one model: a row for each term, and then the measures of its fit. */
export function modelTable(
  columns: readonly (readonly [string, readonly string[]])[],
  stars: readonly string[],
  measures: readonly (readonly [string, string])[],
): PaperTable {
  const [[, terms], [, estimates], ...rest] = columns;
  const rows = terms.map((term, at) => [
    term,
    { text: estimates[at].trim(), stars: stars[at] },
    ...rest.map(([, cells]) => cells[at].trim()),
  ]);
  const footer = measures.map((measure) => [...measure, ...rest.map(() => "")]);
  return {
    header: columns.map(([name]) => name.trim()),
    sections: [rows, footer],
    note: STAR_LEGEND,
  };
}
