import { expect, test } from "vitest";
import { faultOf, takeWarnings } from "../../support.js";
import { graphOfPairs, path, paw, ring, star } from "../shapes.js";

// prettier-ignore
const mixed = graphOfPairs(3, [[1, 2], [1, 2], [2, 1], [2, 3], [3, 3]], true);

test("density, reciprocity and dyads", () => {
  expect([paw.getDensity(), paw.getDensity({ loops: true })]).toEqual([4 / 6, 0.4]);
  expect([mixed.getDensity(), ring(1).getDensity()]).toEqual([5 / 6, NaN]);
  expect(mixed.getReciprocity()).toBe(0.5);
  expect(mixed.getDyadCensus()).toEqual({ mutual: 1, asymmetric: 1, null: 1 });
});

test("assortativity is by degree, by a number or by a category", () => {
  expect([star(5).getAssortativity(), ring(5).getAssortativity()]).toEqual([-1, NaN]);
  // prettier-ignore
  expect(graphOfPairs(4, [[1, 3], [1, 4], [2, 4]], true).getAssortativity()).toBeCloseTo(-0.5, 12);
  // The out-degrees at the tails are 2 2 2 2 1, and the in-degrees at the heads 2 2 1 2 2.
  expect(mixed.getAssortativity()).toBeCloseTo(-0.25, 12);
  expect(paw.getAssortativity("age")).toBeCloseTo(-612.5 / 887.5, 9);
  expect(paw.getAssortativity("age", { nominal: true })).toBeCloseTo(-9 / 23, 9);
  expect(paw.getAssortativity("team")).toBeCloseTo(0, 9);
  expect(paw.setNodeAttrs("team", [1, 1, "y", "y"]).getAssortativity("team")).toBeCloseTo(0, 9);
  expect(faultOf(() => paw.getAssortativity("team", { nominal: false }))).toContain(
    "or pass nominal: true",
  );
  expect(faultOf(() => paw.getAssortativity(1 as never))).toContain("attr must be text");
});

test("degrees are never categories", () => {
  expect(star(5).getAssortativity(undefined, { nominal: true })).toBe(-1);
  expect(takeWarnings()).toEqual([
    {
      code: "noEffect",
      message: expect.stringContaining('without attr, it does not use "nominal"'),
    },
  ]);
});

test("similarity compares sets of neighbours", () => {
  expect(paw.getJaccardSimilarity({ nodes: ["Ada", "Bo", "Di"], roundTo: 2 }).toArray()).toEqual([
    [1, 0.33, 0.5],
    [0.33, 1, 0.5],
    [0.5, 0.5, 1],
  ]);
  expect(paw.getJaccardSimilarity({ roundTo: 200 }).get("Ada", "Bo")).toBe(1 / 3);
  expect(paw.getJaccardSimilarity().get("Ada", "Bo")).toBe(1 / 3);
  expect(paw.getDiceSimilarity().get("Ada", "Cy")).toBe(0.4);
  expect(ring(4).getDiceSimilarity().get(0, 2)).toBe(1);
});

test("triads are counted with direction, and transitivity without it by default", () => {
  const cycle = ring(3, true);
  expect(
    cycle
      .getTriadCensus()
      .filter((row) => row.count > 0)
      .toRows(),
  ).toEqual([{ triad: "030C", count: 1 }]);
  expect([cycle.getTransitivity(), cycle.getTransitivity({ directed: true })]).toEqual([1, 0]);
  expect(paw.getTransitivity()).toBe(0.6);
});

test("automorphisms keep direction only if they are asked to", () => {
  expect(path(3, true).countAutomorphisms()).toBe(2);
  expect(path(3, true).countAutomorphisms({ directed: true, exact: true })).toBe(1n);
});
