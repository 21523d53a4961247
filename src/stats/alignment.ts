// Lines up the nodes of a graph with those of another, or with the rows and columns of a matrix.

import { identity } from "../numeric/partition.js";
import { nodeNames } from "../record/lookup.js";
import { GraphError } from "../support/errors.js";
import { listed, show } from "../support/messages.js";
import { warn } from "../support/warnings.js";
import { cellsOf, Matrix } from "../table/matrix.js";
import { Table } from "../table/table.js";

/** How the nodes of two relations are paired. */
export type MatchBy = "position" | "label";

/** What one side calls its nodes. */
export interface NodeNames {
  readonly names: readonly string[];
  /** They only number the nodes, so nothing is amiss if the other side has other names. */
  readonly areNumbers: boolean;
}

export function namesOfNodes(nodes: Table): NodeNames {
  const names = nodeNames(nodes);
  const ids = nodes.ids();
  return { names, areNumbers: names.every((name, at) => name === String(ids[at])) };
}

function namesOfLines(names: readonly string[] | undefined): NodeNames | undefined {
  return names && { names, areNumbers: names.every((name) => /^\d+$/.test(name)) };
}

/** Why two lists of names of one length do not pair off, if they do not. */
function mismatchOf(
  own: readonly string[],
  other: readonly string[],
  subject: string,
): string | undefined {
  const known = new Set(other);
  const lacking = own.filter((name) => !known.has(name));
  if (lacking.length > 0) return `${subject} lacks the graph's ${listed(lacking)}`;
  const seen = new Set<string>();
  const repeated = own.find((name) => seen.size === seen.add(name).size);
  return repeated && `several nodes are called ${show(repeated)}`;
}

/**
 * For each of a graph's nodes, its place on the other side, or undefined where that is its own.
 * Unless `matchBy` decides, names are used where they pair off, and positions otherwise.
 */
export function alignment(
  own: NodeNames,
  other: NodeNames | undefined,
  matchBy: MatchBy | undefined,
  subject: string,
): Int32Array | undefined {
  if (matchBy === "position" || own.names.every((name, at) => name === other?.names[at])) {
    return undefined;
  }
  const mismatch = other ? mismatchOf(own.names, other.names, subject) : `${subject} has no names`;
  if (mismatch === undefined) {
    const places = new Map(other!.names.map((name, at) => [name, at]));
    return Int32Array.from(own.names, (name) => places.get(name)!);
  }
  const wayOut = 'Give both the same names, or pass matchBy: "position".';
  if (matchBy === "label") throw new GraphError("invalidValue", `${mismatch}. ${wayOut}`);
  if (other && !own.areNumbers && !other.areNumbers) {
    warn("guessed", `${mismatch}, so nodes are paired by position. ${wayOut}`);
  }
  return undefined;
}

/** A matrix with its rows and columns in the order of some nodes. */
export function alignedMatrix(
  source: Matrix,
  rows: NodeNames,
  columns: NodeNames,
  matchBy: MatchBy | undefined,
  subject: string,
): Matrix {
  // One list of names serves for both sides of a matrix over one set of nodes.
  const isSquare = rows === columns;
  const rowNames = source.rowNames ?? (isSquare ? source.columnNames : undefined);
  const columnNames = source.columnNames ?? (isSquare ? rowNames : undefined);
  const rowOrder = alignment(rows, namesOfLines(rowNames), matchBy, subject);
  const isAlike = isSquare && (columnNames ?? []).every((name, at) => name === rowNames?.[at]);
  const columnOrder = isAlike
    ? rowOrder
    : alignment(columns, namesOfLines(columnNames), matchBy, subject);
  if (!rowOrder && !columnOrder) return source;
  const { rowCount, columnCount } = source;
  const cells = reorderedCells(
    source,
    rowOrder ?? identity(rowCount),
    columnOrder ?? identity(columnCount),
  );
  return new Matrix(cells, rowCount, columnCount, {
    rowNames: rows.names,
    columnNames: columns.names,
  });
}

export function reorderedCells(
  source: Matrix,
  rows: Int32Array,
  columns: Int32Array,
): Float64Array {
  const cells = cellsOf(source);
  const reordered = new Float64Array(cells.length);
  for (let row = 0, next = 0; row < rows.length; row++) {
    for (const column of columns) reordered[next++] = cells[rows[row] * columns.length + column];
  }
  return reordered;
}
