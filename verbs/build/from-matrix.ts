import { EdgeList } from "../../src/algorithms/generators/edge-list.js";
import { filePath } from "../../src/formats/paths.js";
import { matrixInFile } from "../../src/formats/read-files.js";
import type { GraphTables } from "../../src/record/create.js";
import { GraphError, within } from "../../src/support/errors.js";
import { checkGraphSize } from "../../src/support/limits.js";
import { range, repeated } from "../../src/support/lists.js";
import { counted, show } from "../../src/support/messages.js";
import {
  flag,
  invalid,
  isPath,
  listOf,
  oneOf,
  optional,
  readOptions,
  text,
} from "../../src/support/options.js";
import { warn } from "../../src/support/warnings.js";
import { DataFrame, tableOfFrame } from "../../src/table/data-frame.js";
import { cellsOf, Matrix, type MatrixInput, readFiniteMatrix } from "../../src/table/matrix.js";
import { plainTable, type PlainTable } from "../../src/table/plain-table.js";
import { toMatrix, unmatchedNames, withColumnsAsRows } from "../../src/table/to-matrix.js";
import type { Graph } from "../graph/graph.js";
import type { EdgeBase, NodeBase } from "../graph/types.js";
import { GRAPH_OPTIONS, type GraphOptions, newGraph } from "./constructors.js";

type MatrixGraph<Weighted> = Graph<
  NodeBase,
  Weighted extends false ? EdgeBase : EdgeBase & { weight: number }
>;

export interface FromAdjMatrixOptions<Weighted extends boolean = boolean> extends GraphOptions {
  /**
   * `"directed"` reads rows as sources. The others give an undirected graph of the `"upper"` or
   * `"lower"` triangle, or of the `"max"`, `"min"` or sum (`"plus"`) of a pair's two cells.
   * `"undirected"`, the default, is `"max"`.
   */
  mode?: "directed" | "undirected" | "upper" | "lower" | "max" | "min" | "plus";
  /** Reads a cell as one edge's `weight`, not as a number of edges. False by default. */
  weighted?: Weighted;
  /** Reads the diagonal as loops. True by default. */
  useDiag?: boolean;
}

const PAIR_RULES = {
  directed: (own: number): number => own,
  undirected: Math.max,
  upper: (upper: number): number => upper,
  lower: (_: number, lower: number): number => lower,
  max: Math.max,
  min: Math.min,
  plus: (upper: number, lower: number): number => upper + lower,
};

/**
 * Makes a graph of a square matrix, of a frame or of a CSV file. The names of its rows and columns
 * become labels, and pair each row with its column. In a frame or a file, an empty cell is no edge.
 * @example fromAdjMatrix([[0, 2], [1, 0]], { mode: "directed", weighted: true })
 */
export function fromAdjMatrix<Weighted extends boolean = false>(
  x: MatrixInput | DataFrame<object> | string | URL,
  options?: FromAdjMatrixOptions<Weighted>,
): MatrixGraph<Weighted> {
  return within("fromAdjMatrix", () => {
    const {
      mode: chosen,
      weighted,
      useDiag,
      ...rest
    } = readOptions(options, {
      ...GRAPH_OPTIONS,
      mode: optional(oneOf(Object.keys(PAIR_RULES) as (keyof typeof PAIR_RULES)[])),
      weighted: optional(flag, false),
      useDiag: optional(flag, true),
    });
    const source = squareByName(readEdgeMatrix(x, "x"));
    const size = source.rowCount;
    const cells = cellsOf(source);
    if (chosen === undefined) warnIfAsymmetric(source);
    const mode = chosen ?? "undirected";
    const directed = mode === "directed";
    const edges = new CellEdges(weighted);
    for (let from = 0; from < size; from++) {
      for (let to = directed ? 0 : from; to < size; to++) {
        const own = cells[from * size + to];
        const mirrored = cells[to * size + from];
        if (from !== to) edges.addCell(from, to, PAIR_RULES[mode](own, mirrored));
        else if (useDiag) edges.addCell(from, to, own);
      }
    }
    const nodes = plainTable({ label: namesOr(source.columnNames ?? source.rowNames, size) });
    return newGraph("fromAdjMatrix", { directed, nodes, edges: edges.toTable() }, rest);
  });
}

function readEdgeMatrix(input: unknown, name: string): Matrix {
  const table =
    input instanceof DataFrame
      ? toMatrix(tableOfFrame(input), undefined)
      : isPath(input) && matrixInFile(filePath(input, name));
  if (!table) return readFiniteMatrix(input, name);
  const cells = cellsOf(table).map((cell) => cell || 0);
  return readFiniteMatrix(new Matrix(cells, table.rowCount, table.columnCount, table), name);
}

function squareByName(source: Matrix): Matrix {
  const { rowCount, columnCount, rowNames = [], columnNames = [] } = source;
  if (columnCount !== rowCount) {
    const found = `the matrix is ${rowCount} by ${columnCount}, not square`;
    throw new GraphError("wrongLength", `${found}. For two modes, use fromBiadjacencyMatrix.`);
  }
  const square = withColumnsAsRows(source);
  if (square) return square;
  const found = `rows and columns are paired by position, as ${unmatchedNames(rowNames, columnNames)}`;
  warn(
    "guessed",
    `fromAdjMatrix: ${found}. Mend the names, or for two modes use fromBiadjacencyMatrix.`,
  );
  return source;
}

function warnIfAsymmetric(source: Matrix): void {
  const { rowCount: size, columnNames: names } = source;
  const cells = cellsOf(source);
  const at = cells.findIndex(
    (cell, place) => cell !== cells[(place % size) * size + Math.floor(place / size)],
  );
  if (at < 0) return;
  const [row, column] = [Math.floor(at / size), at % size].map((node) =>
    show(names?.[node] ?? node + 1),
  );
  const found = `the matrix differs from ${row} to ${column} and back, but is read as undirected`;
  warn("guessed", `fromAdjMatrix: ${found}. To settle it, give mode: "directed" or "max".`);
}

const namesOr = (names: readonly string[] | undefined, count: number): readonly unknown[] =>
  names ?? repeated(undefined, count);

/** The edges that the cells of a matrix stand for. */
class CellEdges extends EdgeList {
  readonly #weights: number[] | undefined;

  constructor(weighted: boolean = false) {
    super();
    this.#weights = weighted ? [] : undefined;
  }

  addCell(from: number, to: number, value: number): void {
    if (value === 0) return;
    if (!this.#weights && !(Number.isInteger(value) && value > 0)) {
      const cell = `the cell in row ${from + 1}, column ${to + 1}`;
      const found = `${cell} is ${value}, which is no number of edges`;
      throw new GraphError("invalidValue", `${found}. Pass weighted: true.`);
    }
    const count = this.#weights ? 1 : value;
    checkGraphSize(0, this.from.length + count);
    for (let edge = 0; edge < count; edge++) this.add(from, to);
    this.#weights?.push(value);
  }

  toTable(): PlainTable {
    return this.toRows(this.#weights && { weight: this.#weights });
  }
}

function bothModes(source: Matrix, types: readonly (string | undefined)[]): PlainTable {
  const { rowCount, columnCount } = source;
  return plainTable({
    type: repeated(types[0], rowCount).concat(repeated(types[1], columnCount)),
    label: namesOr(source.rowNames, rowCount).concat(namesOr(source.columnNames, columnCount)),
  });
}

function forEachEntry(
  source: Matrix,
  visit: (row: number, column: number, value: number) => void,
): void {
  const width = source.columnCount;
  cellsOf(source).forEach(
    (value, at) => value !== 0 && visit(Math.floor(at / width), at % width, value),
  );
}

export interface FromBiadjacencyMatrixOptions<
  Weighted extends boolean = boolean,
> extends GraphOptions {
  /** Keeps each cell as its edge's `weight`. False by default. */
  weighted?: Weighted;
  /** The `type` of the rows and of the columns: `["actor", "event"]` by default. */
  types?: readonly [rows: string, columns: string];
}

/**
 * Makes an undirected two-mode graph of a matrix, a frame or a CSV file: the rows, then the
 * columns, and an edge for each cell that is not 0.
 * @example fromBiadjacencyMatrix([[1, 0, 1], [0, 1, 1]], { types: ["person", "club"] })
 */
export function fromBiadjacencyMatrix<Weighted extends boolean = false>(
  m: MatrixInput | DataFrame<object> | string | URL,
  options?: FromBiadjacencyMatrixOptions<Weighted>,
): MatrixGraph<Weighted> {
  return within("fromBiadjacencyMatrix", () => {
    const { weighted, types, ...rest } = readOptions(options, {
      ...GRAPH_OPTIONS,
      weighted: optional(flag, false),
      types: optional(listOf(text), ["actor", "event"]),
    });
    if (types.length !== 2 || types[0] === types[1]) {
      throw invalid("types", "two different names", types);
    }
    const source = readEdgeMatrix(m, "m");
    const edges = new CellEdges(weighted);
    forEachEntry(source, (row, column, value) =>
      edges.addCell(row, source.rowCount + column, weighted ? value : 1),
    );
    const tables = { directed: false, nodes: bothModes(source, types), edges: edges.toTable() };
    return newGraph("fromBiadjacencyMatrix", tables, rest);
  });
}

export interface FromIncidenceMatrixOptions extends GraphOptions {
  /**
   * Reads a negative cell as a tail and a positive one as a head. By default, if any is negative.
   */
  directed?: boolean;
  /** Makes each column a node of type `hyperedge`, which may have any number of ends. */
  hyper?: boolean;
}

/**
 * Makes a graph of a matrix with a row for each node and a column for each edge.
 * @example fromIncidenceMatrix([[-1, 0], [1, -1], [0, 1]], { directed: true })
 */
export function fromIncidenceMatrix(
  m: MatrixInput,
  options?: FromIncidenceMatrixOptions,
): Graph<NodeBase, EdgeBase> {
  return within("fromIncidenceMatrix", () => {
    const source = readFiniteMatrix(m, "m");
    const { directed, hyper, ...rest } = readOptions(options, {
      ...GRAPH_OPTIONS,
      directed: optional(
        flag,
        cellsOf(source).some((value) => value < 0),
      ),
      hyper: optional(flag, false),
    });
    const ends = range(source.columnCount).map((): Ends => ({ tails: [], heads: [] }));
    forEachEntry(source, (row, column, value) =>
      ends[column][directed && value > 0 ? "heads" : "tails"].push(row),
    );
    const tables = hyper ? hyperTables(source, ends) : plainTables(source, ends, directed);
    return newGraph("fromIncidenceMatrix", { directed, ...tables }, rest);
  });
}

interface Ends {
  readonly tails: number[];
  readonly heads: number[];
}

function hyperTables(source: Matrix, ends: readonly Ends[]): Omit<GraphTables, "directed"> {
  const edges = new EdgeList();
  ends.forEach(({ tails, heads }, column) => {
    for (const tail of tails) edges.add(tail, source.rowCount + column);
    for (const head of heads) edges.add(source.rowCount + column, head);
  });
  return { nodes: bothModes(source, [undefined, "hyperedge"]), edges: edges.toRows() };
}

function plainTables(
  source: Matrix,
  ends: readonly Ends[],
  directed: boolean,
): Omit<GraphTables, "directed"> {
  const edges = new EdgeList();
  ends.forEach(({ tails, heads }, column) => {
    const all = tails.concat(heads);
    if (all.length === 2 && (!directed || heads.length === 1)) return edges.add(all[0], all[1]);
    const found = directed
      ? `${counted(tails.length, "tail")} and ${counted(heads.length, "head")}`
      : counted(all.length, "end");
    throw new GraphError(
      "invalidValue",
      `column ${column + 1} has ${found}, which is no edge. Pass hyper: true.`,
    );
  });
  return {
    nodes: plainTable({ label: namesOr(source.rowNames, source.rowCount) }),
    edges: edges.toRows(),
  };
}
