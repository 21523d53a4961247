import { createGraph, html, parseGraph } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf, takeWarnings } from "../../../support.js";
import { edgesOf, nodeColumns } from "../columns.js";

const read = (body: string) => parseGraph(`digraph G { ${body} }`, "dot");

test("escapes stand for the names in the file", () => {
  const graph =
    read(String.raw`a [xlabel="\N of \G" URL="\N.html"]; "b\"" [label=<<b>\N</b>>]; c [label="\\N"]
    a -> "b\"" [label="\T to \H" tooltip="\E" note="\T"]; subgraph cluster_x { label="\G"; c }`);
  expect(graph.getNode(1)).toMatchObject({ xlabel: "a of G", URL: "a.html" });
  expect(graph.getNodeAttrs("label")).toEqual(["a", html`<b>${'b"'}</b>`, "\\N"]);
  expect(graph.getEdge(1)).toMatchObject({ label: 'a to b"', tooltip: 'a->b"', note: "\\T" });
  expect(graph.getGlobalGraphAttrInfo().column("value")).toEqual(["cluster_x"]);
  expect(parseGraph(String.raw`graph { a -- b [label="\E\G"] }`).getEdge(1).label).toBe("a--b");
});

test("text keeps Graphviz's escapes only where it needs them", () => {
  const graph = read(
    String.raw`a [label="&alpha;\n&euro;"]; b [label="left\l"]; c [shape=record label="x\|y|&lt;"]; d [label=""]`,
  );
  expect(nodeColumns(graph)).toMatchObject({
    label: ["α\n€", "left\\l", "x\\|y|&lt;", ""],
    escapes: [undefined, true, true, undefined],
  });
});

test("names that look like numbers stay apart", () => {
  const graph = read("1.1 -> 1.10; 007 -> 7; 1400000000000000123 -> 1400000000000000124");
  expect(edgesOf(graph)).toBe("1.1>1.10 007>7 1400000000000000123>1400000000000000124");
});

test.each<[string, string[], unknown[]]>([
  ["size", ["1.10", '"1e-07"', '""'], [1.1, 1e-7, undefined]],
  ["size", ["1", "nan"], [1, NaN]],
  ["name", ["1.1", "1.10"], ["1.1", "1.10"]],
  ["name", ["1", "2"], [1, 2]],
  ["label", ["1", "2"], ["1", "2"]],
  ["zip", ["01234", "5"], ["01234", "5"]],
  ["user", ["1400000000000000123", "5"], ["1400000000000000123", "5"]],
  ["pos", ['"1,2"'], ["1,2"]],
  ["nick", ["Nan", "Inf"], ["Nan", "Inf"]],
  ["paid", ["True", "False"], [true, false]],
  ["paid", ["True", "maybe"], ["True", "maybe"]],
])("the column %s of %j has its type", (name, values, expected) => {
  expect(
    read(values.map((value, at) => `n${at} [${name}=${value}]`).join(";")).getNodeAttrs(name),
  ).toEqual(expected);
});

test.each<[string, unknown[]]>([
  ["{rank=same; a; b} {rank=same; b; c} d", [1, 1, 1, undefined]],
  ["{rank=same; a} {rank=same; b} {rank=same} {rank=same; c} {rank=same; a; d}", [1, 2, 3, 1]],
  ["{rank=same; a; b} {rank=min; b} {rank=same; a; c} {d}", ["min", "min", "min", undefined]],
])("ranks that share a node are one (%#)", (body, ranks) => {
  expect(read(body).getNodeAttrs("rank")).toEqual(ranks);
});

test("a node lies in the innermost of its first clusters", () => {
  const graph =
    read(`fontsize=9; charset=utf8; subgraph cluster_a { a; { subgraph Cluster_b { b } } } subgraph cluster_ab { a; c }
    subgraph plain { cluster=true; color=red; rankdir=LR; d } subgraph clustera { e } subgraph cluster { f } a -> d [lhead=plain]`);
  expect(graph.getNodeAttrs("cluster")).toEqual(["a", "a/b", "ab", "plain", "a_4", "cluster"]);
  expect(graph.getEdge(1)).toEqual({ id: 1, from: 1, to: 4, lhead: "plain" });
  const attrs = graph
    .getGlobalGraphAttrInfo()
    .toRows()
    .map(({ attr, value }) => `${attr}=${value}`);
  expect(attrs.filter((attr) => !/^(?:a|cluster)/.test(attr))).toEqual([
    "fontsize=9",
    "plain/label=",
    "plain/fontsize=9",
    "plain/color=red",
  ]);
});

test("ports, weights, comments and continued lines are read", () => {
  const graph = read('// one\n  # two\n a:p:n -> b:q [weight=2; bold, label="x\\\ny"] /* three */');
  expect(graph.getEdge(1)).toEqual({
    id: 1,
    from: 1,
    to: 2,
    tailport: "p:n",
    headport: "q",
    weight: 2,
    layout_weight: 2,
    bold: "true",
    label: "xy",
  });
});

test("a strict graph has one edge for a pair", () => {
  expect(parseGraph("STRICT Graph { a -- b; b -- a [km=2]; a -- c }").getEdgeAttrs("km")).toEqual([
    2,
    undefined,
  ]);
  expect(parseGraph("strict digraph { a -> b; b -> a; a -> b }").countEdges()).toBe(2);
});

test("a subgraph that is named again has its nodes and its defaults", () => {
  const graph = read("subgraph s { node [k=1]; a } subgraph s { b } c -> subgraph s; {d} {e}");
  expect([edgesOf(graph), graph.getNodeAttrs("k")]).toEqual([
    "c>a c>b",
    [1, 1, undefined, undefined, undefined],
  ]);
});

test("a second graph gets a warning", () => {
  expect(parseGraph("graph { a }; digraph { b; c }").countNodes()).toBe(1);
  expect(takeWarnings()).toEqual([
    { code: "dataLost", message: expect.stringContaining("first graph") },
  ]);
});

test.each([
  ["tree {}", 'line 1: "tree" stands where graph or digraph should be'],
  ["graph {\na -> b }", 'line 2: "->" stands where -- should be'],
  ["graph {\na\n\n", "line 2: the file ends where a name should be"],
  ["graph {}\nx", 'line 2: "x" stands where the end of the file should be'],
  ["graph {\nnode a }", 'line 2: "a" stands where [ should be'],
  ['graph {\n"a" + b }', "where a quoted string should be"],
  ["graph {\na @ }", 'line 2: "@" cannot stand outside quotes'],
  ['graph {\n"a }', 'line 2: a string is never closed. Add the missing ".'],
  ["graph {\na [label=<<b>] }", "line 2: an HTML label is never closed. Add the missing >."],
])("a fault has its line (%#)", (text, fault) => {
  expect(faultOf(() => parseGraph(text, "dot"))).toContain(fault);
});

test("a written file has the comment and the commas that graph-tool and pydot take", () => {
  const graph = createGraph({ attrTheme: null, nodesDf: { label: ['a "b"'], age: [3] } });
  const text = graph.formatGraph("dot");
  expect(text).toMatch(/^\/\* graphverbs \{.*\} \*\/\ndigraph/);
  expect(text.replace(/\s+/g, " ")).toContain(String.raw`1 [ label = "a \"b\"", age = 3 ];`);
  const released = text.replace(/^\/\*(.*) \*\//, "//$1").replace(/,\n/g, ";\n");
  expect(parseGraph(released).getNodeDf()).toEqual(graph.getNodeDf());
});
