import { createGraph } from "graphverbs";
import { expect, test } from "vitest";
import { errorOf, takeWarnings } from "../../support.js";

const trio = createGraph().addPath(3, {
  label: ["a", "b", "c"],
  rel: ["x", "y"],
  nodeData: { size: [1, 2, 3] },
});

test("a node comes with its edges, or not at all if its label is there", () => {
  expect(trio.addNode({ from: ["a", 2], to: "c" }).getEdges()).toEqual([
    "1->2",
    "2->3",
    "1->4",
    "2->4",
    "4->3",
  ]);
  expect(trio.addNode({ label: "a", ifAbsent: true }).countNodes()).toBe(3);
  expect(trio.addNode({ label: "d", ifAbsent: true }).countNodes()).toBe(4);
});

test("edges come from pairs, lists, paths and text", () => {
  const added = (graph: typeof trio) => graph.getEdges().slice(2);
  expect(added(trio.addEdge("c", ["a", "b"]))).toEqual(["3->1", "3->2"]);
  expect(added(trio.addEdgesAlong([3, 2, 1]))).toEqual(["3->2", "2->1"]);
  expect(added(trio.addEdgesWString("3 -> 1\n 1--3->2"))).toEqual(["3->1", "1->3", "3->2"]);
  expect(added(trio.addEdgesWString("c->a", { useLabels: true }))).toEqual(["3->1"]);
  expect(added(trio.selectEdgesByEdgeId(2).addReverseEdgesWs().addForwardEdgesWs())).toEqual([
    "3->2",
    "2->3",
  ]);
  expect(added(trio.selectNodesById([1, 2]).fullyConnectNodesWs())).toEqual(["2->1"]);
  expect(trio.addEdgeClone(2, "c", "a").getEdge(3)).toEqual({ id: 3, from: 3, to: 1, rel: "y" });
});

test("clones and satellites of selected nodes", () => {
  const selected = trio.selectNodesById([3, 1]);
  const cloned = selected.addNodeClonesWs({ addEdges: true, label: ["C", "A"] });
  expect(cloned.getNodeAttrs("size")).toEqual([1, 2, 3, 3, 1]);
  expect(cloned.getEdges({ returnValues: "label" }).slice(2)).toEqual(["c->C", "a->A"]);
  expect(selected.addNNodesWs(2, { direction: "to" }).getEdges().slice(2)).toEqual([
    "4->3",
    "5->3",
    "6->1",
    "7->1",
  ]);
  expect(trio.addNNodeClones(2, "b").getNode(5)).toEqual({ id: 5, size: 2 });
});

test.each([
  ["addEdge", () => trio.addEdge("a", "bb"), "unknownNode", 'Did you mean "b"?'],
  ["addEdge", () => trio.addNode({ label: "a" }).addEdge("a", 2), "ambiguousLabel", "1, 4"],
  ["addEdge", () => trio.addEdge([1, 2], [1, 2, 3]), "wrongLength", "2 nodes"],
  [
    "addNNodes",
    () => trio.addNNodes(3, { nodeData: { size: [1, 2] } }),
    "wrongLength",
    '"size" has 2 values for 3 rows',
  ],
  ["addNNodes", () => trio.addNNodes(1e10), "tooLarge", "10,000,000,000 nodes"],
  ["addNode", () => trio.addNode({ nodeData: { id: 9 } }), "invalidArgument", '"id"'],
  [
    "addNode",
    () => trio.addNode({ nodeAes: { colour: "red" } as {} }),
    "unknownOption",
    'Did you mean "color"?',
  ],
  ["addEdgesWString", () => trio.addEdgesWString("a->b"), "invalidArgument", "useLabels"],
  ["deleteNode", () => trio.deleteNode(1.5), "unknownNode", "1.5"],
  ["deleteEdge", () => trio.deleteEdge({ from: 2, to: 1 }), "unknownEdge", "from 2 to 1"],
  ["deleteNodesWs", () => trio.deleteNodesWs(), "noSelection", "selectNodes"],
  [
    "revEdgeDir",
    () => trio.setGraphUndirected().revEdgeDir(),
    "unsuitableGraph",
    "setGraphDirected",
  ],
])("%s names bad input", (verb, call, code, words) => {
  expect(errorOf(call)).toMatchObject({ verb, code, message: expect.stringContaining(words) });
  expect([trio.countNodes(), trio.countEdges()]).toEqual([3, 2]);
});

const people = createGraph().addNodesFromTable(
  [
    { id: 70, name: "Ada", note: "" },
    { id: 80, name: "Bo", note: "" },
  ],
  { labelCol: "name", setType: "person", dropCols: "note" },
);
const ties = [
  { a: 70, b: "80", kind: "knows" },
  { a: 70, b: "90", kind: "owes" },
];
const mapping = { fromCol: "a", toCol: "b", fromToMap: "id_external", relCol: "kind" } as const;

test("a table's own IDs become id_external", () => {
  expect(people.getNode("Bo")).toEqual({
    id: 2,
    type: "person",
    label: "Bo",
    name: "Bo",
    id_external: 80,
  });
});

test("unmatched edge rows warn, fail, go quietly or add their nodes", () => {
  expect(people.addEdgesFromTable(ties, mapping).getEdgeAttrs("rel")).toEqual(["knows"]);
  expect(takeWarnings()).toEqual([
    { code: "unmatchedRows", message: expect.stringContaining('1 row ("90" in row 2)') },
  ]);
  expect(
    errorOf(() => people.addEdgesFromTable(ties, { ...mapping, onUnmatched: "error" })).code,
  ).toBe("unknownNode");
  expect(people.addEdgesFromTable(ties, { ...mapping, onUnmatched: "ignore" }).countEdges()).toBe(
    1,
  );
  const grown = people.addEdgesFromTable(ties, { ...mapping, onUnmatched: "add" });
  expect(grown.getEdges({ returnValues: "label" })).toEqual(["Ada->Bo", "Ada->90"]);
});

test("text columns become labels once", () => {
  const table = { host: ["Ada", "Cy"], guest: ["Cy", "Di"] };
  expect(people.addNodesFromDfCols(table, ["host", "guest"]).getNodeAttrs("label")).toEqual([
    "Ada",
    "Bo",
    "Cy",
    "Di",
  ]);
});

test("an empty selection deletes nothing, and parallel edges are told apart", () => {
  expect(trio.selectNodesById("c").travOut().deleteNodesWs().countNodes()).toBe(3);
  const doubled = trio.addEdge(1, 2, { rel: "z" });
  expect(doubled.selectEdgesByEdgeId(1).deleteEdgesWs().getEdgeAttrs("rel")).toEqual(["y", "z"]);
  expect(doubled.deleteEdge({ from: 1, to: 2 }).getEdgeIds()).toEqual([2]);
});

test("loops and edges of selected nodes go", () => {
  const looped = trio.addEdge([1, 2], [1, 2]).selectNodesById(1);
  expect(looped.deleteLoopEdgesWs().getEdges()).toEqual(["1->2", "2->3", "2->2"]);
  expect(looped.fullyDisconnectNodesWs().getEdges()).toEqual(["2->3", "2->2"]);
});

test("transformations keep IDs", () => {
  expect(trio.selectEdgesByEdgeId(2).transformToSubgraphWs().getNodeIds()).toEqual([2, 3]);
  expect(trio.selectNodesById([1, 2]).transformToSubgraphWs().addNode().getNodeIds()).toEqual([
    1, 2, 4,
  ]);
  expect(trio.setGraphUndirected().transformToComplementGraph().getEdgeDf().toRows()).toEqual([
    { id: 3, from: 1, to: 3 },
  ]);
  const ring = createGraph().addCycle(4, { edgeData: { weight: [1, 9, -2, 3] } });
  expect(ring.transformToMinSpanningTree().getEdgeIds()).toEqual([1, 3, 4]);
});
