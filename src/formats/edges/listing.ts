// From the text of an edge list to its rows, without comments and titles.

import { checkGraphSize, MAX_EDGES } from "../../support/limits.js";
import { mostCommon } from "../../support/lists.js";
import { listed } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import { declaredDelimiter } from "../tables/delimiters.js";
import { Grid, GridBuilder, UNCOUNTED_SHARE } from "../tables/grid.js";
import { countTitleRows } from "../tables/margins.js";
import type { TableSettings } from "../tables/read.js";
import { scanGrid } from "../tables/scanner.js";
import { BLANKS, type Dialect } from "../tables/syntax.js";
import type { TextSource } from "../text/chunks.js";
import { withoutComments } from "./comments.js";
import { findEdgeDialect, sampleLines } from "./dialect.js";
import { findEndColumns } from "./end-names.js";
import { judgeFirstRow } from "./first-row.js";

export interface ListingSettings extends TableSettings {
  /** Whether lines that start with `#` or `%` are comments. */
  readonly comments?: boolean;
}

/** A file's rows from its header on, and how they were cut. */
export interface Listing {
  readonly grid: Grid;
  readonly dialect: Dialect;
}

/** In what is known to be a table, a first line of one word heads a single column. */
export function scanListing(
  source: TextSource,
  settings: ListingSettings,
  isTable: boolean,
): Listing {
  const { head } = source;
  const skip = Math.max(settings.skip ?? 0, declaredDelimiter(head) ? 1 : 0);
  const found = findEdgeDialect(head, skip, settings.delimiter);
  const isOneColumn =
    isTable && found.delimiter === BLANKS && /^\S+$/.test(sampleLines(head, skip)[0]?.trim() ?? "");
  const dialect = {
    ...found,
    ...(isOneColumn && { delimiter: "," }),
    hasComments: settings.comments ?? true,
  };
  const all = scanGrid(source.chunks(), dialect, { skip, checkSize: checkEdgeCount });
  const grid = settings.comments
    ? all.without(all.sheet.markedRows)
    : withoutComments(all, isCsv(dialect));
  if (settings.skip !== undefined) return { grid, dialect };
  warnOfCounts(grid);
  return { grid: grid.slice(countTitles(grid, dialect)), dialect };
}

export function isCsv({ delimiter }: Dialect): boolean {
  return delimiter !== BLANKS && delimiter !== "\t";
}

function checkEdgeCount({ rowCount, loneRowCount, markedRows }: GridBuilder): void {
  const count = rowCount - loneRowCount - markedRows.length;
  if (count > MAX_EDGES * (1 + UNCOUNTED_SHARE)) checkGraphSize(0, count);
}

/** Outside CSV a lone word is a node, so only the header below it shows it to be a title. */
function countTitles(grid: Grid, dialect: Dialect): number {
  if (dialect.delimiter === BLANKS) {
    const rows = grid.sample();
    const width = mostCommon(rows.map(({ length }) => length));
    const first = rows.findIndex(({ length }) => length === width);
    return first > 0 && findEndColumns(rows[first])?.isStandard ? first : 0;
  }
  const count = countTitleRows(grid);
  return count > 0 && (isCsv(dialect) || judgeFirstRow(grid.slice(count)) !== "edge") ? count : 0;
}

/** In a list of more edges than this, it is no chance if the first row ends in their number. */
const MIN_COUNTED_EDGES = 10;

/** Many programs start a list with the numbers of nodes and of edges. */
function warnOfCounts(grid: Grid): void {
  const edgeCount = grid.rowCount - 1;
  if (edgeCount < MIN_COUNTED_EDGES || grid.text(0, grid.width(0) - 1) !== String(edgeCount)) {
    return;
  }
  const nodeCount = Number(grid.text(0, 0));
  const ends = grid
    .slice(1)
    .sample()
    .flatMap((cells) => cells.slice(0, 2));
  if (!ends.every((end) => Number(end) <= nodeCount)) return;
  const found = `line ${grid.line(0)} (${listed(grid.cells(0))}) is read as an edge`;
  warn(
    "guessed",
    `${found}, though it may count the nodes and edges. To settle it, give the option skip.`,
  );
}
