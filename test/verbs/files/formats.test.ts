import { writeFileSync } from "node:fs";
import { join } from "node:path";
import Graphology from "graphology";
import { createGraph, type Graph, importGraph, parseGraph } from "graphverbs";
import { describe, expect, test } from "vitest";
import { friends, graph } from "../../docs/samples.js";
import { errorOf, scratchFolder, takeWarnings } from "../../support.js";
import { draw, textsIn } from "../draw/support.js";
import { SAMPLES } from "./samples.js";

const pairsOf = (each: Graph) =>
  each
    .getEdgeDf()
    .toRows()
    .map(({ from, to }) => `${from}>${to}`);

test.each(SAMPLES)(
  "%s is known by its content, in any encoding and with any line ends",
  (type, text) => {
    const saved = Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le");
    for (const read of [
      parseGraph(text, type),
      parseGraph(saved),
      parseGraph(text.replaceAll("\n", "\r")),
    ]) {
      expect(read.getNodeAttrs("label")).toEqual(["a", "b", "ç"]);
      expect(read.getEdgeAttrs("weight")).toEqual([2.5, 1]);
      expect([read.isGraphDirected(), ...pairsOf(read)]).toEqual([true, "1>2", "2>3"]);
    }
  },
);

test("the content overrules a wrong extension, and a fault names the file", () => {
  const path = join(scratchFolder(), "a.gml");
  writeFileSync(path, SAMPLES[0][1]);
  expect(importGraph(path).getNodeAttrs("id_external")).toEqual(["a", "b", "ç"]);
  writeFileSync(path, "graph [\nnode [");
  expect(errorOf(() => importGraph(path)).message).toMatch(/^importGraph: .*a\.gml, line 2/);
  expect(errorOf(() => importGraph(`${path}x`)).code).toBe("fileAccess");
});

describe("what each format has of its own", () => {
  test("Pajek: mixed links, relations, two modes and partitions", () => {
    const read = parseGraph(
      '*Vertices 3 1\n*Arcs :1 "x"\n1 2\n*Edges\n1 3 c Red\n*Partition p.clu\n*Vertices 3\n4\n5\n6',
    );
    expect(read.getNodeDf().toColumns()).toMatchObject({
      type: ["actor", "event", "event"],
      p: [4, 5, 6],
    });
    expect(read.getEdgeDf().toColumns()).toMatchObject({
      rel: ["x", undefined],
      dir: [undefined, "none"],
      color: [undefined, "Red"],
    });
  });

  test("SIF: several targets, lone nodes, and spaces between tabs", () => {
    const read = parseGraph("a b\tpp\tc\td\ne\n", "sif");
    expect([read.getNodeAttrs("label"), pairsOf(read)]).toEqual([
      ["a b", "c", "d", "e"],
      ["1>2", "1>3"],
    ]);
  });

  test("Matrix Market: symmetric, dense and two-mode matrices", () => {
    const read = (kind: string, body: string) =>
      parseGraph(`%%MatrixMarket matrix ${kind}\n${body}`);
    expect(read("coordinate pattern symmetric", "3 3 1\n3 1").isGraphDirected()).toBe(false);
    expect(pairsOf(read("array real general", "2 2\n0\n5\n0\n0"))).toEqual(["2>1"]);
    expect(pairsOf(read("coordinate real general", "1 2 1\n1 2 7"))).toEqual(["1>3"]);
  });

  test("DL: halves, node lists, several matrices, and mirrored cells", () => {
    expect(pairsOf(parseGraph("dl n=3 format=lowerhalf diagonal absent data: 1 0 1"))).toEqual([
      "2>1",
      "3>2",
    ]);
    expect(pairsOf(parseGraph("dl nr=1 nc=2 format=nodelist2 data:\n1 1 2"))).toEqual([
      "1>2",
      "1>3",
    ]);
    expect(parseGraph("dl n=1 nm=2 matrix labels: x y data: 1 2").getEdgeAttrs("rel")).toEqual([
      "x",
      "y",
    ]);
    expect(parseGraph("dl n=2 data: 0 1 1 0", "dl", { directed: false }).countEdges()).toBe(1);
  });

  test("GraphML: nested graphs, yEd's labels, and an attribute named id", () => {
    const read =
      parseGraph(`<graphml><key id="k" attr.name="id"/><key id="y" yfiles.type="nodegraphics"/>
      <graph><node id="g"><data key="k">x</data><graph><node id="n"><data key="y">
      <y:ShapeNode><y:NodeLabel>Inner</y:NodeLabel></y:ShapeNode></data></node></graph></node></graph></graphml>`);
    expect(read.getNodeDf().toColumns()).toMatchObject({
      label: ["g", "Inner"],
      parent: [undefined, "g"],
      id_attr: ["x", undefined],
    });
  });

  test("DOT: defaults apply in order, and the whole grammar is read", () => {
    const read = parseGraph(
      'strict digraph { a; node [shape=box]; a,b -> {c -> "d"+"e"} [x=1][y=2]; a -> c; a -> subgraph s {f:p:n} }',
    );
    expect(read.getNodeAttrs("shape")).toEqual([undefined, "box", "box", "box", "box"]);
    expect(pairsOf(read)).toEqual(["3>4", "1>3", "1>4", "2>3", "2>4", "1>5"]);
  });

  test("DOT: an imported file draws as it did", async () => {
    const read = parseGraph(String.raw`digraph { label="T"; subgraph cluster_a { label=<<b>A</b>>
      subgraph cluster_b { label="B"; x [label="\N\l1"] } } y [shape=record label="<p>l|r"]; z [label="a\\b"]; x -> y:p }`);
    expect(read.getNodeAttrs("cluster")).toEqual(["a/b", undefined, undefined]);
    expect(textsIn(await draw(read))).toEqual(["T", "A", "B", "x", "1", "l", "r", "a\\b"]);
  });
});

describe("writing", () => {
  test.each(["sif", "edgelist", "ncol", "dl", "mtx"] as const)(
    "%s keeps the edges, and says what it drops",
    (type) => {
      const read = parseGraph(graph.formatGraph(type), type);
      expect(pairsOf(read)).toEqual(pairsOf(graph));
      if (type !== "mtx") expect(read.getNodeAttrs("label")).toEqual(graph.getNodeAttrs("label"));
      expect(takeWarnings()).toMatchObject([
        { code: "dataLost", message: expect.stringMatching(/"age".*"hours"/) },
      ]);
    },
  );

  test("Pajek warns of lists", () => {
    graph.setNodeAttrs("tags", () => ["a"]).formatGraph("pajek");
    expect(takeWarnings()).toMatchObject([{ message: expect.stringContaining('"tags"') }]);
  });

  test("graphology reads its JSON", () => {
    const peer = Graphology.from(JSON.parse(friends.formatGraph("graphology")));
    expect([peer.type, peer.size, peer.getNodeAttribute("2", "age")]).toEqual([
      "undirected",
      18,
      29,
    ]);
  });

  test("Mermaid keeps text as text, and nests clusters", () => {
    const chart = createGraph({ attrTheme: "lr" })
      .addPath(2, { rel: "to", label: ['a "b"', "<c>"] })
      .setNodeAttrs("cluster", ["x/y", null]);
    expect(
      chart
        .formatGraph("mermaid")
        .split("\n")
        .map((line) => line.trim()),
    ).toEqual([
      "flowchart LR",
      'n2("#60;c#62;")',
      'subgraph c1 ["x"]',
      'subgraph c2 ["y"]',
      'n1("a #34;b#34;")',
      "end",
      "end",
      'n1 -->|"to"| n2',
      "",
    ]);
  });
});

test.each([
  ["pajek", "*Vertices 2\n*Arcs\n1 3", "malformedFile", "line 3"],
  ["pajek", "*Vertices 2000000000", "tooLarge", "line 1"],
  ["dl", "dl n=9000 data: 1", "malformedFile", "ends too soon"],
  ["mtx", "%%MatrixMarket matrix coordinate real general\n2 2 900000000", "tooLarge", "line 2"],
  ["gml", `graph [ ${"a [ ".repeat(9999)}`, "tooLarge", "nesting"],
  ["dot", `graph ${"{".repeat(9999)}`, "tooLarge", "nesting"],
  ["json", "[".repeat(9999) + "]".repeat(9999), "tooLarge", "nesting"],
  ["json", '{\n"nodes": [\nx]}', "malformedFile", "line 3"],
  ["edgelist", "a b 1\nb c 2\nc d e", "malformedFile", "line 3"],
  [
    "graphml",
    '<graphml><graph>\n<edge source="a" target="b"/>\n</graph></graphml>',
    "malformedFile",
    "line 2",
  ],
  [
    "graphml",
    '<!DOCTYPE x [<!ENTITY e "text">]>\n<graphml>&e;</graphml>',
    "malformedFile",
    "entity",
  ],
] as const)("bad %s is refused (%#)", (type, text, code, words) => {
  expect(errorOf(() => parseGraph(text, type))).toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
});

test.each([undefined, "graphml", "gml", "json"] as const)("an empty %s file is named", (type) => {
  expect(errorOf(() => parseGraph("\n", type)).message).toContain("the file is empty");
});

test.each(["\ud83d\ud83d", "\ud83d-"])("half a character in XML is refused: %j", (halves) => {
  const { message } = errorOf(() => parseGraph(`<graphml>\n<!-- -${halves}`, "graphml"));
  expect(message).toContain("line 2: the text holds half of a character");
});
