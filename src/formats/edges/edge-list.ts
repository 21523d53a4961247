// Edge lists, NCOL among them: two names to a line, then a weight or other columns.
import type { GraphRecord } from "../../record/record.js";
import { checkMatrixSize } from "../../support/limits.js";
import { counted } from "../../support/messages.js";
import { GraphBuilder } from "../graphs/builder.js";
import { endKeys } from "../graphs/fields.js";
import { LossReport, LOST_DIRECTION } from "../lines/loss-report.js";
import { joinLines, linesOf, unquoted, wordsOf } from "../lines/words.js";
import { asText, typedColumns } from "../tables/columns.js";
import { type CsvRow, findDelimiter, splitRows } from "../tables/delimiters.js";
import { countTitleRows } from "../tables/read.js";
import { lineAt, malformed } from "../text/file-errors.js";
import { parseLocalNumber } from "../text/numbers.js";

type Cells = readonly (string | undefined)[];

interface Listing {
  readonly rows: readonly Cells[];
  readonly delimiter: string;
  readonly lineOf: (row: number) => number;
}

const COMMENT = /^[#%]/;
const SOURCE_NAMES =
  /^(?:(?:from|source|src|tail|sender|ego)(?:[ _.]\w+|id|node\w*)?|(?:node|id|v)_?1)$/i;
const TARGET_NAMES =
  /^(?:(?:to|target|dst|head|receiver|alter)(?:[ _.]\w+|id|node\w*)?|(?:node|id|v)_?2)$/i;
/** How SNAP and KONECT say so, in the comments at the top. */
const UNDIRECTED = /^\s*(?:[#%].*\n){0,5}?[#%]+\s*(?:undirected|sym)\b/i;

export function readEdgeList(text: string): GraphBuilder {
  const { rows: all, delimiter, lineOf } = listingOf(text);
  const header = all.length > 0 && isHeader(all) ? all[0] : undefined;
  const rows = header ? all.slice(1) : all;
  const ends = endColumns(header);
  const graph = new GraphBuilder();
  graph.directed = !UNDIRECTED.test(text);
  const [sources, targets] = ends.map((end) => asText(rows.map((cells) => cells[end])));
  const edgeRows = rows.filter((cells, row) => {
    const source = sources[row];
    const target = targets[row];
    if (source === undefined || (target === undefined && cells.length > 1)) {
      throw malformed(lineOf(row + all.length - rows.length), "an edge lacks one of its ends");
    }
    const from = graph.nodeFor(source);
    return target !== undefined && graph.addEdge(from, graph.nodeFor(target)) >= 0;
  });
  const width = edgeRows.reduce((most, cells) => Math.max(most, cells.length), 0);
  checkMatrixSize(edgeRows.length, width);
  const columns = new Map<string, Cells>();
  for (let at = 0; at < width; at++) {
    if (!ends.includes(at)) {
      columns.set(
        columnName(header, at),
        edgeRows.map((cells) => cells[at]),
      );
    }
  }
  for (const [name, values] of typedColumns(columns, delimiter)) {
    const isWords =
      !header && name === "weight" && values.some((value) => typeof value === "string");
    if (isWords) checkWords(values, (edge) => lineOf(all.indexOf(edgeRows[edge])));
    values.forEach((value, edge) => graph.edges.set(edge, isWords ? "rel" : name, value));
  }
  return graph;
}

/** A third column of words names relations, but a word among weights is a slip. */
function checkWords(values: readonly unknown[], lineOf: (edge: number) => number): void {
  const isWord = (value: unknown): boolean =>
    typeof value === "string" && parseLocalNumber(value) === undefined;
  const wordCount = values.filter(isWord).length;
  if (wordCount === 0 || 2 * wordCount >= values.filter((value) => value !== undefined).length) {
    return;
  }
  throw malformed(
    lineOf(values.findIndex(isWord)),
    "the weight is not a number",
    "Quote a name that holds spaces.",
  );
}

/** A file of commas or semicolons is CSV. In any other, tabs or else spaces part the columns. */
function listingOf(text: string): Listing {
  const lines = [...linesOf(text, COMMENT)];
  const sample = lines.slice(0, 100).map((line) => line.text);
  const delimiter = findDelimiter(sample.join("\n"));
  const isSpaced = (line: string): boolean =>
    /^[^\s,;|"]+ +[^\s,;|"]+ +[-\d,]+$|^"[^"]*" +\S/.test(line);
  const delimited = sample.filter((line) => line.includes(delimiter) && !isSpaced(line));
  if (delimiter !== "\t" && 2 * delimited.length > sample.length) {
    const body = text.replace(/^[#%].*/gm, "");
    const found = splitRows(body, delimiter);
    const rows: CsvRow[] = found.slice(countTitleRows(found));
    return {
      rows: rows.map(({ cells }) => cells),
      delimiter,
      lineOf: (row) => lineAt(body, rows[row].offset),
    };
  }
  const hasTabs = sample.some((line) => line.includes("\t"));
  const rows = lines.map((line) => {
    const words = line.text.includes("\t") ? line.text.split(/ *\t\s*/) : wordsOf(line);
    return words.map((word, at) => (at > 1 && word === "NA" ? undefined : unquoted(word)));
  });
  return { rows, delimiter: hasTabs ? "\t" : " ", lineOf: (row) => lines[row].number };
}

/** A header names the ends, or has a word above a column of numbers. */
function isHeader([first, ...rest]: readonly Cells[]): boolean {
  if (namedEnds(first)) return true;
  const isNumber = (cell: string | undefined): boolean =>
    parseLocalNumber(cell ?? "") !== undefined;
  const sample = rest.slice(0, 100);
  const isAboveNumbers = (_: unknown, at: number): boolean =>
    sample.length > 0 && sample.every((cells) => isNumber(cells[at]));
  if (first.some(isNumber)) return false;
  return (
    first.slice(0, 2).every(isAboveNumbers) ||
    first.some((cell, at) => at > 1 && cell !== undefined && isAboveNumbers(cell, at))
  );
}

function namedEnds(header: Cells): number[] | undefined {
  const ends = [SOURCE_NAMES, TARGET_NAMES].map((names) =>
    header.findIndex((name) => names.test(name ?? "")),
  );
  return ends.includes(-1) ? undefined : ends;
}

function endColumns(header: Cells | undefined): number[] {
  return (header && namedEnds(header)) ?? [0, 1];
}

function columnName(header: Cells | undefined, at: number): string {
  const name = header?.[at] ?? (at === 2 ? "weight" : `column_${at + 1}`);
  return /^(?:weight|label)$/i.test(name)
    ? name.toLowerCase()
    : name === "id"
      ? "id_external"
      : name;
}

/** A name that a reader would not take for a comment, a header or more than one cell. */
const isSafe = (name: string): boolean =>
  /^[^\s#%"'](?:[^"]*[^\s"])?$/.test(name) && !SOURCE_NAMES.test(name);

export function writeEdgeList(record: GraphRecord): string {
  const losses = new LossReport(record);
  const names = losses.names(isSafe);
  const separator = [...names.values()].some((name) => /[\s,;|]/.test(name)) ? "\t" : " ";
  const { lines, alone } = linesOfEdges(record, names, losses, separator);
  losses.report("An edge list");
  const lone = alone.map((name) => (separator === "\t" ? `"${name}"` : name));
  return joinLines([...(record.directed ? [] : ["# Undirected"]), ...lines, ...lone]);
}

/** NCOL has no comments, no spaces in names, and no nodes without edges. */
export function writeNcol(record: GraphRecord): string {
  const losses = new LossReport(record);
  const names = losses.names((name) => isSafe(name) && !/[\s,;|]/.test(name));
  const { lines, alone } = linesOfEdges(record, names, losses, " ");
  if (alone.length > 0) losses.add(`${counted(alone.length, "node")} without edges`);
  if (!record.directed) losses.add(LOST_DIRECTION);
  losses.report("NCOL");
  return joinLines(lines);
}

function linesOfEdges(
  record: GraphRecord,
  names: Map<number, string>,
  losses: LossReport,
  separator: string,
): { lines: string[]; alone: string[] } {
  const weights = losses.weights();
  const ends = endKeys(record, names);
  const linked = new Set(ends.flat());
  return {
    lines: ends.map((pair, edge) => (weights ? [...pair, weights[edge]] : pair).join(separator)),
    alone: [...names.values()].filter((name) => !linked.has(name)),
  };
}
