import { compareFits, type ErgmFormula, lmperm } from "graphverbs";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { friends, graph as advice } from "../../docs/samples.js";
import { errorOf, takeWarnings } from "../../support.js";
import { rejection, tiny } from "../inference/fixtures.js";

const near = (values: number[], digits = 8) => values.map((value) => expect.closeTo(value, digits));
const entropy = (ties: number, pairs: number) =>
  -ties * Math.log(ties / pairs) - (pairs - ties) * Math.log(1 - ties / pairs);

// 16 of the 30 pairs within a team are tied, and 2 of the 36 others.
const homophily: ErgmFormula = (t) => [t.edges(), t.nodematch("team")];
const baseline = await friends.fitErgm((t) => t.edges());
const teams = await friends.fitErgm(homophily);

test("a fit gives deviances, Wald intervals, odds ratios and marginal effects", () => {
  expect([teams.nullDeviance, teams.deviance]).toEqual(
    near([132 * Math.LN2, 2 * (entropy(16, 30) + entropy(2, 36))]),
  );
  const margin = 1.959963984540054 * Math.sqrt(1 / 2 + 1 / 34);
  const estimate = Math.log(2 / 34);
  expect(Object.values(teams.confint().toRows()[0])).toEqual([
    "edges",
    ...near([estimate, estimate - margin, estimate + margin, 2 / 34]),
  ]);
  expect(teams.confint({ level: 0.6826894921370859 }).column("upper")[0]).toBeCloseTo(
    estimate + Math.sqrt(1 / 2 + 1 / 34),
    8,
  );
  expect(teams.marginalEffects().column("effect")[0]).toBeCloseTo(
    (estimate * ((16 * 14) / 30 + (2 * 34) / 36)) / 66,
    8,
  );
  expect(errorOf(() => teams.confint({ level: 95 })).message).toMatch(
    /^confint: level must be above 0 and below 1/,
  );
});

test("predictions are given the rest of the graph, or else shares of simulated graphs", async () => {
  // 2 of the 9 ties are returned, and 7 of the 21 non-ties have a tie the other way.
  const fit = await advice.fitErgm((t) => [t.edges(), t.mutual()], { estimate: "MPLE" });
  const given = await fit.predict();
  expect(given.length).toBe(30);
  expect(String(given.head(1))).toMatch(/1 +Ada +2 +Bo /);
  expect(given.head(6).toColumns()).toEqual({
    from: [1, 1, 1, 1, 1, 2],
    to: [2, 3, 4, 5, 6, 1],
    probability: near([2 / 9, 2 / 9, 1 / 3, 1 / 3, 2 / 9, 2 / 9]),
  });
  const drawn = await teams.predict({ conditional: false, seed: 1, control: { interval: 300 } });
  expect(drawn.column("probability")).toEqual(
    near((await teams.predict()).column("probability"), 0.8),
  );
});

test("predictions follow the constraints and the modes", async () => {
  const capped = await tiny(4, "12 13").fitErgm((t) => t.edges(), {
    estimate: "MPLE",
    constraints: { maxDegree: 2, fixedDyads: [[3, 4]] },
  });
  expect((await capped.predict()).toColumns()).toEqual({
    from: [1, 1, 1, 2, 2],
    to: [2, 3, 4, 3, 4],
    probability: near([0.5, 0.5, 0, 0.5, 0.5]),
  });
  const twoMode = await tiny(4, "12 23 34").fitErgm((t) => t.edges(), { bipartite: "even" });
  const drawn = await twoMode.predict({ conditional: false, seed: 1, control: { interval: 20 } });
  expect(drawn.toColumns()).toEqual({
    from: [2, 2, 4, 4],
    to: [1, 3, 1, 3],
    probability: near([0.75, 0.75, 0.75, 0.75], 1),
  });
  const kept = await friends.fitErgm((t) => t.offset(t.triangle(), 0), {
    constraints: { edges: true },
    control: { bridges: 1 },
  });
  expect(kept.nullDeviance).toBe(0);
  expect((await rejection(kept.predict())).message).toMatch(/^predict: .*conditional: false/);
});

test("gof takes other coefficients and constraints", async () => {
  const edgesDrawn = async (options: object) =>
    (await baseline.gof({ statistics: "model", nsim: 8, seed: 1, ...options })).model.toRows()[0];
  expect(await edgesDrawn({ coef: 50 })).toMatchObject({ min: 66, observed: 18 });
  expect(await edgesDrawn({ constraints: { edges: true } })).toMatchObject({ min: 18, max: 18 });
});

test("fits are compared by their likelihood ratio, in either order", async () => {
  const third = await friends.fitErgm((t) => [t.edges(), t.nodematch("team", { diff: true })]);
  const change = 2 * (entropy(18, 66) - entropy(9, 15) - entropy(7, 15) - entropy(2, 36));
  const columns = compareFits([baseline, third, baseline, baseline]).toColumns();
  expect(columns).toMatchObject({
    model: ["model 1", "model 2", "model 3", "model 4"],
    df: [1, 3, 1, 1],
  });
  expect(columns.deviance_change).toEqual([NaN, ...near([change, -change, 0])]);
  // With two degrees of freedom, the tail of chi-squared is an exponential.
  expect(columns.p).toEqual([
    NaN,
    ...near([Math.exp(-change / 2), Math.exp(-change / 2)], 12),
    NaN,
  ]);
  expect(columns.aic[1]).toBe(third.aic);
});

test("fits of different data are not tested against each other", async () => {
  const within = await friends.fitErgm((t) => t.edges(), { constraints: { within: "team" } });
  expect(compareFits([within, teams]).column("p")).toEqual([NaN, NaN]);
  expect(takeWarnings()).toMatchObject([
    { message: expect.stringContaining("cannot be compared") },
  ]);
  expect(errorOf(() => compareFits([])).message).toMatch(/^compareFits: .*one fit or more/);
  expect(errorOf(() => compareFits([Promise.resolve(teams) as never])).message).toMatch(/awaited/);
});

test("the tables of a paper", async () => {
  const comparison = compareFits({ baseline, teams });
  const regression = friends.netlogit(
    { team: friends.getDyadicCovariate("team", "match") },
    { reps: 50, seed: 1 },
  );
  const texts = [comparison, teams, regression].flatMap((result) => [
    result.toMarkdown(),
    result.toLatex(),
  ]);
  await expect(
    [String(comparison), ...texts, comparison.toHtml()].join("\n\n"),
  ).toMatchFileSnapshot("../../output/paper-tables.txt");
});

test("a user's text stays text in every table and plot", async () => {
  const name = "[a|b] <i>&*_50%\\x{$}#~^";
  const fit = await friends.fitErgm((t) => [
    t.edges(),
    t.edgecov(friends.getDyadicCovariate("team", "match"), { name }),
  ]);
  const regression = lmperm({ y: [1, 3, 2, 5], [name]: [1, 2, 3, 4] }, "y", name, {
    reps: 20,
    seed: 1,
  });
  for (const result of [fit, regression, compareFits({ [name]: baseline })]) {
    expect(result.toMarkdown()).toContain(String.raw`\[a\|b\] \<i\>\&\*\_50%\\x{\$}#\~^`);
    expect(result.toLatex()).toContain(
      String.raw`{[}a\textbar{}b] \textless{}i\textgreater{}\&{*}\_50\%\textbackslash{}x\{\$\}\#\textasciitilde{}\textasciicircum{}`,
    );
    const { document } = parseHTML(result.toHtml());
    expect(
      [...document.querySelectorAll("th")].some(({ textContent }) => textContent?.endsWith(name)),
    ).toBe(true);
  }
  for (const picture of [
    fit.plot(),
    regression.plotEstimates(),
    compareFits({ [name]: baseline, teams }).plot({ level: 0.9 }),
  ]) {
    expect((await picture).svg).toMatch(/&#60;i&#62;&#38;/);
  }
});

test("a regression's interval comes from its own test", () => {
  const team = friends.getDyadicCovariate("team", "match");
  const classical = tiny(3, "12").netlm(
    {
      x: [
        [0, 1, 2],
        [1, 0, 4],
        [2, 4, 0],
      ],
    },
    { nullHypothesis: "classical" },
  );
  const { estimate, statistic } = classical.coefficients.toRows()[1];
  // With one degree of freedom, half of Student's t lies within 1 of 0.
  expect(classical.confint({ level: 0.5 }).column("upper")[1]).toBeCloseTo(
    estimate + estimate / statistic,
    8,
  );
  const fit = friends.netlm({ team }, { reps: 101, seed: 1 });
  const row = fit.coefficients.toRows()[1];
  const critical = fit.replicates
    .column("team")
    .map(Math.abs)
    .sort((a, b) => a - b)[95];
  expect(fit.confint().column("lower")[1]).toBeCloseTo(
    row.estimate * (1 - critical / row.statistic),
    8,
  );
});
