// What the tests, the regressions and the ERGM terms read from their arguments.
import type { TieList } from "../../src/ergm/sample-space.js";
import { adjacencyMatrix } from "../../src/record/adjacency-matrix.js";
import { positionOf, slotsAt } from "../../src/record/lookup.js";
import type { GraphRecord } from "../../src/record/record.js";
import type { WeightSource } from "../../src/record/weights.js";
import { alignedMatrix, alignment, type MatchBy, namesOfNodes } from "../../src/stats/alignment.js";
import { checkSameSize, matrixFrom } from "../../src/stats/covariates.js";
import { checked, invalid, oneOf, optional } from "../../src/support/options.js";
import { cellsOf, Matrix, type MatrixInput } from "../../src/table/matrix.js";
import { RowSlots } from "../../src/table/row-slots.js";
import { Table } from "../../src/table/table.js";
import { recordOf } from "../graph/commit.js";
import { Graph } from "../graph/graph.js";

/** A graph or a square matrix over the same nodes. */
export type Relation = Graph | MatrixInput;

export interface MatchOptions {
  /**
   * How the nodes of another graph, or the rows and columns of a matrix, are paired with this
   * graph's. By default by label where the names pair off, and otherwise by position, with a
   * warning if both sides have names.
   */
  matchBy?: MatchBy;
}

export const matchBy = optional(oneOf<MatchBy>(["position", "label"]));

/** A relation with its nodes in the order of a graph's. `subject` is what a message calls it. */
export function alignedRelation(
  { nodes }: Pick<GraphRecord, "nodes">,
  given: unknown,
  subject: string,
  by: MatchBy | undefined,
): GraphRecord | Matrix {
  const own = namesOfNodes(nodes);
  if (!(given instanceof Graph)) {
    const source = matrixFrom(given, subject);
    checkSameSize(subject, source.rowCount, source.columnCount, nodes.size);
    return alignedMatrix(source, own, own, by, subject);
  }
  const record = recordOf(given);
  checkSameSize(subject, record.nodes.size, record.nodes.size, nodes.size);
  const other = namesOfNodes(record.nodes);
  // IDs are no names: two graphs that were built apart give them out apart.
  if (own.areNumbers && other.areNumbers && by !== "label") return record;
  const order = alignment(own, other, by, subject);
  return order ? withNodesInOrder(record, order) : record;
}

function withNodesInOrder(record: GraphRecord, order: Int32Array): GraphRecord {
  const slots = slotsAt(record.nodes, order);
  const rows = RowSlots.of(record.nodes.ids(slots), record.nodes.rows.nextId);
  return {
    ...record,
    nodes: Table.of("node", rows, record.nodes.toPlain(slots)),
    selection: undefined,
  };
}

export function cellsOfRelation(
  relation: GraphRecord | Matrix,
  weightsAttr?: WeightSource,
): Float64Array {
  if (relation instanceof Matrix) return cellsOf(relation);
  return cellsOf(adjacencyMatrix(relation, weightSourceOf(relation, weightsAttr)));
}

/** A graph without the attribute that is named uses its usual weights. */
export function weightSourceOf({ edges }: GraphRecord, weightsAttr: WeightSource): WeightSource {
  return typeof weightsAttr === "string" && !edges.has(weightsAttr) ? undefined : weightsAttr;
}

/** The positions of the ends of some pairs `[from, to]`. `subject` is what a message calls one. */
export function readDyads(
  { nodes }: GraphRecord,
  pairs: readonly unknown[],
  subject: string,
  modes?: Uint8Array,
): TieList {
  const ends = pairs.map((pair) => {
    if (!Array.isArray(pair) || pair.length !== 2) throw invalid(subject, "[from, to]", pair);
    const [from, to] = pair.map((end) => positionOf(nodes, end));
    if (from !== to && (!modes || modes[from] !== modes[to])) return { from, to };
    throw invalid(subject, "a pair of nodes that an edge could join", pair);
  });
  return {
    from: Int32Array.from(ends, ({ from }) => from),
    to: Int32Array.from(ends, ({ to }) => to),
  };
}

export const dyadList = optional(
  checked<unknown[]>("a list of [from, to] pairs", Array.isArray),
  [],
);
