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
