import { project } from "../../src/algorithms/structure/projection.js";
import { adjacencyMatrix } from "../../src/record/adjacency-matrix.js";
import { keepPositions, withEdgesReplaced } from "../../src/record/edit.js";
import { nodeNames } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import { hasType } from "../../src/record/node-types.js";
import type { GraphRecord } from "../../src/record/record.js";
import { type WeightOptions, weightsAttr, weightsOf } from "../../src/record/weights.js";
import { GraphError } from "../../src/support/errors.js";
import { checkMatrixSize } from "../../src/support/limits.js";
import { range } from "../../src/support/lists.js";
import { show } from "../../src/support/messages.js";
import { oneOf, optional, readOptions, text } from "../../src/support/options.js";
import { Matrix } from "../../src/table/matrix.js";
import { textOf } from "../../src/table/values.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { type PartitionInput, readPartition } from "../graph/partition.js";
import type { EdgeBase, EdgeRow, NodeAttr, NodesOf, Reshaped } from "../graph/types.js";

/**
 * The adjacency matrix, named by label, with sources as rows. A cell sums the weights of its
 * edges, 1 each without weights; an undirected loop counts once.
 * @example graph.getAdjMatrix({ weightsAttr: "hours" })
 */
export function getAdjMatrix<G extends Graph>(
  this: G,
  options?: WeightOptions<EdgeRow<G>>,
): Matrix {
  return adjacencyMatrix(recordOf(this), readOptions(options, { weightsAttr }).weightsAttr);
}

/**
 * How many edges lead from each group to each, with the groups in sorted order. If
 * undirected it is symmetric, and the diagonal counts each edge once.
 * @example graph.getMixingMatrix("team")
 */
export function getMixingMatrix<G extends Graph>(
  this: G,
  partition: PartitionInput<NodeAttr<G>>,
): Matrix {
  const record = recordOf(this);
  const { count, groups, levels } = readPartition(record, partition);
  const { directed, from, to } = networkOf(record);
  checkMatrixSize(count, count);
  const cells = new Float64Array(count * count);
  from.forEach((source, edge) => {
    const row = groups[source];
    const column = groups[to[edge]];
    cells[row * count + column]++;
    if (!directed && row !== column) cells[column * count + row]++;
  });
  const names = levels.map(textOf);
  return new Matrix(cells, count, count, { rowNames: names, columnNames: names });
}

/** The positions of the nodes of one type, and of the rest. Every edge must run between the two. */
function modesOf(record: GraphRecord, given: unknown): [number[], number[]] {
  const type = text(given, "type");
  const isFirst = hasType(record, type);
  const { from, to } = networkOf(record);
  const inside = from.findIndex((node, edge) => isFirst[node] === isFirst[to[edge]]);
  if (inside >= 0) {
    const id = record.edges.ids()[inside];
    const fault = `edge ${id} does not join a ${show(type)} to another type`;
    throw new GraphError("unsuitableGraph", `${fault}. Delete the edges within a mode first.`);
  }
  const all = range(isFirst.length);
  return [all.filter((node) => isFirst[node]), all.filter((node) => !isFirst[node])];
}

/**
 * The matrix of a two-mode graph, with the nodes of one `type` as rows and the others as columns.
 * A cell sums the weights of its edges, 1 each without weights.
 * @example fromBiadjacencyMatrix([[1, 0, 1], [0, 1, 1]]).getBiadjacencyMatrix("event")
 */
export function getBiadjacencyMatrix<G extends Graph>(
  this: G,
  rowType: string,
  options?: WeightOptions<EdgeRow<G>>,
): Matrix {
  const record = recordOf(this);
  const weights = weightsOf(record, readOptions(options, { weightsAttr }).weightsAttr, "any");
  const [rows, columns] = modesOf(record, rowType);
  checkMatrixSize(rows.length, columns.length);
  // What a node adds to the number of a cell, so that an edge may run either way.
  const cellOffsets = new Float64Array(record.nodes.size);
  rows.forEach((node, row) => (cellOffsets[node] = row * columns.length));
  columns.forEach((node, column) => (cellOffsets[node] = column));
  const cells = new Float64Array(rows.length * columns.length);
  const { from, to } = networkOf(record);
  from.forEach(
    (node, edge) => (cells[cellOffsets[node] + cellOffsets[to[edge]]] += weights?.[edge] ?? 1),
  );
  const names = nodeNames(record.nodes);
  const [rowNames, columnNames] = [rows, columns].map((nodes) => nodes.map((node) => names[node]));
  return new Matrix(cells, rows.length, columns.length, { rowNames, columnNames });
}

export interface ProjectionOptions {
  /**
   * The `weight`: the `"count"` of shared neighbours (the default), or `"bonacich"`'s overlap
   * from 0 to 1, which does not grow with how many neighbours the two have.
   */
  method?: "count" | "bonacich";
}

/**
 * Keeps the nodes of one `type` in a two-mode graph, and joins those that share a neighbour. The
 * result is undirected; the old edges' weights and repeats are ignored.
 * @example fromBiadjacencyMatrix([[1, 0, 1], [0, 1, 1]]).transformToBipartiteProjection("actor")
 */
export function transformToBipartiteProjection<G extends Graph>(
  this: G,
  type: string,
  options?: ProjectionOptions,
): Reshaped<G, NodesOf<G>, EdgeBase & { weight: number }> {
  const record = recordOf(this);
  const { method } = readOptions(options, {
    method: optional(oneOf(["count", "bonacich"]), "count"),
  });
  const [members] = modesOf(record, type);
  const { edges, weights } = project(networkOf(record), members, method);
  const kept = { nodes: keepPositions(record.nodes, members), edges: record.edges };
  return commit(this, "transformToBipartiteProjection", {
    ...withEdgesReplaced(kept, edges, { weight: weights }),
    directed: false,
  });
}
