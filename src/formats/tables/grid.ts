import { checkLimit, MAX_CELLS, MAX_ROWS } from "../../support/limits.js";
import { grown, range } from "../../support/lists.js";
import { BARE_NA, EMPTY, TextPool } from "./text-pool.js";

/** The texts of a row. An empty cell is undefined. */
export type Cells = readonly (string | undefined)[];

/** Enough rows to tell how a table is laid out. */
export const SAMPLE_SIZE = 100;

/** Until titles and the header are set aside, a file may be past a limit by this share. */
export const UNCOUNTED_SHARE = 0.001;

/** What the versions of a grid share. */
interface Sheet {
  readonly pool: TextPool;
  /** The code of every cell, row after row. */
  readonly codes: Int32Array;
  /** For each column, the number of cells that stood in quotes. */
  readonly quotedCounts: readonly (number | undefined)[];
  /** For each column, whether equal texts in it may have different codes. */
  readonly isUnshared: readonly (boolean | undefined)[];
  /** The rows whose lines start as comments do, counted from the first row of the file. */
  readonly markedRows: readonly number[];
}

/** Where each row lies in the codes, and in the file. */
type RowPlaces = Readonly<Record<"starts" | "ends" | "lines", Int32Array>>;

/**
 * The rows of a file that hold anything, before any cell has a meaning. They may differ in width.
 */
export class Grid {
  readonly rowCount: number;
  readonly sheet: Sheet;
  readonly #places: RowPlaces;

  constructor(sheet: Sheet, places: RowPlaces) {
    this.rowCount = places.starts.length;
    this.sheet = sheet;
    this.#places = places;
  }

  /** The number of cells in a row, with any empty ones at its end. */
  width(row: number): number {
    return this.#places.ends[row] - this.#places.starts[row];
  }

  /** The number of cells up to the last that holds anything. */
  filledWidth(row: number): number {
    let width = this.width(row);
    while (width > 0 && this.code(row, width - 1) === EMPTY) width--;
    return width;
  }

  maxFilledWidth(): number {
    let widest = 0;
    for (let row = 0; row < this.rowCount; row++) {
      if (this.width(row) > widest) widest = Math.max(widest, this.filledWidth(row));
    }
    return widest;
  }

  /** The line of the file on which a row starts. */
  line(row: number): number {
    return this.#places.lines[row];
  }

  code(row: number, column: number): number {
    const at = this.#places.starts[row] + column;
    return at < this.#places.ends[row] ? this.sheet.codes[at] : EMPTY;
  }

  text(row: number, column: number): string | undefined {
    const code = this.code(row, column);
    return code === EMPTY ? undefined : this.sheet.pool.text(code);
  }

  /** Whether a cell is empty, or has `NA` without quotes. */
  isMissing(row: number, column: number): boolean {
    return this.code(row, column) <= BARE_NA;
  }

  cells(row: number): Cells {
    return range(this.width(row)).map((column) => this.text(row, column));
  }

  /** The first rows, as text. */
  sample(): Cells[] {
    return range(Math.min(this.rowCount, SAMPLE_SIZE)).map((row) => this.cells(row));
  }

  /** The rows for which something holds. */
  rowsWhere(holds: (row: number) => boolean): number[] {
    const rows: number[] = [];
    for (let row = 0; row < this.rowCount; row++) if (holds(row)) rows.push(row);
    return rows;
  }

  /** The first row for which something holds. */
  findRow(holds: (row: number) => boolean): number | undefined {
    for (let row = 0; row < this.rowCount; row++) if (holds(row)) return row;
    return undefined;
  }

  slice(start: number, end?: number): Grid {
    return this.#changed((places) => places.subarray(start, end));
  }

  /** Without some rows, which are in rising order. */
  without(rows: readonly number[]): Grid {
    if (rows.length === 0 || rows.at(-1) === rows.length - 1) return this.slice(rows.length);
    return this.#changed((places) => {
      const kept = new Int32Array(places.length - rows.length);
      [-1, ...rows].forEach((row, gone) =>
        kept.set(places.subarray(row + 1, rows[gone]), row + 1 - gone),
      );
      return kept;
    });
  }

  #changed(change: (places: Int32Array) => Int32Array): Grid {
    const { starts, ends, lines } = this.#places;
    const places = { starts: change(starts), ends: change(ends), lines: change(lines) };
    return new Grid(this.sheet, places);
  }
}

/** Fills a grid cell by cell. */
export class GridBuilder {
  readonly pool: TextPool = new TextPool();
  readonly quotedCounts: number[] = [];
  readonly isUnshared: boolean[] = [];
  readonly markedRows: number[] = [];
  rowCount: number = 0;
  /** The number of rows with one cell. */
  loneRowCount: number = 0;
  #codes: Int32Array = new Int32Array(256);
  #cellCount = 0;
  #starts: Int32Array = new Int32Array(64);
  #lines: Int32Array = new Int32Array(64);
  #isFilled = false;

  /** The number of cells in the row that is being filled. */
  get column(): number {
    return this.#cellCount - this.#starts[this.rowCount];
  }

  addCell(code: number): void {
    if (this.#cellCount === this.#codes.length) {
      this.checkSize();
      this.#codes = grown(this.#codes, 0);
    }
    this.#codes[this.#cellCount++] = code;
    this.#isFilled ||= code !== EMPTY;
  }

  /** A row with nothing in it is dropped. */
  endRow(line: number): void {
    if (!this.#isFilled) return this.dropRow();
    if (this.rowCount + 2 > this.#starts.length) {
      this.#starts = grown(this.#starts, 0);
      this.#lines = grown(this.#lines, 0);
    }
    if (this.column === 1) this.loneRowCount++;
    this.#lines[this.rowCount++] = line;
    this.#starts[this.rowCount] = this.#cellCount;
    this.#isFilled = false;
  }

  dropRow(): void {
    this.#cellCount = this.#starts[this.rowCount];
    this.#isFilled = false;
  }

  checkSize(): void {
    checkTableSize(this.rowCount, this.#cellCount, UNCOUNTED_SHARE);
    this.pool.checkSize();
  }

  /** The rows so far. */
  toGrid(): Grid {
    const { pool, quotedCounts, isUnshared, markedRows, rowCount } = this;
    return new Grid(
      { pool, codes: this.#codes, quotedCounts, isUnshared, markedRows },
      {
        starts: this.#starts.subarray(0, rowCount),
        ends: this.#starts.subarray(1, rowCount + 1),
        lines: this.#lines.subarray(0, rowCount),
      },
    );
  }
}

export function checkTableSize(rowCount: number, cellCount: number, slack: number = 0): void {
  if (cellCount > MAX_CELLS * (1 + slack)) {
    checkLimit(cellCount, MAX_CELLS, "cell", "Split the file, or leave columns out of it.");
  }
  if (rowCount > MAX_ROWS * (1 + slack)) checkLimit(rowCount, MAX_ROWS, "row", "Split the file.");
}
