import fc from "fast-check";
import { createGraph } from "graphverbs";
import { anyGraph } from "graphverbs/testing";
import { expect, test } from "vitest";
import { errorOf } from "../../support.js";

const graph = createGraph()
  .addNNodes(6, { label: true, nodeData: { size: [5, 6, 9, 5, 5, 5] } })
  .addEdgesWString("1->3 1->2 2->1 2->4 3->4 3->4 4->5 5->5");

test("neighbours", () => {
  expect([graph.getSuccessors(1), graph.getPredecessors(4), graph.getNbrs([1, 5])]).toEqual([
    [2, 3],
    [2, 3],
    [2, 3, 4, 5],
  ]);
  expect([graph.getCommonNbrs([1, 4]), graph.getNonNbrs(1), graph.getAllConnectedNodes(1)]).toEqual(
    [
      [2, 3],
      [4, 5, 6],
      [2, 3, 4, 5],
    ],
  );
  expect([
    graph.getSimilarNbrs(4, "size"),
    graph.getSimilarNbrs(4, "size", { tolAbs: [0, 1] }),
  ]).toEqual([[5], [1, 2, 5]]);
});

test("one node's degree and edges, in which a loop counts twice and is listed once", () => {
  const ways = ["out", "in", "all"] as const;
  expect(ways.map((direction) => graph.getDegree(5, { direction }))).toEqual([1, 2, 3]);
  expect(ways.map((direction) => graph.getIncidentEdges("4", { direction }))).toEqual([
    [7],
    [4, 5, 6],
    [4, 5, 6, 7],
  ]);
  expect([graph.getDegree(6), graph.getIncidentEdges(5)]).toEqual([0, [7, 8]]);
  expect(graph.transformToUndirected().getDegree(5, { direction: "out" })).toBe(3);
});

test("getDegree agrees with the measure, also after a deletion", () => {
  fc.assert(
    fc.property(anyGraph({ scatteredIds: true }), (whole) => {
      const rest = whole.deleteNode(whole.getNodeIds().slice(0, 1));
      expect(rest.getNodeIds().map((id) => rest.getDegree(id))).toEqual(
        rest.getDegreeTotal().column("total_degree"),
      );
    }),
  );
});

test("getLabels keeps the order given, and falls back on the ID", () => {
  const named = createGraph().addNNodes(3, { label: ["a", null, "c"] });
  expect([named.getLabels([3, 2, 3]), named.getLabels()]).toEqual([
    ["c", "2", "c"],
    ["a", "2", "c"],
  ]);
  expect(errorOf(() => named.getLabels([4])).code).toBe("unknownNode");
});

test("counts and checks", () => {
  expect([
    graph.countLoopEdges(),
    graph.getMultiedgeCount(),
    graph.getEdgeCountWMultiedge(),
    graph.countUnconnectedNodes(),
  ]).toEqual([1, 1, 1, 1]);
  expect([
    graph.countMutualNodePairs(),
    graph.countAsymmetricNodePairs(),
    graph.countUnconnectedNodePairs(),
  ]).toEqual([1, 4, 10]);
  expect([
    graph.isEdgeMutual(2),
    graph.isEdgeMultiple(5),
    graph.isEdgeLoop(8),
    graph.isEdgePresent({ from: "4", to: "none" }),
  ]).toEqual([true, true, true, false]);
  expect(graph.getNodeInfo().toRows()[4]).toMatchObject({ deg: 3, indeg: 2, outdeg: 1, loops: 1 });
  expect(graph.getGraphInfo().toRows()).toMatchObject([
    { n: 6, e: 8, dens: 8 / 30, mn_deg: 0, mx_deg: 4 },
  ]);
});

test("an empty graph gives empty answers", () => {
  const empty = createGraph();
  expect([
    empty.doBfs(),
    empty.getPaths(),
    empty.getEdges(),
    empty.getNodeInfo().toRows(),
    empty.getLastNodesCreated(),
  ]).toEqual([[], [], [], [], []]);
  expect([empty.isGraphConnected(), empty.isPropertyGraph(), empty.isGraphSimple()]).toEqual([
    false,
    false,
    true,
  ]);
});

test("searches visit every node, however long the graph", () => {
  expect([graph.doBfs(1), graph.doDfs(1), graph.doDfs(4, { direction: "in" })]).toEqual([
    [1, 2, 3, 4, 5, 6],
    [1, 2, 4, 3, 5, 6],
    [4, 2, 1, 3, 5, 6],
  ]);
  const long = createGraph().addPath(50_000);
  expect([long.doDfs().length, long.getPaths({ from: 1 })[0].length]).toEqual([50_000, 50_000]);
});

test("paths agree with plain recursion", () => {
  fc.assert(
    fc.property(anyGraph({ minNodes: 2, maxNodes: 6 }), (drawn) => {
      const next = (node: number) =>
        drawn.isGraphDirected() ? drawn.getSuccessors(node) : drawn.getNbrs(node);
      const onward = (path: number[]) => next(path.at(-1)!).filter((node) => !path.includes(node));
      const grow = (path: number[]): number[][] =>
        onward(path).flatMap((node) => [[...path, node], ...grow([...path, node])]);
      const all = drawn.getNodeIds().flatMap((node) => grow([node]));
      const agree = (options: Parameters<typeof drawn.getPaths>[0], paths: number[][]) =>
        expect(drawn.getPaths(options).map(String).sort()).toEqual(paths.map(String).sort());
      const between = all.filter((path) => path[0] === 1 && path.at(-1) === 2);
      const least = Math.min(...between.map((path) => path.length));
      agree(
        { from: 1 },
        all.filter((path) => path[0] === 1 && onward(path).length === 0),
      );
      agree(
        { to: 2 },
        all.filter((path) => path.at(-1) === 2),
      );
      agree(
        { from: 1, distance: 2 },
        all.filter((path) => path[0] === 1 && path.length === 3),
      );
      agree({ from: 1, to: 2 }, between);
      agree(
        { from: 1, to: 2, shortestPath: true },
        between.filter((path) => path.length === least),
      );
    }),
  );
});

test("too many paths are refused, and the shortest are still found", () => {
  const full = createGraph().addFullGraph(30);
  expect(errorOf(() => full.getPaths({ from: 1, to: 2 })).code).toBe("tooLarge");
  expect(full.getPaths({ from: 1, to: 2, shortestPath: true })).toEqual([[1, 2]]);
});
