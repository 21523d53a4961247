// What people put around a table: titles above it, totals and notes below, and more of the header
// within.
import { mostCommon, range } from "../../support/lists.js";
import { counted, listed } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import {
  holdsValues,
  isBlank,
  isNumber,
  isValue,
  isWord,
  numberWithEitherMark,
} from "./cell-types.js";
import type { Cells, Grid } from "./grid.js";

const MAX_TITLE_ROWS = 20;
const MAX_FOOTER_ROWS = 20;
const KEEP_ALL = "To keep every row, give skipFooter: 0.";
const TOTAL = /^(?:grand |sub-?)?(?:totals?|totale|totaal|sum|summe|gesamt|average|mean)\b/i;
const NOTE =
  /^(?:[#*†©]|\(?\d+ (?:rows?|records?)\b|(?:sources?|notes?|generated|exported|printed)\b[: ])/i;
const UNIT = /^[([].*[)\]]$/;
const RULE = /^[-=_+:| ]{3,}$/;

const filledCount = (cells: Cells): number => cells.filter((cell) => cell !== undefined).length;
const filledWidth = (cells: Cells): number => cells.findLastIndex((cell) => cell !== undefined) + 1;

/** A title is a comment, a lone cell, or a row much shorter than the header that follows it. */
export function countTitleRows(grid: Grid): number {
  const rows = grid.sample();
  // Empty cells at the ends of the rows say nothing: one stray note gives them to every row.
  const firstFull = rows.find((cells) => cells.filter(isWord).length > 1) ?? [];
  const usual = Math.max(mostCommon(rows.map(filledWidth)), filledWidth(firstFull));
  const isTitle = (cells: Cells, row: number): boolean =>
    isAboveHeader(cells.slice(0, usual), rows[row + 1]?.slice(0, usual), rows[row + 2]) ||
    (filledCount(cells) === 1 && usual > (cells[0] === undefined ? 2 : 1)) ||
    filledWidth(cells) <= Math.min(usual / 2, usual - 2) ||
    (filledWidth(cells) !== usual && cells[0]?.startsWith("#") === true);
  const first = rows.findIndex((cells, row) => !isTitle(cells, row));
  if (first <= 0 || first > MAX_TITLE_ROWS) return 0;
  // With data right below it, the last of those rows is a header that leaves columns unnamed.
  const isData = rows[first].some(
    (cell, at) => isMeasure(cell) && holdsValues(rows.slice(first), at),
  );
  const isHeader = rows[first - 1].length >= usual && grid.line(first - 1) === grid.line(first) - 1;
  return isData && isHeader && rows[first][0] !== undefined ? first - 1 : first;
}

/** A value that is not a year, and so is unlikely to head a column. */
export function isMeasure(cell: string | undefined): boolean {
  return isValue(cell) && !/^(?:1[89]|20)\d\d$/.test(cell!);
}

/** Merged cells that group the columns leave gaps above a full row of names, and then numbers. */
function isAboveHeader(cells: Cells, next: Cells | undefined, first: Cells | undefined): boolean {
  const hasGaps = cells.length - filledCount(cells) >= 2;
  return hasGaps && first !== undefined && first.some(isNumber) && next!.every(isWord);
}

/** The rows of data. If `skipFooter` says how many to leave out at the end, nothing is guessed. */
export function bodyOf(grid: Grid, hasHeader: boolean, skipFooter: number | undefined): Grid {
  if (skipFooter === undefined) return withoutFooter(hasHeader ? rowsBelowHeader(grid) : grid);
  return grid.slice(Number(hasHeader), Math.max(0, grid.rowCount - skipFooter));
}

/** Without the rows that repeat the header, underline it or give its units. */
function rowsBelowHeader(grid: Grid): Grid {
  const width = grid.filledWidth(0);
  const firstCode = grid.code(0, 0);
  const isRepeat = (row: number): boolean =>
    grid.code(row, 0) === firstCode &&
    range(width).every((column) => grid.code(row, column) === grid.code(0, column));
  const repeats = width > 1 ? grid.rowsWhere(isRepeat) : [0];
  warnOfLeftOut(grid, repeats.slice(1), "the header again", KEEP_ALL);
  const body = grid.without(repeats);
  const [first = [], ...rest] = body.sample();
  const filled = first.filter((cell) => cell !== undefined);
  if (rest.length > 0 && filled.every((cell) => RULE.test(cell))) return body.slice(1);
  if (!isUnitRow(first, rest)) return body;
  warnOfLeftOut(body, [0], "the units of the columns", KEEP_ALL);
  return body.slice(1);
}

function isUnitRow(cells: Cells, below: readonly Cells[]): boolean {
  const isAboveValues = (cell: string | undefined, at: number): boolean =>
    isWord(cell) && holdsValues(below, at);
  const isUnit = (cell: string | undefined, at: number): boolean =>
    isBlank(cell) || UNIT.test(cell!) || isAboveValues(cell, at);
  const isMarked =
    cells.some((cell) => UNIT.test(cell ?? "")) || (cells[0] === undefined && below.length > 2);
  return cells.length > 1 && isMarked && cells.some(isAboveValues) && cells.every(isUnit);
}

/** Without the totals and notes at its end. */
function withoutFooter(body: Grid): Grid {
  if (body.rowCount === 0) return body;
  const rows = body.sample();
  const width = mostCommon(rows.map(filledWidth));
  const lastRows = range(Math.min(MAX_FOOTER_ROWS, body.rowCount - 1)).map(
    (back) => body.rowCount - 1 - back,
  );
  const firstColumn = Math.min(
    ...rows.map((cells) => cells.findIndex((cell) => cell !== undefined)),
  );
  let start = body.rowCount;
  for (const row of lastRows) {
    const cells = body.cells(row);
    const isLone = width > 1 && filledCount(cells) === 1 && cells[firstColumn] !== undefined;
    if (isTotal(body, row) || (isLone && isNote(body, row))) start = row;
    else if (!isLone) break;
  }
  const footer = range(body.rowCount - start, start);
  warnOfLeftOut(body, footer, "a total or a note", KEEP_ALL);
  return body.slice(0, start);
}

function isNote(body: Grid, row: number): boolean {
  const text = body.cells(row).find((cell) => cell !== undefined)!;
  const isSetApart = (at: number): boolean => body.line(at) > body.line(at - 1) + 1;
  if (NOTE.test(text)) return true;
  if (!isWord(text) || !text.includes(" ")) return false;
  return (
    (isSetApart(row) && !(row > 1 && isSetApart(row - 1))) ||
    holdsValues(body.slice(0, row).sample(), 0)
  );
}

/** Total is also the name of a firm, so the word alone is not enough. */
function isTotal(body: Grid, row: number): boolean {
  const cells = body.cells(row);
  const labelAt = cells.findIndex((cell) => cell !== undefined);
  if (!TOTAL.test(cells[labelAt]!) || cells.slice(labelAt + 1).some(isWord)) return false;
  const above = body.slice(0, row);
  const sample = above.sample();
  const lacksName = (_: unknown, at: number): boolean =>
    isBlank(cells[at]) && sample.every((other) => isWord(other[at]));
  const isSum = (cell: string | undefined, at: number): boolean =>
    isNumber(cell) && Math.abs(sumOf(above, at) - valueOf(cell)) <= 0.005 * Math.abs(valueOf(cell));
  return holdsValues(sample, labelAt) || sample[0].some(lacksName) || cells.some(isSum);
}

function valueOf(cell: string | undefined): number {
  return numberWithEitherMark(cell) ?? 0;
}

function sumOf(grid: Grid, column: number): number {
  let sum = 0;
  for (let row = 0; row < grid.rowCount; row++) sum += valueOf(grid.text(row, column));
  return sum;
}

export function warnOfLeftOut(
  grid: Grid,
  rows: readonly number[],
  what: string,
  wayOut: string,
): void {
  if (rows.length === 0) return;
  const first = listed(grid.cells(rows[0]).filter((cell) => cell !== undefined));
  const others = rows.length > 1 ? `, with ${counted(rows.length - 1, "more row")}` : "";
  warn(
    "guessed",
    `line ${grid.line(rows[0])} (${first}) is left out as ${what}${others}. ${wayOut}`,
  );
}
