// From the cells of a column to its values. A column has one type.
import { mapList } from "../../support/lists.js";
import { show } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import { unescapeFormula } from "../../table/formulas.js";
import { markAsRead, type Spelling } from "../../table/origins.js";
import { textOf } from "../../table/values.js";
import { type DecimalMark, isBlank, isCode, isNumber, numberIn, truthIn } from "./cell-types.js";
import type { Grid } from "./grid.js";
import { BARE_NA } from "./text-pool.js";

export interface GridColumn {
  readonly name: string;
  /** Its place in the rows. */
  readonly at: number;
}

export interface TypingRules {
  readonly delimiter: string;
  readonly decimal?: DecimalMark;
}

/** A column read as numbers with one decimal mark. A hole stands for a missing value. */
interface Reading {
  readonly numbers: number[];
  /** The first row whose cell has a dot or a comma. */
  readonly markedRow: number | undefined;
  /** Whether each cell is written as the number would be. */
  readonly isPlain: boolean;
}

/** Words up to this share of a column's cells are slips among numbers. */
const MAX_SLIP_SHARE = 0.2;
/** A column is tried on so many cells before memory is taken for all of them. */
const TRIAL_LENGTH = 20;
const MAX_COMPARED_SPELLINGS = 100_000;
/** Columns whose cells name things, so that `1.10` in them is not the number 1.1. */
const NAMING_COLUMN = /^(?:.*[ _.:](?:id|code)|id|code|key|name|label|from|to|source|target)$/i;

/**
 * Each column as numbers, as true and false, or as text. Unless `decimal` is given, a column that
 * could be read with either mark (`1,250`) follows the rest of the file, or else the delimiter.
 */
export function typedColumns(
  grid: Grid,
  columns: readonly GridColumn[],
  { delimiter, decimal }: TypingRules,
): unknown[][] {
  const readings = columns.map(({ at }) => readingsOf(grid, at, decimal));
  const showsDots = readings.some(({ dotted, comma }) => dotted && !comma);
  const showsCommas = delimiter !== "," && readings.some(({ dotted, comma }) => comma && !dotted);
  return columns.map((column, place) => {
    const { dotted, comma } = readings[place];
    const numbers = (reading: Reading): unknown[] => numberColumn(grid, column, reading);
    if (!comma) return dotted ? numbers(dotted) : columnWithoutNumbers(grid, column);
    if (decimal || dotted === comma || (!dotted && delimiter !== ",")) return numbers(comma);
    const row = comma.markedRow!;
    const sample = grid.text(row, column.at)!;
    if (!dotted) {
      warnOfMark(column.name, sample, "text");
      return textColumn(grid, column.at);
    }
    if (showsDots !== showsCommas) return numbers(showsDots ? dotted : comma);
    const hasComma = sample.includes(",");
    const chosen = hasComma && delimiter === ";" ? comma : dotted;
    if (hasComma !== (delimiter === ";")) warnOfMark(column.name, sample, `${chosen.numbers[row]}`);
    return numbers(chosen);
  });
}

function warnOfMark(name: string, sample: string, reading: string): void {
  const found = `${show(sample)} in the column ${show(name)} is read as ${reading}`;
  warn("guessed", `${found}. To settle it, give the option decimal: "." or ",".`);
}

function readingsOf(
  grid: Grid,
  column: number,
  decimal: DecimalMark | undefined,
): Record<"dotted" | "comma", Reading | undefined> {
  const trial = grid.slice(0, TRIAL_LENGTH);
  const read = (mark: DecimalMark): Reading | undefined => {
    if (decimal && decimal !== mark) return undefined;
    const reading = readNumbers(trial, column, mark) && readNumbers(grid, column, mark);
    return reading?.numbers.some(() => true) ? reading : undefined;
  };
  const dotted = read(".");
  const isAlike = dotted && dotted.markedRow === undefined && !decimal;
  return { dotted, comma: isAlike ? dotted : read(",") };
}

function readNumbers(grid: Grid, column: number, mark: DecimalMark): Reading | undefined {
  const { pool } = grid.sheet;
  const markByte = mark.charCodeAt(0);
  // A list with nothing but numbers and holes takes a third of the memory of any other.
  const numbers = new Array<number>(grid.rowCount);
  let markedRow: number | undefined;
  let isPlain = true;
  for (let row = 0; row < grid.rowCount; row++) {
    const code = grid.code(row, column);
    if (code <= BARE_NA) continue;
    const plain = pool.plainNumber(code, markByte);
    if (!Number.isNaN(plain)) {
      numbers[row] = plain;
      if (markedRow === undefined && !Number.isInteger(plain)) markedRow = row;
      continue;
    }
    const cell = pool.text(code);
    const number = numberIn(cell, mark);
    if (number === undefined && isBlank(cell)) continue;
    if (number === undefined) return undefined;
    numbers[row] = number;
    isPlain = false;
    if (markedRow === undefined && /[.,]/.test(cell)) markedRow = row;
  }
  return { numbers, markedRow, isPlain: isPlain && (mark === "." || markedRow === undefined) };
}

function numberColumn(grid: Grid, column: GridColumn, { numbers, isPlain }: Reading): unknown[] {
  if (isPlain) return markAsRead(numbers);
  const twins = twinSpellings(grid, column.at, numbers);
  if (twins && NAMING_COLUMN.test(column.name)) return textColumn(grid, column.at);
  if (twins) {
    const found = `${twins.map(show).join(" and ")} in the column ${show(column.name)}`;
    warn("guessed", `${found} are read as one number. If they are codes, name it in textColumns.`);
  }
  return markAsRead(numbers, spellingOf(grid, column.at, numbers));
}

/** Two cells such as `1.1` and `1.10`, which are one number, but may be two codes. */
function twinSpellings(grid: Grid, column: number, numbers: number[]): string[] | undefined {
  const spellings = new Map<number, string>();
  for (let row = 0; row < Math.min(grid.rowCount, MAX_COMPARED_SPELLINGS); row++) {
    if (numbers[row] === undefined || Number.isInteger(numbers[row])) continue;
    const cell = grid.text(row, column)!;
    const earlier = spellings.get(numbers[row]) ?? cell;
    if (earlier !== cell) return [earlier, cell];
    spellings.set(numbers[row], cell);
  }
  return undefined;
}

function spellingOf(grid: Grid, column: number, values: readonly unknown[]): Spelling {
  const { pool } = grid.sheet;
  // The codes are copied, so that a frame does not keep the whole grid alive.
  const codes = new Int32Array(grid.rowCount).map((_, row) => grid.code(row, column));
  return (row) => {
    const cell = values[row] === undefined ? undefined : pool.text(codes[row]);
    return cell === textOf(values[row]) ? undefined : cell;
  };
}

export function textColumn(grid: Grid, column: number): (string | undefined)[] {
  const { pool } = grid.sheet;
  const texts = new Array<string | undefined>(grid.rowCount).fill(undefined);
  let hasNa = false;
  for (let row = 0; row < grid.rowCount; row++) {
    const code = grid.code(row, column);
    if (code > BARE_NA) texts[row] = unescapeFormula(pool.sharedText(code));
    hasNa ||= code === BARE_NA;
  }
  if (!hasNa || !areAbbreviations(texts)) return markAsRead(texts);
  const naRows = new Set(grid.rowsWhere((row) => grid.code(row, column) === BARE_NA));
  return markAsRead(texts, (row) => (naRows.has(row) ? "NA" : undefined));
}

/** Among names such as `US` and `DE`, `NA` is one more. */
export function areAbbreviations(names: readonly (string | undefined)[]): boolean {
  const isShort = (name: string | undefined): boolean => /^[A-Z]{2,5}$/.test(name ?? "NA");
  return names.some((name) => name !== undefined && name !== "NA") && names.every(isShort);
}

function columnWithoutNumbers(grid: Grid, { name, at }: GridColumn): unknown[] {
  const texts = textColumn(grid, at);
  if (texts.every((cell) => cell === undefined || truthIn(cell) !== undefined)) {
    const truths = mapList(texts, (cell) => cell && truthIn(cell));
    return markAsRead(truths, spellingOf(grid, at, truths));
  }
  const slip = NAMING_COLUMN.test(name) ? undefined : findSlip(texts);
  if (slip !== undefined) {
    const found = `the column ${show(name)} is read as text, as ${show(texts[slip])} is no number`;
    const wayOut = "Mend the cell, or name the column in textColumns.";
    warn("guessed", `line ${grid.line(slip)}: ${found}. ${wayOut}`);
  }
  return texts;
}

/** The row of one of few words among many numbers. Leading zeros show a column of codes. */
function findSlip(cells: readonly (string | undefined)[]): number | undefined {
  const wordRows: number[] = [];
  let filledCount = 0;
  for (let row = 0; row < cells.length; row++) {
    if (isBlank(cells[row])) continue;
    if (isCode(cells[row]!)) return undefined;
    filledCount++;
    if (!isNumber(cells[row])) wordRows.push(row);
    if (wordRows.length > Math.max(TRIAL_LENGTH, filledCount / 2)) return undefined;
  }
  return wordRows.length <= MAX_SLIP_SHARE * filledCount ? wordRows[0] : undefined;
}
