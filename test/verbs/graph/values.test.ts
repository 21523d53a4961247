import assert from "node:assert";
import { stripVTControlCharacters } from "node:util";
import { runInThisContext } from "node:vm";
import { printDiffOrStringify } from "@vitest/utils/diff";
import fc from "fast-check";
import {
  createGraph,
  createGraphSeries,
  dataFrame,
  type Graph,
  html,
  matrix,
  parseGraph,
} from "graphverbs";
import { anyGraph } from "graphverbs/testing";
import { expect, test } from "vitest";

function passes(check: () => void) {
  try {
    check();
    return true;
  } catch {
    return false;
  }
}

/** What each way of comparing says. */
const verdicts = (a: object, b: object) =>
  new Set([
    passes(() => assert.deepStrictEqual(a, b)),
    passes(() => assert.deepEqual(a, b)),
    passes(() => expect(a).toEqual(b)),
    passes(() => expect(a).toStrictEqual(b)),
    ...("equals" in a ? [(a as Graph).equals(b as Graph)] : []),
  ]);

const pair = createGraph().addNode("a").addNode("b").addEdge("a", "b");
const holding = (value: unknown) => pair.setNodeAttrs("value", () => value);
const loop = () => {
  const value: { self?: object } = {};
  return Object.assign(value, { self: value });
};

test.each<[string, object, object]>([
  ["built another way", pair, createGraph({ edgesDf: [["a", "b"]] })],
  [
    "with another history",
    pair,
    pair.addNode().deleteNode(3).selectNodes().setCache(1).setGraphName("x"),
  ],
  [
    "with columns in another order",
    pair.mutateNodeAttrs({ x: 1, y: 2 }),
    pair.mutateNodeAttrs({ y: 2, x: 1 }),
  ],
  [
    "with a default set again",
    pair,
    pair.deleteGlobalGraphAttrs({ attr: "shape" }).addGlobalGraphAttrs("shape", "circle", "node"),
  ],
  [
    "with fields in another order",
    holding({ a: new Set([1, 2]), b: NaN }),
    holding({ b: NaN, a: new Set([2, 1]) }),
  ],
  ["with values that hold themselves", holding(loop()), holding(loop())],
  ["with graphs in them", holding(pair), holding(pair.selectEdges())],
  [
    "frames of typed and plain columns",
    pair.getDegreeIn(),
    dataFrame({ id: [1, 2], indegree: [0, 1] }),
  ],
  ["matrices", matrix([[1, NaN]]), matrix([Float64Array.of(1, NaN)])],
])("equal: %s", (_, a, b) => {
  expect(verdicts(a, b)).toEqual(new Set([true]));
});

test.each<[string, object, object]>([
  ["direction", pair, createGraph({ edgesDf: [["a", "b"]], directed: false })],
  ["an end", pair.addEdge(1, 1), pair.addEdge(1, 2)],
  ["an ID", pair, pair.addEdge(1, 2).deleteEdge({ id: 1 })],
  ["a global attribute", pair, pair.addGlobalGraphAttrs("shape", "box", "node")],
  ["no global attributes", pair, pair.deleteGlobalGraphAttrs()],
  ["an empty column", pair, holding(undefined)],
  ["a column without rows", createGraph(), createGraph({ nodesDf: { age: [] } })],
  ["number and text", holding(1), holding("1")],
  ["text and markup", holding("a"), holding(html`a`)],
  ["dates", holding(new Date(1)), holding(new Date(2))],
  ["maps", holding(new Map([[1, 2]])), holding(new Map([[1, 3]]))],
  ["kinds of list", holding([1]), holding(Int8Array.of(1))],
  ["private state", holding(new URL("file:///a")), holding(new URL("file:///b"))],
  ["functions", holding(() => 1), holding(() => 1)],
  [
    "a late cell of a frame",
    createGraph().addPath(99).getEdgeDf(),
    createGraph().addPath(98).addNode({ to: 1 }).getEdgeDf(),
  ],
  ["a cell of a matrix", matrix([[0.1 + 0.2]]), matrix([[0.3]])],
  ["a matrix's names", matrix([[1]]), matrix([[1]], { rowNames: ["a"] })],
  ["series", createGraphSeries({ graph: pair }), createGraphSeries({ graph: holding(1) })],
])("different: %s", (_, a, b) => {
  expect(verdicts(a, b)).toEqual(new Set([false]));
});

test("a snapshot has a row to a line, and no times", () => {
  expect(holding(new Date(0)).addGlobalGraphAttrs("shape", "box", "node")).toMatchInlineSnapshot(`
    createGraph({ directed: true, nodesDf: [
      {"id":1,"label":"a","value":new Date("1970-01-01T00:00:00.000Z")},
      {"id":2,"label":"b","value":new Date("1970-01-01T00:00:00.000Z")},
    ], edgesDf: [{"id":1,"from":1,"to":2}] })
      .addGlobalGraphAttrs("shape","box","node")
  `);
  expect(dataFrame({ a: [1, null] })).toMatchInlineSnapshot(`
    dataFrame([
      {"a":1},
      {"a":undefined},
    ])
  `);
  expect(matrix([[1], [2]], { columnNames: ["x"] })).toMatchInlineSnapshot(`
    matrix([
      [1],
      [2],
    ], {"columnNames":["x"]})
  `);
});

test("a failed assertion shows the row that differs", () => {
  expect(() => assert.deepStrictEqual(pair.addEdge(2, 2), pair.addEdge(2, 1))).toThrow(
    /\+.* '\{"id":2,"from":2,"to":2\}'\n.*-.* '\{"id":2,"from":2,"to":1\}'/,
  );
});

test.each([
  ["graphs", pair.addEdge(2, 1), pair.addEdge(2, 2), '{"id":2,"from":2,"to":1},'],
  ["frames", dataFrame({ a: [1, 2] }), dataFrame({ a: [1, 3] }), '{"a":2},'],
  ["matrices", matrix([[1], [2]]), matrix([[1], [3]]), "[2],"],
])("the difference between two %s is one row", (_, actual, expected, row) => {
  const lines = stripVTControlCharacters(printDiffOrStringify(actual, expected)!).split("\n");
  expect(lines.filter((line) => line.startsWith("+  "))).toEqual([`+   ${row}`]);
});

const cell = fc.oneof(
  fc.double(),
  fc.string(),
  fc.date(),
  fc.bigInt(),
  fc.array(fc.nat()),
  fc.constant(undefined),
);
const graphs = anyGraph({
  maxNodes: 5,
  scatteredIds: true,
  nodeData: { value: cell },
  edgeData: { value: cell },
});

test("a counterexample is the code that makes it", () => {
  fc.assert(
    fc.property(graphs, (graph) => {
      const styled = graph.deleteGlobalGraphAttrs({ attr: "color" });
      const make = runInThisContext(`(createGraph) => ${fc.stringify(styled)}`);
      expect(make(createGraph)).toEqual(styled);
    }),
  );
});

test("JSON.stringify loses nothing, and toJSON is the saved file", () => {
  fc.assert(
    fc.property(graphs, (drawn) => {
      const graph = drawn.selectEdges().setCache([undefined]);
      expect(graph.toJSON()).toStrictEqual(JSON.parse(graph.formatGraph("json")));
      for (const again of [parseGraph(JSON.stringify(graph)), parseGraph(graph.toJSON())]) {
        expect([again, again.toJSON()]).toStrictEqual([graph, graph.toJSON()]);
      }
    }),
    { numRuns: 40 },
  );
});

test("a cell keeps only the bytes in view, and an instance of a subclass stays one", () => {
  class Tally extends Map {}
  const view = Float64Array.of(1, 2, 3, 4).subarray(1, 3);
  const kept = holding(view).getNode(1).value as Float64Array;
  expect([[...kept], kept.buffer.byteLength]).toEqual([[2, 3], 16]);
  expect(holding(new Tally()).getNode(1).value).toBeInstanceOf(Tally);
});
