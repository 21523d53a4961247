import fc from "fast-check";
import type { Graph } from "graphverbs";
import {
  anyGraph,
  connectedGraph,
  dagGraph,
  simpleGraph,
  treeGraph,
  twoModeGraph,
} from "graphverbs/testing";
import { expect, test } from "vitest";
import { errorOf } from "../support.js";

const isTwoMode = (graph: Graph) =>
  graph.countEdges((edge) => graph.getNode(edge.from).type === graph.getNode(edge.to).type) === 0;

test.each<[string, fc.Arbitrary<Graph>, (graph: Graph) => boolean]>([
  ["simple", simpleGraph(), (graph) => graph.isGraphSimple()],
  [
    "connected",
    connectedGraph({ maxEdges: 8 }),
    (graph) => graph.isGraphConnected() && graph.isGraphSimple() && graph.countEdges() <= 8,
  ],
  [
    "tree",
    treeGraph(),
    (graph) => graph.isGraphConnected() && graph.countEdges() === graph.countNodes() - 1,
  ],
  ["DAG", dagGraph(), (graph) => graph.isGraphDag()],
  ["two-mode", twoModeGraph(), isTwoMode],
])("%s graphs have their shape, and some have many edges", (_, graphs, holds) => {
  fc.assert(fc.property(graphs, holds));
  expect(fc.sample(graphs, 100).some((graph) => graph.countEdges() > 5)).toBe(true);
});

test("any graph covers the awkward cases", () => {
  const graphs = fc.sample(anyGraph(), 200);
  const traits = [
    (graph: Graph) => graph.isGraphEmpty(),
    (graph: Graph) => graph.isGraphDirected(),
    (graph: Graph) => graph.isGraphConnected(),
    (graph: Graph) => graph.countLoopEdges() > 0,
    (graph: Graph) => graph.getMultiedgeCount() > 0,
  ];
  for (const trait of traits) expect(new Set(graphs.map(trait)).size).toBe(2);
});

test("attributes are drawn, and their columns are there even without rows", () => {
  const graphs = anyGraph({
    maxNodes: 3,
    nodeData: { age: fc.nat(9) },
    edgeData: { weight: fc.constant(2) },
  });
  fc.assert(
    fc.property(
      graphs,
      (graph) =>
        graph.getNodeAttrs("age").every((age) => age! <= 9) &&
        graph.getEdgeAttrs("weight").every((weight) => weight === 2),
    ),
  );
});

test("a counterexample shrinks, and prints as the call that makes it", () => {
  const { counterexample } = fc.check(
    fc.property(anyGraph({ maxNodes: 30 }), (graph) => graph.isGraphSimple()),
  );
  expect(fc.stringify(counterexample)).toBe(
    '[createGraph({ directed: false, nodesDf: [{"id":1,"label":"1"}], edgesDf: [{"id":1,"from":1,"to":1}] })]',
  );
  const tree = fc.check(fc.property(treeGraph(), (graph) => graph.countEdges() < 3));
  expect(tree.counterexample![0].countNodes()).toBe(4);
});

test("impossible constraints are named", () => {
  expect(errorOf(() => anyGraph({ minNodes: 5, maxNodes: 2 })).message).toContain(
    "anyGraph: maxNodes",
  );
});
