import { createGraph, type Graph } from "graphverbs";
import { expect, onTestFinished, test, vi } from "vitest";

const path = () => createGraph().addPath(4);

test("the log has each verb with the counts after it", () => {
  expect(path().deleteNode(2).getGraphLog().toColumns()).toMatchObject({
    version_id: [1, 2, 3],
    function_used: ["createGraph", "addPath", "deleteNode"],
    nodes: [0, 4, 3],
    edges: [0, 3, 1],
  });
});

test("deleted rows leave the selection", () => {
  expect(path().selectNodesById([3, 2, 1]).deleteNode(2).getSelection()).toEqual([3, 1]);
  expect(path().selectEdges().deleteNode(1).getSelection()).toEqual([2, 3]);
  expect(path().selectEdges().transformToComplementGraph().getSelection()).toEqual([]);
});

test.each<[string, (graph: Graph) => Graph, number]>([
  ["a node", (graph) => graph.addNode(), 1],
  ["an edge", (graph) => graph.setEdgeAttrs("km", 1), 1],
  ["direction", (graph) => graph.setGraphUndirected(), 1],
  ["the selection", (graph) => graph.selectNodes(), 0],
  ["the name", (graph) => graph.setGraphName("x"), 0],
])("a change of %s runs the actions as often as it should", (_, change, count) => {
  const action = vi.fn((graph: Graph) => graph);
  change(path().addGraphAction(action));
  expect(action).toHaveBeenCalledTimes(count);
});

test("an action's steps stay out of the log and the selection, and set off no action", () => {
  const graph = path()
    .selectNodesById([1, 2])
    .addGraphAction((own) =>
      own.clearSelection().selectNodesById(own.getNodeIds()[0]).deleteNodesWs(),
    )
    .addNode();
  expect([graph.getNodeIds(), graph.getSelection()]).toEqual([[2, 3, 4, 5], [2]]);
  expect(graph.getGraphLog().column("function_used").slice(-2)).toEqual([
    "addGraphAction",
    "addNode",
  ]);
  expect(graph.addNode().getNodeIds()).toEqual([3, 4, 5, 6]);
});

test("an action's steps print no message", () => {
  const log = vi.spyOn(console, "info").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const graph = createGraph({ displayMsgs: true }).addGraphAction((own) =>
    own.setNodeAttrs("seen", true),
  );
  log.mockClear();
  graph.addNode().addNode();
  expect(log.mock.calls).toEqual([
    [expect.stringContaining("addNode")],
    [expect.stringContaining("addNode")],
  ]);
});

test("a new graph has nothing but its tables", () => {
  const graph = createGraph({ attrTheme: null });
  expect([graph.getGlobalGraphAttrInfo().length, graph.getGraphActions().length]).toEqual([0, 0]);
});

test("a global attribute that is set again keeps its place", () => {
  const graph = createGraph({ attrTheme: null })
    .addGlobalGraphAttrs(["color", "shape"], ["red", "box"], "node")
    .addGlobalGraphAttrs("color", "green", "edge")
    .addGlobalGraphAttrs("color", "blue", "node");
  expect(graph.getGlobalGraphAttrInfo().column("value")).toEqual(["blue", "box", "green"]);
});
