import { createGraph, type Graph, parseGraph } from "graphverbs";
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

test("a log of limited length shows its last steps, also once it is saved", () => {
  let graph: Graph = createGraph({ maxLogSteps: 3 });
  for (let step = 2; step <= 11; step++) {
    graph = graph.addNNodes(2);
    const { version_id, d_n } = parseGraph(graph.toJSON()).getGraphLog().toColumns();
    expect(version_id).toEqual([step - 2, step - 1, step].filter(Boolean));
    expect(d_n).toEqual(version_id.map((version) => (version === 1 ? 0 : 2)));
    expect(graph.getGraphLog().column("version_id")).toEqual(version_id);
  }
  expect(parseGraph(graph.toJSON()).addNode().getGraphLog()).toHaveLength(3);
});

test("a cleared log goes on counting, and older graphs keep theirs", () => {
  const graph = createGraph().addPath(3);
  expect(graph.clearGraphLog().addNode().getGraphLog().toRows()).toMatchObject([
    { version_id: 3, function_used: "clearGraphLog", nodes: 3, d_n: 0 },
    { version_id: 4, function_used: "addNode", nodes: 4, d_n: 1 },
  ]);
  expect(graph.getGraphLog()).toHaveLength(2);
});
