import { createGraph, parseGraph } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf, takeWarnings } from "../../../support.js";
import { edgesOf, nodeColumns } from "../columns.js";

const read = (body: string, head = "") => parseGraph(`${head} graph [ ${body} ]`, "gml");

test("names that look like numbers stay apart", () => {
  const ids = ["1.1", "1.10", "007", "7", "1400000000000000123", "1400000000000000124"];
  const nodes = ids.map((id) => `node [ id ${id} name ${id} ]`).join(" ");
  const graph = read(
    `directed 1 ${nodes} edge [ source 1.10 target 007 ] edge [ source 7.0 target ${ids[5]} ]`,
  );
  expect(nodeColumns(graph)).toMatchObject({
    label: ids,
    id_external: ids,
    name: [1.1, "1.10", "007", 7, ids[4], ids[5]],
  });
  expect(edgesOf(graph)).toBe(`1.10>007 7>${ids[5]}`);
  expect(read("node [ id 1 label 2.50 ]").getNode(1)).toMatchObject({
    label: "2.50",
    id_external: 1,
  });
});

test("a value is a number, unless it is a code", () => {
  const node = read("node [ id 1 zip 01234 size 2.50 share 0,5 far -INF word yes ]").getNode(1);
  expect(node).toMatchObject({ zip: "01234", size: 2.5, share: 0.5, far: -Infinity, word: "yes" });
});

test("lists are read as NetworkX writes them", () => {
  const graph =
    read(`node [ id 1 tags "a" tags "b" note "[]" ] node [ id 2 tags "_networkx_list_start" tags "c" ]
    node [ id 3 tags "[]" ] node [ id 4 tags "()" place [ x 1 x 2 ] ] node [ id 5 tags "d" ]`);
  expect(graph.getNodeAttrs("tags")).toEqual([["a", "b"], ["c"], [], [], "d"]);
  expect([graph.getNode(1).note, graph.getNode(4).place]).toEqual(["[]", { x: [1, 2] }]);
});

test("entities are those of HTML 4, and unknown ones stay", () => {
  const label = "&alpha; &euro; &Auml; &apos; &#x41; &#66; &#9999999; &nope; &constructor;";
  expect(read(`node [ id 1 label "${label}" ]`).getNode(1).label).toBe(
    "α € Ä ' A B &#9999999; &nope; &constructor;",
  );
});

test("graphics give places and colours, with y upward", () => {
  const body = `node [ id 1 graphics [ x 1 y 20 fill "#FF0000" ] LabelGraphics [ text "a" ] ] node [ id 2 graphics 1 ]
    edge [ id 9 source 1 target 1 graphics [ fill "blue" ] ]`;
  expect(read(body, 'Creator "yFiles"').getNode(1)).toMatchObject({
    label: "a",
    x: 1,
    y: -20,
    fillcolor: "#FF0000",
  });
  expect(read(body).getEdge(1)).toMatchObject({ id_external: 9, color: "blue" });
  expect([
    read(body, "Creator Gephi").getNode(1).y,
    read(`Creator Gephi ${body}`).getNode(1).y,
  ]).toEqual([20, 20]);
});

test("the graph's own keys give its direction, its name and its cache", () => {
  const graph = read('label "roads" year 2020 multigraph 1 directed true');
  expect([graph.isGraphDirected(), graph.getGraphName(), graph.getCache("year")]).toEqual([
    true,
    "roads",
    2020,
  ]);
  expect([read("").isGraphDirected(), read("directed 10").isGraphDirected()]).toEqual([
    false,
    false,
  ]);
});

test("a second graph gets a warning", () => {
  expect(read("node [ id 1 ] ] other [ ] graph [ node [ id 1 ] node [ id 2 ]").countNodes()).toBe(
    1,
  );
  expect(takeWarnings()).toEqual([
    { code: "dataLost", message: expect.stringContaining("first graph") },
  ]);
});

test.each([
  ["graph [\nnode [ id 1 ]", "line 2: the file ends inside a list. Add the missing ]."],
  ["graph [\n5 ]", 'line 2: "5" stands where a key should'],
  ["graph [\nnode 5 ]", "line 2: node must be followed by ["],
  ["graph [\nnode [ id ] ]", "line 2: a key has no value"],
  ['graph [\nlabel "a ]', "line 2: a string is never closed. Add the missing"],
  ['graph [\nlabel "', "a string is never closed"],
  ["graph [\nnode [ id 1 id 2 ] ]", "line 2: a node needs one id"],
  [
    "graph [ node [ id 7 ]\nedge [ source 007 target 7 ] ]",
    'line 2: an edge names the node "007", which the file lacks. Add',
  ],
  ["Version 1", "line 1: the file has no graph [ … ]. Check fileType."],
])("a fault has its line (%#)", (text, fault) => {
  expect(faultOf(() => parseGraph(text, "gml"))).toContain(fault);
});

test("a written file is ASCII, and has the forms that NetworkX takes", () => {
  const graph = createGraph({
    nodesDf: { label: ['å "&"\\'], "2 b": [1e-7], graphics: [true] },
    edgesDf: { from: [1, 1, 1], to: [1, 1, 1], km: [NaN, Infinity, -Infinity] },
  });
  expect(graph.formatGraph("gml").split("\n").slice(1)).toEqual([
    "graph [",
    "  directed 1",
    "  multigraph 1",
    '  node [ id 1 label "&#229; &quot;&amp;&quot;&#92;" a2_b 1.0e-7 graphics_ 1 ]',
    ...["NAN", "+INF", "-INF"].map((km) => `  edge [ source 1 target 1 km ${km} ]`),
    "]",
    "",
  ]);
  expect(createGraph().addPath(3).formatGraph("gml")).not.toContain("multigraph");
});

test("nodes without labels get their IDs, and a column of reals has points throughout", () => {
  const graph = createGraph({ nodesDf: { id: [4, 5], size: [1, 2.5], rank: [1, 2] } });
  const text = graph.formatGraph("gml");
  expect(text).toContain('node [ id 4 label "4" size 1.0 rank 1 ]');
  expect(parseGraph(text).getNodeDf()).toEqual(graph.getNodeDf());
});
