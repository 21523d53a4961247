import type { Graph } from "graphverbs";
import { expect, test } from "vitest";
import {
  edgeLengths,
  extentOf,
  gap,
  mean,
  nearestGaps,
  neighborsKept,
  pairsOf,
  type Place,
  stressOf,
  undirected,
} from "./support.js";

interface Forces {
  mass?: (degree: number) => number;
  push: (distance: number) => number;
  pull: (distance: number) => number;
}

/**
 * What is left of the exact forces at the scale that balances them best, as a share of the push.
 */
function imbalance(graph: Graph, places: Place[], { mass = () => 1, push, pull }: Forces) {
  const masses = graph.getDegreeTotal().column("total_degree").map(mass);
  const along = (a: number, b: number, force: (distance: number) => number) => {
    const distance = gap(places[a], places[b]);
    const size = distance && force(distance) / distance;
    return [size * (places[a].x - places[b].x), size * (places[a].y - places[b].y)];
  };
  const total = (forces: number[][]) => forces.reduce(([x, y], [dx, dy]) => [x + dx, y + dy]);
  const pushes = places.flatMap((_, a) =>
    total(places.map((_, b) => along(a, b, (distance) => masses[a] * masses[b] * push(distance)))),
  );
  const pulls = places.flatMap((_, a) =>
    total(graph.getNbrs(a + 1).map((b) => along(a, b - 1, pull))),
  );
  const dot = (a: number[], b: number[]) => mean(a.map((value, at) => value * b[at]));
  return Math.sqrt(1 - dot(pushes, pulls) ** 2 / (dot(pushes, pushes) * dot(pulls, pulls)));
}

const grid = undirected().addGrid2d(9, 6);
const islands = undirected().addIslandsGraph({
  nIslands: 6,
  islandSize: 15,
  p: 0.4,
  edgesBetween: 2,
  seed: 1,
});

test.each([
  ["fr", { push: (d: number) => 1 / d, pull: (d: number) => d * d }],
  ["graphopt", { push: (d: number) => 1 / d ** 2, pull: (d: number) => d }],
  [
    "forceAtlas2",
    { mass: (k: number) => k + 1, push: (d: number) => 1 / d, pull: (d: number) => d },
  ],
] as const)("%s comes to rest under its own forces", (layout, forces) => {
  // ForceAtlas2 has gravity too, and a coarser tree.
  const limit = layout === "forceAtlas2" ? 0.1 : 0.025;
  expect(imbalance(grid, grid.getLayout(layout).toRows(), forces)).toBeLessThan(limit);
});

test.each(["nicely", "forceAtlas2", "fr", "graphopt"] as const)("%s unfolds a grid", (layout) => {
  const large = undirected().addGrid2d(18, 12);
  expect(stressOf(large, large.getLayout(layout).toRows(), 9)).toBeLessThan(0.045);
});

test("nicely draws neighbours nearest, and keeps nodes apart", () => {
  const hubs = undirected().addPaGraph(150, { m: 2, seed: 1 });
  const tree = undirected().addBalancedTree(3, 4);
  for (const [graph, share] of [
    [islands, 0.67],
    [hubs, 0.57],
    [tree, 0.88],
  ] as const) {
    const places = graph.getLayout().toRows();
    const gaps = nearestGaps(places);
    expect(neighborsKept(graph, places)).toBeGreaterThan(share);
    expect(Math.min(...gaps) / mean(gaps)).toBeGreaterThan(0.75);
  }
});

test("nicely shows groups: every node's nearest is of its own island", () => {
  const places = islands.getLayout().toRows();
  const gaps = nearestGaps(places);
  const strays = places.filter((a, at) =>
    places.some(
      (b, other) => gap(a, b) === gaps[at] && Math.floor(at / 15) !== Math.floor(other / 15),
    ),
  );
  expect(strays).toEqual([]);
});

test("a small graph is regular, and a long one lies on its side", () => {
  for (const size of [3, 4, 7]) {
    const ring = undirected().addCycle(size);
    const lengths = edgeLengths(ring, ring.getLayout().toRows());
    expect(lengths).toEqual(pairsOf(ring).map(() => expect.closeTo(1, 2)));
  }
  const square = extentOf(undirected().addCycle(4).getLayout().toRows());
  expect([square.width, square.height]).toEqual([expect.closeTo(1, 1), expect.closeTo(1, 1)]);
  for (const seed of [1, 2, 3]) {
    const { width, height } = extentOf(
      undirected().addGrid2d(3, 12).getLayout("nicely", { seed }).toRows(),
    );
    expect(width / height).toBeGreaterThan(2.5);
  }
});

test("a clique and a star are parted evenly", () => {
  for (const graph of [undirected().addFullGraph(40), undirected().addStar(120)]) {
    const gaps = nearestGaps(graph.getLayout().toRows());
    expect(Math.min(...gaps) / mean(gaps)).toBeGreaterThan(0.6);
  }
});
