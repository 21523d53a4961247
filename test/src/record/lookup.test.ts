import { createGraph } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf } from "../../support.js";

const people = () =>
  createGraph({
    nodesDf: {
      id: [5, 3, 8, 9],
      label: ["Ada", "Bo", "Bo", undefined],
      type: ["pupil", "pupil", "tutor", "tutor"],
    },
    edgesDf: { from: ["Ada", 3], to: [8, 9] },
  });
const withIds = (id: unknown[]) => () => createGraph({ nodesDf: { id } as never });

test("a node is named by ID or label, and called by its label or else its ID", () => {
  expect(people().getEdges()).toEqual(["5->8", "3->9"]);
  expect(people().getAdjMatrix().rowNames).toEqual(["Ada", "Bo", "Bo", "9"]);
  expect(people().deleteNode(3).getShortestPath("Ada", "Bo")).toEqual([5, 8]);
});

test("the largest ID leaves room to count on", () => {
  expect(
    withIds([2 ** 52, 1])()
      .addNode()
      .getNodeIds(),
  ).toEqual([2 ** 52, 1, 2 ** 52 + 1]);
});

test.each<[() => unknown, RegExp]>([
  [() => people().getNode(4), /^unknownNode getNode: there is no node 4\. getNodeIds\(\) lists/],
  [() => people().getEdge(4), /^unknownEdge getEdge: there is no edge 4\. getEdgeIds\(\) lists/],
  [() => people().getNode(true as never), /a node must be an ID or a label, not true/],
  [() => people().getEdge("Ada" as never), /an edge must be an ID, not "Ada"/],
  [
    () => people().getNode("Bo"),
    /^ambiguousLabel .*the nodes 3, 8 share the label "Bo"\. Name one/,
  ],
  [
    () => people().getNode("Ida"),
    /^unknownNode .*no node has the label "Ida"\. Did you mean "Ada"/,
  ],
  [() => people().getNode("Zachary"), /Choose from "Ada", "Bo", "Bo"\.$/],
  [() => withIds([1])().getNode("Ada"), /Name it by its ID/],
  [
    () => people().addEdgeDf({ from: [5, 5], to: [3, 4] }),
    /^unknownNode .*"to" in edge row 2: there is no node 4/,
  ],
  [
    withIds([1, 0]),
    /^invalidValue .*the node in row 2 has the ID 0\. IDs are whole .* addNodesFromTable/,
  ],
  [withIds([1.5]), /has the ID 1\.5/],
  [withIds(["1"]), /has the ID "1"/],
  [withIds([2 ** 52 + 2]), /has the ID 4503599627370498/],
  [withIds([2, 2]), /^duplicateId .*rows 1 and 2 share the node ID 2\. Give each its own/],
  [withIds([1, 7, 3, 7]), /rows 2 and 4 share the node ID 7/],
  [
    () => createGraph({ nodesDf: { id: [1] }, edgesDf: { id: [0], from: [1], to: [1] } }),
    /the edge in row 1 .* addEdgesFromTable/,
  ],
  [() => createGraph({ nodesDf: { id: new Uint8Array(10_000_001) } }), /^tooLarge/],
  [
    () => people().setNodeAttrs("id", 1),
    /^invalidArgument .*"id" is part of the graph's structure, .* another name/,
  ],
  [() => people().setEdgeAttrs("id", 1), /"id" is part/],
  [() => people().setEdgeAttrs("from", 5), /"from" is part/],
  [() => people().setEdgeAttrs("to", 5), /"to" is part/],
  [
    () => people().getBiadjacencyMatrix("tutors"),
    /^invalidArgument .*no node has the type "tutors"\. Did you mean "tutor"/,
  ],
])("a fault is named (%#)", (call, fault) => {
  expect(faultOf(call)).toMatch(fault);
});

test("a node may have an attribute called from", () => {
  expect(people().setNodeAttrs("from", "Oslo").getNode(5).from).toBe("Oslo");
});

test("the types divide the nodes into modes", () => {
  expect(people().getBiadjacencyMatrix("tutor")).toMatchObject({
    rowNames: ["Bo", "9"],
    columnNames: ["Ada", "Bo"],
  });
});
