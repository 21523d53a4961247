// The one reading of a file of edges: two names to a row, then a weight or other columns.
import { checkGraphSize } from "../../support/limits.js";
import { counted, listed, show } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import { Matrix } from "../../table/matrix.js";
import type { PlainTable } from "../../table/plain-table.js";
import { toMatrix } from "../../table/to-matrix.js";
import type { GridColumn } from "../tables/columns.js";
import { type Cells, Grid } from "../tables/grid.js";
import { columnsOf, headerOf } from "../tables/header.js";
import { bodyOf } from "../tables/margins.js";
import { type LaidOutTable, type TableSettings, typedTable } from "../tables/read.js";
import { BLANKS, type Dialect } from "../tables/syntax.js";
import type { TextSource } from "../text/chunks.js";
import { bareColumns, dictColumns, warnOfSpilledNames } from "./bare-columns.js";
import { chooseEnds, type EndSettings } from "./choose-ends.js";
import { withoutMark } from "./comments.js";
import { judgeFirstRow } from "./first-row.js";
import { numberGridEnds } from "./grid-ends.js";
import { isCsv, type Listing, type ListingSettings, scanListing } from "./listing.js";
import { hasOwnMark, isTwoModeList, statedDirection } from "./marks.js";
import {
  edgesOfMatrix,
  findMatrixForm,
  formOf,
  type MatrixForm,
  type TableOutline,
  warnOfMatrix,
} from "./matrix-table.js";
import { type NamedEdges, withWholeNumbersMerged } from "./named-edges.js";

export interface EdgeFileSettings extends ListingSettings, EndSettings {
  /** Overrules what the rows look like. */
  readonly form?: "edgelist" | "matrix";
  readonly directed?: boolean;
}

export function readEdgeFile(source: TextSource, given: EdgeFileSettings): NamedEdges {
  const isOwn = hasOwnMark(source);
  const { header = false, form = "edgelist" } = given;
  const settings = isOwn ? { ...given, header, form } : given;
  const listing = scanListing(source, settings, settings.trusts !== "names");
  const matrixForm = matrixFormOf(listing.grid, settings);
  if (matrixForm) return edgesOfMatrix(matrixIn(listing, matrixForm, settings), settings.directed);
  const edges = edgesIn(listing, settings);
  if (edges.from.length === 0 && !isOwn) warnOfNoEdges();
  if (isTwoModeList(source)) {
    const found = "the file says that it has two modes, but a name in both columns is one node";
    warn("guessed", `${found}. Read it with readCsv, and give the names of each column a prefix.`);
  }
  return { ...edges, directed: statedDirection(source) };
}

export function warnOfNoEdges(): void {
  warn("guessed", "the file lists no edges. If it should, export it again, or give its delimiter.");
}

/** The matrix in a file, with or without names for its rows and columns. */
export function readMatrixFile(source: TextSource): Matrix {
  const listing = scanListing(source, {}, false);
  return matrixIn(listing, matrixFormOf(listing.grid, { form: "matrix", trusts: "names" })!, {});
}

function matrixFormOf(grid: Grid, settings: EdgeFileSettings): MatrixForm | undefined {
  if (settings.form === "edgelist" || (settings.from ?? settings.to) !== undefined) {
    return undefined;
  }
  const outline = outlineOf(grid);
  const form = settings.form ? formOf(outline) : findMatrixForm(outline);
  if (form) {
    warnOfMatrix(form, 'To settle it, give importGraph the fileType "matrix" or "edgelist".');
  }
  return form && { ...form, hasHeader: settings.header ?? form.hasHeader };
}

export function outlineOf(grid: Grid): TableOutline {
  const firstRow = grid.rowCount > 0 ? headerOf(grid) : [];
  return { firstRow, below: grid.slice(1).sample(), rowCount: grid.rowCount };
}

function matrixIn({ grid, dialect }: Listing, form: MatrixForm, settings: TableSettings): Matrix {
  const header = form.hasHeader && grid.rowCount > 0 ? headerOf(grid) : undefined;
  const body = bodyOf(grid, header !== undefined, settings.skipFooter);
  const columns = columnsOf(header, body);
  const textColumns = columns.slice(0, form.hasRowNames ? 1 : 0).map(({ name }) => name);
  const rules = { delimiter: dialect.delimiter, decimal: settings.decimal, textColumns };
  return toMatrix(typedTable({ body, columns }, rules), textColumns[0] ?? false);
}

function edgesIn(listing: Listing, settings: EdgeFileSettings): NamedEdges {
  const { grid, dialect } = listing;
  const header = findHeader(listing, settings);
  const isTable = header !== undefined || isCsv(dialect);
  const skipFooter = settings.skipFooter ?? (isTable ? undefined : 0);
  const rows = bodyOf(grid, header !== undefined, skipFooter);
  const loneRows = rows.rowsWhere((row) => rows.width(row) === 1);
  const body = rows.without(loneRows);
  if (isTable || (loneRows[0] === 0 && body.rowCount > 0)) warnOfLoneRows(rows, loneRows);
  checkGraphSize(0, body.rowCount);
  const columns = header ? columnsOf(header, body) : bareColumns(body, dialect);
  const names = columns.map(({ name }) => name);
  const sample = body.sample().map((cells) => columns.map(({ at }) => cells[at]));
  const ends = chooseEnds(names, sample, settings).map((place) => columns[place]);
  const isText = ends.some(({ name }) => settings.textColumns?.includes(name));
  const numbered = numberGridEnds(rows, ends, isText);
  if (!header && !dialect.hasDicts && !settings.form) warnOfSpilledNames(body, numbered.names);
  warnOfLookalikes(numbered.names);
  const others = { body, columns: columns.filter((column) => !ends.includes(column)) };
  return {
    ...(isText ? numbered : withWholeNumbersMerged(numbered)),
    endColumns: [ends[0].name, ends[1].name],
    attributes: attributesIn(others, dialect, settings, ends),
    lineOf: (edge) => body.line(edge),
  };
}

function attributesIn(
  table: LaidOutTable,
  { delimiter, hasDicts }: Dialect,
  settings: TableSettings,
  ends: readonly GridColumn[],
): PlainTable {
  if (hasDicts) return dictColumns(table.body);
  const textColumns = settings.textColumns?.filter(
    (name) => !ends.some((end) => end.name === name),
  );
  return typedTable(table, { ...settings, delimiter, textColumns });
}

function findHeader(listing: Listing, settings: EdgeFileSettings): Cells | undefined {
  const { grid } = listing;
  if (grid.rowCount === 0) return undefined;
  const [first, ...rest] = headerOf(grid);
  const cells = [first && (withoutMark(first) || first), ...rest];
  const isNamed = [settings.from, settings.to].some((name) => name && cells.includes(name));
  const isHeader =
    settings.header ?? (isNamed || guessHeader(listing, settings.trusts !== "names"));
  return isHeader ? cells : undefined;
}

/** Where nothing shows, a table has a header and a graph file has none. */
function guessHeader({ grid, dialect }: Listing, isTable: boolean): boolean {
  const verdict = judgeFirstRow(grid);
  if (verdict === "header" || verdict === "edge") return verdict === "header";
  const cells = grid.cells(0);
  const isDelimited = dialect.delimiter !== BLANKS;
  const isHeader = isDelimited && (isTable || verdict === "likelyHeader");
  const areWords = cells.slice(0, 2).every((cell = "") => cell.length > 2);
  const isInDoubt =
    verdict === "likelyHeader"
      ? !(isHeader && isTable)
      : isHeader || (areWords && (verdict === "loneEdge" || isCsv(dialect)));
  if (isInDoubt) {
    const reading = isHeader
      ? "the header, though it may be an edge"
      : "an edge, though it may be a header";
    const found = `line ${grid.line(0)} (${listed(cells.map((cell) => cell ?? ""))}) is read as ${reading}`;
    warn("guessed", `${found}. To settle it, give the option header: true or false.`);
  }
  return isHeader;
}

/** macOS writes an accent as a character of its own, and most programs do not. */
function warnOfLookalikes(names: readonly string[]): void {
  const decomposed = names.filter((name) => /\p{M}/u.test(name) && name !== name.normalize());
  const all = new Set(decomposed.length > 0 ? names : []);
  const twin = decomposed.find((name) => all.has(name.normalize()));
  if (twin === undefined) return;
  const found = `${show(twin)} is spelled in two forms of Unicode, and so is two nodes`;
  warn("guessed", `${found}. To join them, give parseGraph the file's text after normalize().`);
}

function warnOfLoneRows(grid: Grid, rows: readonly number[]): void {
  if (rows.length === 0) return;
  const others = rows.length > 1 ? `, like ${counted(rows.length - 1, "more row")}` : "";
  const found = `line ${grid.line(rows[0])} has only ${show(grid.text(rows[0], 0))}`;
  const wayOut = "If that is no node, mend the row, or give the option skip or skipFooter.";
  warn("guessed", `${found}, and is read as a node without edges${others}. ${wayOut}`);
}
