import { createGraph } from "graphverbs";
import { expect, test } from "vitest";

test("mutual edges are paired in the order of the first of each pair", () => {
  const graph = createGraph()
    .addNNodes(4)
    .addEdgesWString("2->1 3->4 4->3 2->1 1->2 1->2 2->3 1->4 1->4")
    .mutateEdgeAttrs({ bit: ({ id }) => 2 ** id });
  const pairs = graph.transformToUndirected({ mode: "mutual", combine: { bit: "sum" } });
  expect(pairs.getEdgeAttrs("bit")).toEqual([2 + 32, 4 + 8, 16 + 64]);
});

test("a complement has loops only if they are asked for", () => {
  const complement = createGraph().addPath(2).transformToComplementGraph({ loops: true });
  expect(complement.getEdges()).toEqual(["1->1", "2->1", "2->2"]);
});

test("a biadjacency matrix adds up signed weights, and names its rows and columns", () => {
  const matrix = createGraph({
    nodesDf: { label: ["a", "x", "b", "y"], type: ["row", "column", "row", "column"] },
    edgesDf: { from: [1, 2, 3], to: [2, 1, 4], w: [5, 1, -2] },
  }).getBiadjacencyMatrix("row", { weightsAttr: "w" });
  expect([matrix.rowNames, matrix.columnNames, ...matrix.toArray()]).toEqual([
    ["a", "b"],
    ["x", "y"],
    [6, 0],
    [0, -2],
  ]);
});
