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

test.each<[string, () => fc.Arbitrary<Graph>, (graph: Graph) => boolean]>([
  ["simple", () => simpleGraph(), (graph) => graph.isGraphSimple()],
  [
    "connected",
    () => connectedGraph({ maxEdges: 8 }),
    (graph) => graph.isGraphConnected() && graph.isGraphSimple() && graph.countEdges() <= 8,
  ],
  [
    "tree",
    () => treeGraph(),
    (graph) => graph.isGraphConnected() && graph.countEdges() === graph.countNodes() - 1,
  ],
  ["DAG", () => dagGraph(), (graph) => graph.isGraphDag()],
  ["two-mode", () => twoModeGraph(), isTwoMode],
])("%s graphs have their shape, and some have many edges", (_, graphs, holds) => {
  fc.assert(fc.property(graphs(), holds));
  expect(fc.sample(graphs(), 100).some((graph) => graph.countEdges() > 5)).toBe(true);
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

const largest = (graphs: Graph[], count: (graph: Graph) => number) =>
  Math.max(...graphs.map(count));
const nodeCounts = (graphs: fc.Arbitrary<Graph>) =>
  new Set(fc.sample(graphs, 60).map((graph) => graph.countNodes()));

test("sizes fill their bounds", () => {
  expect(nodeCounts(anyGraph({ minNodes: 2, maxNodes: 4 }))).toEqual(new Set([2, 3, 4]));
  expect(nodeCounts(anyGraph({ minNodes: 15 }))).toEqual(new Set([15]));
  expect(nodeCounts(anyGraph({ maxNodes: 0 }))).toEqual(new Set([0]));
  expect(nodeCounts(treeGraph({ maxEdges: 2 }))).toEqual(new Set([1, 2, 3]));
  expect(nodeCounts(connectedGraph({ minNodes: 3, maxEdges: 2 }))).toEqual(new Set([3]));
  expect(nodeCounts(simpleGraph({ minNodes: 3, maxNodes: 4, maxEdges: 0 }))).toEqual(
    new Set([3, 4]),
  );
  expect(largest(fc.sample(anyGraph({ maxNodes: 2 }), 60), (graph) => graph.countEdges())).toBe(6);
  expect(
    largest(fc.sample(anyGraph({ minNodes: 12 }), 60), (graph) => graph.countEdges()),
  ).toBeGreaterThan(30);
});

test.each<[string, () => fc.Arbitrary<Graph>, number]>([
  ["simple directed", () => simpleGraph({ directed: true, minNodes: 2, maxNodes: 2 }), 4],
  ["simple undirected", () => simpleGraph({ directed: false, minNodes: 3, maxNodes: 3 }), 8],
  ["connected", () => connectedGraph({ directed: true, minNodes: 3, maxNodes: 3, maxEdges: 2 }), 8],
  ["tree", () => treeGraph({ directed: true, minNodes: 4, maxNodes: 4 }), 6],
  ["DAG", () => dagGraph({ minNodes: 2, maxNodes: 2 }), 3],
])("every small %s graph is drawn", (_, graphs, count) => {
  const drawn = fc.sample(graphs(), 200).map((graph) => graph.getAdjMatrix().toArray().join());
  expect(new Set(drawn).size).toBe(count);
});

test("the IDs of a DAG need not be in topological order", () => {
  const dags = fc.sample(dagGraph({ minNodes: 3, maxNodes: 3 }), 300);
  expect(new Set(dags.map((dag) => dag.getTopologicalOrder().join(""))).size).toBe(6);
});

test("a directed tree leads away from node 1", () => {
  for (const tree of fc.sample(treeGraph({ directed: true }), 30)) {
    expect(tree.getDegreeIn().column("indegree")).toEqual(
      tree.getNodeIds().map((id) => Number(id > 1)),
    );
  }
});

test("the edges of a two-mode graph run from its first type to its second", () => {
  const ends = (graphs: fc.Arbitrary<Graph>) =>
    fc.sample(graphs, 30).flatMap((graph) =>
      graph
        .getEdgeDf()
        .toRows()
        .map(({ from, to }) =>
          [graph.getNode(from).type, graph.getNode(to).type, graph.isGraphDirected()].join(),
        ),
    );
  expect(new Set(ends(twoModeGraph()))).toEqual(new Set(["actor,event,false"]));
  expect(new Set(ends(twoModeGraph({ types: ["a", "b"], directed: true })))).toEqual(
    new Set(["a,b,true"]),
  );
  expect(fc.sample(twoModeGraph(), 30).every((graph) => graph.isGraphSimple())).toBe(true);
});

test("nodes are labelled with their IDs, unless labels are drawn", () => {
  const labels = (nodeData: object) =>
    fc.sample(anyGraph({ minNodes: 2, maxNodes: 2, nodeData }), 1)[0].getNodeAttrs("label");
  expect([labels({}), labels({ label: fc.constant("x") })]).toEqual([
    ["1", "2"],
    ["x", "x"],
  ]);
});

test.each<[() => unknown, string]>([
  [
    () => simpleGraph({ minNodes: 5, maxNodes: 4 }),
    "simpleGraph: maxNodes must be 5 or more, not 4",
  ],
  [() => anyGraph({ maxEdges: -1 }), "anyGraph: maxEdges"],
  [() => treeGraph({ maxNodes: 0 }), "treeGraph: maxNodes must be 1 or more"],
  [
    () => connectedGraph({ minNodes: 5, maxEdges: 3 }),
    "connectedGraph: maxEdges must be 4 or more",
  ],
  [() => dagGraph({ directed: false } as never), "dagGraph: directed must be true, not false"],
  [
    () => anyGraph({ nodeData: { age: 3 as never } }),
    "nodeData.age must be a fast-check arbitrary",
  ],
  [() => anyGraph({ edgeData: { km: undefined as never } }), "edgeData.km must be a fast-check"],
  [() => twoModeGraph({ types: ["a", "a"] }), "twoModeGraph: types must be two different names"],
  [() => twoModeGraph({ types: ["a"] as never }), "two different names"],
  [() => twoModeGraph({ types: [1, 2] as never }), "types must be text"],
  [() => twoModeGraph({ maxNodes: -1 }), "twoModeGraph: maxNodes"],
])("a faulty constraint is named (%#)", (call, message) => {
  expect(errorOf(call).message).toContain(message);
});

const smallest = <G extends Graph>(graphs: fc.Arbitrary<G>, holds: (graph: G) => boolean) =>
  [1, 2, 3, 4, 5].map((seed) => {
    const [graph] = fc.check(fc.property(graphs, holds), { seed }).counterexample!;
    return `${graph.getNodeIds().join()}: ${graph.getEdgeIds().join()}`;
  });

const hasNoTriangle = (graph: Graph) =>
  graph
    .getEdgeDf()
    .toRows()
    .every(({ from, to }) =>
      graph.getCommonNbrs([from, to]).every((id) => from === to || id === from || id === to),
    );

test.each<[string, fc.Arbitrary<Graph>, (graph: Graph) => boolean, string]>([
  ["a triangle", anyGraph({ scatteredIds: true }), hasNoTriangle, "1,2,3: 1,2,3"],
  ["a connected triangle", connectedGraph({ maxNodes: 40 }), hasNoTriangle, "1,2,3: 1,2,3"],
  ["a cycle", simpleGraph({ directed: true }), (graph) => graph.isGraphDag(), "1,2: 1,2"],
  ["three edges", simpleGraph({ directed: false }), (g) => g.countEdges() < 3, "1,2,3: 1,2,3"],
  ["a two-mode edge", twoModeGraph({ minNodes: 3 }), (g) => g.countEdges() < 1, "1,2,3: 1"],
])("%s shrinks to the smallest there is", (_, graphs, holds, expected) => {
  expect(new Set(smallest(graphs, holds))).toEqual(new Set([expected]));
});

test("attributes shrink, and what is tried on the way keeps its shape", () => {
  const trees = treeGraph({ directed: true, scatteredIds: true, edgeData: { km: fc.nat(99) } });
  const shapes = new Set<string>();
  const { counterexample } = fc.check(
    fc.property(trees, (tree) => {
      const below = tree.countNodes((node) => tree.getDegree(node.id, { direction: "in" }) === 1);
      shapes.add(`${tree.countNodes() - below} ${tree.getDegree(1, { direction: "in" })}`);
      return tree.countEdges((edge) => edge.km > 40) < 2;
    }),
  );
  expect(counterexample![0].getEdgeAttrs("km")).toEqual([41, 41]);
  expect([...shapes]).toEqual(["1 0"]);
});

test("IDs may have gaps and be out of order, and stay so only where that is the fault", () => {
  const isNumbered = (ids: number[]) => ids.every((id, at) => id === at + 1);
  const counts = (graph: Graph) => isNumbered(graph.getNodeIds()) && isNumbered(graph.getEdgeIds());
  const rises = (graph: Graph) => graph.getNodeIds().every((id, at, ids) => !(id < ids[at - 1]));
  const { counterexample } = fc.check(fc.property(anyGraph({ scatteredIds: true }), rises));
  expect(counterexample![0].countNodes()).toBe(2);
  const plain = fc.check(
    fc.property(simpleGraph(), (graph) => counts(graph) && graph.countEdges() < 4),
  );
  expect([counts(plain.counterexample![0]), plain.counterexample![0].countEdges()]).toEqual([
    true,
    4,
  ]);
});
