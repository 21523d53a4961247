import fc from "fast-check";
import {
  createGraph,
  fromAdjMatrix,
  fromBiadjacencyMatrix,
  fromIncidenceMatrix,
  type Graph,
  graphFromDataFrame,
} from "graphverbs";
import { anyGraph, twoModeGraph } from "graphverbs/testing";
import { expect, test } from "vitest";
import { errorOf } from "../../support.js";

const named = (graph: Graph) => graph.getEdges({ returnValues: "label" });
const weighted = anyGraph({
  edgeData: { weight: fc.integer({ min: 1, max: 9 }) },
  nodeData: { size: fc.nat() },
});

test("any graph survives its frames and its adjacency matrix", () => {
  fc.assert(
    fc.property(weighted, (graph) => {
      const directed = graph.isGraphDirected();
      const { edges, vertices } = graph.asDataFrame("both");
      const back = graphFromDataFrame(edges, { vertices, directed });
      expect([back.getNodeDf().toRows(), back.getEdgeDf().toRows()]).toEqual([
        graph.getNodeDf().toRows(),
        graph.getEdgeDf().toRows(),
      ]);
      const cells = graph.getAdjMatrix();
      expect(
        fromAdjMatrix(cells, {
          mode: directed ? "directed" : "undirected",
          weighted: true,
        }).getAdjMatrix(),
      ).toEqual(cells);
    }),
  );
});

test("named rows can be two-mode or hyperedges", () => {
  const vertices = { name: ["a", "x", "y"], is_actor: [true, false, false] };
  expect(
    graphFromDataFrame([{ who: "a", what: "x" }], { bipartite: true, vertices }).getNodeAttrs(
      "type",
    ),
  ).toEqual(["actor", "event", "event"]);
  const hyper = graphFromDataFrame([{ from: ["a", "b"], to: "c", rate: 2 }], { hyper: true });
  expect([named(hyper), hyper.getNode(4)]).toEqual([
    ["a->4", "b->4", "4->c"],
    { id: 4, type: "hyperedge", rate: 2 },
  ]);
  const both = { from: ["a", "b"], to: ["b", "a"] };
  expect(errorOf(() => graphFromDataFrame(both, { bipartite: true })).message).toContain(
    "in both columns",
  );
  expect(
    errorOf(() => graphFromDataFrame(both, { directed: false, multiple: false })).message,
  ).toContain("row 2");
});

test.each([
  ["upper", 1],
  ["lower", 3],
  ["min", 1],
  ["max", 3],
  ["plus", 4],
  ["directed", 4],
] as const)("the mode %s reads a pair's cells as %d edges", (mode, count) => {
  expect(
    fromAdjMatrix(
      [
        [5, 1],
        [3, 0],
      ],
      { mode, useDiag: false },
    ).countEdges(),
  ).toBe(count);
});

test("matrices that are no graph are refused", () => {
  expect(errorOf(() => fromAdjMatrix([[0.5]])).message).toContain("weighted: true");
  expect(errorOf(() => fromAdjMatrix([[0, 1]])).message).toContain("fromBiadjacencyMatrix");
  expect(errorOf(() => fromIncidenceMatrix([[1], [1], [1]])).message).toContain("hyper: true");
  expect(fromIncidenceMatrix([[1], [-1]]).getEdges()).toEqual(["2->1"]);
});

test("set operations match nodes by label", () => {
  const first = graphFromDataFrame({ from: ["a", "b"], to: ["b", "c"], km: [1, 2] });
  const second = graphFromDataFrame({ from: ["c", "b"], to: ["d", "c"], km: [7, 8], toll: [3, 4] });
  expect(first.unionGraphs(second).asDataFrame().toRows()).toEqual([
    { from: "a", to: "b", km: 1 },
    { from: "b", to: "c", km: 2, toll: 4 },
    { from: "c", to: "d", km: 7, toll: 3 },
  ]);
  expect([named(first.intersectGraphs(second)), named(first.subtractGraphs(second))]).toEqual([
    ["b->c"],
    ["a->b"],
  ]);
  expect(first.combineGraphs(second, { edgesDf: [{ from: "a", to: "d" }] }).getEdges()).toEqual([
    "1->2",
    "2->3",
    "4->6",
    "5->4",
    "1->6",
  ]);
  expect(errorOf(() => first.unionGraphs(second.addNode())).message).toContain("no label");
});

test("union, intersection and subtraction account for every edge", () => {
  const graphs = anyGraph({ directed: false, maxNodes: 4 });
  fc.assert(
    fc.property(graphs, graphs, (a, b) => {
      const shared = a.intersectGraphs(b).countEdges();
      expect(a.unionGraphs(b).countEdges()).toBe(a.countEdges() + b.countEdges() - shared);
      expect(b.subtractGraphs(a).countEdges()).toBe(b.countEdges() - shared);
    }),
  );
});

test("merged edges combine their attributes", () => {
  const graph = createGraph()
    .addNNodes(2)
    .addEdge([1, 2, 1, 1], [2, 1, 2, 1], {
      edgeData: { weight: [1, 2, 4, 8], tag: ["a", "b", "c", "d"] },
    });
  expect(graph.transformToSimpleGraph().getEdgeDf().select("weight", "tag").toColumns()).toEqual({
    weight: [5, 2],
    tag: ["a", "b"],
  });
  const collapsed = graph.transformToUndirected({
    combine: { weight: (values) => values.length, tag: "concat" },
  });
  expect(collapsed.getEdge(1)).toMatchObject({ weight: 3, tag: ["a", "b", "c"] });
  expect(graph.transformToUndirected({ mode: "mutual" }).getEdgeAttrs("weight")).toEqual([3, 8]);
  expect(collapsed.transformToDirected().getEdges()).toEqual(["1->2", "1->1", "2->1", "1->1"]);
});

test("a projection counts shared neighbours", () => {
  fc.assert(
    fc.property(twoModeGraph({ minNodes: 1 }), (graph) => {
      const type = graph.getNode(1).type!;
      const rows = graph.getBiadjacencyMatrix(type).toArray();
      const shared = rows.map((a, i) =>
        rows.map((b, j) => (i === j ? 0 : a.filter((cell, at) => cell && b[at]).length)),
      );
      expect(graph.transformToBipartiteProjection(type).getAdjMatrix().toArray()).toEqual(shared);
    }),
  );
  const clubs = fromBiadjacencyMatrix([
    [1, 1, 0, 0, 0, 0, 0],
    [1, 0, 1, 0, 0, 0, 0],
  ]);
  expect(
    clubs.transformToBipartiteProjection("actor", { method: "bonacich" }).getEdgeAttrs("weight"),
  ).toEqual([2 / 3]);
});

test("mixing counts edges between values", () => {
  const graph = createGraph().addPath(4, { nodeData: { side: ["b", "b", "a", "b"] } });
  expect(graph.getMixingMatrix("side").toArray()).toEqual([
    [0, 1],
    [1, 1],
  ]);
  expect(graph.getMixingMatrix(graph.getNodeAttrs("side"))).toEqual(graph.getMixingMatrix("side"));
  expect(graph.setGraphUndirected().getMixingMatrix("side").toArray()).toEqual([
    [0, 2],
    [2, 1],
  ]);
});
