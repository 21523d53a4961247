import { createGraph, parseGraph } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf } from "../../../support.js";
import { edgesOf } from "../columns.js";

const read = (json: unknown) => parseGraph(JSON.stringify(json), "cytoscape");

test("a position is turned upward, and classes and edge IDs are kept", () => {
  const nodes = [
    { data: { id: "a" }, position: { x: 1, y: 20 }, classes: "hub" },
    { data: { id: "b" }, classes: "" },
  ];
  const edges = [{ data: { id: "e", source: "a", target: "b", km: 2 } }];
  for (const json of [{ elements: { nodes, edges } }, { nodes, edges }, [...edges, ...nodes]]) {
    expect(read(json).getNodeDf().toRows()).toEqual([
      { id: 1, label: "a", x: 1, y: -20, classes: "hub", id_external: "a" },
      { id: 2, label: "b", id_external: "b" },
    ]);
    expect(read(json).getEdgeDf().toRows()).toEqual([
      { id: 1, from: 1, to: 2, id_external: "e", km: 2 },
    ]);
  }
});

test("a node may have attributes called source and target", () => {
  const data = { id: "a", source: "survey", target: "all" };
  for (const elements of [{ nodes: [{ data }] }, [{ group: "nodes", data }]]) {
    expect(read({ elements }).getNode("a")).toMatchObject({ source: "survey", target: "all" });
  }
  expect(
    edgesOf(
      read([
        { data: { id: "a", source: "survey" } },
        { group: "edges", data: { source: "a", target: "a" } },
      ]),
    ),
  ).toBe("a>a");
});

test("NetworkX names the ends by value", () => {
  const nodes = ["a", "b"].map((name) => ({ data: { id: `('${name}',)`, value: [name] } }));
  const edges = [{ data: { source: ["b"], target: ["a"] } }];
  const graph = read({ data: [["name", "pair"]], directed: false, elements: { nodes, edges } });
  expect([graph.getEdge(1).from, graph.isGraphDirected(), graph.getGraphName()]).toEqual([
    2,
    false,
    "pair",
  ]);
});

test("a written file has what NetworkX needs, and y downward", () => {
  const graph = createGraph({
    nodesDf: { value: [7, 8], x: [1, 2], y: [3, undefined] },
    edgesDf: { from: [1, 1], to: [2, 2], key: ["k", "k"] },
  });
  const text = graph.formatGraph("cytoscape");
  expect(JSON.parse(text)).toMatchObject({ directed: true, multigraph: true });
  expect(JSON.parse(text).elements).toEqual({
    nodes: [
      { data: { id: "1", value: "1", value_: 7, x: 1, y: 3 }, position: { x: 1, y: -3 } },
      { data: { id: "2", value: "2", value_: 8, x: 2 } },
    ],
    edges: [0, 1].map((key) => ({ data: { source: "1", target: "2", key, key_: "k" } })),
  });
  expect([parseGraph(text).getNodeDf(), parseGraph(text).getEdgeDf()]).toEqual([
    graph.getNodeDf(),
    graph.getEdgeDf(),
  ]);
  expect(JSON.parse(createGraph().addPath(2).formatGraph("cytoscape")).multigraph).toBe(false);
});

test.each(["cytoscape", "graphology"] as const)(
  "%s has lists and objects as JSON, where that can hold them",
  (type) => {
    const written = (value: unknown) => {
      const json = JSON.parse(createGraph({ nodesDf: [{ own: value }] }).formatGraph(type));
      return (json.nodes?.[0].attributes ?? json.elements.nodes[0].data).own;
    };
    const plain = [[1, null, true], { a: { b: "c" } }, "\0"];
    expect(plain.map(written)).toEqual(plain);
    expect([NaN, -0, new Date(0)].map(written)).toEqual(["NaN", "-0", "1970-01-01T00:00:00.000Z"]);
    expect([[1, NaN], [-0], [undefined], new Set()].map((value) => typeof written(value))).toEqual(
      Array(4).fill("string"),
    );
  },
);

test.each<[unknown, string]>([
  [{ style: [] }, "the JSON has no elements. Check fileType."],
  [{ elements: { nodes: [], links: [{}] } }, 'the list "links" is not read'],
  [{ elements: [1] }, "elements must be a list of objects"],
  [{ elements: [{}] }, "has no id"],
  [[{ data: { source: "a", target: "a" } }], 'the node "a"'],
])("a fault is named (%#)", (json, fault) => {
  expect(faultOf(() => read(json))).toContain(fault);
});

test("lists of nodes and edges are Cytoscape's if the IDs are inside the data", () => {
  const nodeOf = (node: object) =>
    parseGraph(JSON.stringify({ nodes: [node], edges: [] })).getNode(1);
  expect(nodeOf({ data: { id: "a", age: 3 } })).toMatchObject({ label: "a", age: 3 });
  expect(nodeOf({ id: "a", data: { id: "b" } }).label).toBe("a");
});
