import { parseGraph } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf, takeWarnings } from "../../../support.js";
import { edgesOf, nodeColumns } from "../columns.js";

const read = (json: object) => parseGraph(JSON.stringify(json, undefined, 1));
const link = (source: unknown, target: unknown) => ({ source, target });
const named = (...names: unknown[]) => names.map((name) => ({ name }));
const withIds = (...ids: unknown[]) => ids.map((id) => ({ id }));

// prettier-ignore
test.each<[string, object, string]>([
  ["IDs", { nodes: withIds("a", "b"), links: [link("b", "a")] }, "b>a"],
  ["IDs that could be positions", { nodes: withIds(1, 0), links: [link(1, 0)] }, "1>0"],
  ["names", { nodes: named("Ann", "Bo"), links: [link("Bo", "Ann")] }, "Bo>Ann"],
  ["names beside IDs", { nodes: [{ id: 1, name: "a" }, { id: 2, name: "b" }], links: [link("b", "a")] }, "2>1"],
  ["names that are their positions", { nodes: named(0, 1), links: [link(1, 0)] }, "1>0"],
  ["positions", { nodes: [{}, {}], links: [link(1, 0)] }, "1>0"],
  ["positions beside names", { nodes: named("a", "a", "b"), links: [link(2, 1)] }, "b>a"],
  ["positions beside IDs", { nodes: withIds("a", "b"), links: [link(1, 0)] }, "b>a"],
  ["the nodes themselves", { nodes: withIds("a", "b"), links: [link({ id: "b" }, { id: "a" })] }, "b>a"],
  ["nodes with names", { nodes: named("a", "b"), links: [link({ name: "b" }, { name: "a" })] }, "b>a"],
  ["nodes with an index", { nodes: [{}, {}], links: [link({ index: 1 }, { index: 0 })] }, "1>0"],
  ["IDs beside a key", { nodes: [{ id: "a", key: "C" }, { id: "b", key: "D" }], edges: [link("b", "a")] }, "b>a"],
  ["keys beside an ID", { nodes: [{ id: "a", key: "C" }, { id: "b", key: "D" }], edges: [link("D", "C")] }, "D>C"],
  ["tuples", { nodes: withIds([0, "a"], [0, [1]]), links: [link([0, [1]], [0, "a"])] }, '(0, (1))>(0, "a")'],
  ["booleans", { nodes: withIds(true, false), links: [link(false, true)] }, "false>true"],
  ["codes", { nodes: withIds("1.1", "1.10", "007", 7), links: [link("1.10", "1.1"), link("7", "007")] }, "1.10>1.1 7>007"],
  ["from and to", { nodes: withIds(1, 2), edges: [{ from: 2, to: 1 }] }, "2>1"],
  ["links without nodes", { links: [link("b", "a"), link("a", "c")] }, "b>a a>c"],
  ["a bare list", [link("b", "a")], "b>a"],
  ["both lists", { nodes: withIds("a", "b"), edges: [], links: [link("b", "a")] }, "b>a"],
])("the ends of an edge may be %s", (_, json, edges) => {
  expect(edgesOf(read(json))).toBe(edges);
});

test.each([
  [named(1, 0), "1>0", "as names, not positions"],
  [withIds(1, 2), "2>1", "as positions from 0"],
])("ends that can be read two ways get a warning (%#)", (nodes, edges, words) => {
  expect(edgesOf(read({ nodes, links: [link(1, 0)] }))).toBe(edges);
  expect(takeWarnings()).toEqual([
    { code: "guessed", message: expect.stringMatching(`${words}. Give each node an id`) },
  ]);
});

test("attributes may stand beside the list of them", () => {
  const graph = read({
    options: { type: "mixed" },
    attributes: { name: "pair", year: 2020 },
    nodes: [
      { id: "a", label: "Ann", x: 1, attributes: { age: 3, x: 2 } },
      { id: "b", attributes: "few" },
    ],
    edges: [
      { ...link("a", "b"), key: "e", size: 4, attributes: { km: 5 } },
      { ...link("b", "a"), undirected: true, from: 1990 },
    ],
  });
  expect(nodeColumns(graph)).toEqual({
    id: [1, 2],
    type: [undefined, undefined],
    label: ["Ann", "b"],
    x: [2, undefined],
    age: [3, undefined],
    attributes: [undefined, "few"],
    id_external: ["a", "b"],
  });
  expect(graph.getEdgeDf().toRows()).toEqual([
    { id: 1, from: 1, to: 2, id_external: "e", size: 4, km: 5 },
    { id: 2, from: 2, to: 1, dir: "none", from_attr: 1990 },
  ]);
  expect([graph.getGraphName(), graph.getCache("year")]).toEqual(["pair", 2020]);
});

test("a graph is directed unless it says otherwise", () => {
  const marks = [{}, { directed: false }, { options: { type: "undirected" } }];
  expect(marks.map((mark) => read({ ...mark, nodes: [] }).isGraphDirected())).toEqual([
    true,
    false,
    false,
  ]);
});

test("long integers keep every digit", () => {
  const [a, b] = ["1400000000000000123", "-1400000000000000124"];
  const graph =
    parseGraph(`{"nodes": [{"id": ${a}, "of":[${b}]}, {"id": 5, "note": "\\" ${a}", "size": 0.10000000000000001}],
    "links": [{"source":${a}, "target": 5, "km": 1234567890123456}]}`);
  expect(graph.getNodeDf().toRows()).toEqual([
    { id: 1, label: a, of: [b], id_external: a },
    { id: 2, label: "5", note: `" ${a}`, size: 0.1, id_external: "5" },
  ]);
  expect(graph.getEdge(1)).toEqual({ id: 1, from: 1, to: 2, km: 1234567890123456 });
});

test("Python's NaN is missing, and its infinities are read", () => {
  const nodes = ["NaN", "Infinity", "-Infinity", '"NaN"'].map((age) => `{"age": ${age}}`);
  expect(parseGraph(`{"nodes": [${nodes.join()}]}`).getNodeAttrs("age")).toEqual([
    undefined,
    Infinity,
    -Infinity,
    "NaN",
  ]);
});

test.each([
  [true, "a>a a>b a>b b>a b>a b>c"],
  [false, "a>a a>b a>b b>c"],
])("adjacency lists have an undirected edge twice (directed: %s)", (directed, edges) => {
  const adjacency = [
    [{ id: "a", key: 0, km: 1 }, ...withIds("b", "b")],
    withIds("a", "a", "c"),
    [],
  ];
  const graph = read({
    directed,
    graph: [["name", "lists"]],
    nodes: withIds("a", "b", "c"),
    adjacency,
  });
  expect([edgesOf(graph), graph.getGraphName()]).toEqual([edges, "lists"]);
  expect(graph.getEdge(1)).toEqual({ id: 1, from: 1, to: 1, id_external: 0, km: 1 });
});

test("a tree is read with IDs, or with names that may repeat", () => {
  const byId = read({
    id: "r",
    children: [
      { id: "a", age: 3, children: withIds("b") },
      { id: "c", children: null },
    ],
  });
  expect([edgesOf(byId), byId.getNode("a")]).toEqual([
    "r>a a>b r>c",
    { id: 2, label: "a", age: 3, id_external: "a" },
  ]);
  const byName = read({ name: "r", children: named("a", "a") });
  expect([edgesOf(byName), byName.getNode(3)]).toEqual([
    "r>a r>a",
    { id: 3, label: "a", name: "a", id_external: 2 },
  ]);
});

test("a list that is not read is named", () => {
  read({ nodes: [], links: [], years: [2020], hyperedges: [[1, 2]] });
  expect(takeWarnings()).toEqual([
    { code: "dataLost", message: expect.stringContaining('the list "hyperedges" is not read') },
  ]);
});

// prettier-ignore
test.each<[object, RegExp]>([
  [{ nodes: withIds("a"), ties: [link("a", "a")] }, /line 7: the list "ties" is not read\. If it holds the edges, call it "edges"/],
  [{ vertices: [] }, /line 1: the JSON has no nodes\. It must have "nodes"/],
  [{ nodes: ["a"] }, /line 2: nodes must be a list of objects/],
  [{ nodes: withIds("a", "a") }, /line 7: two nodes have the ID "a"/],
  [{ nodes: withIds("a"), links: [link("a", "b")] }, /line 10: an edge names the node "b", which the file lacks\. Add the node/],
  [{ nodes: withIds("A b "), links: [link("a b", "a b")] }, /Spell it exactly as the node "A b " is/],
  [{ nodes: named("a"), links: [link("a", "b")] }, /the node "b"/],
  [{ nodes: [{}], links: [link(0, 1)] }, /the node 1,/],
  [{ nodes: withIds("a"), links: [{ source: "a" }] }, /line 9: a node or an edge has no target/],
  [{ nodes: withIds("a"), adjacency: [] }, /line 7: adjacency must have a list for each node/],
  [{ nodes: withIds("a"), adjacency: [["a"]] }, /adjacency must be a list of objects/],
  [{ id: "r", children: ["a"] }, /children must be a list of objects/],
])("a fault has its line (%#)", (json, fault) => {
  expect(faultOf(() => read(json))).toMatch(fault);
});

test.each([
  ['{"nodes": [\n{},\n]}', 3, "Remove the comma"],
  ['{"nodes": [\n{"id": 1,}]}', 2, "Remove the comma"],
  ['{"nodes": [\n{"id": 1\n"x": 2}]}', 3, "Mend the file"],
  ['{"nodes": [\n{}\n', 2, "It ends too soon"],
  ['{"nodes": [\n', 1, "It ends too soon"],
  ['{"nodes": [\n{"id": nan}\n]}', 2, "Mend the file"],
  ['// note\n{"nodes": []}', 1, "Remove the comment"],
  ['```json\n{"nodes": []}\n```', 1, "Remove the code fence"],
  ["{'nodes': []}", 1, "Use straight double quotes"],
  ['{"source": 1}\n{"source": 2}', 2, "Put the values in one list"],
])("broken JSON has its line and its cause (%#)", (text, line, wayOut) => {
  expect(faultOf(() => parseGraph(text, "json"))).toContain(
    `line ${line}: the text is not valid JSON. ${wayOut}`,
  );
});
