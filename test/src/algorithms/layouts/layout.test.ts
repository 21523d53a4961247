import fc from "fast-check";
import { createGraph } from "graphverbs";
import { anyGraph } from "graphverbs/testing";
import { expect, test } from "vitest";
import { errorOf, takeWarnings } from "../../../support.js";
import { edgeLengths, mean, undirected } from "./support.js";

const ITERATIVE = ["nicely", "forceAtlas2", "kk", "fr", "stress", "graphopt"] as const;

test.each(ITERATIVE)("%s gives every node a place of its own, the same each time", (layout) => {
  const property = fc.property(anyGraph(), fc.nat(), (graph, seed) => {
    const places = graph.getLayout(layout, { seed }).toRows();
    expect(places.every(({ x, y }) => Number.isFinite(x + y))).toBe(true);
    expect(new Set(places.map(({ x, y }) => `${x} ${y}`)).size).toBe(graph.countNodes());
    expect(graph.getLayout(layout, { seed }).toRows()).toEqual(places);
  });
  fc.assert(property, { numRuns: 10 });
});

test.each(ITERATIVE)("%s has edges of mean length 1, and follows its options", (layout) => {
  const graph = undirected().addGrid2d(6, 4);
  const places = graph.addEdge(1, 1).getLayout(layout).toRows();
  expect(mean(edgeLengths(graph, places))).toBeCloseTo(1, 9);
  const usual = graph.getLayout(layout).toRows();
  expect(graph.getLayout(layout, { seed: 1 }).toRows()).toEqual(usual);
  expect(graph.getLayout(layout, { seed: 2 }).toRows()).not.toEqual(usual);
  const brief = graph.getLayout(layout, { iterations: 1 }).toRows();
  expect(brief).not.toEqual(usual);
  expect(mean(edgeLengths(graph, brief))).toBeCloseTo(1, 9);
});

test.each(["nicely", "forceAtlas2", "fr", "graphopt"] as const)(
  "in %s a heavy edge is short, but only when asked",
  (layout) => {
    for (const size of [8, 40]) {
      const ring = undirected().addCycle(size);
      const weighted = ring.mutateEdgeAttrs({ weight: ({ id }) => (id % 2 ? 9000 : 1000) });
      expect(weighted.getLayout(layout).toRows()).toEqual(ring.getLayout(layout).toRows());
      const lengths = edgeLengths(
        ring,
        weighted.getLayout(layout, { weightsAttr: "weight" }).toRows(),
      );
      const [heavy, light] = [0, 1].map((odd) => mean(lengths.filter((_, at) => at % 2 === odd)));
      expect(light / heavy).toBeGreaterThan(1.3);
    }
  },
);

test("weights of 0 leave every node a place", () => {
  const graph = undirected().addGrid2d(8, 5);
  for (const weight of [0, ({ id }: { id: number }) => id % 2]) {
    const places = graph.setEdgeAttrs("w", weight).getLayout("nicely", { weightsAttr: "w" });
    expect(mean(edgeLengths(graph, places.toRows()))).toBeCloseTo(1);
  }
});

test("progress rises to the whole", () => {
  const reports: number[] = [];
  const onProgress = ({ done, total }: { done: number; total: number }) =>
    reports.push(done / total);
  undirected().addCycle(40).getLayout("nicely", { onProgress });
  expect([reports[0], reports.at(-1)]).toEqual([0, 1]);
  expect(reports).toEqual(reports.toSorted((a, b) => a - b));
});

test("an option that a layout does not use is named", () => {
  const path = createGraph().addPath(3).setEdgeAttrs("w", 1);
  path.getLayout("mds", { seed: 1, iterations: 5, weightsAttr: "w" });
  path.getLayout("kk", { weightsAttr: false });
  expect(takeWarnings()).toEqual([
    {
      code: "noEffect",
      message: 'the layout "mds" does not use "iterations", "weightsAttr". Leave them out.',
    },
  ]);
  expect(errorOf(() => path.getLayout("layered" as never)).message).toContain("Give it to plot");
});
