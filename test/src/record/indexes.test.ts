// No answer shows whether an index is built twice, or too soon, so these tests look inside.
import { expect, test } from "vitest";
import { createGraph, type Graph } from "../../../index.js";
import { isIndexed } from "../../../src/record/arcs.js";
import { edgesToCheck } from "../../../src/record/incidence.js";
import { cachedNetwork, networkOf } from "../../../src/record/network-cache.js";
import { adjacencyOf, builtAdjacency, neighborRows } from "../../../src/record/network.js";
import { weightsOf } from "../../../src/record/weights.js";
import { recordOf } from "../../../verbs/graph/commit.js";

const structureOf = (graph: Graph) => networkOf(recordOf(graph));
const path = (nodeCount: number) => createGraph().addPath(nodeCount).setEdgeAttrs("km", 2);

test("the structure is built once, and outlives changes of attributes", () => {
  const graph = path(5);
  expect(cachedNetwork(recordOf(graph))).toBeUndefined();
  const network = structureOf(graph);
  expect(structureOf(graph.setNodeAttrs("a", 1).setEdgeAttrs("b", 2))).toBe(network);
  expect(weightsOf(recordOf(graph), "km")).toBe(weightsOf(recordOf(graph), "km"));
});

test.each(["from", "to"] as const)("it is built anew if only the column %s changes", (end) => {
  const record = recordOf(path(3));
  networkOf(record);
  const moved = { ...record, edges: record.edges.withColumn(end, [3, 3]) };
  expect([...networkOf(moved)[end]]).toEqual([2, 2]);
});

test("rows are built once for each direction, and list their edges only if asked", () => {
  const network = structureOf(path(5));
  const rows = neighborRows(network, "out");
  expect(builtAdjacency(network, "out")).toBeUndefined();
  const inward = adjacencyOf(network, "in");
  expect(neighborRows(network, "out")).toBe(rows);
  expect(adjacencyOf(network, "in")).toBe(inward);
  expect(neighborRows(network, "in")).toBe(inward);
});

test("an undirected graph has one set of rows", () => {
  const network = structureOf(path(5).setGraphUndirected());
  expect(adjacencyOf(network, "in")).toBe(adjacencyOf(network, "out"));
  expect(neighborRows(network, "out")).toBe(adjacencyOf(network, "all"));
});

test("after an edit, routes read the tables until an index would have cost as much", () => {
  const first = path(1600);
  first.getShortestPath(1, 2);
  expect(isIndexed(recordOf(first))).toBe(true);
  const edited = first.deleteEdge({ from: 1599, to: 1600 });
  const lengthTo = (node: number) => edited.findPath(1, node, { weightsAttr: "km" })?.length;
  expect(lengthTo(41)).toBe(80);
  expect([isIndexed(recordOf(edited)), cachedNetwork(recordOf(edited))]).toEqual([
    false,
    undefined,
  ]);
  expect(lengthTo(41)).toBe(80);
  expect(isIndexed(recordOf(edited))).toBe(true);
  expect(cachedNetwork(recordOf(edited))).toBeDefined();
});

test("routes name the right edges and weights where rows were deleted", () => {
  const graph = createGraph()
    .addPath(6)
    .setEdgeAttrs("km", [1, 2, 3, 4, 5])
    .addEdge(2, 6, { edgeData: { km: 15 } })
    .deleteNode(1);
  expect(graph.findPath(2, 6, { weightsAttr: "km" })).toMatchObject({
    nodes: [2, 3, 4, 5, 6],
    edges: [2, 3, 4, 5],
    length: 14,
  });
});

test("the edges between two sets of nodes are sought from the side that has fewer", () => {
  const outward = createGraph().addStar(200).addEdge(2, 3).addEdge(2, 4);
  const count = (graph: Graph, from?: number[], to?: number[]) =>
    edgesToCheck(recordOf(graph), from, to).length;
  expect(count(outward, [1], [5])).toBe(1);
  expect(count(outward.revEdgeDir(), [5], [1])).toBe(1);
  expect(count(outward, undefined, [3])).toBe(2);
  expect(count(outward.addEdgeDf({ from: [5, 6, 7], to: [2, 2, 2] }), [1], [2])).toBe(1);
});
