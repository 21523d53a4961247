import {
  compareCommunities,
  createGraph,
  graphFromDataFrame,
  parseCsv,
  parseGraph,
} from "graphverbs";
import { expect, test } from "vitest";
import { warningText } from "../../src/formats/support.js";
import { errorOf, takeWarnings } from "../../support.js";

const pairs = "ab bc ac de ef df fg dg eg cd".split(" ").map((pair) => pair.split(""));
const graph = graphFromDataFrame(pairs, { directed: false });
const reordered = graphFromDataFrame(pairs.toReversed(), { directed: false });

test("edges are joined by the labels of their ends", () => {
  const rows = [{ from: "c", to: "b", km: 8 }];
  expect(graph.joinEdgeAttrs(rows).getEdgeAttrs("km").slice(0, 3)).toEqual([
    undefined,
    8,
    undefined,
  ]);
  const coded = parseGraph("7 x\n1.10 x\n").joinEdgeAttrs(
    parseCsv("from,to,km\n1.10,x,5\n7,x,6\n"),
  );
  expect(coded.getEdgeAttrs("km")).toEqual([6, 5]);
});

test("a table may cover a part of the graph, or more than the graph", () => {
  expect(graph.joinNodeAttrs([{ label: "b", n: 1 }]).getNode("b").n).toBe(1);
  expect(graph.joinNodeAttrs({ label: "abcdefgh".split(""), n: 1 }).getNode("g").n).toBe(1);
});

test("a join says so if nothing matches, or if both sides have rows left over", () => {
  const rows = { label: ["a", "B"], n: [1, 2] };
  graph.joinNodeAttrs(rows);
  expect(takeWarnings()).toMatchObject([
    {
      code: "unmatchedRows",
      message: expect.stringMatching(/1 row of 2 \("B"\), and 6 nodes, such as "b"/),
    },
  ]);
  graph.joinNodeAttrs({ id: [700], n: [1] });
  graph.joinEdgeAttrs({ from: ["a"], to: ["g"], n: [1] });
  expect(takeWarnings()).toHaveLength(2);
  expect(errorOf(() => graph.joinNodeAttrs(rows, { onUnmatched: "error" })).code).toBe(
    "unknownNode",
  );
  expect(graph.joinNodeAttrs(rows, { onUnmatched: "ignore" }).getNode("a").n).toBe(1);
});

test("a table's ids that are the labels of other nodes get a warning, and a measure's do not", () => {
  const numbered = parseGraph("2 1\n1 3\n");
  const rows = { id: [1, 2, 3], n: [10, 20, 30] };
  numbered.joinNodeAttrs(rows);
  expect(warningText()).toContain("is read as an ID");
  expect(numbered.joinNodeAttrs(rows, { byGraph: "label", byDf: "id" }).getNodeAttrs("n")).toEqual([
    20, 10, 30,
  ]);
  expect(
    numbered.joinNodeAttrs(numbered.getDegreeIn().sortBy("indegree")).getNode("3").indegree,
  ).toBe(1);
});

test("columns may be renamed", () => {
  const joined = graph.joinNodeAttrs(graph.getDegreeTotal(), { rename: { total_degree: "k" } });
  expect(joined.getNodeDf().columnNames).toEqual(["id", "type", "label", "k"]);
  const rows = [{ id: 1, a: 1, b: 2 }];
  expect(errorOf(() => graph.joinNodeAttrs(rows, { rename: { c: "d" } as never })).code).toBe(
    "unknownColumn",
  );
  expect(errorOf(() => graph.joinNodeAttrs(rows, { rename: { a: "b" } })).message).toContain(
    "two columns",
  );
});

test("a result of another graph goes by label", () => {
  const degrees = (each: typeof graph) => each.getNodeAttrs("total_degree" as never);
  expect(degrees(graph.joinNodeAttrs(reordered.getDegreeTotal()))).toEqual(
    degrees(graph.joinNodeAttrs(graph.getDegreeTotal())),
  );
  const [mine, theirs] = [graph, reordered].map((each) => each.findCommunities("fastGreedy"));
  expect(compareCommunities(mine, theirs, "nmi")).toBeCloseTo(1);
  expect(graph.getModularity(theirs)).toBeCloseTo(mine.modularity);
});

test("a result goes by ID after its graph is relabelled, and says so of an unrelated graph", () => {
  const relabelled = graph.setNodeAttrs("label", graph.getNodeAttrs("label").toReversed());
  expect(relabelled.joinNodeAttrs(graph.getDegreeTotal()).getNode(1).total_degree).toBe(2);
  expect(takeWarnings()).toEqual([]);
  createGraph().addPath(7).joinNodeAttrs(graph.getDegreeTotal());
  expect(warningText()).toContain('node 1 is "a" in one graph and "1" in the other');
});

test("a measure prints its nodes' labels, unless they are the IDs", () => {
  const top = graph.getDegreeTotal().sortBy("total_degree", { descending: true }).head(1);
  expect(String(top)).toBe("id  label  total_degree\n 3  d                 4");
  expect(top.toMarkdown()).toContain("| d ");
  expect(top.columnNames).toEqual(["id", "total_degree"]);
  expect(String(createGraph().addPath(2).getDegreeTotal())).not.toContain("label");
});
