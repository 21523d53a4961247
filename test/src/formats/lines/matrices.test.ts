import { createGraph, parseGraph } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf, takeWarnings } from "../../../support.js";
import { edgesOf } from "../columns.js";

const mtx = (kind: string, body: string) => `%%MatrixMarket matrix ${kind}\n${body}`;

function summaryOf(text: string, directed?: boolean): string {
  const graph = parseGraph(text, undefined, { directed });
  const edges = graph
    .getEdgeDf()
    .toRows()
    .map(({ from, to, weight, rel }) =>
      [graph.getNode(from).label, graph.getNode(to).label, weight, rel]
        .filter((part) => part !== undefined)
        .map(String)
        .join(" "),
    );
  return `${graph.isGraphDirected() ? "arcs" : "edges"}: ${edges.join(", ")}`;
}

test.each([
  ["DL N=2 FORMAT=UH\nDATA:\n1 2\n3", "edges: 1 1 1, 1 2 2, 2 2 3"],
  ['dl n 2, diagonal = present, labels: a, "b data: c" data: NA 2 . 0', "arcs: a b data: c 2"],
  ["dl n=2 labels: n 3 data: 0 1 0 0", "arcs: n 3 1"],
  ["dl n=2 labels embedded data:\n1.1 1.10\n1.1 0 5\n1.10 0 0", "arcs: 1.1 1.10 5"],
  ["dl nr=1 nc=2 row labels embedded\ncol labels: x y\ndata: a 0 4", "edges: a y 4"],
  ["dl nr=2 nc=1 row labels: a b column labels embedded data: x 1 2", "edges: a x 1, b x 2"],
  [
    "dl n=3 format=el1 labels embedded: data:\n007 7 2\n7 Ann\nANN 007",
    "arcs: 007 7 2, 7 Ann 1, Ann 007 1",
  ],
  ["dl n=1 format=el2 labels embedded data:\na a", "edges: a a"],
  ["dl n=3 nm=2 format=nl1 data:\n1 2 3\n!\n2 1", "arcs: 1 2 1, 1 3 1, 2 1 2"],
  [mtx("array real symmetric", "2 2\n1\n2\n3"), "edges: 1 1 1, 2 1 2, 2 2 3"],
  [mtx("array integer skew-symmetric", "3 3\n0\n0\n4"), "arcs: 3 2 4, 2 3 -4"],
  [mtx("array real general", "% note\n2 1\n5\n6"), "edges: 1 3 5, 2 3 6"],
  [mtx("Coordinate Pattern General", "2 2 1\n1 2"), "arcs: 1 2"],
])("the matrix is read (%#)", (text, summary) => {
  expect(summaryOf(text)).toBe(summary);
});

test("without direction, only equal mirrored cells are one edge", () => {
  const cells = mtx("coordinate real general", "3 3 6\n1 2 5\n2 1 5\n1 3 1\n3 1 2\n1 1 7\n1 1 7");
  expect(summaryOf(cells, false)).toBe("edges: 1 2 5, 1 3 1, 3 1 2, 1 1 7, 1 1 7");
  expect(summaryOf("dl n=2 format=el1 data:\n1 2\n2 1", false)).toBe("edges: 1 2, 2 1");
});

test("the rows of two modes are actors", () => {
  for (const text of ["dl nr=1 nc=2 data: 1 1", mtx("coordinate pattern general", "1 2 0")]) {
    expect(parseGraph(text).getNodeAttrs("type")).toEqual(["actor", "event", "event"]);
  }
});

test.each<["dl" | "mtx" | "sif", string, string]>([
  ["dl", "dl n=2", "line 1: a DL file starts with DL, and has DATA:. Check fileType."],
  ["dl", "n=2 dl data:", "a DL file starts with DL"],
  ["dl", "dl nr=2 data:", "the header gives neither N, nor NR and NC"],
  ["dl", "dl n=1\nsize data:", 'line 2: "size" is no keyword of DL'],
  [
    "dl",
    "dl n=1\nformat=blocks data:",
    'line 2: the format "blocks" is not known. Use one of fullmatrix, upperhalf,',
  ],
  ["dl", "dl n=1 labels: a b data: 0", "there are more labels than nodes"],
  ["dl", "dl n=1\ndata:", "line 2: the matrix ends too soon"],
  ["dl", "dl n=1\ndata:\n0\n1", "line 4: the data goes on past the size in the header"],
  [
    "dl",
    "dl n=1 format=el1 labels embedded data:\na b",
    'line 2: "b" is one node more than the header allows',
  ],
  [
    "mtx",
    mtx("coordinate complex general", "1 1 0"),
    "line 1: the header is not that of a matrix of real numbers. It must be like",
  ],
  ["mtx", mtx("coordinate real general", ""), "the header is not"],
  ["mtx", mtx("coordinate real symmetric", "1 2 0"), "line 2: the sizes do not fit the header"],
  ["mtx", mtx("array real general", "1"), "the sizes do not fit"],
  [
    "mtx",
    mtx("coordinate real general", "2 2 2\n1 1 1"),
    "the file has 1 entries, and its sizes call for 2",
  ],
  ["mtx", mtx("coordinate real general", "2 2"), "call for a third number"],
  ["sif", "a pp b\nb pp", "line 2: a relation leads to no node. Write: source relation target."],
])("a fault of %s has its line (%#)", (type, text, fault) => {
  expect(faultOf(() => parseGraph(text, type))).toContain(fault);
});

test("SIF keeps names as they are", () => {
  const graph = parseGraph("1.1 pp 1.10 007\n7 - 1.1", "sif");
  expect([edgesOf(graph), graph.getEdgeAttrs("rel")]).toEqual([
    "1.1>1.10 1.1>007 7>1.1",
    ["pp", "pp", undefined],
  ]);
});

const trio = (directed = true) =>
  createGraph({
    directed,
    nodesDf: { label: ["a b", "n", "c"] },
    edgesDf: { from: [1, 2], to: [2, 1], weight: [2.5, 3], rel: ["pp", undefined] },
  });

test.each<["dl" | "mtx" | "sif", boolean, string, string]>([
  [
    "dl",
    true,
    'DL n=3\nformat = edgelist1\nlabels:\n"a b"\n"n"\nc\ndata:\n1 2 2.5\n2 1 3\n',
    `DL cannot hold the edges' "rel". GraphML`,
  ],
  [
    "sif",
    false,
    "a b\tpp\tn\nn\t-\ta b\nc\n",
    `SIF cannot hold the edges' "weight"; or that the graph is undirected`,
  ],
  [
    "mtx",
    true,
    mtx("coordinate real general", "3 3 2\n1 2 2.5\n2 1 3\n"),
    `Matrix Market cannot hold the nodes' "label"; or the edges' "rel".`,
  ],
  ["mtx", false, mtx("coordinate real symmetric", "3 3 2\n2 1 2.5\n2 1 3\n"), "Matrix Market"],
])("%s is written with a word on what it drops (directed: %s)", (type, directed, text, lost) => {
  expect(trio(directed).formatGraph(type)).toBe(text);
  expect(takeWarnings()).toEqual([{ code: "dataLost", message: expect.stringContaining(lost) }]);
});

test.each(["dl", "mtx"] as const)("%s keeps the weights beside a missing one", (type) => {
  const text = createGraph()
    .addPath(4)
    .setEdgeAttrs("weight", [2.5, undefined, 7])
    .formatGraph(type);
  expect(parseGraph(text).getEdgeAttrs("weight")).toEqual([2.5, 1, 7]);
  expect(takeWarnings()).toEqual([
    {
      code: "dataLost",
      message: expect.stringContaining("missing weights (they are written as 1)"),
    },
  ]);
});

test("a DL file may have blanks before its first word, and before the colon of its data", () => {
  expect(parseGraph("\n  DL n=2\nDATA :\n0 1\n0 0\n", "dl").getEdges()).toEqual(["1->2"]);
});
