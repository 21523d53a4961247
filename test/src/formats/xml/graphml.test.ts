import { createGraph, parseGraph } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf, takeWarnings } from "../../../support.js";
import { edgesOf, nodeColumns } from "../columns.js";

const read = (body: string, keys = "") =>
  parseGraph(`<graphml>${keys}<graph>${body}</graph></graphml>`);

test("yEd's nodes are placed by their centres, with y upward", () => {
  const graph = read(
    `<node id="n0"><data key="g"><y:ShapeNode><y:Geometry x="10" y="100" width="30" height="20"/>
      <y:Fill color="#FFCC00"/><y:NodeLabel> Ann </y:NodeLabel><y:NodeLabel>second</y:NodeLabel></y:ShapeNode></data></node>
    <edge source="n0" target="n0"><data key="g"><y:LineStyle color="#000080"/><y:EdgeLabel/></data></edge>`,
    '<key id="g" yfiles.type="nodegraphics"/>',
  );
  expect(graph.getNode(1)).toEqual({
    id: 1,
    label: "Ann",
    x: 25,
    y: -110,
    fillcolor: "#FFCC00",
    id_external: "n0",
  });
  expect(graph.getEdge(1)).toEqual({ id: 1, from: 1, to: 1, color: "#000080" });
});

test("names that look like numbers stay apart", () => {
  const ids = ["1.1", "1.10", "007", "7", "1400000000000000123", "1400000000000000124"];
  const graph = read(
    `${ids.map((id) => `<node id="${id}"/>`).join("")}<edge source="1.10" target="007"/>`,
  );
  expect([graph.getNodeAttrs("label"), edgesOf(graph)]).toEqual([ids, "1.10>007"]);
});

test("a key belongs to its scope, and its default fills the gaps", () => {
  const graph = read(
    `<data key="name"> net </data><data key="year">2020</data>
    <node id="a"><data key="k">1</data><data key="both"/></node><node id="b"><data key="own"><![CDATA[<x>]]></data></node>
    <edge id="e" source="a" target="b" sourceport="n" targetport="s"><data key="k">true</data></edge>`,
    `<key id="k" for="node" attr.name="age" attr.type="int"><default>9</default></key>
    <key id="k" for="edge" attr.name="paved" attr.type="boolean"><default>false</default></key>
    <key id="both"><default>none</default></key>`,
  );
  expect(graph.getNodeDf().toRows()).toEqual([
    { id: 1, label: "a", id_external: "a", age: 1, both: "none" },
    { id: 2, label: "b", id_external: "b", age: 9, both: "none", own: "<x>" },
  ]);
  expect(graph.getEdge(1)).toEqual({
    id: 1,
    from: 1,
    to: 2,
    id_external: "e",
    tailport: "n",
    headport: "s",
    paved: true,
    both: "none",
  });
  expect([graph.getGraphName(), graph.getCache("year")]).toEqual(["net", "2020"]);
});

test("an edge takes its direction from itself, or else from its own graph", () => {
  const graph =
    read(`<node id="a"><graph edgedefault=" Undirected"><node id="b"/><edge source="b" target="b"/>
    <edge source="b" target="b" directed="true"/></graph></node>
    <edge source="a" target="b"/><edge source="a" target="b" directed="false"/>`);
  expect(graph.getEdgeAttrs("dir")).toEqual(["none", undefined, undefined, "none"]);
  expect(read('<node id="a"><graph edgedefault="undirected"/></node>').isGraphDirected()).toBe(
    true,
  );
});

test("a hyperedge becomes a node", () => {
  const graph = read(
    '<node id="a"/><node id="b"/><hyperedge><endpoint node="a"/><endpoint node="b"/></hyperedge><hyperedge id="h"/>',
  );
  expect(nodeColumns(graph)).toMatchObject({
    type: [undefined, undefined, "hyperedge", "hyperedge"],
    label: ["a", "b", "hyperedge 3", "h"],
  });
  expect([graph.isGraphDirected(), graph.getEdgeAttrs("from"), graph.getEdgeAttrs("to")]).toEqual([
    false,
    [3, 3],
    [1, 2],
  ]);
});

test("several graphs are read as one, and none is a fault", () => {
  expect(read('<node id="a"/></graph><graph><node id="b"/>').countNodes()).toBe(2);
  expect(takeWarnings()).toEqual([
    { code: "guessed", message: expect.stringContaining("2 graphs are read as one") },
  ]);
  expect(faultOf(() => parseGraph('\n <?xml version="1.0"?><graphml></graphml>'))).toContain(
    "the file has no <graph>",
  );
});

test("a written file declares each column that has values", () => {
  const graph = createGraph({
    nodesDf: { label: ['<"&\r\n\t>', undefined], n: [1, -0] },
    edgesDf: { from: [1], to: [2], paved: [true] },
  });
  expect(graph.formatGraph("graphml").split(/\n */).toSpliced(1, 1)).toEqual([
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    '<key id="n1" for="node" attr.name="label" attr.type="string"/>',
    '<key id="n2" for="node" attr.name="n" attr.type="double"/>',
    '<key id="e1" for="edge" attr.name="paved" attr.type="boolean"/>',
    '<graph edgedefault="directed">',
    '<node id="1"><data key="n1">&lt;&quot;&amp;&#13;&#10;&#9;&gt;</data><data key="n2">1</data></node>',
    '<node id="2"><data key="n2">-0</data></node>',
    '<edge source="1" target="2"><data key="e1">true</data></edge>',
    "</graph>",
    "</graphml>",
    "",
  ]);
});
