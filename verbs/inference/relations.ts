// What the tests, the regressions and the ERGM terms read from their arguments.
import { adjacencyMatrix } from "../../src/record/adjacency-matrix.js";
import { checkCells, checkSameSize, matrixFrom } from "../../src/stats/covariates.js";
import { cellsOf, type MatrixInput } from "../../src/table/matrix.js";
import { recordOf } from "../graph/commit.js";
import { Graph } from "../graph/graph.js";

/** A graph or a square matrix over the same nodes, matched by their order in the node table. */
export type Relation = Graph | MatrixInput;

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
