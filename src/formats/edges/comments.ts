// A line that starts with # or % is a comment, unless the marks are parts of names, as in hashtags.
import { mostCommon, range } from "../../support/lists.js";
import { listed } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import { holdsValues } from "../tables/cell-types.js";
import type { Grid } from "../tables/grid.js";
import { warnOfLeftOut } from "../tables/margins.js";
import { findEndColumns } from "./end-names.js";

const MARKED_NAME = /^[#%][^\s#%]/;
const WAY_OUT = "To settle it, give the option comments: true or false.";

export function withoutMark(cell: string): string {
  return cell.replace(/^[#%]+\s*/, "");
}

/** Takes all the rows of a file. In CSV a mark is likelier to start a name than elsewhere. */
export function withoutComments(grid: Grid, isCsv: boolean): Grid {
  const marked = grid.sheet.markedRows;
  if (marked.length === 0) return grid;
  const plain = grid.without(marked);
  const sample = (plain.rowCount > 0 ? plain : grid).sample();
  const width = Math.max(2, mostCommon(sample.map((cells) => cells.length)));
  const topCount = marked.filter((row, at) => row === at).length;
  const hasHeader = isCsv && topCount > 0 && isMarkedHeader(grid, topCount - 1, width);
  const fitting = marked.slice(hasHeader ? topCount : 0).filter((row) => grid.width(row) === width);
  const doubtful = fitting.filter((row) => MARKED_NAME.test(grid.text(row, 0)!));
  const edges = holdsValues(sample.slice(1), 0) ? [] : edgesAmong(grid, doubtful, topCount, isCsv);
  const kept = new Set(hasHeader ? [topCount - 1, ...edges] : edges);
  return grid.without(marked.filter((row) => !kept.has(row)));
}

/** NumPy writes its header as a comment. */
function isMarkedHeader(grid: Grid, row: number, width: number): boolean {
  return grid.width(row) === width && findEndColumns(grid.cells(row)) !== undefined;
}

function edgesAmong(grid: Grid, rows: number[], topCount: number, isCsv: boolean): number[] {
  if (rows.length === 0) return rows;
  const isMarkedTarget = (row: number): boolean => MARKED_NAME.test(grid.text(row, 1) ?? "");
  const areMost = rows.length > 1 && 2 * rows.length >= grid.rowCount - 1;
  if (areMost || grid.findRow(isMarkedTarget) !== undefined) return rows;
  const inner = rows.filter((row) => row >= topCount);
  if (!isCsv || inner.length === 0 || areStruckOut(grid, inner)) {
    warnOfLeftOut(grid, isCsv ? rows : inner, "a comment", WAY_OUT);
    return [];
  }
  const found = `line ${grid.line(rows[0])} (${listed(grid.cells(rows[0]))})`;
  warn("guessed", `${found} is read as an edge, and not as a comment. ${WAY_OUT}`);
  return rows;
}

/** Whether the rows, without their marks, start with names that other rows have. */
function areStruckOut(grid: Grid, rows: readonly number[]): boolean {
  const { pool } = grid.sheet;
  const texts = new Set(range(pool.size).map((code) => pool.text(code)));
  return rows.every((row) => texts.has(withoutMark(grid.text(row, 0)!)));
}
