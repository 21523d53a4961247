// Every form in which a verb takes a table of edges. A file means the same to each of them.
import { range } from "../../support/lists.js";
import { listed } from "../../support/messages.js";
import { isPath } from "../../support/options.js";
import { warn } from "../../support/warnings.js";
import { Matrix } from "../../table/matrix.js";
import { asSpelled } from "../../table/origins.js";
import { columnOf, omitColumns, pickRows, type PlainTable } from "../../table/plain-table.js";
import { toMatrix } from "../../table/to-matrix.js";
import { isUnnamed } from "../../table/unnamed-columns.js";
import { isMissing, textOf } from "../../table/values.js";
import { filePath } from "../paths.js";
import { edgesInFile } from "../read-files.js";
import { type Cells, SAMPLE_SIZE } from "../tables/grid.js";
import { chooseEnds, type EndSettings } from "./choose-ends.js";
import { withConventions } from "./conventions.js";
import { isReadTable, readEdgeTable } from "./edge-table.js";
import { findEndColumns } from "./end-names.js";
import { edgesOfMatrix, findMatrixForm, warnOfMatrix } from "./matrix-table.js";
import { type NamedEdges, numberNames, withWholeNumbersMerged } from "./named-edges.js";
import type { EdgeFileSettings } from "./read.js";

/** What a table of edges holds, before its names are numbered. */
export interface SplitTable {
  readonly ends: readonly [from: ArrayLike<unknown>, to: ArrayLike<unknown>];
  readonly endColumns: readonly [from: string, to: string];
  readonly attributes: PlainTable;
}

export function readNamedEdges(
  input: unknown,
  name: string,
  settings: EdgeFileSettings,
): NamedEdges {
  if (!isPath(input)) return namedEdgesOf(readEdgeTable(input, name), settings);
  return edgesInFile(filePath(input, name), settings);
}

export function namedEdgesOf(table: PlainTable, settings: EdgeFileSettings): NamedEdges {
  const matrix =
    isReadTable(table) && (settings.from ?? settings.to) === undefined && findMatrix(table);
  if (matrix) return edgesOfMatrix(matrix, settings.directed);
  const { ends, ...rest } = splitTable(table, settings);
  const numbered = numberNames(ends[0], ends[1]);
  if (!isReadTable(table)) return { ...numbered, ...rest };
  const edges = { ...withWholeNumbersMerged(numbered), ...rest };
  if ((settings.from ?? settings.to) === undefined) warnOfLostEdge(edges);
  return withConventions(edges, "keep");
}

export function splitTable(table: PlainTable, settings: EndSettings): SplitTable {
  // An empty table need not say what its ends would have been called.
  const lacksEnds =
    settings.trusts === "order"
      ? table.columns.size < 2
      : !findEndColumns([...table.columns.keys()]);
  if (
    table.length === 0 &&
    lacksEnds &&
    (settings.from === undefined || table.columns.size === 0)
  ) {
    return { ends: [[], []], endColumns: ["from", "to"], attributes: table };
  }
  const isRead = isReadTable(table);
  const names = isRead ? [...table.columns.keys()] : inWrittenOrder([...table.columns.keys()]);
  const [from, to] = chooseEnds(names, isRead ? sampleOf(table) : undefined, settings).map(
    (at) => names[at],
  );
  return {
    ends: [asSpelled(columnOf(table, from)), asSpelled(columnOf(table, to))],
    endColumns: [from, to],
    attributes: omitColumns(table, [from, to]),
  };
}

/**
 * JavaScript moves keys such as `2020` to the front of an object. Only 0 and 1 may belong there.
 */
export function inWrittenOrder(names: readonly string[]): string[] {
  const areEnds = names[0] === "0" && names[1] === "1" && !findEndColumns(names);
  const isMoved = (name: string, at: number): boolean =>
    /^(?:0|[1-9]\d*)$/.test(name) && !(areEnds && at < 2);
  return [...names.filter((name, at) => !isMoved(name, at)), ...names.filter(isMoved)];
}

function sampleOf(table: PlainTable): Cells[] {
  const rows = range(Math.min(table.length, SAMPLE_SIZE));
  const columns = [...pickRows(table, rows).columns.values()].map(asSpelled);
  return rows.map((row) =>
    columns.map((column) => (isMissing(column[row]) ? undefined : textOf(column[row]))),
  );
}

function findMatrix(table: PlainTable): Matrix | undefined {
  const firstRow = [...table.columns.keys()];
  if (firstRow.every(isUnnamed)) return undefined;
  const form = findMatrixForm({ firstRow, below: sampleOf(table), rowCount: table.length + 1 });
  if (!form?.hasHeader) return undefined;
  warnOfMatrix(form, "To settle it, use fromBiadjacencyMatrix, or name the ends with from and to.");
  return toMatrix(table, form.hasRowNames && firstRow[0]);
}

/** A file without a header has lost its first edge to the names of the columns. */
function warnOfLostEdge({ endColumns, names }: NamedEdges): void {
  const isNode = (name: string): boolean => names.includes(name);
  if (findEndColumns(endColumns)?.isStandard || !endColumns.some(isNode)) return;
  const found = `the names of the columns, ${listed(endColumns)}, look like an edge`;
  warn("guessed", `${found}. If the file has no header, read it with header: false.`);
}
