// CSV as people save it.
import { readBytes } from "../../platform/files.js";
import { GraphError } from "../../support/errors.js";
import { checkMatrixSize } from "../../support/limits.js";
import { counted, show } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import { unescapeFormula } from "../../table/formulas.js";
import { type PlainTable, unknownColumn } from "../../table/plain-table.js";
import { decodeText } from "../text/decode.js";
import { lineAt, malformed, namingFile } from "../text/file-errors.js";
import { parseLocalNumber, parseNumber } from "../text/numbers.js";
import { asText, type Cells, type DecimalMark, NO_NUMBER, typedColumns } from "./columns.js";
import { type CsvRow, findDelimiter, mostCommon, splitRows } from "./delimiters.js";

export interface CsvSettings {
  readonly delimiter?: string;
  readonly decimal?: DecimalMark;
  readonly encoding?: string;
  readonly skip?: number;
  readonly textColumns?: readonly string[];
}

const MAX_TITLE_ROWS = 20;

export function readCsvTable(path: string, settings: CsvSettings = {}): PlainTable {
  try {
    return parseCsvTable(decodeText(readBytes(path), settings.encoding), settings);
  } catch (error) {
    throw namingFile(path, error);
  }
}

export function parseCsvTable(text: string, settings: CsvSettings): PlainTable {
  const { delimiter = findDelimiter(text), decimal, skip, textColumns = [] } = settings;
  const all = splitRows(text, delimiter, skip);
  const [header, ...rows] = skip === undefined ? all.slice(countTitleRows(all)) : all;
  if (header === undefined) {
    throw new GraphError("malformedFile", "the table is empty. It needs a header row.");
  }
  const cells = columnsOf(header, rows, text);
  const unknown = textColumns.find((name) => !cells.has(name));
  if (unknown !== undefined) throw unknownColumn(unknown, "the table", [...cells.keys()]);
  const typed = typedColumns(
    new Map([...cells].filter(([name]) => !textColumns.includes(name))),
    delimiter,
    decimal,
  );
  const columns = new Map(
    [...cells].map(([name, column]) => [name, typed.get(name) ?? asText(column)]),
  );
  return { length: rows.length, columns };
}

const widthOf = ({ cells }: CsvRow): number =>
  cells.findLastIndex((cell) => cell !== undefined) + 1;

/** A title is a comment, a lone cell, or a row much shorter than the header that follows it. */
export function countTitleRows(rows: readonly CsvRow[]): number {
  const head = rows.slice(0, 5 * MAX_TITLE_ROWS);
  const usual = mostCommon(head.map(({ cells }) => cells.length));
  const isTitle = (row: CsvRow, at: number): boolean =>
    isAboveHeader(row, head[at + 1], head[at + 2]) ||
    (widthOf(row) === 1 && usual > 1) ||
    widthOf(row) <= Math.min(usual / 2, usual - 2) ||
    (row.cells.length !== usual && row.cells[0]?.startsWith("#") === true);
  const first = head.findIndex((row, at) => !isTitle(row, at));
  if (first < 0 || first > MAX_TITLE_ROWS) return 0;
  return head[first].cells.every((cell) => parseNumber(cell ?? "0") !== undefined) ? 0 : first;
}

/** Merged cells that group the columns leave gaps above a full row of names, and then numbers. */
function isAboveHeader({ cells }: CsvRow, next?: CsvRow, first?: CsvRow): boolean {
  const isNumber = (cell: string | undefined): boolean =>
    parseLocalNumber(cell ?? "") !== undefined;
  if (cells.filter((cell) => cell === undefined).length < 2 || !first?.cells.some(isNumber)) {
    return false;
  }
  return next!.cells.every(
    (cell) => cell !== undefined && !isNumber(cell) && !NO_NUMBER.test(cell),
  );
}

function columnsOf(header: CsvRow, rows: readonly CsvRow[], text: string): Map<string, Cells> {
  const width = header.cells.length;
  const long = rows.find((row) => row.cells.length > width && widthOf(row) > width);
  if (long) {
    const found = `the row has ${counted(widthOf(long), "cell")}, and the header has ${width}`;
    const wayOut = "Quote the cells that hold the delimiter, or give the delimiter or skip option.";
    throw malformed(lineAt(text, long.offset), found, wayOut);
  }
  checkMatrixSize(rows.length, width);
  const columns = new Map<string, Cells>();
  header.cells.forEach((title, at) => {
    const cells = rows.map((row) => row.cells[at]);
    if (title === undefined && cells.every((cell) => cell === undefined)) return;
    const name = unescapeFormula(title?.trim() || `column_${at + 1}`);
    const free = columns.has(name) ? `${name}_${at + 1}` : name;
    if (free !== name) {
      warn("guessed", `two columns are named ${show(name)}, so one is now ${show(free)}.`);
    }
    columns.set(free, cells);
  });
  return columns;
}
