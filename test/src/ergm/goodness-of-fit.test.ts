import { expect, test } from "vitest";
import { graph as advice } from "../../docs/samples.js";
import { rejection, tiny } from "../../verbs/inference/fixtures.js";

const kite = tiny(5, "12 13 23 34");

test("the observed distributions stand beside those of graphs that are always empty", async () => {
  const statistics = [
    "degree",
    "espartners",
    "dspartners",
    "distance",
    "triadcensus",
    "model",
  ] as const;
  const gof = await kite.gofErgm((t) => t.edges(), -50, { statistics, nsim: 8, seed: 1 });
  expect(gof.degree.toColumns()).toMatchObject({
    observed: [1, 1, 2, 1, 0],
    max: [5, 0, 0, 0, 0],
    p: [0, 0, 0, 0, 1],
  });
  expect(gof.espartners.column("observed")).toEqual([1, 3, 0, 0]);
  expect(gof.dspartners.toColumns()).toMatchObject({ observed: [5, 5, 0, 0], mean: [10, 0, 0, 0] });
  expect(gof.distance.toColumns()).toMatchObject({
    value: [1, 2, 3, 4, Infinity],
    observed: [4, 2, 0, 0, 4],
    min: [0, 0, 0, 0, 10],
  });
  expect(gof.triadcensus.column("observed")).toEqual([2, 5, 2, 1]);
  expect(String(gof)).toMatch(/edges +4 +0 +0 +0 +< 1\/8/);
});

test("a fit's draws have the observed statistics on average", async () => {
  const gof = await (await advice.fitErgm((t) => t.edges())).gof({ nsim: 400, seed: 1 });
  expect(gof.statistics).toEqual(["idegree", "odegree", "espartners", "distance", "model"]);
  expect(gof.model.column("mean")[0]).toBeCloseTo(9, 0);
  expect((await gof.plot()).svg).toContain("Share of nodes");
  expect((await gof.plot({ logOdds: true, title: "a < b" })).svg).toMatch(
    /a &#60; b.*Log-odds of nodes/s,
  );
});

test("a conditional comparison draws the missing dyads alone", async () => {
  const options = {
    missingDyads: [
      [1, 2],
      [4, 5],
    ],
    unconditional: false,
    nsim: 400,
    seed: 1,
  };
  const [edges] = (await kite.gofErgm((t) => t.edges(), 0, options)).model.toRows();
  expect(edges).toMatchObject({ min: 3, max: 5, observed: expect.closeTo(4, 0.5) });
});

test("a distribution of the other kind of graph is refused", async () => {
  expect(
    (await rejection(kite.gofErgm((t) => t.edges(), 0, { statistics: "idegree" }))).message,
  ).toMatch(/Ask for "degree"/);
});

test("in a directed graph, each ordered pair has its own distance", async () => {
  const statistics = ["distance", "idegree", "odegree"] as const;
  const gof = await tiny(4, "12 23 24", true).gofErgm((t) => t.edges(), -50, {
    statistics,
    nsim: 4,
  });
  expect(statistics.map((name) => gof[name].column("observed"))).toEqual([
    [3, 2, 0, 7],
    [1, 3, 0, 0],
    [2, 1, 1, 0],
  ]);
});
