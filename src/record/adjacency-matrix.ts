import { checkMatrixSize } from "../support/limits.js";
import { Matrix } from "../table/matrix.js";
import { nodeNames } from "./lookup.js";
import { networkOf } from "./network-cache.js";
import type { GraphRecord } from "./record.js";
import { weightsOf, type WeightSource } from "./weights.js";

/** A matrix whose rows and columns are the nodes, named by label. It takes over the cells. */
export function nodeMatrix(record: GraphRecord, cells: Float64Array): Matrix {
  const names = nodeNames(record.nodes);
  return new Matrix(cells, names.length, names.length, { rowNames: names, columnNames: names });
}

/** Each cell sums the weights of its edges, 1 each without weights. A loop counts once. */
export function adjacencyMatrix(record: GraphRecord, source?: WeightSource): Matrix {
  const { directed, nodeCount, from, to } = networkOf(record);
  checkMatrixSize(nodeCount, nodeCount);
  const weights = weightsOf(record, source, "any");
  const cells = new Float64Array(nodeCount * nodeCount);
  for (let edge = 0; edge < from.length; edge++) {
    const weight = weights?.[edge] ?? 1;
    cells[from[edge] * nodeCount + to[edge]] += weight;
    if (!directed && from[edge] !== to[edge]) cells[to[edge] * nodeCount + from[edge]] += weight;
  }
  return nodeMatrix(record, cells);
}
