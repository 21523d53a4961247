// How the lines of an edge list are cut into cells.
import { isNumber } from "../tables/cell-types.js";
import { declaredDelimiter, findDelimiter } from "../tables/delimiters.js";
import { SAMPLE_SIZE } from "../tables/grid.js";
import { BLANKS, type Dialect } from "../tables/syntax.js";
import { findEndColumns } from "./end-names.js";

/** NetworkX ends a line with its edge's attributes, as Python prints them. */
const DICT = /(?<=[\s,;|])\{(?:['"\d].*)?\}\s*$/;
/** Words with a decimal comma after them, or a quoted name before a space. */
const SPACED = /^[^\s,;|"]+ +[^\s,;|"]+ +[-\d,]+$|^"[^"]*" +[^\s,;|]/;

/** The first lines that are neither blank nor comments. */
export function sampleLines(head: string, skip: number = 0): string[] {
  const lines = head.split(/\r*\n|\r(?![,;|\t])/).slice(skip);
  const plain = lines.filter((line) => /^\s*[^\s#%]/.test(line));
  // Every line may start with a hashtag.
  const all = plain.length > 1 ? plain : lines.filter((line) => /^\s*[#%]?[^\s#%]/.test(line));
  return all.slice(0, SAMPLE_SIZE);
}

/** A file of commas or semicolons is CSV. In any other, tabs or else spaces part the columns. */
export function findEdgeDialect(head: string, skip: number, given: string | undefined): Dialect {
  const sample = sampleLines(head, skip);
  const hasDicts = sample.length > 0 && sample.every((line) => DICT.test(line));
  const lines = sample.map((line) => (hasDicts ? line.replace(DICT, "x") : line));
  const stated = given ?? declaredDelimiter(head);
  if (stated !== undefined) return { delimiter: stated === " " ? BLANKS : stated, hasDicts };
  const delimiter = findDelimiter(lines.join("\n"));
  if (delimiter !== undefined && delimiter !== "\t" && isDelimited(lines, delimiter)) {
    return { delimiter, hasDicts };
  }
  const rows = lines.filter((line) => line.trim().includes("\t")).map((line) => line.split("\t"));
  if (rows.length === 0 || hasSpacedEnds(rows)) return { delimiter: BLANKS, hasDicts };
  const fallsBackOnBlanks = mayMixBlanks(lines, rows);
  return { delimiter: "\t", mergesDelimiters: isAligned(rows), fallsBackOnBlanks, hasDicts };
}

/** Titles may stand above the table, and one note below it. */
function isDelimited(lines: readonly string[], delimiter: string): boolean {
  const fits = lines.map((line) => line.includes(delimiter) && !SPACED.test(line.trim()));
  const table = fits.slice(fits.indexOf(true));
  const count = table.filter(Boolean).length;
  return (
    2 * count > fits.length || (count > 1 && count >= table.length - 1 && count > table.length / 2)
  );
}

/** In a bare list, a line without tabs is an edge. In a table it is a title or a note. */
function mayMixBlanks(lines: readonly string[], rows: readonly string[][]): boolean {
  const width = rows[0].filter((cell) => cell.trim() !== "").length;
  const fits = (line: string): boolean => [1, width].includes(line.trim().split(/\s+/).length);
  const hasHeader = findEndColumns(rows[0])?.isStandard === true;
  return !hasHeader && lines.every((line) => line.includes("\t") || fits(line));
}

/** Whether rows are like `1 2<tab>0.5`, and not like `Ann Lee<tab>12`. */
function hasSpacedEnds(rows: readonly string[][]): boolean {
  const data = rows.length > 1 && !isNumber(rows[0][1]) ? rows.slice(1) : rows;
  const pairs = data.map(([ends]) => ends.trim().split(/ +/));
  if (!data.every((cells, row) => pairs[row].length === 2 && isNumber(cells[1]))) return false;
  const tails = new Set(pairs.map(([tail]) => tail));
  return (
    pairs.flat().every(isNumber) ||
    pairs.some(([, head]) => tails.has(head)) ||
    data.some(([, weight]) => /[.,]/.test(weight))
  );
}

/**
 * Whether runs of tabs only line the columns up, so that no cell between them is a missing value.
 */
function isAligned(rows: readonly string[][]): boolean {
  const filled = rows.map((cells) => cells.filter((cell) => cell.trim() !== "").length);
  const hasGap = (cells: string[]): boolean => /(?:^|\t) *\t/.test(cells.join("\t").trimEnd());
  const isRagged = rows.some((cells) => cells.length !== rows[0].length);
  return (
    filled.every((count) => count === filled[0]) &&
    rows.some(hasGap) &&
    (isRagged || rows.every((cells) => cells[0] === "" || cells[1] === ""))
  );
}
