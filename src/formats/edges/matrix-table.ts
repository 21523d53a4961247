// A matrix that is saved as a table: adjacency, or two modes.
import { GraphError } from "../../support/errors.js";
import { checkGraphSize } from "../../support/limits.js";
import { range } from "../../support/lists.js";
import { warn } from "../../support/warnings.js";
import { cellsOf, type Matrix } from "../../table/matrix.js";
import { unmatchedNames, withColumnsAsRows } from "../../table/to-matrix.js";
import { isUnnamed } from "../../table/unnamed-columns.js";
import { isMissing } from "../../table/values.js";
import { holdsValues, isBlank, isNumber, isWord } from "../tables/cell-types.js";
import type { Cells } from "../tables/grid.js";
import { findEndColumns } from "./end-names.js";
import type { NamedEdges } from "./named-edges.js";

/** What the start of a table shows. */
export interface TableOutline {
  readonly firstRow: Cells;
  /** Some rows after the first. */
  readonly below: readonly Cells[];
  /** The number of rows, with the first. */
  readonly rowCount: number;
}

/** Where a matrix has names, and whether the table could also be a list of edges. */
export interface MatrixForm {
  readonly hasHeader: boolean;
  readonly hasRowNames: boolean;
  readonly isSure: boolean;
}

const isCell = (cell: string | undefined): boolean =>
  isBlank(cell) || isNumber(cell) || /^x$/i.test(cell!);
const isBit = (cell: string | undefined): boolean =>
  isBlank(cell) || /^(?:[01](?:[.,]0+)?|x)$/i.test(cell!);

/** The form that a table has, if it is taken for a matrix. */
export function formOf(outline: TableOutline): MatrixForm {
  const { firstRow, below, rowCount } = outline;
  if (hasCorner(outline) || namesSameNodes(outline)) {
    return { hasHeader: true, hasRowNames: true, isSure: true };
  }
  const countsColumns = firstRow.every((cell, at) => cell === String(Number(firstRow[0]) + at));
  return {
    hasHeader:
      !firstRow.slice(1).every(isCell) || (countsColumns && rowCount === firstRow.length + 1),
    hasRowNames: !below.every(([cell]) => isCell(cell)),
    isSure: true,
  };
}

function hasCorner({ firstRow }: TableOutline): boolean {
  return isUnnamed(firstRow[0] ?? "") && !firstRow.slice(1).some(isBlank);
}

const areDistinct = (names: Cells): boolean => new Set(names).size === names.length;

/** Whether the first row and the first column list the same names, after a corner that is none. */
function namesSameNodes({ firstRow, below, rowCount }: TableOutline): boolean {
  const rowNames = below.map(([name]) => name);
  const columnNames = new Set(firstRow.slice(1));
  const isSquare = rowCount === firstRow.length && columnNames.size === rowCount - 1;
  return (
    isSquare &&
    !isNumber(firstRow[0]) &&
    areDistinct(rowNames) &&
    rowNames.every((name) => columnNames.has(name))
  );
}

/** Whether three or more rows are named like columns, and have mostly numbers. */
function repeatsColumnNames({ firstRow, below }: TableOutline): boolean {
  const columnNames = new Set(firstRow.slice(1).filter(isWord));
  const named = below.filter(([name]) => columnNames.has(name));
  const cells = named.flatMap((row) => row.slice(1));
  return (
    named.length >= Math.max(3, below.length - 2) &&
    2 * cells.filter(isNumber).length > cells.length
  );
}

/** The form of a table that looks like a matrix. */
export function findMatrixForm(outline: TableOutline): MatrixForm | undefined {
  const { firstRow, below } = outline;
  const isNumeric = below.every((cells) => cells.slice(1).every(isCell));
  if (firstRow.length < 3 || below.length < 2) return undefined;
  // A stray word, a remark or a total must not make it a list of edges: those are errors.
  if (repeatsColumnNames(outline)) return { hasHeader: true, hasRowNames: true, isSure: true };
  if (!isNumeric) return undefined;
  const form = formOf(outline);
  if (namesSameNodes(outline)) return form;
  const hasWordsInFront = !holdsValues(below, 0);
  const ends = findEndColumns(firstRow);
  if (ends && (ends.isStandard || !hasWordsInFront || ends.places.includes(0))) return undefined;
  const rows = form.hasHeader ? below : [firstRow, ...below];
  const cells = rows.map((row) => row.slice(Number(form.hasRowNames)));
  if (!form.hasHeader || !form.hasRowNames) {
    const size = outline.rowCount - Number(form.hasHeader);
    const isSquare = size === firstRow.length - Number(form.hasRowNames);
    return isSquare && seemsAdjacency(cells, size) ? { ...form, isSure: size > 3 } : undefined;
  }
  if (!areDistinct(below.map(([name]) => name))) return undefined;
  const isSure = hasCorner(outline) && hasWordsInFront;
  return isSure || seemsTwoMode(cells) ? { ...form, isSure } : undefined;
}

const isZero = (cell: string | undefined): boolean => isBlank(cell) || Number(cell) === 0;

/** The smaller a square of numbers, the likelier it is a short list of edges. */
function seemsAdjacency(rows: readonly Cells[], size: number): boolean {
  if (size > 5) return true;
  return rows.every((cells, at) => isZero(cells[at])) && (size > 3 || rows.flat().every(isBit));
}

/** Ticks, or counts of which many are 0. A second column of targets has few zeros. */
function seemsTwoMode(rows: readonly Cells[]): boolean {
  const cells = rows.flat();
  const isSparse = rows[0].length > 2 && 4 * cells.filter(isZero).length >= cells.length;
  return cells.every(isBit) || (isSparse && rows.some(([first]) => isZero(first)));
}

export function warnOfMatrix(form: MatrixForm, wayOut: string): void {
  if (!form.isSure) {
    warn("guessed", `the table is read as a matrix, and not as a list of edges. ${wayOut}`);
  }
}

/**
 * An edge for each cell that is not 0. Read as undirected, two equal, mirrored cells are one edge.
 */
export function edgesOfMatrix(given: Matrix, directed: boolean | undefined): NamedEdges {
  const square = withColumnsAsRows(given);
  const source = square ?? given;
  const { rowCount, columnCount } = source;
  const cells = cellsOf(source);
  const mergesMirrors = square !== undefined && directed === false;
  const isEdge = (at: number): boolean => {
    if (cells[at] === 0 || isMissing(cells[at])) return false;
    const row = Math.floor(at / columnCount);
    const column = at % columnCount;
    return !(mergesMirrors && row > column && cells[column * columnCount + row] === cells[at]);
  };
  const places: number[] = [];
  for (let at = 0; at < cells.length; at++) if (isEdge(at)) checkGraphSize(0, places.push(at));
  const weights = places.map((at) => cells[at]);
  const hasWeights = weights.some((weight) => weight !== 1);
  return {
    names: square
      ? namesOr(source.rowNames ?? source.columnNames, rowCount, 1)
      : namesOfBothModes(source),
    from: Int32Array.from(places, (at) => Math.floor(at / columnCount)),
    to: Int32Array.from(places, (at) => (at % columnCount) + (square ? 0 : rowCount)),
    endColumns: ["from", "to"],
    attributes: {
      length: places.length,
      columns: new Map(hasWeights ? [["weight", weights]] : []),
    },
    directed: square ? undefined : false,
    matrix: { actorCount: square ? undefined : rowCount },
  };
}

function namesOr(
  names: readonly string[] | undefined,
  count: number,
  first: number,
): readonly string[] {
  return names ?? range(count, first).map(String);
}

function namesOfBothModes({ rowNames, columnNames, rowCount, columnCount }: Matrix): string[] {
  const actors = namesOr(rowNames, rowCount, 1);
  const events = namesOr(columnNames, columnCount, rowCount + 1);
  const known = new Set(actors);
  const shared = events.filter((name) => known.has(name) && !isNumber(name));
  if (2 * shared.length <= events.length) return [...actors, ...events];
  const found = `the rows and the columns name the same nodes, but ${unmatchedNames(actors, events)}`;
  throw new GraphError("malformedFile", `${found}. Give each node a row and a column.`);
}
