// From the text of a CSV file to rows of cells.
import Papa from "papaparse";
import { lineAt, malformed } from "../text/file-errors.js";

export interface CsvRow {
  /** Trimmed unless quoted. Empty cells and a bare `NA` are missing. */
  readonly cells: (string | undefined)[];
  /** Where the row starts in the text. */
  readonly offset: number;
}

/** On a tie the earlier wins: where both fit, commas are decimal ones. */
const DELIMITERS = ["\t", ";", ",", "|"];
const SAMPLE_LENGTH = 65_536;
const SAMPLE_ROWS = 100;
/** Excel's way to name the delimiter. */
const SEPARATOR_LINE = /^"?sep=(.)"?[\t ,;]*(?=[\r\n])/i;

/**
 * Any line feed ends a row, whatever comes before it, unless the file has carriage returns alone.
 */
function newlineOf(text: string): "\n" | "\r" {
  return /[\r\n]+/.exec(text)?.[0].includes("\n") === false ? "\r" : "\n";
}

export function mostCommon(counts: readonly number[]): number {
  const tally = new Map<number, number>();
  for (const count of counts) tally.set(count, (tally.get(count) ?? 0) + 1);
  return [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** The delimiter that cuts the most rows into the same number of cells. */
export function findDelimiter(text: string): string {
  const declared = SEPARATOR_LINE.exec(text)?.[1];
  if (declared) return declared;
  const sample = text.slice(0, SAMPLE_LENGTH);
  const scores = DELIMITERS.map((delimiter) => {
    const options = { delimiter, newline: newlineOf(sample), preview: SAMPLE_ROWS };
    const rows = Papa.parse<string[]>(sample, options).data;
    const widths = rows.map((row) => row.length).filter((width) => width > 1);
    const usual = mostCommon(widths);
    return widths.length + widths.filter((width) => width === usual).length;
  });
  const best = Math.max(...scores);
  return best === 0 ? "," : DELIMITERS[scores.indexOf(best)];
}

/** The rows that hold anything, after the first `skip` lines. */
export function splitRows(text: string, delimiter: string, skip: number = 0): CsvRow[] {
  const start = startOf(text, Math.max(skip, Number(SEPARATOR_LINE.test(text))));
  const body = text.slice(start);
  const rows: CsvRow[] = [];
  let offset = 0;
  Papa.parse<string[]>(body, {
    delimiter,
    newline: newlineOf(body),
    step({ data, errors, meta }) {
      if (errors.length > 0) {
        const wayOut = 'Close it, and write a quote inside a cell as "".';
        throw malformed(
          lineAt(text, start + offset),
          "a quoted cell does not end properly",
          wayOut,
        );
      }
      const source = body.slice(offset, meta.cursor);
      const cells = data.map((cell) => cleaned(cell, source));
      if (cells.some((cell) => cell !== undefined) || source.includes("NA")) {
        rows.push({ cells, offset: start + offset });
      }
      offset = meta.cursor;
    },
  });
  return rows;
}

function startOf(text: string, skippedLines: number): number {
  const breaks = /\r\n?|\n/g;
  for (let line = 0; line < skippedLines; line++) if (!breaks.test(text)) return text.length;
  return breaks.lastIndex;
}

function cleaned(cell: string, source: string): string | undefined {
  if (cell === "") return undefined;
  const trimmed = cell.trim();
  if (trimmed === cell && cell !== "NA") return cell;
  // The parser does not say which cells were quoted, so the row's own text is asked.
  if (source.includes(`"${cell.replaceAll('"', '""')}"`)) return cell;
  if (/^ +"[^"]*"\s*$/.test(cell)) return trimmed.slice(1, -1) || undefined;
  return trimmed === "" || trimmed === "NA" ? undefined : trimmed;
}
