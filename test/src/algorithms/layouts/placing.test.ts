// The parts of the layouts that only a drawing calls.
import { createGraph, type Graph } from "graphverbs";
import { expect, test } from "vitest";
import { circlesOf } from "../../../render/support.js";
import { gap, mean, type Place, undirected } from "./support.js";

const engineOf = (graph: Graph) => /layout = "(\w+)"/.exec(graph.generateDot())![1];

test("up to 40 layers of up to 64 nodes count as a hierarchy", () => {
  const withShortcut = (size: number) => createGraph().addPath(size).addEdge(1, size);
  const dags = [
    withShortcut(40),
    withShortcut(41),
    createGraph().addStar(65),
    createGraph().addStar(66),
  ];
  expect(dags.map(engineOf)).toEqual(["dot", "neato", "dot", "neato"]);
  const forest = undirected().addPath(4).addStar(4);
  const rowsOf = (graph: Graph) => new Set(graph.generateDot().match(/,[-\d.]+!/g)).size;
  expect(rowsOf(forest)).toBe(3);
  expect(rowsOf(forest.addEdge(1, 3))).toBeGreaterThan(3);
});

test("the positions of more than 300 nodes are dropped if neighbours are no nearer than others", () => {
  const placed = (size: number, x: (id: number) => number, y: (id: number) => number) =>
    undirected()
      .addPath(size)
      .mutateNodeAttrs({ x: ({ id }) => 1000 * x(id), y: ({ id }) => 1000 * y(id) });
  const scattered = (size: number) =>
    placed(
      size,
      (id) => 5 + Math.sin(id * id),
      (id) => 9 + Math.sin(id ** 3),
    );
  const lines = [
    placed(
      301,
      (id) => id,
      () => 900,
    ),
    placed(
      301,
      () => 900,
      (id) => id,
    ),
  ];
  expect([scattered(301), scattered(300), ...lines].map(engineOf)).toEqual([
    "sfdp",
    "nop",
    "nop",
    "nop",
  ]);
});

test("outlined groups stand apart, and turn their linked ends towards each other", async () => {
  const centre = (places: Place[]) => ({
    x: mean(places.map(({ x }) => x)),
    y: mean(places.map(({ y }) => y)),
  });
  for (const seed of [1, 2, 3]) {
    const picture = await undirected()
      .addCycle(16)
      .plot({ hulls: ({ id }) => Math.ceil(id / 4), seed });
    const places = circlesOf(picture);
    const centres = [0, 4, 8, 12].map((start) => centre(places.slice(start, start + 4)));
    centres.forEach((own, group) => {
      const [first, , , last] = places.slice(4 * group);
      const next = centres[(group + 1) % 4];
      expect(gap(last, next)).toBeLessThan(0.75 * gap(first, next));
      expect(gap(own, next)).toBeGreaterThan(0.85 * gap(first, last));
      expect(gap(own, next)).toBeLessThan(2 * gap(first, last));
    });
  }
});
