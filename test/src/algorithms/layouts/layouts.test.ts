import fc from "fast-check";
import { createGraph, type Graph } from "graphverbs";
import { anyGraph } from "graphverbs/testing";
import { expect, test } from "vitest";
import { errorOf } from "../../../support.js";

/** How well distance on the page follows distance in the graph. */
function correlation(graph: Graph, layout: Parameters<Graph["getLayout"]>[0]) {
  const places = graph.getLayout(layout).toRows();
  const rows = graph.getDistances({ from: [1, 17, 50], direction: "all" }).toArray();
  const steps = rows.flat();
  const gaps = [0, 16, 49].flatMap((a) =>
    places.map((b) => Math.hypot(places[a].x - b.x, places[a].y - b.y)),
  );
  const mean = (values: number[]) => values.reduce((a, b) => a + b) / values.length;
  const covariance = (a: number[], b: number[]) =>
    mean(a.map((value, at) => value * b[at])) - mean(a) * mean(b);
  return covariance(steps, gaps) / Math.sqrt(covariance(steps, steps) * covariance(gaps, gaps));
}

test.each(["nicely", "kk", "fr", "stress", "graphopt", "mds"] as const)(
  "%s unfolds a small grid and a large one",
  (layout) => {
    expect(correlation(createGraph().addGrid2d(8, 8), layout)).toBeGreaterThan(0.93);
    expect(correlation(createGraph().addGrid2d(34, 32), layout)).toBeGreaterThan(0.93);
  },
);

test.each(["nicely", "circle", "tree", "kk", "fr", "stress", "graphopt"] as const)(
  "%s gives every node a place of its own",
  (layout) => {
    const property = fc.property(anyGraph(), fc.nat(), (graph, drawn) => {
      const seed = layout === "circle" || layout === "tree" ? undefined : drawn;
      const places = graph.getLayout(layout, { seed }).toRows();
      expect(places.every(({ x, y }) => Number.isFinite(x + y))).toBe(true);
      expect(new Set(places.map(({ x, y }) => `${x} ${y}`)).size).toBe(graph.countNodes());
      expect(graph.getLayout(layout, { seed }).toRows()).toEqual(places);
    });
    fc.assert(property, { numRuns: 25 });
  },
);

test("mds sets a path on a line, at equal steps", () => {
  const places = createGraph().addPath(5).getLayout("mds").toRows();
  expect(Math.hypot(places[0].x - places[4].x, places[0].y - places[4].y)).toBeCloseTo(4);
});

test("a tree has each parent above the middle of its children", () => {
  const { x, y } = createGraph().addBalancedTree(2, 2).getLayout("tree").toColumns();
  expect({ x, y }).toEqual({ x: [1.5, 0.5, 2.5, 0, 1, 2, 3], y: [2, 1, 1, 0, 0, 0, 0] });
});

test("bipartite gives each type a row, and needs types", () => {
  const path = createGraph().addPath(4);
  expect(
    path.setNodeAttrs("type", ["a", "b", "a", "b"]).getLayout("bipartite").column("y"),
  ).toEqual([1, 0, 1, 0]);
  expect(errorOf(() => path.getLayout("bipartite")).code).toBe("unsuitableGraph");
});
