import { createGraph, graphFromDataFrame, parseCsv, parseGraph } from "graphverbs";
import { expect, test } from "vitest";
import { fileOf, linksOf, warningText } from "../../src/formats/support.js";
import { errorOf, takeWarnings } from "../../support.js";

test.each([
  [{ who: "a", whom: "b", 2020: 7 }],
  [{ from: "a", to: "b", 0: 1, 1: 2 }],
  [{ 0: "a", 1: "b", 2020: 7, n: 1 }],
  [{ to: "b", from: "a" }],
  [{ kind: "x", Source: "a", Target: "b" }],
  [{ id: 5, "": 0, from: "a", to: "b" }],
  [{ child: "a", parent: "b" }],
])("the ends of %j are a and b", (row) => {
  expect(linksOf(graphFromDataFrame([row]))).toBe("a>b");
});

test("from and to after two other columns lose to them, with a warning that the options settle", () => {
  const rows = [{ boss: "a", worker: "b", from: 2001, to: 2003 }];
  expect(graphFromDataFrame(rows).asDataFrame().toRows()).toEqual([
    { from: "a", to: "b", from_external: 2001, to_external: 2003 },
  ]);
  expect(takeWarnings()).toMatchObject([
    { code: "guessed", message: expect.stringMatching(/options from and to/) },
  ]);
  expect(linksOf(graphFromDataFrame(rows, { from: "worker", to: "boss" }))).toBe("b>a");
  expect(createGraph({ edgesDf: rows }).getNodeIds()).toEqual([2001, 2003]);
});

test("rows may be pairs and triples", () => {
  const rows = [
    ["a", "b", 2],
    ["b", "c"],
  ];
  const nodes = createGraph({ nodesDf: { label: ["a", "b", "c"] } });
  for (const graph of [
    graphFromDataFrame(rows),
    createGraph({ edgesDf: rows }),
    nodes.addEdgeDf(rows),
  ]) {
    expect([linksOf(graph), graph.getEdgeAttrs("weight")]).toEqual(["a>b b>c", [2, undefined]]);
  }
  expect(graphFromDataFrame(new Map([["a", "b"]])).getEdgeDf().columnNames).not.toContain("weight");
  expect(errorOf(() => graphFromDataFrame([["a", "b"], ["c"]])).message).toContain("row 2");
  expect(errorOf(() => graphFromDataFrame([["a", "b", "c"]])).message).toContain(
    "the weight in row 1",
  );
});

test("an empty table keeps its columns, with or without ends", () => {
  const namesOf = (edgesDf: object) => createGraph({ edgesDf }).getEdgeDf().columnNames.slice(4);
  expect(namesOf({ km: [], toll: [] })).toEqual(["km", "toll"]);
  expect(namesOf({ from: [], to: [], km: [] })).toEqual(["km"]);
});

test("a column may be a set or an iterator", () => {
  expect(linksOf(graphFromDataFrame({ from: new Set("ab"), to: ["c", "d"].values() }))).toBe(
    "a>c b>d",
  );
});

test("vertices are named by their first column, as it was written", () => {
  const labelsOf = (vertices: object) =>
    graphFromDataFrame([["b", "a"]], { vertices }).getNodeAttrs("label");
  expect(labelsOf({ name: ["a", "b"], 2020: [1, 2] })).toEqual(["a", "b"]);
  expect(labelsOf(parseCsv(",name\n0,a\n1,b\n"))).toEqual(["a", "b"]);
});

test("hyperedges come back as they went in", () => {
  const rows = [
    { from: ["a", "b"], to: ["c"], year: 2020 },
    { from: ["c"], to: [], year: 2021 },
  ];
  const vertices = { name: ["c", "b", "a"], age: [1, 2, 3] };
  expect(
    graphFromDataFrame(rows, { hyper: true, vertices }).asDataFrame("hyperedges").toRows(),
  ).toEqual(rows);
});

test("a file's numbers are IDs, unless they stand among labels", () => {
  const nodesOf = (text: string) =>
    createGraph({ edgesDf: fileOf(text) })
      .getNodeDf()
      .toColumns();
  expect(nodesOf("from,to\n7,x\n9,x\n")).toMatchObject({
    id: [7, 9, 10],
    label: [undefined, undefined, "x"],
  });
  expect(nodesOf("from,to\n7,x\n9,7\n")).toMatchObject({ id: [1, 2, 3], label: ["7", "9", "x"] });
  const { message } = errorOf(() =>
    createGraph().addPath(2).addEdgeDf(fileOf("from,to\n1,2\n2,3\n")),
  );
  expect(message).toContain('"to" in edge row 2');
});

test("a file's numbers that are the labels of other nodes get a warning", () => {
  const graph = parseGraph("2 1\n1 3\n");
  const path = fileOf("from,to\n2,3\n");
  graph.addEdgesFromTable(path);
  expect(warningText()).toContain(
    "the table's 2 is read as an ID, though it is the label of node 1",
  );
  expect(linksOf(graph.addEdgesFromTable(path, { fromToMap: "label" }))).toBe("2>1 1>3 2>3");
});

test("the options of files have no effect on a table in memory", () => {
  graphFromDataFrame([["a", "b"]], { header: false });
  expect(takeWarnings()).toMatchObject([
    { code: "noEffect", message: expect.stringMatching(/"header"/) },
  ]);
});
