import { createGraph, parseGraph } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf, takeWarnings } from "../../../support.js";
import { edgeColumns, nodeColumns } from "../columns.js";

const read = (body: string) => parseGraph(`<gexf><graph>${body}</graph></gexf>`);

function valueOf(type: string, ...attvalues: string[]) {
  const values = attvalues.map((attributes) => `<attvalue for="0" ${attributes}/>`).join("");
  return read(`<attributes class="node"><attribute id="0" title="p" type="${type}"/></attributes>
    <node id="a"><attvalues>${values}</attvalues></node>`).getNode(1).p;
}

test.each<[string, string, unknown]>([
  ["liststring", "['Lee, A', 'Berg|B']", ["Lee, A", "Berg|B"]],
  [
    "liststring",
    String.raw`[&quot;it's, &quot;, 'O\'Neil, P', plain]`,
    ["it's, ", "O'Neil, P", "plain"],
  ],
  ["liststring", "[O'Neil, D'Arcy]", ["O'Neil", "D'Arcy"]],
  ["liststring", "[a|b, c]", ["a|b", "c"]],
  ["liststring", "Lee, A|Berg, B", ["Lee, A", "Berg, B"]],
  ["liststring", "a;b", ["a", "b"]],
  ["liststring", "(a) or (b)", ["(a) or (b)"]],
  ["liststring", " [ ] ", []],
  ["listdouble", "[1.5, 2]", [1.5, 2]],
  ["listboolean", "[true, 0]", [true, false]],
  ["vector_string", "(a, b)", ["a", "b"]],
  ["long", "1400000000000000123", "1400000000000000123"],
  ["Integer", " 7 ", 7],
  ["double", "-0x1.4p+1", -2.5],
  ["double", "0xAp-2", 2.5],
  ["double", "NA", undefined],
  ["boolean", "", undefined],
  ["anyURI", " 007 ", " 007 "],
])("a %s of %s is read", (type, text, value) => {
  expect(valueOf(type, `value="${text}"`)).toEqual(value);
});

test.each([
  ['start="2010" end="2012"', 'start="2001" end="2009"'],
  ['start="10"', 'start="9"'],
  ['start="1"', 'start="5" end="9"'],
  ['start="1" end="9"', 'end="9"'],
  ['timestamp="2020-10-01"', 'timestamp="2020-02-01"'],
  ['endopen="10"', 'endopen="9"'],
  ['startopen="10"', 'startopen="9"'],
])("the value with %s is later than that with %s", (later, earlier) => {
  const values = [`value="9" ${later}`, `value="4" ${earlier}`];
  expect([valueOf("integer", ...values), valueOf("integer", ...values.toReversed())]).toEqual([
    9, 9,
  ]);
  expect(takeWarnings()[0]).toEqual({
    code: "dataLost",
    message: expect.stringContaining('of "p" only the latest'),
  });
});

test("the times of nodes and edges are kept", () => {
  const graph =
    read(`<node id="a"><spells><spell start="2019-04-01" end="2019-09-30"/><spell start="2020-01-01"/></spells></node>
    <node id="b" start="1" end="2"/><node id="c" timestamp="3"/><node id="d" timestamps="&lt;[1.5, 2020-01-01 10:00]&gt;"/>
    <edge source="a" target="b" intervals="&lt;[1, 2]; [4, 5]&gt;"/><edge source="a" target="b"><spell end="7"/></edge>`);
  expect(nodeColumns(graph)).toMatchObject({
    spells: [
      [{ start: "2019-04-01", end: "2019-09-30" }, { start: "2020-01-01" }],
      undefined,
      undefined,
      ["1.5", "2020-01-01 10:00"].map((time) => ({ start: time, end: time })),
    ],
    start: [undefined, "1", "3", undefined],
    end: [undefined, "2", "3", undefined],
  });
  expect(graph.getEdgeAttrs("spells")).toEqual([
    [
      { start: "1", end: "2" },
      { start: "4", end: "5" },
    ],
    [{ end: "7" }],
  ]);
});

test("hierarchies, defaults, looks and kinds of edges are read", () => {
  const graph =
    parseGraph(`<gexf><meta><creator> Gephi </creator></meta><graph name="net" defaultedgetype="directed">
    <attributes class="edge"><attribute id="km" type="float"><default>3</default></attribute></attributes>
    <node id="a"><viz:position x="1" y="2"/><viz:size value="4"/><viz:color r="255" g="8" b="300" a="0.5"/>
      <nodes><node id="b"><viz:color hex="#112233"/></node></nodes></node>
    <node id="c" pid="b"><parents><parent for="a"/><parent for="b"/></parents><attvalue id="own" value="x"/></node>
    <edge id="e" source="a" target="b" weight="2" kind="road" label="A1"><attvalue for="km" value="9"/></edge>
    <edge source="b" target="c" type="mutual"><viz:thickness value="5"/><viz:color r="0" g="0" b="1"/></edge></graph></gexf>`);
  expect(graph.getNodeDf().toRows()).toEqual([
    { id: 1, label: "a", id_external: "a", x: 1, y: 2, size: 4, fillcolor: "#ff08ff80" },
    { id: 2, label: "b", id_external: "b", parent: "a", fillcolor: "#112233" },
    { id: 3, label: "c", id_external: "c", parent: "b", parents: ["a", "b"], own: "x" },
  ]);
  expect(graph.getEdgeDf().toRows()).toEqual([
    { id: 1, from: 1, to: 2, id_external: "e", weight: 2, rel: "road", label: "A1", km: 9 },
    { id: 2, from: 2, to: 3, weight: 1, km: 3, dir: "none", thickness: 5, color: "#000001" },
  ]);
  expect([graph.getGraphName(), graph.getCache("creator")]).toEqual(["net", "Gephi"]);
  expect(edgeColumns(read('<node id="a"/><edge source="a" target="a"/>'))).not.toHaveProperty(
    "weight",
  );
});

test.each([
  ["<gexf/>", "line 1: the file has no <graph>"],
  ["<graphml/>", 'the root element is "graphml", not "gexf". Check fileType.'],
  ["<gexf>\n<node/></gexf>", "line 2: <node> has no id"],
  [
    '<gexf><graph>\n<edge source="a" target="a" weight="x"/>',
    'line 2: "x" is not of the declared type double',
  ],
  ["<gexf>\n<graph></gexf>", "line 2: the XML is broken (unexpected close tag)."],
])("a fault has its line (%#)", (text, fault) => {
  expect(faultOf(() => parseGraph(text, "gexf"))).toContain(fault);
});

test("a written file has places and colours as Gephi shows them", () => {
  const graph = createGraph({
    directed: false,
    nodesDf: {
      label: ["a", undefined],
      x: [1, 2],
      y: [0.5, undefined],
      fillcolor: ["#FF0800", "red"],
    },
    edgesDf: { from: [1], to: [2], weight: [2] },
  });
  const attvalues = (...values: unknown[]) =>
    `<attvalues>${values.map((value, at) => (value ? `<attvalue for="${at}" value="${value as string}"/>` : "")).join("")}</attvalues>`;
  expect(graph.formatGraph("gexf").split(/\n */).slice(2)).toEqual([
    '<gexf xmlns="http://www.gexf.net/1.2draft" xmlns:viz="http://www.gexf.net/1.2draft/viz" version="1.2">',
    '<graph mode="static" defaultedgetype="undirected">',
    '<attributes class="node">',
    '<attribute id="0" title="x" type="long"/>',
    '<attribute id="1" title="y" type="double"/>',
    '<attribute id="2" title="fillcolor" type="string"/>',
    "</attributes>",
    "<nodes>",
    `<node id="1" label="a">${attvalues(1, 0.5, "#FF0800")}<viz:position x="1" y="0.5" z="0"/><viz:color r="255" g="8" b="0"/></node>`,
    `<node id="2">${attvalues(2, undefined, "red")}</node>`,
    "</nodes>",
    "<edges>",
    '<edge id="1" source="1" target="2" weight="2"></edge>',
    "</edges>",
    "</graph>",
    "</gexf>",
    "",
  ]);
});

test("only the texts of the meta element go to the cache", () => {
  const graph = parseGraph(`<gexf><meta><creator>Ann</creator><keywords> </keywords></meta>
    <graph><note>other</note><nodes><node id="a"><position x="2"/></node></nodes></graph></gexf>`);
  expect(graph.getCache("creator")).toBe("Ann");
  for (const name of ["keywords", "note"]) expect(() => graph.getCache(name)).toThrow(name);
  expect(graph.getNode(1).y).toBeUndefined();
});
