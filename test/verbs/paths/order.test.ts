import { createGraph, type Graph, graphFromDataFrame } from "graphverbs";
import { describe, expect, expectTypeOf, test } from "vitest";
import { faultOf } from "../../support.js";
import { cube, graphOfPairs, joinedIf, path, paw, ring, star } from "../shapes.js";

const build = graphFromDataFrame({
  from: ["core", "core", "ui", "db", "core"],
  to: ["ui", "db", "app", "app", "app"],
  minutes: [2, 3, 4, 1, 0],
});
const tangled = build.addEdge("app", "db", { edgeData: { minutes: 5 } });

describe("reach", () => {
  test("is nearest first, and follows an edit", () => {
    expect(path(5, true).getAncestors(4)).toEqual([3, 2, 1]);
    expect(build.isReachable("app", "core")).toBe(false);
    expect(build.isReachable("app", "core", { direction: "in" })).toBe(true);
    expect(build.addEdge("app", "core").isReachable("db", "ui")).toBe(true);
    expect(build.deleteNode("core").getAncestors("app")).toEqual([2, 3]);
  });

  test("a traversal passes through the nodes that it does not keep", () => {
    const start = ring(5, true).selectNodesById(1);
    expect(start.travOutAll(({ id }) => id !== 2).getSelection()).toEqual([3, 4, 5]);
    expect(start.travInAll({ maxSteps: 2, addToSelection: true }).getSelection()).toEqual([
      1, 5, 4,
    ]);
    const near = start.selectNodesInNeighborhood(4, 2, { direction: "out", setOp: "intersect" });
    expect(near.getSelection()).toEqual([1]);
  });

  test("an ego graph finds the edges of a hub among few nodes", () => {
    const ego = star(50).addEdge(1, 1).addEdge(7, 1).addEdge(1, 7).getEgoGraph(7);
    expect(ego.getEdgeIds()).toEqual([6, 50, 51, 52]);
  });

  test("a step count must be whole", () => {
    expect(faultOf(() => build.getDescendants(1, { maxSteps: 1.5 }))).toMatch(
      /^invalidArgument getDescendants: maxSteps must be a whole number/,
    );
  });
});

describe("order", () => {
  test.each([
    "getTopologicalOrder",
    "getTopologicalLayers",
    "findLongestPath",
    "transformToTransitiveReduction",
  ] as const)("%s shows the cycle", (verb) => {
    expect(faultOf(() => (tangled[verb] as () => unknown)())).toContain(
      `unsuitableGraph ${verb}: the graph has the cycle "db" → "app" → "db". `,
    );
  });

  test("a long cycle is shortened", () => {
    expect(faultOf(() => ring(100, true).getTopologicalLayers())).toContain("12 → 88 more → 1.");
  });

  test("the critical path is named by label", () => {
    expect(build.findLongestPath({ weightsAttr: "minutes" })).toEqual({
      nodes: [1, 2, 4],
      labels: ["core", "ui", "app"],
      edges: [1, 3],
      length: 6,
    });
  });

  test("an empty graph has no layers, path or cycle", () => {
    const empty = createGraph();
    expect([empty.getTopologicalLayers(), empty.findCycles()]).toEqual([[], []]);
    expect([empty.findLongestPath(), empty.findCycle()]).toEqual([undefined, undefined]);
    expect([empty.isGraphTree(), empty.isGraphBipartite()]).toEqual([false, true]);
    expect(empty.transformToCondensation().transformToLineGraph().isIsomorphicTo(empty)).toBe(true);
  });

  test("a closure with hundreds of targets reduces to its path", () => {
    const closed = path(300, true).transformToTransitiveClosure();
    expect(closed.countEdges()).toBe((300 * 299) / 2);
    expect(closed.transformToTransitiveReduction().getEdgeIds()).toEqual(path(300).getEdgeIds());
  });

  test("quadratic results are refused", () => {
    expect(faultOf(() => ring(5000, true).transformToTransitiveClosure())).toMatch(/^tooLarge/);
    expect(faultOf(() => star(7000).transformToLineGraph())).toMatch(/^tooLarge.* 24,489,501 /);
  });
});

describe("cycles", () => {
  test("come shortest first, from their first nodes", () => {
    const cycles = tangled.addEdge("ui", "ui").addEdge("ui", "core").findCycles();
    expect(cycles.map(({ labels }) => labels)).toEqual([["ui"], ["core", "ui"], ["db", "app"]]);
  });

  test("may be as long as the graph", () => {
    expect(ring(20_000).findCycles()).toMatchObject([{ length: 20_000 }]);
  });

  test("a bound spares the search the longer ones", () => {
    const complete = joinedIf(30, () => true);
    expect(complete.findCycles({ maxEdges: 3 })).toHaveLength(4060);
    expect(faultOf(() => complete.findCycles())).toMatch(/^tooLarge .*Give a lower maxEdges/);
  });
});

describe("contraction", () => {
  test("labels a group with its value, and types its columns", () => {
    const teams = paw.transformToContracted("team", { combine: { cost: "concat" } });
    expect([...teams.getNodeDf()]).toMatchObject([
      { id: 1, label: "x", members: [1, 2] },
      { id: 2, label: "y", members: [3, 4] },
    ]);
    const [edge] = teams.getEdgeDf();
    expect(edge).toEqual({ id: 2, from: 1, to: 2, cost: [1, 5], count: 2 });
    expectTypeOf(edge.cost).toEqualTypeOf<number[] | undefined>();
    expectTypeOf(edge.count).toEqualTypeOf<number | undefined>();
    // @ts-expect-error: the old nodes' attributes are gone
    expect(() => teams.getNodeAttrs("age")).toThrow("no column");
  });

  test("one method serves every attribute that it suits", () => {
    const noted = paw.setEdgeAttrs("note", ["a", "b", "c", "d"]);
    const merged = (combine: "sum" | "last" | "ignore") =>
      noted.transformToContracted("team", { combine }).getEdge(2);
    expect(merged("sum")).toMatchObject({ cost: 6, note: "b", count: 2 });
    expect(merged("last")).toMatchObject({ cost: 5, note: "c" });
    expect(merged("ignore")).toEqual({ id: 2, from: 1, to: 2, count: 2 });
    const doubled = paw.addEdgeClone(3, 1, 2).transformToSimpleGraph({ combine: "max" });
    expect(doubled.getEdgeAttrs("cost")).toEqual([5, 1, 5, 2]);
  });

  test("a component is labelled with its members", () => {
    const labels = tangled.transformToCondensation().getNodeAttrs("label");
    expect(labels).toEqual(["core", "ui", "db, app"]);
  });

  test("a line graph's nodes are the old edges", () => {
    const lines = build.deleteEdge({ id: 1 }).selectNodes().transformToLineGraph();
    expect(lines.getNode(3)).toMatchObject({ from: 2, to: 4, minutes: 4 });
    expect(lines.getSelection()).toEqual([]);
  });
});

describe("isomorphism", () => {
  const beside = (graphs: Graph[]) => graphs.reduce((all, graph) => all.combineGraphs(graph));
  const withHub = (graph: Graph) => graph.addNode({ to: graph.getNodeIds() });
  const backward = (graph: Graph) =>
    createGraph({
      directed: false,
      nodesDf: { id: graph.getNodeIds().toReversed() },
      edgesDf: graph.getEdgeDf(),
    });
  const circulant = (size: number, steps: number[]) =>
    joinedIf(size, (a, b) => steps.includes(b - a) || steps.includes(size - b + a));
  const rook = joinedIf(16, (a, b) => a % 4 === b % 4 || a >> 2 === b >> 2);
  const shrikhande = joinedIf(16, (a, b) =>
    ["0,1", "0,3", "1,0", "3,0", "1,1", "3,3"].includes(
      String([((a >> 2) - (b >> 2)) & 3, (a - b) & 3]),
    ),
  );

  test("tells apart regular graphs that refinement cannot", () => {
    expect(rook.isIsomorphicTo(shrikhande)).toBe(false);
    expect(circulant(401, [1, 5]).isIsomorphicTo(circulant(401, [1, 7]))).toBe(false);
    expect(circulant(401, [1, 5]).isIsomorphicTo(circulant(401, [3, 15]))).toBe(true);
    expect(cube(8).isIsomorphicTo(backward(cube(8)))).toBe(true);
  });

  test("does not try every order of equal parts", () => {
    const mixed = (rooks: number) =>
      withHub(beside(Array.from({ length: 12 }, (_, at) => (at < rooks ? rook : shrikhande))));
    expect(mixed(6).isIsomorphicTo(mixed(7))).toBe(false);
    expect(mixed(6).isIsomorphicTo(backward(mixed(6)))).toBe(true);
    const rings = (sizes: number[]) =>
      withHub(beside([...sizes, ...Array(30).fill(3)].map((size) => ring(size))));
    // Their groups have the same order, since 4 · 9 · 10 = 5 · 6 · 12.
    expect(rings([4, 9, 10]).isIsomorphicTo(rings([5, 6, 12]))).toBe(false);
  });

  test("compares an attribute", () => {
    const colored = (colors: unknown[]) => ring(4).setNodeAttrs("kind", colors);
    const same = (colors: unknown[]) =>
      colored([1, 1, 2, 2]).isIsomorphicTo(colored(colors), { nodeAttr: "kind" });
    expect(
      [
        [2, 1, 1, 2],
        [1, 2, 1, 2],
        ["1", "1", 2, 2],
      ].map(same),
    ).toEqual([true, false, false]);
    expect(ring(4).isIsomorphicTo(ring(4, true))).toBe(false);
  });

  test("matching stops at a limit, and needs a pattern of the same kind", () => {
    expect(joinedIf(60, () => true).findMatches(ring(9), { limit: 2 })).toHaveLength(2);
    expect(faultOf(() => paw.findMatches(graphOfPairs(2, [[1, 2]], true)))).toMatch(
      /^unsuitableGraph findMatches: the pattern alone is directed/,
    );
  });
});
