import {
  fromAdjMatrix,
  fromBiadjacencyMatrix,
  graphFromDataFrame,
  importGraph,
  matrix,
  parseCsv,
  parseGraph,
} from "graphverbs";
import { describe, expect, test } from "vitest";
import { errorOf, takeWarnings } from "../../support.js";
import { fileOf, linksOf, warningText } from "./support.js";

describe("a matrix in a table", () => {
  test.each(
    Object.entries({
      "an empty corner": ",A,B,C\nA,0,1,0\nB,0,0,2\nC,0,0,0\n",
      "a named corner": "who;A;B;C\nA;0;1;0\nB;0;0;2,0\nC;0;0;0\n",
      "no corner, as R writes it": '"A" "B" "C"\n"A" 0 1 0\n"B" 0 0 2\n"C" 0 0 0\n',
      "blanks and dashes": ",A,B,C\nA,-,1,\nB,,-,2\nC,,,-\n",
      "columns in another order": ",C,A,B\nA,0,0,1\nB,2,0,0\nC,0,0,0\n",
    }),
  )("with %s means the same to every verb", (_, text) => {
    const path = fileOf(text);
    const options = { mode: "directed", weighted: true } as const;
    for (const graph of [
      importGraph(path),
      graphFromDataFrame(path),
      fromAdjMatrix(path, options),
    ]) {
      expect(linksOf(graph)).toBe("A>B B>C");
      expect(graph.getEdgeAttrs("weight")).toEqual([1, 2]);
    }
  });

  test("may be a frame, and may name its nodes by numbers", () => {
    const frame = parseCsv(",1.1,1.10,2\n1.1,0,1,0\n1.10,1,0,1\n2,0,1,0\n");
    takeWarnings();
    expect(linksOf(fromAdjMatrix(frame))).toBe("1.1>1.10 1.10>2");
    expect(linksOf(graphFromDataFrame(frame, { directed: false }))).toBe("1.1>1.10 1.10>2");
    expect(linksOf(parseGraph(",0,1,2\n0,0,1,0\n1,0,0,1\n2,0,0,0\n"))).toBe("0>1 1>2");
  });

  test("may have no names, or only those of its columns", () => {
    const cells = "0 1 0 0\n0 0 1 0\n0 0 0 1\n0 0 0 0\n";
    expect(linksOf(parseGraph(cells))).toBe("1>2 2>3 3>4");
    expect(linksOf(parseGraph(`a b c d\n${cells}`))).toBe("a>b b>c c>d");
    expect(linksOf(parseGraph(`0 1 2 3\n${cells}`))).toBe("0>1 1>2 2>3");
    expect(fromAdjMatrix(fileOf("0,1\n1,0\n")).countEdges()).toBe(1);
  });

  test("that could be three edges gets a warning, and the format settles it", () => {
    const text = "0 1 1\n1 0 1\n1 1 0\n";
    expect(parseGraph(text).countEdges()).toBe(6);
    expect(warningText()).toContain('fileType "matrix" or "edgelist"');
    expect(parseGraph(text, "matrix", { directed: false }).countEdges()).toBe(3);
    expect(linksOf(parseGraph(text, "edgelist"))).toBe("0>1 1>0 1>1");
  });

  test("has two modes if its rows and columns name different things", () => {
    const path = fileOf(",chess,choir\nAnn,x,\nBo,x,x\nCy,,\n");
    for (const graph of [
      importGraph(path),
      graphFromDataFrame(path),
      fromBiadjacencyMatrix(path),
    ]) {
      expect(linksOf(graph)).toBe("Ann>chess Bo>chess Bo>choir");
      expect(graph.getNodeAttrs("type")).toEqual(["actor", "actor", "actor", "event", "event"]);
      expect(graph.isGraphDirected()).toBe(false);
    }
    expect(linksOf(parseGraph("who,chess,choir\nAnn,1,0\nBo,0,1\n"))).toBe("Ann>chess Bo>choir");
    expect(warningText()).toContain("is read as a matrix");
  });

  test.each([
    [",E1,E2,E3\nAnn,1,0,0\nBo,0,0,2\n", "Ann>E1 Bo>E3", 0],
    [",E1,E2\nAnn,1,0\nBo,0,1\n", "Ann>E1 Bo>E2", 0],
    ["site,oak,elm,ash\nhill,0,3,0\nvale,5,0,0\n", "hill>elm vale>oak", 1],
    ["A,0,1,0,0\nB,0,0,0,0\nC,0,0,0,0\nD,1,0,0,0\n", "A>B D>A", 0],
    ["user,film,stars\nAnn,17,4\nBo,12,0\n", "Ann>17 Bo>12", 0],
    [",n1,n2\n0,0,1\n1,1,0\n", "0>1 1>0", 0],
  ])("is told from a list of edges: %j", (text, links, warningCount) => {
    expect([linksOf(parseGraph(text)), takeWarnings().length]).toEqual([links, warningCount]);
  });

  test.each([
    [",A,B,C\nA,0,about 1,0\nB,1,0,2\nC,0,2,0\n", 'row 1 of the column "B" has "about 1"'],
    [",A,B,C,Total\nA,0,1,0,1\nB,1,0,2,3\nC,0,2,0,2\n", 'no row is named "Total"'],
  ])("with more than its cells is refused: %j", (text, words) => {
    expect(errorOf(() => parseGraph(text)).message).toContain(words);
    takeWarnings();
  });

  test("with a misspelt name is refused", () => {
    const { message } = errorOf(() => parseGraph(",A,B,C\nA,0,1,0\nB,1,0,2\nc,0,2,0\n"));
    expect(message).toContain('no column is named "c", and no row is named "C"');
  });
});

describe("fromAdjMatrix", () => {
  const cells = [
    [0, 1],
    [0, 0],
  ];

  test("says that it reads an asymmetric matrix as undirected, unless told to", () => {
    fromAdjMatrix(cells);
    expect(takeWarnings()).toMatchObject([
      { code: "guessed", message: expect.stringMatching(/from 1 to 2.*mode/) },
    ]);
    expect(fromAdjMatrix(cells, { mode: "undirected" }).countEdges()).toBe(1);
  });

  test("pairs rows and columns by name, as R spells them too, or says that it cannot", () => {
    const named = (columnNames: string[]) =>
      linksOf(
        fromAdjMatrix(matrix(cells, { rowNames: ["Ann Lee", "7"], columnNames }), {
          mode: "directed",
        }),
      );
    expect(named(["7", "Ann Lee"])).toBe("Ann Lee>Ann Lee");
    expect(named(["Ann.Lee", "X7"])).toBe("Ann Lee>7");
    expect(takeWarnings()).toEqual([]);
    expect(named(["a", "b"])).toBe("a>b");
    expect(warningText()).toContain("paired by position");
  });
});

describe("lists of neighbours", () => {
  const stamp = "#-\n# GMT Mon Mar  2 10:00:00 2020\n# \n";

  test("are read as NetworkX writes them", () => {
    expect(linksOf(parseGraph(`${stamp}a b c\nb c\nc\nd\n`))).toBe("a>b a>c b>c");
    expect(linksOf(parseGraph(`${stamp}a b,c\nc\n`, "adjlist"))).toBe("a>b,c");
    const graph = parseGraph(`${stamp}a 2\nb {'weight': 3}\nc d {}\nb 0\ne 0\n`);
    expect([linksOf(graph), graph.countNodes()]).toEqual(["a>b a>c d", 4]);
    expect(graph.getEdgeAttrs("weight")).toEqual([3, undefined]);
    expect(linksOf(parseGraph(`${stamp}a,1\nb,{}\nb,0\n`))).toBe("a>b");
    expect(errorOf(() => parseGraph(`${stamp}a 2\nb {}\n`)).message).toContain("line 4");
  });

  test("are known by their extension, or with a warning by their shape", () => {
    const text = "1 2 3\n2 3\n3\n";
    expect(linksOf(importGraph(fileOf(text, "a.adjlist")))).toBe("1>2 1>3 2>3");
    expect(takeWarnings()).toEqual([]);
    expect(linksOf(parseGraph(text))).toBe("1>2 1>3 2>3");
    expect(warningText()).toContain('"adjlist" or "edgelist"');
  });

  test("are read as LGL", () => {
    const graph = parseGraph("# a\nb 1.5\nc\n# b\nc 2\n# d\n");
    expect([linksOf(graph), graph.countNodes()]).toEqual(["a>b a>c b>c", 4]);
    expect(graph.getEdgeAttrs("weight")).toEqual([1.5, undefined, 2]);
    expect(linksOf(parseGraph("# 0\n1 5\n2 6\n"))).toBe("0>1 0>2");
    expect(linksOf(parseGraph("# edges\n1 5\n2 6\n"))).toBe("1>5 2>6");
    expect(errorOf(() => parseGraph("b 1\n", "lgl")).message).toContain("line 1");
  });
});

test("three words to a line are SIF only if the middle one is the rare one", () => {
  expect(linksOf(parseGraph("a pp b\nb pp c\n"))).toBe("a>b b>c");
  expect(linksOf(parseGraph("a b knows\nb c knows\n"))).toBe("a>b b>c");
});

test.each([
  ["LEDA.GRAPH\nvoid\nvoid\n", "LEDA"],
  ["c a note\np max 2 1\na 1 2 3\n", "DIMACS"],
  [">>graph6<<A_\n", "graph6"],
  ['<?xml version="1.0"?>\n<svg></svg>', "SVG"],
  ["<!DOCTYPE html>\n<p>Not found", "a web page"],
  [Buffer.of(0x80, 4, 0x95), "pickle"],
  [Buffer.from("BZh91AY"), "bzip2"],
  [Buffer.of(0x1f, 0x8b, 8, 0, 0), "damaged or cut short"],
])("a file of another kind is refused by name (%#)", (content, name) => {
  expect(errorOf(() => parseGraph(content))).toMatchObject({
    code: "malformedFile",
    message: expect.stringContaining(name),
  });
});

describe("a table of nodes", () => {
  const edges = "from,to\n30,10\n10,1.10\n";

  test("gives their order, their attributes and those without edges", () => {
    const nodes = fileOf("Id,Label,age\n10,Ann,31\n1.10,Bo,42\n30,Cy,\n1.1,Di,5\n", "nodes.csv");
    const graph = importGraph(fileOf(edges), { nodes });
    expect(graph.getNodeDf().toColumns()).toMatchObject({
      id: [1, 2, 3, 4],
      id_external: ["10", "1.10", "30", "1.1"],
      age: [31, 42, undefined, 5],
    });
    expect(linksOf(graph)).toBe("Cy>Ann Ann>Bo");
  });

  test("is matched by the column that has the names, and may lack some", () => {
    const nodes = [
      { id: 1, code: "10", name: "Ann" },
      { id: 2, code: "30", name: "Cy" },
    ];
    const graph = parseGraph(edges, "edgelist", { nodes, labelAttr: "name" });
    expect(linksOf(graph)).toBe("Cy>Ann Ann>1.10");
    expect(graph.getNodeAttrs("id_attr")).toEqual([1, 2, undefined]);
    expect(takeWarnings()).toMatchObject([
      { code: "unmatchedRows", message: expect.stringMatching(/"code".*"1.10"/) },
    ]);
  });

  test("that has none of the names, or one twice, is refused", () => {
    const codeOf = (id: number[]) =>
      errorOf(() => parseGraph(edges, "edgelist", { nodes: { id } })).code;
    expect([codeOf([1, 2]), codeOf([10, 10])]).toEqual(["unknownNode", "duplicateId"]);
  });

  test("joins a file of any format, which keeps its own order", () => {
    const nodes = { name: ["c", "b", "a"], size: [3, 2, 1] };
    const graph = parseGraph("digraph { a -> b }", "dot", { nodes });
    expect(graph.getNodeDf().toColumns()).toMatchObject({ id: [1, 2, 3], size: [1, 2, 3] });
    parseGraph("digraph { a -> b }", "dot", { header: true });
    expect(takeWarnings()).toMatchObject([
      { code: "noEffect", message: expect.stringMatching(/"dot".*"header"/) },
    ]);
  });
});

test("names may become the IDs, and the summary says when they have not", () => {
  const text = "34 2\n2 0\n0 4294967297\n";
  expect(String(parseGraph(text))).toContain('labels differ from IDs: "34" is node 1');
  const pairs = text
    .trim()
    .split("\n")
    .map((line) => line.split(" "));
  for (const graph of [
    parseGraph(text, "edgelist", { idsFromNames: true }),
    graphFromDataFrame(pairs, { idsFromNames: true }),
  ]) {
    expect(graph.getNodeIds()).toEqual([34, 2, 4294967298, 4294967297]);
    expect([graph.getNbrs(34), graph.getSuccessors("0")]).toEqual([[2], [4294967297]]);
  }
  expect(String(parseGraph("1 2\n"))).not.toContain("labels differ");
});
