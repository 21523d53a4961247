import { createGraph } from "graphverbs";
import { expect, test } from "vitest";

const graph = createGraph().addPath(3, { label: ["a", "b", "c"] });

test("a node is present by its ID or its label, and an edge by its ID", () => {
  expect([2, 4, "b", "d"].map((node) => graph.isNodePresent(node))).toEqual([
    true,
    false,
    true,
    false,
  ]);
  expect([2, 3].map((edge) => graph.isEdgePresent({ edge }))).toEqual([true, false]);
});

test("a graph is weighted, or a property graph, only if no row lacks its value", () => {
  const weighted = (...weight: unknown[]) => graph.setEdgeAttrs("weight", weight).isGraphWeighted();
  expect([weighted(1, 0), weighted(1, undefined)]).toEqual([true, false]);
  const typed = (...type: string[]) =>
    graph.setEdgeAttrs("rel", "r").setNodeAttrs("type", type).isPropertyGraph();
  expect([typed("x", "x", "y"), typed("x", "", "y")]).toEqual([true, false]);
});

test("a loop counts at both its ends, and once among the loops", () => {
  expect(graph.addEdge(2, 2).getNodeInfo().toColumns()).toMatchObject({
    deg: [1, 4, 1],
    indeg: [0, 2, 1],
    outdeg: [1, 2, 0],
    loops: [0, 1, 0],
  });
});

test("the list of selected IDs is the caller's own", () => {
  const selected = graph.selectNodes();
  selected.getSelection().pop();
  expect(selected.getSelection()).toEqual([1, 2, 3]);
});
