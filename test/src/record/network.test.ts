import { createGraph, type Graph } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf } from "../../support.js";

/** A loop at a, two edges from a to b, one from c to a, and one from c to d. */
const sample = (id = [1, 2, 3, 4]) =>
  createGraph({
    nodesDf: { id, label: ["a", "b", "c", "d"] },
    edgesDf: {
      from: ["c", "a", "a", "a", "c"],
      to: ["a", "a", "b", "b", "d"],
      km: [4, 1, 2, 3, 0],
    },
  });
const cellsOf = (graph: Graph, weightsAttr?: string | false) =>
  graph
    .getAdjMatrix({ weightsAttr })
    .toArray()
    .map((row) => row.join(""))
    .join(" ");

test.each([[[1, 2, 3, 4]], [[11, 12, 13, 14]], [[9, 2, 7, 4]]])(
  "the structure follows every change, with the IDs %j",
  (ids) => {
    const graph = sample(ids);
    expect(cellsOf(graph)).toBe("1200 0000 1001 0000");
    expect(cellsOf(graph.addNode())).toBe("12000 00000 10010 00000 00000");
    expect(cellsOf(graph)).toBe("1200 0000 1001 0000");
    expect(cellsOf(graph.setGraphUndirected())).toBe("1210 2000 1001 0010");
    expect(cellsOf(graph)).toBe("1200 0000 1001 0000");
    expect(cellsOf(graph.revEdgeDir())).toBe("1010 2000 0000 0010");
    expect(cellsOf(graph.deleteEdge({ from: "c", to: "a" }))).toBe("1200 0000 0001 0000");
    expect(cellsOf(graph.deleteNode("b"))).toBe("100 101 000");
    expect(cellsOf(graph.deleteNode("a"))).toBe("000 001 000");
  },
);

test("a cell sums the weights, which may be negative", () => {
  const weighted = sample().copyEdgeAttrs("km", "weight");
  expect([cellsOf(sample(), "km"), cellsOf(weighted)]).toEqual([
    "1500 0000 4000 0000",
    "1500 0000 4000 0000",
  ]);
  expect(cellsOf(weighted.setGraphUndirected())).toBe("1540 5000 4000 0000");
  expect(cellsOf(weighted, false)).toBe("1200 0000 1001 0000");
  expect(cellsOf(sample().setEdgeAttrs("weight", undefined))).toBe("1200 0000 1001 0000");
  expect(sample().setEdgeAttrs("weight", -1).getAdjMatrix().get("a", "b")).toBe(-2);
});

test("a weight that cannot be used is named", () => {
  const weighing = (weight: unknown) => sample().setEdgeAttrs("weight", [1, 0, weight, 1, 1]);
  expect(faultOf(() => weighing(undefined).getAdjMatrix())).toMatch(
    /^invalidValue .*edge 3 has no "weight", which must be a finite number\. Mend it/,
  );
  expect(faultOf(() => weighing(-1).getPagerank())).toContain(
    'edge 3 has -1 for "weight", which must be a number of 0 or more',
  );
  expect(faultOf(() => weighing(Infinity).getStrength())).toContain("has Infinity for");
  expect(faultOf(() => weighing("1").getStrength())).toContain('has "1" for');
  expect(faultOf(() => sample().getStrength({ weightsAttr: true as never }))).toContain(
    "must be the name of an edge attribute, a function of the edge, or false",
  );
  expect(faultOf(() => createGraph().addNNodes(10_001).getAdjMatrix())).toMatch(/^tooLarge/);
});

test("degrees and distances follow the direction that is asked for", () => {
  const graph = sample();
  const distances = (own: Graph, direction: "in" | "out" | "all") =>
    own.getDistances({ from: "a", direction, weightsAttr: "km" }).toArray()[0];
  expect(distances(graph, "out")).toEqual([0, 2, Infinity, Infinity]);
  expect(distances(graph, "in")).toEqual([0, Infinity, 4, Infinity]);
  expect(distances(graph, "all")).toEqual([0, 2, 4, 4]);
  expect(distances(graph.setGraphUndirected(), "in")).toEqual([0, 2, 4, 4]);
  expect(graph.getDegreeIn().column("indegree")).toEqual([2, 2, 0, 1]);
  expect(graph.getDegreeOut({ loops: false }).column("outdegree")).toEqual([2, 0, 2, 0]);
  expect(graph.setGraphUndirected().getDegreeIn().column("indegree")).toEqual([5, 2, 2, 1]);
  expect(
    graph
      .setGraphUndirected()
      .selectNodesByDegree(({ indeg }) => indeg === 0)
      .getSelection(),
  ).toEqual([3]);
});

test("a node's edges come once each, in table order", () => {
  const graph = sample();
  expect(graph.selectNodesById("a").travBothEdge().getSelection()).toEqual([1, 2, 3, 4]);
  expect([graph.getSuccessors("c"), graph.getPredecessors("b"), graph.getSuccessors("b")]).toEqual([
    [1, 4],
    [1],
    [],
  ]);
  expect(graph.setGraphUndirected().getNbrs("b")).toEqual([1]);
});

test("the edges between two nodes are found from either end", () => {
  const between = (graph: Graph, from: string, to: string) =>
    graph.selectEdges({ from, to }).getSelection();
  const graph = sample().addEdge("b", "a");
  expect([between(graph, "a", "b"), between(graph, "c", "a"), between(graph, "a", "d")]).toEqual([
    [3, 4],
    [1],
    [],
  ]);
  expect(between(graph.setGraphUndirected(), "b", "a")).toEqual([3, 4, 6]);
  expect(graph.setGraphUndirected().getEdgeAttrs("km", { from: "a", to: "a" })).toEqual([1]);
});

test("a part of a graph keeps its IDs, in table order", () => {
  const part = sample([9, 2, 7, 4]).selectNodesById(["c", "a"]).transformToSubgraphWs();
  expect([part.getNodeIds(), part.getEdgeIds()]).toEqual([
    [9, 7],
    [1, 2],
  ]);
  expect(sample().transformToMinSpanningTree({ weightsAttr: "km" }).getEdgeIds()).toEqual([
    1, 3, 5,
  ]);
});

test("edges that replace all others get new IDs", () => {
  const complement = createGraph({ directed: false }).addPath(3).transformToComplementGraph();
  expect(complement.getEdgeDf().toRows()).toEqual([{ id: 3, from: 1, to: 3 }]);
});

test("a node's edges are in table order, and a loop stands once among them", () => {
  const graph = sample().addEdge("b", "a").addEdge("a", "b").setGraphUndirected();
  expect(graph.getIncidentEdges("a")).toEqual([1, 2, 3, 4, 6, 7]);
  expect(graph.selectEdges({ from: "b", to: "a" }).getSelection()).toEqual([3, 4, 6, 7]);
});
