import { lmperm } from "graphverbs";
import { expect, test } from "vitest";
import { friends, graph as advice } from "../../docs/samples.js";
import { errorOf, takeWarnings } from "../../support.js";
import { tiny } from "./fixtures.js";

const team = friends.getDyadicCovariate("team", "match");
const gap = friends.getDyadicCovariate("age", "absdiff");
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 8));

// 16 of the 30 pairs within a team are tied, and 2 of the 36 others.
test("netlm on one binary predictor compares two shares", () => {
  const fit = friends.netlm({ team }, { nullHypothesis: "classical" });
  expect(fit.coefficients.column("estimate")).toEqual(near([2 / 36, 16 / 30 - 2 / 36]));
  expect(fit.rSquared).toBeCloseTo(friends.gcor(team) ** 2, 10);
  expect([fit.observations, fit.replicates.length]).toEqual([66, 0]);
});

test("netlogit on one binary predictor gives the log odds ratio", () => {
  const fit = friends.netlogit({ team }, { nullHypothesis: "classical" });
  const [ratio, error] = [
    Math.log((16 * 34) / (14 * 2)),
    Math.sqrt(1 / 16 + 1 / 34 + 1 / 14 + 1 / 2),
  ];
  expect(fit.coefficients.toRows()[1]).toMatchObject({
    estimate: expect.closeTo(ratio, 8),
    statistic: expect.closeTo(ratio / error, 8),
  });
  expect([fit.nullDeviance, fit.aic]).toEqual(near([132 * Math.LN2, fit.deviance + 4]));
});

test.each(["qapspp", "qapx", "qapy"] as const)(
  "%s tells a strong predictor from an idle one",
  (nullHypothesis) => {
    const options = { nullHypothesis, reps: 200, seed: 1 };
    for (const fit of [
      friends.netlm({ team, gap }, options),
      friends.netlogit({ team, gap }, options),
    ]) {
      const [, strong, idle] = fit.coefficients.column("p");
      expect(strong).toBeLessThan(0.03);
      expect(idle).toBeGreaterThan(0.1);
    }
  },
);

test("with one predictor, netlm's test is the QAP test of the correlation", () => {
  const options = { reps: 30, seed: 2 };
  const expected = friends
    .qapTest(gap, options)
    .replicates.map((r) => r * Math.sqrt(64 / (1 - r * r)));
  expect(friends.netlm({ gap }, options).replicates.column("gap")).toEqual(near(expected));
});

test("a fit prints its table, and plots each null distribution", async () => {
  const fit = friends.netlm({ team, gap }, { reps: 20, seed: 1 });
  expect(String(fit)).toMatch(/team .*< 1\/20 +\*\n/);
  expect((await fit.plot()).svg).toMatch(/Statistic of team.*Statistic of gap/s);
  expect((await friends.netlm({ team }, { nullHypothesis: "classical" }).plot()).svg).toContain(
    "Relative density",
  );
});

test("faults name the terms", () => {
  const messageOf = (call: () => unknown) => errorOf(call).message;
  const apart = team.toArray().map((row) => row.map((cell) => 1 - cell));
  expect(messageOf(() => friends.netlm({ team, gap, apart }))).toMatch(
    /"\(intercept\)", "team", "apart" are collinear/,
  );
  expect(messageOf(() => friends.netlogit({ gap, self: friends }))).toMatch(/separation: .*"self"/);
  expect(messageOf(() => friends.netlm({ team, advice }))).toMatch(/"advice" is 6 by 6/);
  expect(messageOf(() => advice.netlogit({ advice }, { weightsAttr: "hours" }))).toMatch(/0 or 1/);
  expect(messageOf(() => tiny(12, "").netlm({ team }))).toMatch(/response is 0 everywhere/);
});

test("an undirected response warns of a predictor that is not symmetric", () => {
  friends.netlm({ sender: friends.getDyadicCovariate("age", "sender") }, { reps: 1 });
  expect(takeWarnings()[0].message).toMatch(/"sender" is not symmetric/);
});

test("lmperm has Student's p, and that of all 24 permutations", () => {
  const fit = lmperm({ x: [1, 2, 3, 4], y: [1, 3, 2, 4] }, "y", "x", { reps: 4000, seed: 1 });
  // r = 0.8; with 2 degrees of freedom p = 1 − |r|; 8 permutations have |r| ≥ 0.8.
  expect(fit.coefficients.toRows()[1]).toMatchObject({
    estimate: expect.closeTo(0.8, 10),
    p: expect.closeTo(0.2, 10),
    p_permutation: expect.closeTo(8 / 24, 1.3),
  });
  expect(errorOf(() => lmperm({ x: [1, 2, null], y: [1, 2, 3] }, "y", "x")).message).toMatch(
    /^lmperm: row 3/,
  );
});

const dot = (a: number[], b: number[]) => a.reduce((total, value, at) => total + value * b[at], 0);

/** What is left of a vector once some columns are taken out of it. */
function residualOf(vector: number[], [first, ...rest]: number[][]): number[] {
  if (!first) return vector;
  const without = (one: number[]) =>
    one.map((value, at) => value - (first[at] * dot(first, one)) / dot(first, first));
  return residualOf(without(vector), rest.map(without));
}

/** Student's t of the last column, on the complete rows, from the partial correlation. */
function lastT(...vectors: number[][]) {
  const isComplete = (_: number, row: number) => vectors.every((one) => !Number.isNaN(one[row]));
  const [y, ...columns] = vectors.map((one) => one.filter(isComplete));
  const [a, b] = [y, columns.at(-1)!].map((one) => residualOf(one, columns.slice(0, -1)));
  const r = dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
  return r * Math.sqrt((y.length - columns.length) / (1 - r * r));
}

test.each([false, true])(
  "each replicate is a regression on permuted nodes (missing cells: %s)",
  (hasMissing) => {
    const nodes = [0, 1, 2, 3, 4, 5];
    const pairs = nodes.flatMap((i) => nodes.filter((j) => j !== i).map((j) => [i, j]));
    const x = nodes.map((i) =>
      nodes.map((j) => (hasMissing && i === 1 && j === 4 ? NaN : Math.sin(i + 7 * j))),
    );
    const z = advice.getDyadicCovariate("age", "sender").toArray();
    const y = advice.getAdjMatrix().toArray();
    if (hasMissing) y[0][1] = NaN;
    const vectorOf = (cells: number[][]) => pairs.map(([i, j]) => cells[i][j]);
    const [ys, xs, zs, ones] = [vectorOf(y), vectorOf(x), vectorOf(z), pairs.map(() => 1)];
    // One seed gives every test the same permutations, which a matrix of the pairs' places shows.
    const options = { reps: 4, seed: 3 };
    const places: number[][] = [];
    const numbered = nodes.map((i) =>
      nodes.map((j) => pairs.findIndex(([a, b]) => a === i && b === j)),
    );
    advice.qapTest(numbered, {
      ...options,
      statistic: (_, cells) => places.push(vectorOf(cells.toArray())),
    });
    const rows = [...pairs.keys()].filter((row) => !Number.isNaN(xs[row] + ys[row]));
    const residuals = residualOf(
      rows.map((row) => xs[row]),
      [ones, zs].map((one) => rows.map((row) => one[row])),
    );
    const expected = {
      qapy: (order: number[]) =>
        lastT(
          order.map((at) => ys[at]),
          ones,
          zs,
          xs,
        ),
      qapx: (order: number[]) =>
        lastT(
          ys,
          ones,
          zs,
          order.map((at) => xs[at]),
        ),
      qapspp: (order: number[]) =>
        lastT(
          ys,
          ones,
          zs,
          order.map((at) => residuals[rows.indexOf(at)] ?? NaN),
        ),
    };
    for (const nullHypothesis of ["qapy", "qapx", "qapspp"] as const) {
      const fit = advice.netlm(
        { x, z },
        { ...options, nullHypothesis, missingDyads: hasMissing ? [["Ada", "Bo"]] : [] },
      );
      const replicates = places.slice(1).map(expected[nullHypothesis]);
      const statistic = lastT(ys, ones, zs, xs);
      const share = (holds: (value: number) => boolean) => replicates.filter(holds).length / 4;
      expect(fit.replicates.column("x")).toEqual(near(replicates));
      expect(fit.coefficients.toRows()[1]).toMatchObject({
        statistic: expect.closeTo(statistic, 8),
        p: share((value) => Math.abs(value) >= Math.abs(statistic)),
        p_greater: share((value) => value >= statistic),
        p_less: share((value) => value <= statistic),
      });
      expect(fit.observations).toBe(hasMissing ? 28 : 30);
      expect(String(fit).includes("without 2 that are missing")).toBe(hasMissing);
    }
  },
);

test("netlogit gives odds ratios, pseudo R-squared and the classification table", () => {
  // Ada and Bo are tied and share a team. Without them, 15 of 29 such pairs are tied.
  const fit = friends.netlogit({ team }, { missingDyads: [["Bo", "Ada"]], reps: 5, seed: 1 });
  const deviance =
    -2 *
    (15 * Math.log(15 / 29) +
      14 * Math.log(14 / 29) +
      2 * Math.log(2 / 36) +
      34 * Math.log(34 / 36));
  const gain = 130 * Math.LN2 - deviance;
  expect(fit.coefficients.column("odds_ratio")).toEqual(near([2 / 34, (15 * 34) / (14 * 2)]));
  expect([fit.deviance, fit.bic]).toEqual(near([deviance, deviance + 2 * Math.log(65)]));
  expect(Object.values(fit.pseudoRSquared)).toEqual(
    near([gain / (130 * Math.LN2), gain / (gain + 65)]),
  );
  expect(fit.classification.toArray()).toEqual([
    [34, 2],
    [14, 15],
  ]);
  expect(fit.replicates.column("team").every(Number.isFinite)).toBe(true);
  expect(
    errorOf(() => friends.netlogit({ x: team.toArray().map((row) => row.with(1, Infinity)) }))
      .message,
  ).toMatch(/Infinity in row 1, column 2/);
});

test("text in lmperm compares groups, whose F test is the analysis of variance", () => {
  const table = {
    y: [1, 3, 4, 6, 8, 10],
    group: ["b", "b", "a", "a", "c", "c"],
    name: "uvwxyz".split(""),
  };
  const fit = lmperm(table, "y", "group", { reps: 10, seed: 1 });
  expect(fit.coefficients.column("term")).toEqual(["(intercept)", "group.b", "group.c"]);
  expect(fit.coefficients.column("estimate")).toEqual(near([5, -3, 4]));
  expect(fit.coefficients.column("std_error")).toEqual(near([1, Math.SQRT2, Math.SQRT2]));
  // The squares between and within the groups are 148/3 and 6. With 2 and d degrees of freedom, p =
  // (1 + 2F/d)^(−d/2).
  const statistic = 148 / 3 / 2 / 2;
  expect(Object.values(fit.fTest)).toEqual(
    near([statistic, 2, 3, (1 + (2 * statistic) / 3) ** -1.5]),
  );
  expect([fit.rSquared, fit.adjustedRSquared, fit.residualStandardError]).toEqual(
    near([148 / 166, 1 - 30 / 166, Math.SQRT2]),
  );
  expect(errorOf(() => lmperm(table, "y", "name")).message).toMatch(/6 values in 6 rows/);
  expect(errorOf(() => lmperm({ y: [1, 2, 3], g: ["a", null, "b"] }, "y", "g")).message).toMatch(
    /row 2 has no "g"/,
  );
});

test("a classical test halves its p for the side of the estimate", () => {
  for (const row of friends.netlm({ team, gap }, { nullHypothesis: "classical" }).coefficients) {
    const tails = [row.p / 2, 1 - row.p / 2];
    expect([row.p_greater, row.p_less]).toEqual(row.estimate > 0 ? tails : tails.toReversed());
  }
});
