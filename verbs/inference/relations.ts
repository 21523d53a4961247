// What the tests, the regressions and the ERGM terms read from their arguments.
import { onProgress, type ProgressOptions } from "../../src/platform/progress.js";
import { adjacencyMatrix } from "../../src/record/adjacency-matrix.js";
import { NO_ROWS } from "../../src/record/create.js";
import type { GraphRecord } from "../../src/record/record.js";
import { numbersOf } from "../../src/record/weights.js";
import { GraphError } from "../../src/support/errors.js";
import { checkLimit, MAX_CELLS } from "../../src/support/limits.js";
import { mapList, range } from "../../src/support/lists.js";
import { counted, show } from "../../src/support/messages.js";
import { invalid, optional, type Reader, wholeNumber } from "../../src/support/options.js";
import { seed } from "../../src/support/random.js";
import { cellsOf, Matrix, type MatrixInput, readMatrix } from "../../src/table/matrix.js";
import { plainTable } from "../../src/table/plain-table.js";
import { RowSlots } from "../../src/table/row-slots.js";
import { Table } from "../../src/table/table.js";
import { isMissing, levelsOf, textOf } from "../../src/table/values.js";
import { recordOf } from "../graph/commit.js";
import { Graph } from "../graph/graph.js";
import type { EdgeBase, NodesOf, Reshaped } from "../graph/types.js";

/** A graph or a square matrix over the same nodes, matched by their order in the node table. */
export type Relation = Graph | MatrixInput;

/** A graph with the nodes of `G` and random edges. */
export type Redrawn<G extends Graph> = Reshaped<
  G,
  NodesOf<G>,
  EdgeBase,
  "nodes" | "edges" | "none"
>;

/** What every test by random replicates takes. */
export interface PermutationOptions extends ProgressOptions {
  /** The number of replicates: 1000 by default. */
  reps?: number;
  /** Makes the result repeatable: a new one each time by default. */
  seed?: number;
}

const reps: Reader<number> = (value, name) => {
  const count = wholeNumber(1)(value, name);
  checkLimit(count, MAX_CELLS / 10, "replicate", "Lower reps.");
  return count;
};

export const PERMUTATION_OPTIONS = { reps: optional(reps, 1000), seed, onProgress };

export function checkSameSize(
  name: string,
  rows: number,
  columns: number,
  nodeCount: number,
): void {
  if (rows === nodeCount && columns === nodeCount) return;
  const found = `${name} is ${rows} by ${columns}, and the graph has ${counted(nodeCount, "node")}`;
  throw new GraphError("wrongLength", `${found}. Give a graph or a matrix over the same nodes.`);
}

export function matrixFrom(given: unknown, name: string): Matrix {
  if (given instanceof Matrix || Array.isArray(given)) return readMatrix(given, name);
  throw invalid(name, "a graph, a Matrix, or a list of rows of numbers", given);
}

/** The diagonal is never read, so it may hold anything. */
export function checkCells(cells: Float64Array, width: number, name: string): Float64Array {
  const at = cells.findIndex((cell, place) => !Number.isFinite(cell) && place % (width + 1) !== 0);
  if (at < 0) return cells;
  const where = `row ${Math.floor(at / width) + 1}, column ${(at % width) + 1}`;
  const found = `${name} has ${cells[at]} in ${where}`;
  throw new GraphError("invalidValue", `${found}. Give every pair of nodes a finite number.`);
}

/** The cells of a relation. A graph without the attribute that is named uses its usual weights. */
export function cellsFrom(
  given: unknown,
  name: string,
  nodeCount: number,
  weightsAttr?: string | false,
): Float64Array {
  if (given instanceof Graph) {
    const record = recordOf(given);
    checkSameSize(name, record.nodes.size, record.nodes.size, nodeCount);
    const attr = weightsAttr && !record.edges.has(weightsAttr) ? undefined : weightsAttr;
    return cellsOf(adjacencyMatrix(record, attr));
  }
  const source = matrixFrom(given, name);
  checkSameSize(name, source.rowCount, source.columnCount, nodeCount);
  return checkCells(cellsOf(source), nodeCount, name);
}

export function nodeNumbers(record: GraphRecord, attr: string): Float64Array {
  return numbersOf(record.nodes, attr, "Mend it with setNodeAttrs, or choose another attribute.");
}

/** The sorted values of a node attribute, and the place of each node's value among them. */
export function nodeLevels(
  { nodes }: GraphRecord,
  attr: string,
): { names: string[]; codes: Int32Array } {
  const values = nodes.values(attr);
  const lacking = values.findIndex(isMissing);
  if (lacking >= 0) {
    const found = `node ${nodes.ids()[lacking]} has no ${show(attr)}`;
    throw new GraphError("invalidValue", `${found}. Give it one with setNodeAttrs, or delete it.`);
  }
  const keyOf = (value: unknown): unknown => (typeof value === "number" ? value : textOf(value));
  const levels = levelsOf(values);
  const places = new Map(levels.map((level, at) => [keyOf(level), at]));
  const codes = Int32Array.from(values, (value) => places.get(keyOf(value))!);
  return { names: levels.map(textOf), codes };
}

/** A graph with the same nodes and these edges. It keeps no selection, and reports no steps. */
export function withEdges<Next = Graph>(record: GraphRecord, edges: Table): Next {
  const info = { name: record.info.name };
  return new Graph({ ...record, edges, selection: undefined, actions: [], info }) as Next;
}

/** Like {@link withEdges}, for new edges between node positions. */
export function redrawn<Next = Graph>(
  record: GraphRecord,
  { from, to }: Record<"from" | "to", ArrayLike<number>>,
): Next {
  const ids = record.nodes.ids();
  const idsOf = (ends: ArrayLike<number>): number[] => mapList(ends, (node) => ids[node]);
  const ends = from.length > 0 ? plainTable({ from: idsOf(from), to: idsOf(to) }) : NO_ROWS;
  return withEdges(
    record,
    Table.of("edge", RowSlots.of(range(from.length, 1), from.length + 1), ends),
  );
}
