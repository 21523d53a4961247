// A matrix that is saved as a table: adjacency, or two modes.
import { GraphError } from "../../support/errors.js";
import { checkGraphSize } from "../../support/limits.js";
import { range } from "../../support/lists.js";
import { warn } from "../../support/warnings.js";
import { cellsOf, type Matrix } from "../../table/matrix.js";
import { unmatchedNames, withColumnsAsRows } from "../../table/to-matrix.js";
import { isUnnamed } from "../../table/unnamed-columns.js";
import { isMissing } from "../../table/values.js";
import { holdsValues, isBlank, isNumber } from "../tables/cell-types.js";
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
export function formOf({ firstRow, below, rowCount }: TableOutline): MatrixForm {
  const hasCorner = isUnnamed(firstRow[0] ?? "") && !firstRow.slice(1).some(isBlank);
  const isTall =
    rowCount === firstRow.length + 1 &&
    firstRow.every((cell, at) => cell === String(at + Number(firstRow[0])));
  const hasHeader = hasCorner || isTall || !firstRow.slice(1).every(isCell);
  const hasRowNames =
    hasCorner ||
    !below.every(([cell]) => isCell(cell)) ||
    (hasHeader &&
      !isUnnamed(firstRow[0]!) &&
      below.every(([name]) => firstRow.includes(name)) &&
      rowCount === firstRow.length);
  return { hasHeader, hasRowNames, isSure: true };
}

export function findMatrixForm(outline: TableOutline): MatrixForm | undefined {
  const { firstRow, below, rowCount } = outline;
  const width = firstRow.length;
  if (width < 3 || below.length < 2 || !below.every((cells) => cells.slice(1).every(isCell)))
    return undefined;
  const rowNames = below.map(([name]) => name);
  const columnNames = new Set(firstRow.slice(1));
  const areDistinct = new Set(rowNames).size === rowNames.length && columnNames.size === width - 1;
  const isSquare =
    rowCount === width && areDistinct && rowNames.every((name) => columnNames.has(name));
  if (isSquare && !(isNumber(firstRow[0]) && width < 5))
    return { hasHeader: true, hasRowNames: true, isSure: true };
  if (findEndColumns(firstRow)?.isStandard || findEndColumns(firstRow.slice(0, 3)))
    return undefined;
  const form = formOf(outline);
  const rows = form.hasHeader ? below : [firstRow, ...below];
  if (!form.hasRowNames) {
    const size = rowCount - Number(form.hasHeader);
    const isEmptyDiagonal = rows.every(
      (cells, at) => isBlank(cells[at]) || Number(cells[at]) === 0,
    );
    const fits =
      size === width && (width > 5 || (isEmptyDiagonal && (width > 3 || rows.flat().every(isBit))));
    return fits ? { ...form, isSure: width > 3 } : undefined;
  }
  if (!form.hasHeader || !areDistinct) return undefined;
  const areBits = rows.every((cells) => cells.slice(1).every(isBit));
  const hasCorner = isUnnamed(firstRow[0] ?? "") && !holdsValues(below, 0);
  return areBits || hasCorner ? { ...form, isSure: hasCorner } : undefined;
}

export function warnOfMatrix(form: MatrixForm, wayOut: string): void {
  if (!form.isSure)
    warn("guessed", `the table is read as a matrix, and not as a list of edges. ${wayOut}`);
}

/** An edge for each cell that is not 0. Read as undirected, two equal, mirrored cells are one edge. */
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
