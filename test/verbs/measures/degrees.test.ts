import { createGraph } from "graphverbs";
import { expect, test } from "vitest";
import { graphOfPairs, paw, star } from "../shapes.js";

// prettier-ignore
const looped = graphOfPairs(3, [[1, 1], [1, 2], [1, 2], [2, 3]], true);

test("a loop counts twice, unless it is left out", () => {
  expect(looped.getDegreeTotal().column("total_degree")).toEqual([4, 3, 1]);
  expect(looped.getDegreeTotal({ loops: false }).column("total_degree")).toEqual([2, 3, 1]);
  expect(looped.getDegreeIn({ normalized: true }).column("indegree")).toEqual([0.5, 1, 0.5]);
  expect(looped.getDegreeOut({ loops: false }).column("outdegree")).toEqual([2, 1, 0]);
  expect(looped.getMaxDegree({ direction: "in" })).toBe(2);
  expect(paw.getStrength({ weightsAttr: "cost" }).column("strength")).toEqual([6, 2, 8, 2]);
  expect(looped.getStrength({ direction: "in", loops: false }).column("strength")).toEqual([
    0, 2, 1,
  ]);
});

test("aggregates take a condition, options or both", () => {
  expect([
    looped.getAggDegreeIn("max"),
    looped.getAggDegreeOut("max"),
    looped.getAggDegreeTotal("max"),
  ]).toEqual([2, 3, 4]);
  expect(paw.getAggDegreeTotal("median")).toBe(2);
  expect(paw.getAggDegreeIn("sum", (node) => node.age > 35)).toBe(5);
  expect(looped.getAggDegreeOut("max", { loops: false })).toBe(2);
  expect([
    paw.getAggDegreeTotal("mean", () => false),
    paw.getAggDegreeTotal("sum", () => false),
  ]).toEqual([NaN, 0]);
  expect(() => paw.getAggDegreeIn("men" as never)).toThrow('agg cannot be "men"');
});

test("the distribution has a row for every degree", () => {
  expect(paw.getDegreeHistogram().toColumns()).toEqual({
    degree: [0, 1, 2, 3],
    total_degree_hist: [0, 1, 2, 1],
  });
  expect(looped.getDegreeHistogram({ direction: "out" }).column("outdegree_hist")).toEqual([
    1, 1, 0, 1,
  ]);
  expect(star(4).getDegreeDistribution({ direction: "in" }).column("indegree_dist")).toEqual([
    0, 0.75, 0, 0.25,
  ]);
  expect(createGraph().getDegreeHistogram().length).toBe(0);
});

test("the chart of the degrees names their direction, and has bars unless it is logarithmic", async () => {
  const { svg } = await looped.plotDegreeDistribution({ direction: "in" });
  expect(svg).toMatch(/In-degree/);
  expect(svg).toBe(
    (await looped.plotDegreeDistribution({ direction: "in", logScale: false, cumulative: false }))
      .svg,
  );
  expect((await looped.plotDegreeDistribution({ direction: "out" })).svg).toMatch(/Out-degree/);
  expect((await paw.plotDegreeDistribution({ direction: "out" })).svg).toMatch(/>Degree/);
});
