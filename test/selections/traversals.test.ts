import { createGraph, type Graph } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf, takeWarnings } from "../support.js";

/** 1 → 2 → 3 → 1, with the branch 2 → 4 → 5. */
const lasso = () =>
  createGraph({
    nodesDf: { size: [1, 2, 4, 8, 16] },
    edgesDf: { from: [1, 2, 3, 2, 4], to: [2, 3, 1, 4, 5], size: [100, 200, 300, 400, 500] },
  });

test("a value that reaches an edge from both ends joins the one that is there", () => {
  const start = lasso().selectNodesById([1, 2]);
  expect(start.travBothEdge({ copyAttrsFrom: "size" }).getEdgeAttrs("size")).toEqual([
    103, 202, 301, 402, 500,
  ]);
  expect(start.travOutEdge({ copyAttrsFrom: "size" }).getEdgeAttrs("size")).toEqual([
    1, 2, 300, 2, 500,
  ]);
  expect(
    start.travBothEdge({ copyAttrsFrom: "size", copyAttrsAs: "sum" }).getEdgeAttrs("sum"),
  ).toEqual([3, 2, 1, 2, undefined]);
});

test("a value is carried only to where the condition holds", () => {
  const moved = lasso()
    .selectNodesById(2)
    .travOut((node) => node.size > 4, { copyAttrsFrom: "size" });
  expect([moved.getSelection(), moved.getNodeAttrs("size")]).toEqual([[4], [1, 2, 4, 2, 16]]);
});

test("a rule for values that are not copied gets a warning", () => {
  lasso().selectNodes().travOut({ agg: "max" });
  expect(takeWarnings()).toEqual([
    {
      code: "noEffect",
      message: 'travOut: without copyAttrsFrom, it does not use "agg". Leave it out.',
    },
  ]);
});

test("a node that is reached twice is selected once", () => {
  expect(lasso().addEdge(1, 2).selectNodesById(1).travOut().getSelection()).toEqual([2]);
  expect(lasso().selectNodesById([1, 2]).travOut({ addToSelection: true }).getSelection()).toEqual([
    1, 2, 3, 4,
  ]);
});

test("the reverse of an edge is another edge", () => {
  const graph = lasso().addEdge(2, 1).addEdge(5, 5);
  expect(graph.selectEdgesByEdgeId([1, 2, 7]).travReverseEdge().getSelection()).toEqual([6]);
});

test("a walk that finds nothing ends at its dead ends, also past a cycle", () => {
  const walk = (options: object) =>
    lasso()
      .selectNodesById(1)
      .travOutUntil(() => false, { excludeUnmatched: false, ...options })
      .getSelection();
  expect(walk({})).toEqual([5]);
  expect(walk({ maxSteps: 2 })).toEqual([3, 4]);
  expect(walk({ addToSelection: true })).toEqual([1, 2, 3, 4, 5]);
  expect(walk({ excludeUnmatched: true })).toEqual([]);
});

test("a neighbourhood ignores direction, and grows a step at a time", () => {
  const within = (distance: number) =>
    lasso().selectNodesInNeighborhood(5, distance).getSelection();
  expect([0, 1, 2, 3].map(within)).toEqual([[5], [5, 4], [5, 4, 2], [5, 4, 2, 1, 3]]);
});

test("a search for similar neighbours does not pass through others", () => {
  expect(lasso().setNodeAttrs("size", [1, 9, 1, 1, 1]).getSimilarNbrs(1, "size")).toEqual([3]);
});

test("a selection of the other kind counts as empty", () => {
  const edges = lasso().selectEdgesByEdgeId([1, 2]);
  expect(edges.selectNodesById(3).getSelection()).toEqual([3]);
  expect(edges.selectNodesById(1, { setOp: "intersect" }).getSelection()).toEqual([]);
  expect(edges.invertSelection().getSelection()).toEqual([3, 4, 5]);
  expect(edges.getEdgeAttrsWs("size")).toEqual([100, 200]);
});

test("a missing selection is named, with the verb that makes one", () => {
  const none: Graph = lasso();
  const nodes: Graph = lasso().selectNodes();
  expect(faultOf(() => none.invertSelection())).toBe(
    "noSelection invertSelection: nothing is selected. Call selectNodes first.",
  );
  expect(faultOf(() => nodes.travInNode())).toContain(
    "nodes are selected, not edges. Call selectEdges first.",
  );
});
