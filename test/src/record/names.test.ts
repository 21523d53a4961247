import { createGraph, graphFromDataFrame, parseCsv } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf, takeWarnings } from "../../support.js";

const labelled = (...label: unknown[]) => createGraph({ nodesDf: { label } });

test("names that are positive integers may become the IDs", () => {
  const edges = [
    ["34", "x"],
    ["07", "5"],
    ["5a", "3000000000"],
    ["1234567890123456", "34"],
  ];
  const graph = graphFromDataFrame(edges, { idsFromNames: true });
  const idsOf = (...labels: string[]) => labels.map((label) => graph.getNode(label).id);
  expect(idsOf("34", "5", "3000000000")).toEqual([34, 5, 3e9]);
  expect(
    idsOf("x", "07", "5a", "1234567890123456")
      .map((id) => id - 3e9)
      .sort((a, b) => a - b),
  ).toEqual([1, 2, 3, 4]);
  expect(graph.getEdge(3).to).toBe(3e9);
});

test.each([
  [["a", "a"], 'repeats the name "a". Give each its own.'],
  [["a", undefined], "has no name"],
])("the names %j are refused", (name, fault) => {
  const read = () => graphFromDataFrame([["a", "a"]], { vertices: { name } });
  expect(faultOf(read)).toMatch(/^duplicateId graphFromDataFrame: row 2 of /);
  expect(faultOf(read)).toContain(fault);
});

test("the ends in a file are found among the nodes, or their row is named", () => {
  const read = (text: string) =>
    createGraph({ nodesDf: { id: [5, 9], label: ["a", "b"] }, edgesDf: parseCsv(text) });
  expect(read("from,to\nb,a\n").getEdges()).toEqual(["9->5"]);
  expect(faultOf(() => read("from,to\nb,a\na,c\n"))).toContain(
    '"to" in edge row 2: no node has the label "c"',
  );
});

test("an ID and a label that are mistaken for each other are told apart", () => {
  expect(faultOf(() => labelled("34").getNode(34))).toMatch(
    /^unknownNode .*there is no node 34\. For the label, write "34" in quotes/,
  );
  expect(faultOf(() => labelled("a").getNode("1"))).toContain(
    "For the ID, write 1 without quotes.",
  );
  expect(faultOf(() => labelled("34").addEdge(1, 1).setEdgeAttrs("label", "7").getEdge(7))).toMatch(
    /^unknownEdge/,
  );
});

test("a file's number that is an ID, and the label of another node, gets a warning", () => {
  const join = (...labels: string[]) => {
    labelled(...labels).joinNodeAttrs(parseCsv("id,size\n1,10\n2,20\n"));
    return takeWarnings();
  };
  expect([join("1", "2"), join("2", "b")]).toEqual([[], []]);
  expect(join("1", "3", "2")).toEqual([
    {
      code: "guessed",
      message: expect.stringContaining("2 is read as an ID, though it is the label of node 3. "),
    },
  ]);
});

function degreesOn(own: unknown[], other: unknown[]): unknown[] {
  const degrees = labelled(...other)
    .addEdge(1, 1)
    .getDegreeIn();
  return labelled(...own)
    .joinNodeAttrs(degrees)
    .getNodeAttrs("indegree");
}

test("a measure of another graph is matched by label", () => {
  expect(degreesOn(["b", "a"], ["a", "b"])).toEqual([0, 1]);
  expect(degreesOn(["a", "c", "b"], ["a", "b"])).toEqual([1, undefined, 0]);
  expect(degreesOn(["a", "b"], ["a", "b"])).toEqual([1, 0]);
  expect(degreesOn([undefined, "b"], ["a", undefined])).toEqual([1, 0]);
});

test.each([
  [["x", "y"], ["a", "b"], 'node 1 is "a" in one graph and "x" in the other'],
  [["b", "a", "a"], ["a", "b"], 'node 1 is "a" in one graph and "b" in the other'],
  [["a", "b"], ["a", "a"], 'node 2 is "a" in one graph and "b" in the other'],
])("labels that do not pair off leave the IDs, with a warning (%#)", (own, other, words) => {
  expect(degreesOn(own, other).slice(0, 2)).toEqual([1, 0]);
  expect(takeWarnings()).toEqual([
    { code: "guessed", message: expect.stringContaining(`matched by ID, though ${words}. Give`) },
  ]);
});

test("a measure of an earlier version is matched by ID, whatever the labels", () => {
  const graph = labelled("a", "b").addEdge(1, 1);
  const joined = graph.setNodeAttrs("label", ["b", "a"]).joinNodeAttrs(graph.getDegreeIn());
  expect(joined.getNodeAttrs("indegree")).toEqual([1, 0]);
});
