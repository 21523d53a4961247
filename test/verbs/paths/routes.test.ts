import { createGraph, graphFromDataFrame } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf, takeWarnings } from "../../support.js";

const roads = graphFromDataFrame([
  { from: "Oslo", to: "Hamar", km: 130, speed: 100 },
  { from: "Hamar", to: "Otta", km: 170, speed: 100 },
  { from: "Oslo", to: "Otta", km: 280, speed: 70 },
]);

const weighted = (edges: [string, string, number][], directed = true) =>
  graphFromDataFrame(edges, { directed });

/** A chain of squares has 2 to the power of their number of shortest paths. */
function squares(count: number) {
  const sides = Array.from({ length: count }, (_, at) => 3 * at + 1).flatMap((first) =>
    [1, 2].flatMap((side) => [
      [first, first + side],
      [first + side, first + 3],
    ]),
  );
  return createGraph({ edgesDf: sides as [number, number][] });
}

test("a path has its nodes, labels, edges and length", () => {
  expect(roads.findPath("Oslo", "Otta", { weightsAttr: (road) => road.km / road.speed })).toEqual({
    nodes: [1, 2, 3],
    labels: ["Oslo", "Hamar", "Otta"],
    edges: [1, 2],
    length: 3,
  });
  expect(roads.findPath("Oslo", "Otta", { weightsAttr: "km" })?.edges).toEqual([3]);
  expect(roads.findPath("Otta", "Oslo")).toBeUndefined();
  expect(roads.findPath(2, 2)).toEqual({ nodes: [2], labels: ["Hamar"], edges: [], length: 0 });
  expect(createGraph().findDiameterPath()).toBeUndefined();
});

test("a function of the edge gives the weights of any verb", () => {
  const stored = roads.mutateEdgeAttrs({ weight: (road) => road.km / road.speed });
  const options = { weightsAttr: (road: { km: number; speed: number }) => road.km / road.speed };
  expect(roads.getPagerank(options)).toEqual(stored.getPagerank());
  expect(roads.getBetweenness(options)).toEqual(stored.getBetweenness());
  expect(roads.getAdjMatrix(options)).toEqual(stored.getAdjMatrix());
  expect(faultOf(() => roads.getCloseness({ weightsAttr: (road) => road.km - 170 }))).toMatch(
    /^invalidValue getCloseness: the function gives -40 for edge 1, .* 0 or more/,
  );
});

test("A* reads only the part of a grid that lies on its way", () => {
  const side = 60;
  const grid = createGraph({ directed: false }).addGrid2d(side, side);
  const read = new Set<number>();
  const path = grid.findPath(1, side * side, {
    weightsAttr: (edge) => (read.add(edge.id), 1),
    heuristic: ({ id }) => 2 * (side - 1) - ((id - 1) % side) - Math.floor((id - 1) / side),
  });
  expect(path?.length).toBe(2 * (side - 1));
  expect(read.size).toBeLessThan(8 * side);
});

test("a heuristic may ask for paths itself, and must give numbers", () => {
  const heuristic = ({ id }: { id: number }) => roads.findPath(id, "Otta")!.length;
  expect(roads.findPath("Oslo", "Otta", { heuristic })?.edges).toEqual([3]);
  expect(faultOf(() => roads.findPath(1, 3, { heuristic: () => NaN }))).toMatch(
    /findPath: the heuristic at node 2 must be 0 or more, not NaN/,
  );
  const debt = weighted([["a", "b", -1]]);
  expect(faultOf(() => debt.findPath(1, 2, { heuristic: () => 0 }))).toMatch(/edge 1 has -1/);
});

test("an edit that spoils a weight is seen, wherever it is", () => {
  const long = createGraph().addPath(9000, { edgeData: { weight: 1 } });
  expect(long.findPath(1, 3)?.length).toBe(2);
  for (const edge of [70, 5000, 8999]) {
    const spoilt = long.setEdgeAttrs("weight", "far", { from: edge });
    expect(faultOf(() => spoilt.findPath(1, 3))).toContain(`edge ${edge} has "far" for "weight"`);
  }
  expect(faultOf(() => long.addEdge(9, 1).findPath(1, 3))).toContain('edge 9000 has no "weight"');
  const detour = long.addEdge(1, 9000, { edgeData: { weight: 9 } });
  const shortcut = detour.addEdge(9000, 3, { edgeData: { weight: -8 } });
  expect(shortcut.findPath(1, 3)).toMatchObject({ nodes: [1, 9000, 3], length: 1 });
});

test("a negative cycle is named, and one that only rounds to below 0 is none", () => {
  const loop = (back: number) =>
    weighted([
      ["a", "b", 0.3],
      ["b", "c", -0.1],
      ["c", "a", back],
    ]);
  expect(loop(-0.2).getDistances().get("b", "a")).toBeCloseTo(-0.3, 12);
  expect(faultOf(() => loop(-0.21).findPath("a", "c"))).toContain(
    'invalidValue findPath: "a" → "b" → "c" → "a" is a negative cycle',
  );
  expect(faultOf(() => weighted([["a", "b", -1]], false).getDistances())).toMatch(/to and fro/);
  expect(loop(-0.2).getStrength({ direction: "out" }).column("strength")).toEqual([
    0.3, -0.1, -0.2,
  ]);
});

test.each([
  [[0.1, 0.2, 0.3], 2],
  [[1, 1, 2.000001], 1],
  [[1e-12, 1e-12, 5e-12], 1],
])(
  "the lengths %j tie only by rounding, also before a long edge",
  ([first, second, both], count) => {
    for (const last of [1, 1e12 * first]) {
      const graph = weighted([
        ["a", "b", first],
        ["b", "c", second],
        ["a", "c", both],
        ["c", "d", last],
      ]);
      expect(graph.findAllShortestPaths("a", "d")).toHaveLength(count);
      expect(graph.getBetweenness().column("betweenness")[1]).toBe(2 / count);
    }
  },
);

test("whole lengths never tie by rounding", () => {
  const graph = weighted([
    ["a", "b", 4e15],
    ["b", "c", 1],
    ["a", "c", 4e15 + 2],
  ]);
  expect(graph.findAllShortestPaths("a", "c")).toHaveLength(1);
  expect(graph.getBetweenness().column("betweenness")).toEqual([0, 1, 0]);
});

test("too many paths are refused", () => {
  expect(squares(10).findAllShortestPaths(1, 31)).toHaveLength(1024);
  expect(faultOf(() => squares(40).findAllShortestPaths(1, 121))).toMatch(
    /^tooLarge .* 89,060,441,849,856 path nodes.*findKShortestPaths/,
  );
  expect(squares(40).findKShortestPaths(1, 121, 50)).toHaveLength(50);
  expect(faultOf(() => roads.findKShortestPaths(1, 3, 1e6))).toMatch(/^tooLarge/);
  expect(faultOf(() => roads.findKShortestPaths(1, 3, 0))).toMatch(/k must be a whole number/);
});

test("sampled betweenness is repeatable, scaled to the whole, and exact with every source", () => {
  const ring = createGraph({ directed: false }).addCycle(41);
  const sampled = (seed: number) => ring.getBetweenness({ samples: 5, seed }).column("betweenness");
  expect(sampled(1)).toEqual(sampled(1));
  expect(sampled(1)).not.toEqual(sampled(2));
  // Every source of a ring adds as much in all.
  expect(sampled(1).reduce((a, b) => a + b)).toBeCloseTo(41 * 190, 8);
  expect(ring.getBetweenness({ samples: 99 })).toEqual(ring.getBetweenness());
  ring.getBetweenness({ seed: 1 });
  expect(takeWarnings()).toMatchObject([{ code: "noEffect" }]);
});

test("personalised PageRank jumps only where it is told", () => {
  const ranks = roads.getPagerank({ personalized: ["Hamar"] }).column("pagerank");
  expect(ranks).toEqual([0, expect.closeTo(1 / 1.85, 10), expect.closeTo(0.85 / 1.85, 10)]);
  expect(faultOf(() => roads.getPagerank({ personalized: "Hamar" }))).toContain('write ["Hamar"]');
  expect(faultOf(() => roads.getPagerank({ personalized: [] }))).toMatch(/no node to jump to/);
});
