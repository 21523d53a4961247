import { mds } from "graphverbs";
import { expect, test } from "vitest";
import { gap, stressOf, undirected } from "./support.js";

const tree = undirected().addBalancedTree(2, 4);

test.each(["stress", "kk"] as const)("%s finds the least stress of small graphs", (layout) => {
  const stress = (graph: typeof tree) => stressOf(graph, graph.getLayout(layout).toRows());
  // A square's sides and diagonals have the ratios 1, 1 and 1/√2 to their distances.
  const ofSquare = 1 - ((2 + Math.SQRT1_2) / 3) ** 2 / (2.5 / 3);
  expect(stress(undirected().addCycle(4))).toBeCloseTo(ofSquare, 3);
  expect(stress(undirected().addPath(12))).toBeLessThan(1e-3);
  expect(stress(tree)).toBeLessThan(0.0389);
  expect(stress(undirected().addGrid2d(8, 8))).toBeLessThan(0.0181);
});

test("the sparse model halves the stress of its start", () => {
  const large = undirected().addBalancedTree(3, 6);
  const places = large.getLayout("stress").toRows();
  expect(stressOf(large, places, 40)).toBeLessThan(0.1315);
  expect(large.getLayout("kk").toRows()).toEqual(places);
});

test("mds is classical scaling of the path lengths", () => {
  const graph = undirected().addGrid2d(5, 3).addNode({ from: 1 });
  const places = graph.getLayout("mds").toRows();
  const exact = mds(graph.getDistances())
    .points.toArray()
    .map(([x, y]) => ({ x, y }));
  const scale = gap(exact[0], exact[1]) / gap(places[0], places[1]);
  places.forEach((place, at) => {
    expect(scale * gap(place, places[2])).toBeCloseTo(gap(exact[at], exact[2]), 6);
  });
});

test("mds sets a path on a line, and unfolds a grid from pivots", () => {
  const line = undirected().addPath(5).getLayout("mds").toRows();
  expect(gap(line[0], line[4])).toBeCloseTo(4);
  const grid = undirected().addGrid2d(20, 12);
  expect(stressOf(grid, grid.getLayout("mds").toRows(), 10)).toBeLessThan(0.035);
});
