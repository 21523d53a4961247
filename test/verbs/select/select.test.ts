import { createGraph } from "graphverbs";
import { expect, test } from "vitest";
import { errorOf } from "../../support.js";

// 1 -> 2 -> 4 -> 5, and 1 -> 3 -> 4.
const diamond = createGraph({
  nodesDf: { label: ["a", "b", "c", "d", "e"], size: [1, 2, 3, undefined, 5] },
  edgesDf: { from: [1, 1, 2, 3, 4], to: [2, 3, 4, 4, 5], load: [10, 20, 30, 40, 50] },
});

test("set operations", () => {
  const start = diamond.selectNodesById([3, "a"]);
  const large = (node: { size: number }) => node.size > 2;
  expect(start.selectNodes(large).getSelection()).toEqual([3, 1, 5]);
  expect(start.selectNodes(large, { setOp: "intersect" }).getSelection()).toEqual([3]);
  expect(start.selectNodes(large, { setOp: "difference" }).getSelection()).toEqual([1]);
  expect(start.invertSelection().deselectNodes("b").getSelection()).toEqual([4, 5]);
  expect([
    start.getSelectionKind(),
    start.selectEdges().getSelectionKind(),
    diamond.getSelectionKind(),
  ]).toEqual(["nodes", "edges", undefined]);
});

test("other ways to select", () => {
  expect(diamond.selectNodesByDegree(({ indeg }) => indeg > 1).getSelection()).toEqual([4]);
  expect(diamond.selectNodesInNeighborhood("e", 2).getSelection()).toEqual([5, 4, 2, 3]);
  expect(diamond.selectEdgesByNodeId("c").getSelection()).toEqual([2, 4]);
  expect(diamond.selectEdges((edge) => edge.load > 30, { to: "d" }).getSelection()).toEqual([4]);
  expect(diamond.setGraphUndirected().selectEdges({ from: "b", to: "a" }).getSelection()).toEqual([
    1,
  ]);
  const grown = diamond.addPath(3).deleteNode(7).addNode();
  expect([
    grown.selectLastNodesCreated().getSelection(),
    grown.selectLastEdgesCreated().getSelection(),
  ]).toEqual([[9], []]);
});

test("traversals move between nodes and edges", () => {
  const at = diamond.selectNodesById("d");
  expect(at.travIn((node) => node.size > 2).getSelection()).toEqual([3]);
  expect(at.travBoth({ addToSelection: true }).getSelection()).toEqual([4, 2, 3, 5]);
  expect(at.travInEdge().travOutNode().getSelection()).toEqual([2, 3]);
  expect(at.travBothEdge().travInNode().getSelection()).toEqual([4, 5]);
  expect(at.addEdge(5, 4).travOutEdge().travReverseEdge().getSelection()).toEqual([6]);
  expect(errorOf(() => (at.travOutEdge() as never as typeof at).travOut()).message).toBe(
    "travOut: edges are selected, not nodes. Call selectNodes first.",
  );
});

test.each([
  ["sum", 5],
  ["min", 2],
  ["max", 3],
  ["mean", 2.5],
  ["median", 2.5],
] as const)("values that meet are aggregated by %s", (agg, value) => {
  const moved = diamond.selectNodesById(["b", "c"]).travOut({ copyAttrsFrom: "size", agg });
  expect(moved.getNodeAttrs("size")).toEqual([1, 2, 3, value, 5]);
});

test("values travel onto edges and off them", () => {
  const out = diamond
    .selectNodesById("a")
    .travOutEdge({ copyAttrsFrom: "label", copyAttrsAs: "sender" });
  expect(out.getEdgeAttrs("sender", { skipMissing: true })).toEqual(["a", "a"]);
  expect(diamond.selectEdges().travInNode({ copyAttrsFrom: "load" }).getNodeAttrs("load")).toEqual([
    undefined,
    10,
    20,
    70,
    50,
  ]);
  expect(errorOf(() => diamond.selectNodes().travOut({ copyAttrsFrom: "label" })).code).toBe(
    "invalidValue",
  );
});

test("a walk goes on until a node matches", () => {
  const start = diamond.selectNodesById("a");
  const isLast = (node: { size: number }) => node.size === 5;
  expect(start.travOutUntil(isLast).getSelection()).toEqual([5]);
  expect(start.travOutUntil(isLast, { maxSteps: 2 }).getSelection()).toEqual([]);
  expect(
    start.travOutUntil(isLast, { maxSteps: 2, excludeUnmatched: false }).getSelection(),
  ).toEqual([4]);
  expect(start.travOutUntil(isLast, { addToSelection: true }).getSelection()).toEqual([1, 5]);
  expect(
    diamond
      .selectNodesById("e")
      .travInUntil((node) => node.size < 3)
      .getSelection(),
  ).toEqual([2, 1]);
});

test("filterSelection keeps the order of the selection, of nodes or of edges", () => {
  const path = createGraph().addPath(5);
  const nodes = path.selectNodesById([4, 1, 2]).filterSelection((node) => node.id > 1);
  const edges = path.selectEdges().filterSelection((edge) => edge.to > 4);
  expect([nodes.getSelection(), edges.getSelection()]).toEqual([[4, 2], [4]]);
  expect(errorOf(() => path.filterSelection(() => true)).code).toBe("noSelection");
});
