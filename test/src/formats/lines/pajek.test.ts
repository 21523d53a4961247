import { createGraph, type Graph, parseGraph } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf, takeWarnings } from "../../../support.js";
import { edgesOf, nodeColumns } from "../columns.js";

const read = (...lines: string[]) => parseGraph(lines.join("\n"), "pajek");
const linesOf = (graph: Graph) =>
  graph
    .formatGraph("pajek")
    .split("\n")
    .filter((line) => /^[^%]/.test(line));

function expectRoundTrip(graph: Graph) {
  const again = parseGraph(graph.formatGraph("pajek"));
  expect([again.getNodeDf(), again.getEdgeDf()]).toEqual([graph.getNodeDf(), graph.getEdgeDf()]);
}

test("a vertex has a label, a place with y turned upward, a shape and parameters", () => {
  const graph = read(
    "*Network towns",
    "* Vertices 4",
    '1 "a b" 0.1 0.7 0.5 Box ic Red [1-5] zip 01234 x_fact 2',
    "2 1.10 ellipse bc Blue",
    "3 007 lc Green",
    "4",
  );
  expect(graph.getGraphName()).toBe("towns");
  expect(graph.getNodeDf().toRows()).toEqual([
    {
      id: 1,
      id_external: 1,
      label: "a b",
      x: 0.1,
      y: 0.3,
      z: 0.5,
      shape: "box",
      fillcolor: "Red",
      time: "[1-5]",
      zip: "01234",
      x_fact: 2,
    },
    { id: 2, id_external: 2, label: "1.10", color: "Blue" },
    { id: 3, id_external: 3, label: "007", fontcolor: "Green" },
    { id: 4, id_external: 4, label: "4" },
  ]);
});

test("a link has a relation, a weight and parameters", () => {
  const graph = read(
    "*Vertices 2",
    '*Arcs :1 "likes"',
    "*Arcs :2",
    "1 2 -2,5 l 1.10 w 3",
    "1: 2 1 c Red",
    "*Edgeslist :1",
    "1 1 2",
  );
  expect(graph.getEdgeDf().toRows()).toEqual([
    { id: 1, from: 1, to: 2, rel: "2", weight: -2.5, label: "1.10", penwidth: 3 },
    { id: 2, from: 2, to: 1, rel: "likes", weight: 1, color: "Red" },
    { id: 3, from: 1, to: 1, rel: "likes", weight: 1, dir: "none" },
    { id: 4, from: 1, to: 2, rel: "likes", weight: 1, dir: "none" },
  ]);
});

test("NetworkX's quotes are read, and its blank places left out", () => {
  const graph = read(
    "*vertices 2",
    String.raw`1 "a \"b\" c" 0.0 0.0 ellipse`,
    String.raw`2 "C:\" 0.0 0.0 ellipse ic "Red"`,
  );
  expect(nodeColumns(graph)).toMatchObject({
    label: ['a "b" c', "C:\\"],
    fillcolor: [undefined, "Red"],
  });
  expect(nodeColumns(graph)).not.toHaveProperty("x");
  expect(read("*Vertices 2", "1 a 0 0", "2 b 0 1").getNodeAttrs("y")).toEqual([1, 0]);
});

test("a two-mode matrix has the actors in its rows", () => {
  const graph = read("*Vertices 4 1", '*Matrix :1 "visits"', "2 0", "3");
  expect(graph.getEdgeDf().toColumns()).toMatchObject({
    from: [1, 1],
    to: [2, 4],
    weight: [2, 3],
    rel: ["visits", "visits"],
  });
  expect(graph.isGraphDirected()).toBe(false);
  expect(
    parseGraph("*Vertices 2\n*Matrix\n0 1\n1 0", "pajek", { directed: false }).countEdges(),
  ).toBe(1);
});

test("partitions and vectors may come before their network, and share a name", () => {
  const values = (head: string, ...numbers: number[]) =>
    [head, `*Vertices ${numbers.length}`, ...numbers].join("\n");
  const graph = read(
    values("*Partition kind.clu", 1, 2),
    "*Network n",
    "*Vertices 2",
    "1 a",
    "2 b",
    "*Arcs",
    "1 2",
    values("*Vector kind", 0.5, 3),
    values("*Permutation", 2, 1),
  );
  expect(nodeColumns(graph)).toMatchObject({
    kind: [1, 2],
    kind_attr: [0.5, 3],
    permutation: [2, 1],
  });
  expect(edgesOf(graph)).toBe("a>b");
});

test("of a project, the first network is read with the partitions that fit it", () => {
  const graph = read(
    "*Network a",
    "*Vertices 2",
    "*Network b",
    "*Vertices 1",
    "*Arcs",
    "1 1",
    "*Network c",
    "*Partition p",
    "4",
    "5",
    "*Partition q",
    "6",
    "*Cluster c",
    "1",
  );
  expect([graph.getGraphName(), graph.countEdges(), graph.getNodeAttrs("p")]).toEqual([
    "a",
    0,
    [4, 5],
  ]);
  expect(takeWarnings()).toEqual([
    { code: "dataLost", message: expect.stringContaining("first network") },
    { code: "dataLost", message: expect.stringContaining("line 13: the cluster is not read") },
  ]);
});

test.each([
  ["1 2", "line 1: the file does not start with *Vertices. Check fileType."],
  ["*Network n", "line 1: the file has no *Vertices. Check fileType."],
  ["*Arcs", "line 1: *arcs comes before *Vertices"],
  ["*Vertices 2\n*Vertices 2", 'line 2: the section "*vertices" cannot stand here'],
  ["*Vertices 1.5", 'line 1: "1.5" is not a count'],
  ["*Vertices -1", "is not a count"],
  [
    "*Vertices 2\n1 Ann Lee",
    'line 2: "Lee" follows the label "Ann". Put a label of several words in double quotes.',
  ],
  ['*Vertices 2\n1 "Ann', "line 2: a quote is never closed. Add"],
  ["*Vertices 2\n*Arcs\n1", "line 3: a number is missing"],
  ["*Vertices 2\n*Arcs\n0 1", "line 3: there is no node 0: they run from 1 to 2"],
  ["*Vertices 2\n*Arcs\n1 2 3x", 'line 3: "3x" is not a number'],
  ["*Vertices 2\n*Matrix\n0 1 1\n*Arcs", "line 2: the matrix must have 2 rows of 2 numbers"],
  ["*Vertices 1\n*Matrix\n0 1", "line 3: the matrix must have"],
  ["*Vertices 2\n*Vector v\n1", 'line 2: "v" must have a number for each node'],
])("a fault has its line (%#)", (text, fault) => {
  expect(faultOf(() => read(text))).toContain(fault);
});

test("weights and places are written where there are any", () => {
  const graph = createGraph({
    nodesDf: { label: ['a "b"', undefined, "c"], x: [0.1, 0.2, 0.3], y: [0.3, 1 / 3, undefined] },
    edgesDf: { from: [1, 2], to: [2, 3], weight: [2.5, undefined], label: [undefined, "x"] },
  });
  expect(linesOf(graph)).toEqual([
    "*Vertices 3",
    '1 "a &#34;b&#34;" 0.1 0.7',
    '2 "2" 0.2 0.666666666667',
    '3 "c"',
    "*Arcs",
    "1 2 2.5",
    '2 3 1 l "x"',
  ]);
  expectRoundTrip(graph);
});

test("a place that is edited in the file is read", () => {
  const text = createGraph({ nodesDf: { x: [0.5], y: [0.25] } }).formatGraph("pajek");
  expect(parseGraph(text.replace("0.5 0.75", "0.1 0.8")).getNode(1)).toMatchObject({
    x: 0.1,
    y: 0.2,
  });
});

test("a file of the first release has y upward", () => {
  const text = createGraph({ nodesDf: { x: [0], y: [1] } }).formatGraph("pajek");
  expect(parseGraph(text.replace("% y runs downward\n", "")).getNode(1)).toMatchObject({
    x: 0,
    y: 0,
  });
});

test("two modes are written one after the other, and come back in their order", () => {
  const graph = createGraph({
    directed: false,
    nodesDf: {
      id: [4, 7, 5],
      type: ["club", "person", "club"],
      label: ["chess", "Ann", "judo"],
      size: [1, 2, 3],
    },
    edgesDf: { from: [7, 5], to: [4, 7] },
  });
  expect(linesOf(graph)).toEqual([
    "*Vertices 3 2",
    '1 "chess"',
    '2 "judo"',
    '3 "Ann"',
    "*Edges",
    "3 1",
    "2 3",
  ]);
  expectRoundTrip(graph);
  const others = [graph.addEdge(4, 5), graph.addNode({ type: "town" }), graph.addNode()];
  expect(others.map((other) => linesOf(other)[0])).toEqual([
    "*Vertices 3",
    "*Vertices 4",
    "*Vertices 4",
  ]);
});

test("a partition without numbers is passed over", () => {
  const graph = parseGraph("*Vertices 2\n*Arcs\n1 2\n*Partition empty\n", "pajek");
  expect(graph.getNodeDf().columnNames).not.toContain("empty");
});
