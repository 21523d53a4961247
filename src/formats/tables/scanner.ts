// From delimited text to a grid: RFC 4180, and the liberties that people take with it. It works on
// bytes, a chunk at a time, because a string for every cell is what fills the heap.
import { hasBytes, joinBytes, utf8Of } from "../../support/bytes.js";
import { GraphError } from "../../support/errors.js";
import { malformed } from "../text/file-errors.js";
import { type Grid, GridBuilder } from "./grid.js";
import {
  BLANKS,
  CARRIAGE_RETURN,
  type Dialect,
  isCommentMark,
  isLineEnd,
  LINE_FEED,
  OPEN_BRACE,
  QUOTE,
  skipPadding,
  type Syntax,
  syntaxOf,
  trimEnd,
} from "./syntax.js";
import { BARE_NA, EMPTY } from "./text-pool.js";

/** What a scan gives in place of a position, if a quoted cell goes on past the chunk. */
const UNFINISHED = -1;
/** The same, if its quotes make no sense. */
const BROKEN = -2;
const MAX_ROW_BYTES = 50_000_000;
/** With so many rows in hand, a column shows whether its cells repeat. */
const TRIAL_ROWS = 20_000;

export interface ScanSettings {
  /** The number of lines to pass over first. */
  readonly skip?: number;
  /** Runs after each chunk, and may refuse a file that has grown too large. */
  readonly checkSize?: (grid: GridBuilder) => void;
}

export function scanGrid(
  chunks: Iterable<Uint8Array>,
  dialect: Dialect,
  { skip = 0, checkSize }: ScanSettings = {},
): Grid {
  const scanner = new Scanner(dialect, skip);
  for (const chunk of chunks) {
    scanner.push(chunk);
    checkSize?.(scanner.grid);
    scanner.grid.checkSize();
  }
  return scanner.finish();
}

/** The rows of the start of a text, up to any fault. */
export function scanSample(head: string, dialect: Dialect, skip: number = 0): Grid {
  const scanner = new Scanner(dialect, skip);
  try {
    scanner.push(utf8Of(`${head}\n`));
  } catch (error) {
    if (!(error instanceof GraphError)) throw error;
  }
  return scanner.grid.toGrid();
}

class Scanner {
  readonly grid: GridBuilder = new GridBuilder();
  readonly #dialect: Dialect;
  readonly #syntax: Syntax;
  readonly #blanks = syntaxOf({ delimiter: BLANKS });
  readonly #skip: number;
  /** What the last chunk left of a row. */
  #rest: Uint8Array = new Uint8Array();
  #line = 1;
  /** The number of line breaks inside the quotes of this row. */
  #innerBreaks = 0;
  /** The columns of this row's quoted cells. */
  readonly #quotedColumns: number[] = [];
  #isTried = false;

  constructor(dialect: Dialect, skip: number) {
    this.#dialect = dialect;
    this.#syntax = syntaxOf(dialect);
    this.#skip = skip;
  }

  push(chunk: Uint8Array): void {
    const bytes = joinBytes([this.#rest, chunk]);
    // Every scan stops at a line's end, so whole lines need no other check of their bounds.
    const lines = bytes.subarray(0, this.#endOfLines(bytes));
    this.#rest = bytes.subarray(this.#scanRows(lines));
    if (this.#rest.length > MAX_ROW_BYTES) throw this.#longRow();
    if (!this.#isTried && this.grid.rowCount >= TRIAL_ROWS) this.#stopSharingFractions();
  }

  finish(): Grid {
    this.push(Uint8Array.of(LINE_FEED));
    if (this.#rest.length > 0) throw this.#brokenQuote();
    return this.grid.toGrid();
  }

  /** Returns at the very end of a chunk may yet be followed by a line feed. */
  #endOfLines(bytes: Uint8Array): number {
    const lastFeed = bytes.lastIndexOf(LINE_FEED);
    if (lastFeed >= 0) return lastFeed + 1;
    const isBreak = (byte: number, at: number): boolean =>
      byte === CARRIAGE_RETURN && bytes[at + 1] >= 0x20 && !this.#syntax.stops[bytes[at + 1]];
    return bytes.findLastIndex(isBreak) + 1;
  }

  /** Gives the place up to which the rows are done. */
  #scanRows(bytes: Uint8Array): number {
    let start = 0;
    let prefetchedEnd = 0;
    while (start < bytes.length) {
      if (start >= prefetchedEnd) {
        prefetchedEnd = this.grid.pool.prefetch(bytes, start, this.#syntax.stops);
      }
      const end = this.#line > this.#skip ? this.#scanRow(bytes, start) : lineEnd(bytes, start);
      if (end === UNFINISHED) break;
      start = afterLineEnd(bytes, end);
      this.#line += 1 + this.#innerBreaks;
    }
    return start;
  }

  /** Adds a row, and gives the place of its line's end. */
  #scanRow(bytes: Uint8Array, start: number): number {
    const { grid } = this;
    const { fallsBackOnBlanks, hasComments } = this.#dialect;
    const first = bytes[skipPadding(bytes, start, this.#syntax.padding)];
    const isMarked = hasComments === true && isCommentMark(first);
    let end = this.#scanCells(bytes, start, this.#syntax);
    if (fallsBackOnBlanks && grid.column <= 1) end = this.#scanCells(bytes, start, this.#blanks);
    if (end >= 0) {
      this.#endRow(isMarked);
      return end;
    }
    grid.dropRow();
    this.#innerBreaks = 0;
    if (isMarked) return lineEnd(bytes, start);
    if (end === BROKEN) throw this.#brokenQuote();
    return end;
  }

  #endRow(isMarked: boolean): void {
    const { grid } = this;
    for (const column of this.#quotedColumns) {
      grid.quotedCounts[column] = (grid.quotedCounts[column] ?? 0) + 1;
    }
    if (isMarked && grid.column > 0) grid.markedRows.push(grid.rowCount);
    grid.endRow(this.#line);
  }

  #scanCells(bytes: Uint8Array, start: number, syntax: Syntax): number {
    const { delimiter, padding } = syntax;
    this.grid.dropRow();
    this.#innerBreaks = 0;
    if (this.#quotedColumns.length > 0) this.#quotedColumns.length = 0;
    for (let at = start; ; at += delimiter.length) {
      at = skipPadding(bytes, at, padding);
      if (delimiter.length === 0 && this.#endsWords(bytes, at)) return lineEnd(bytes, at);
      at = this.#scanCell(bytes, at, syntax);
      if (at < 0 || bytes[at] === LINE_FEED) return at;
      if (bytes[at] !== CARRIAGE_RETURN) continue;
      // Files with Windows line ends that are pasted side by side have a return before a delimiter.
      if (delimiter.length === 0 || !hasBytes(bytes, delimiter, at + 1)) return at;
      at++;
    }
  }

  /** Whether only a comment, or nothing, is left of the line. A mark in a word is no comment. */
  #endsWords(bytes: Uint8Array, at: number): boolean {
    if (isLineEnd(bytes[at])) return true;
    if (!isCommentMark(bytes[at]) || !this.#dialect.hasComments) return false;
    return bytes[at + 1] <= 0x20 || isCommentMark(bytes[at + 1]);
  }

  /** Adds a cell, and gives the place of the delimiter or the line's end after it. */
  #scanCell(bytes: Uint8Array, start: number, syntax: Syntax): number {
    if (bytes[start] === QUOTE) return this.#scanQuoted(bytes, start, syntax);
    const isDict = bytes[start] === OPEN_BRACE && this.#dialect.hasDicts;
    const end = isDict ? lineEnd(bytes, start) : cellEnd(bytes, start, syntax);
    this.#addBare(bytes, start, trimEnd(bytes, start, end, syntax.padding));
    return end;
  }

  #addBare(bytes: Uint8Array, start: number, end: number): void {
    const isNa = end - start === 2 && bytes[start] === 0x4e && bytes[start + 1] === 0x41;
    this.grid.addCell(isNa ? BARE_NA : this.#codeOf(bytes, start, end));
  }

  #codeOf(bytes: Uint8Array, start: number, end: number): number {
    const { pool, isUnshared } = this.grid;
    if (start === end) return EMPTY;
    return isUnshared.length > 0 && isUnshared[this.grid.column]
      ? pool.append(bytes, start, end)
      : pool.intern(bytes, start, end);
  }

  #scanQuoted(bytes: Uint8Array, open: number, syntax: Syntax): number {
    const close = closingQuote(bytes, open);
    const isOneLine = syntax.delimiter.length === 0;
    if (isOneLine && (close < 0 || close > lineEnd(bytes, open))) return BROKEN;
    if (close < 0) return UNFINISHED;
    const end = cellEnd(bytes, close + 1, syntax);
    if (trimEnd(bytes, close + 1, end, syntax.padding) > close + 1) {
      // A cell such as `"Big" Jim` only starts with a quotation.
      if (cellEnd(bytes, open, syntax) !== end || bytes[end - 1] === QUOTE) return BROKEN;
      this.#addBare(bytes, open, trimEnd(bytes, open, end, syntax.padding));
      return end;
    }
    this.#quotedColumns.push(this.grid.column);
    this.grid.addCell(this.#codeOfQuoted(bytes, open + 1, close));
    return end;
  }

  #codeOfQuoted(bytes: Uint8Array, start: number, end: number): number {
    let hasQuotes = false;
    for (let at = start; at < end; at++) {
      if (bytes[at] === QUOTE) hasQuotes = true;
      else if (isLineEnd(bytes[at]) && afterLineEnd(bytes, at) === at + 1) this.#innerBreaks++;
    }
    if (!hasQuotes) return this.#codeOf(bytes, start, end);
    let quoteCount = 0;
    const single = bytes.subarray(start, end).filter((byte) => byte !== QUOTE || ++quoteCount % 2);
    return this.#codeOf(single, 0, single.length);
  }

  /** Measurements hardly ever repeat, and would only crowd the names out of the hash table. */
  #stopSharingFractions(): void {
    this.#isTried = true;
    const trial = this.grid.toGrid().slice(-TRIAL_ROWS);
    trial.cells(0).forEach((cell, column) => {
      if (!/^-?\d*[.,]\d+(?:e[-+]?\d+)?$/i.test(cell ?? "")) return;
      const codes = new Set<number>();
      for (let row = 0; row < TRIAL_ROWS; row++) codes.add(trial.code(row, column));
      if (codes.size > 0.9 * TRIAL_ROWS) this.grid.isUnshared[column] = true;
    });
  }

  #brokenQuote(): GraphError {
    const wayOut = 'Close it, and write a quote inside a cell as "".';
    return malformed(this.#line, "a quoted cell does not end properly", wayOut);
  }

  #longRow(): GraphError {
    const found = `the row is longer than the limit of ${MAX_ROW_BYTES / 1e6} MB`;
    return new GraphError(
      "tooLarge",
      `line ${this.#line}: ${found}. Look for a quote that is never closed.`,
    );
  }
}

function lineEnd(bytes: Uint8Array, start: number): number {
  let at = start;
  while (!isLineEnd(bytes[at])) at++;
  return at;
}

/** Some programs write two returns before each line feed. */
function afterLineEnd(bytes: Uint8Array, end: number): number {
  if (bytes[end] === LINE_FEED) return end + 1;
  const feed = bytes[end + 1] === CARRIAGE_RETURN ? end + 2 : end + 1;
  return bytes[feed] === LINE_FEED ? feed + 1 : end + 1;
}

function cellEnd(bytes: Uint8Array, start: number, { stops, delimiter }: Syntax): number {
  for (let at = start; ; at++) {
    while (stops[bytes[at]] === 0) at++;
    if (delimiter.length < 2 || isLineEnd(bytes[at]) || hasBytes(bytes, delimiter, at)) return at;
  }
}

/** The place of the quote that closes a cell, or -1. A doubled one is a part of the cell. */
function closingQuote(bytes: Uint8Array, open: number): number {
  for (let at = open + 1; at < bytes.length; at++) {
    if (bytes[at] === QUOTE && bytes[++at] !== QUOTE) return at - 1;
  }
  return -1;
}
