import { createGraph, type Graph, matrix } from "graphverbs";
import { expect, test } from "vitest";
import { errorOf } from "../../support.js";

const empty = createGraph();
const undirected = createGraph({ directed: false });
const edges = (graph: Graph) => graph.getEdges().join(" ");
const degrees = (graph: Graph) => graph.getDegreeTotal().column("total_degree");

test("fixed shapes", () => {
  expect(edges(empty.addPath(2).addCycle(3))).toBe("1->2 3->4 4->5 5->3");
  expect(edges(empty.addStar(3))).toBe("1->2 1->3");
  expect(edges(empty.addBalancedTree(2, 2))).toBe("1->2 1->3 2->4 2->5 3->6 3->7");
  expect(edges(empty.addGrid2d(2, 2))).toBe("1->2 1->3 2->4 3->4");
  expect(degrees(empty.addPrism(4))).toEqual(degrees(empty.addGrid3d(2, 2, 2)));
  expect(edges(undirected.addFullGraph(2, { keepLoops: true }))).toBe("1->1 1->2 2->2");
});

test("a full graph gives its weight matrix back", () => {
  const weights = [
    [0, 5],
    [3, 0],
  ];
  const graph = empty.addFullGraph(2, { edgeWtMatrix: matrix(weights, { rowNames: ["a", "b"] }) });
  expect(graph.getAdjMatrix().toArray()).toEqual(weights);
  expect(graph.getNodeAttrs("label")).toEqual(["a", "b"]);
});

const random: Record<string, (seed: number) => Graph> = {
  gnm: (seed) => empty.addGnmGraph(20, 30, { seed }),
  gnp: (seed) => empty.addGnpGraph(20, 0.1, { seed }),
  growing: (seed) => empty.addGrowingGraph(20, { m: 2, seed }),
  islands: (seed) =>
    empty.addIslandsGraph({ nIslands: 3, islandSize: 5, p: 0.5, edgesBetween: 2, seed }),
  attachment: (seed) => empty.addPaGraph(20, { seed }),
  smallWorld: (seed) =>
    empty.addSmallworldGraph({ dimension: 1, size: 20, neighborhood: 2, p: 0.3, seed }),
};

test.each(Object.entries(random))("%s follows its seed", (_, make) => {
  expect(edges(make(1))).toBe(edges(make(1)));
  expect(edges(make(1))).not.toBe(edges(make(2)));
});

test("the stream of a seed is the same in every release", () => {
  expect(edges(empty.addGnmGraph(9, 4, { seed: 23 }))).toMatchInlineSnapshot(
    `"2->5 5->4 7->8 8->5"`,
  );
});

test.each([true, false])("G(n, m) and G(n, p) treat all pairs alike (directed: %s)", (directed) => {
  const start = createGraph({ directed });
  const pairs = directed ? 16 : 10;
  for (const make of [
    (seed: number) => start.addGnmGraph(4, pairs / 2, { loops: true, seed }),
    (seed: number) => start.addGnpGraph(4, 0.5, { loops: true, seed }),
  ]) {
    const counts = new Map<string, number>();
    for (let seed = 0; seed < 1000; seed++) {
      for (const edge of make(seed).getEdges()) counts.set(edge, (counts.get(edge) ?? 0) + 1);
    }
    expect(counts.size).toBe(pairs);
    for (const count of counts.values()) expect(Math.abs(count - 500)).toBeLessThan(65);
  }
  expect(start.addGnpGraph(5, 1).countEdges()).toBe(directed ? 20 : 10);
});

test.each(["psumtree", "psumtree-multiple", "bag"] as const)("%s attaches by degree", (algo) => {
  // Node 1 has one edge when node 3 comes, so its appeal is 2 against node 2's 1.
  let toFirst = 0;
  for (let seed = 0; seed < 1500; seed++) {
    toFirst += Number(empty.addPaGraph(3, { algo, seed }).getEdge(2).to === 1);
  }
  expect(Math.abs(toFirst / 1500 - 2 / 3)).toBeLessThan(0.045);
  const graph = empty.addPaGraph(30, { m: 3, algo, seed: 1 });
  expect(graph.countEdges()).toBe(algo === "psumtree" ? 84 : 87);
  expect(graph.isGraphSimple()).toBe(algo === "psumtree");
});

test("attachment takes a distribution, and nodes without appeal", () => {
  expect(empty.addPaGraph(10, { outDist: [0, 0, 1], seed: 1 }).countEdges()).toBe(17);
  expect(empty.addPaGraph(10, { zeroAppeal: 0, seed: 1 }).getEdgeAttrs("to")).toEqual(
    Array(9).fill(1),
  );
  expect(errorOf(() => empty.addPaGraph(5, { algo: "bag", power: 2 })).message).toContain(
    "psumtree-multiple",
  );
});

test("a small world starts as a lattice, and stays simple when rewired", () => {
  const world = (dimension: number, size: number, neighborhood: number, p: number) =>
    undirected.addSmallworldGraph({ dimension, size, neighborhood, p, seed: 1 });
  expect(new Set(degrees(world(2, 6, 2, 0)))).toEqual(new Set([12]));
  expect(new Set(degrees(world(1, 4, 3, 0)))).toEqual(new Set([3]));
  expect([
    world(1, 7, 3, 1).countEdges(),
    world(1, 7, 3, 1).isGraphSimple(),
    world(2, 6, 1, 1).isGraphSimple(),
  ]).toEqual([21, true, true]);
});

test("islands have their bridges, and citations point back", () => {
  expect(
    empty.addIslandsGraph({ nIslands: 3, islandSize: 4, p: 1, edgesBetween: 2 }).countEdges(),
  ).toBe(24);
  expect(
    empty.addGrowingGraph(30, { citation: true }).countEdges((edge) => edge.from > edge.to),
  ).toBe(29);
});

test.each([
  () => empty.addBalancedTree(10, 400),
  () => empty.addFullGraph(1e6),
  () => empty.addGnpGraph(1e6, 0.5),
  () => empty.addGrid3d(1e4, 1e4, 1e4),
  () => empty.addPaGraph(1e6, { m: 1e5 }),
  () => empty.addSmallworldGraph({ dimension: 9, size: 100, neighborhood: 1, p: 0 }),
  () => empty.addSmallworldGraph({ dimension: 1, size: 9e6, neighborhood: 4e6, p: 0 }),
])("more than memory can hold is refused (%#)", (call) => {
  expect(errorOf(call).code).toBe("tooLarge");
});
