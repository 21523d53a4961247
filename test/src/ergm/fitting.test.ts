import type { ErgmFormula, FitErgmOptions, Graph } from "graphverbs";
import { describe, expect, test } from "vitest";
import { friends, graph as advice } from "../../docs/samples.js";
import { takeWarnings } from "../../support.js";
import {
  everyGraph,
  exactFit,
  exactly,
  pairsOf,
  rejection,
  statsOf,
  tiny,
} from "../../verbs/inference/fixtures.js";

const terms: ErgmFormula = (t) => [t.edges(), t.triangle()];
const observed = tiny(5, "12 13 23 34 45");
const five = everyGraph(5, pairsOf(5));
const rows = five.map((graph) => statsOf(graph, terms));
const exact = exactFit(rows, [statsOf(observed, terms)]);
const logit = (share: number) => Math.log(share / (1 - share));
const near = (values: number[], digits: number) =>
  values.map((value) => expect.closeTo(value, digits));

async function expectFit(options: FitErgmOptions, { coef, logLik } = exact, formula = terms) {
  const fit = await observed.fitErgm(formula, { seed: 1, ...options });
  expect(fit.converged).toBe(true);
  fit.coefficients.toRows().forEach(({ estimate, std_error, monte_carlo_error }, at) => {
    expect(Math.abs(estimate - coef[at])).toBeLessThan(0.15 * std_error);
    expect(monte_carlo_error).toBeGreaterThan(0);
  });
  expect(Math.abs(fit.logLik - logLik)).toBeLessThan(0.1);
}

describe("independent dyads", () => {
  // 9 of the 15 pairs of red nodes are tied, 7 of the 15 blue pairs, and 2 of the 36 mixed ones.
  const homophily: ErgmFormula = (t) => [t.edges(), t.nodematch("team")];

  test("give the log-odds of each kind of pair", async () => {
    const fit = await friends.fitErgm(homophily);
    expect(fit.coefficients.column("estimate")).toEqual(
      near([logit(2 / 36), logit(16 / 30) - logit(2 / 36)], 8),
    );
    expect(fit.coefficients.column("std_error")[0]).toBeCloseTo(Math.sqrt(1 / 2 + 1 / 34), 8);
    const logLik =
      2 * Math.log(2 / 36) +
      34 * Math.log(34 / 36) +
      16 * Math.log(16 / 30) +
      14 * Math.log(14 / 30);
    expect([fit.logLik, fit.aic, fit.bic]).toEqual(
      near([logLik, 4 - 2 * logLik, 2 * Math.log(66) - 2 * logLik], 8),
    );
    expect(String(fit)).toMatch(/edges +-2\.83 +0\.728 +-3\.89 +< 0\.0001 +\*\*\*/);
    expect(() => fit.diagnostics()).toThrow(/diagnostics: this fit drew no sample/);
  });

  test("Firth's penalty adds half a tie and half a non-tie to each kind", async () => {
    const fit = await friends.fitErgm(homophily, { estimate: "MPLE", penalized: true });
    expect(fit.coefficients.column("estimate")[0]).toBeCloseTo(logit(2.5 / 37), 6);
  });

  test("missing dyads count for nothing", async () => {
    const fit = await observed.fitErgm((t) => t.edges(), {
      missingDyads: [
        [2, 1],
        [3, 4],
        [1, 5],
      ],
    });
    expect(fit.coefficients.column("estimate")).toEqual(near([logit(3 / 7)], 8));
  });

  test("an offset is held, and one of -Infinity takes its dyads out", async () => {
    const fit = await observed.fitErgm((t) => [
      t.edges(),
      t.offset(t.edgecov(tiny(5, "14 15")), -Infinity),
    ]);
    expect(fit.coefficients.column("estimate")).toEqual([
      expect.closeTo(logit(5 / 8), 8),
      -Infinity,
    ]);
    expect(fit.aic).toBeCloseTo(2 - 2 * fit.logLik, 10);
  });
});

describe("the MLE is that of a list of every graph", () => {
  test("by default", () => expectFit({}));

  test.each<FitErgmOptions>([
    { method: "stepping" },
    { method: "robbinsMonro" },
    { method: "stochasticApproximation" },
    { control: { termination: "hummel" } },
    { control: { termination: "hotelling" } },
    { control: { termination: "precision" } },
    { control: { san: true } },
    { control: { burnin: 500, interval: 50, sampleSize: 2000 } },
    { init: "CD" },
    { init: "zeros" },
    { init: [4, 4] },
  ])("with %j", (options) =>
    // The bridges take most of a fit's time, and four are precise enough here.
    expectFit({ ...options, control: { bridges: 4, ...options.control } }),
  );

  test("with a missing dyad", () => {
    const fillings = ["12 13 23 34 45", "12 13 23 34 45 24"].map((edges) =>
      statsOf(tiny(5, edges), terms),
    );
    return expectFit({ missingDyads: [[2, 4]] }, exactFit(rows, fillings));
  });

  test("under a constraint, where the log-likelihood is relative to the uniform model", () => {
    const alike = rows.filter(([edges]) => edges === 5).map((row) => row.slice(1));
    const { coef, logLik } = exactFit(alike, [[1]]);
    const relative = { coef, logLik: logLik + Math.log(alike.length) };
    return expectFit({ constraints: { edges: true } }, relative, (t) => t.triangle());
  });

  test("for target statistics", () => expectFit({ targetStats: [6, 2] }, exactFit(rows, [[6, 2]])));

  test("given an offset on the dependent term", async () => {
    const fit = await observed.fitErgm((t) => [t.edges(), t.offset(t.triangle(), 1)], { seed: 1 });
    const [slope] = fit.coefficients.column("estimate");
    const weightOf = ([edges, triangles]: number[]) => Math.exp(slope * edges + triangles);
    const total = rows.reduce((sum, row) => sum + weightOf(row), 0);
    expect(fit.logLik).toBeCloseTo(Math.log(weightOf([5, 1]) / total), 0.7);
  });

  test("given a dropped term", async () => {
    const square = tiny(5, "12 23 34 41");
    const { coef, logLik } = exactFit(
      rows.filter((row) => row[1] === 0).map((row) => row.slice(0, 1)),
      [[4]],
    );
    const fit = await square.fitErgm(terms, { seed: 1 });
    expect(fit.coefficients.column("estimate")).toEqual([expect.closeTo(coef[0], 0.7), -Infinity]);
    expect(Math.abs(fit.logLik - logLik)).toBeLessThan(0.1);
    expect(takeWarnings()[0].message).toMatch(/least or greatest possible "triangle"/);
  });
});

test("a term of one's own is fitted like the built-in one", async () => {
  const options = { seed: 1, control: { effectiveSize: 100, logLik: false } };
  const own = await observed.fitErgm(
    (t) => [
      t.edges(),
      t.custom({ name: "triangle", change: (graph, from, to) => graph.sharedPartners(from, to) }),
    ],
    options,
  );
  expect(own.coefficients.toRows()).toEqual(
    (await observed.fitErgm(terms, options)).coefficients.toRows(),
  );
});

test("contrastive divergence lands near the MLE of a dyadic model, and claims no errors", async () => {
  // 1 mutual pair, 7 one-way pairs and 7 empty ones.
  const fit = await advice.fitErgm((t) => [t.edges(), t.mutual()], { estimate: "CD", seed: 1 });
  expect(fit.coefficients.column("estimate")).toEqual(
    near([Math.log(3.5 / 7), Math.log(7 / 3.5 ** 2)], 0.5),
  );
  expect([fit.logLik, ...fit.coefficients.column("std_error")]).toEqual([NaN, NaN, NaN]);
});

test("a curved fit's draws match the graph's statistic, and its slope by the decay", async () => {
  const curved: ErgmFormula = (t) => [t.edges(), t.gwdegree(0.3, { fixed: false })];
  const [graph] = (await tiny(150, "").simulateErgm(curved, [-5, 3, 0.9], { seed: 2 })).graphs;
  const control = { effectiveSize: 200, logLik: false };
  const fit = await graph.fitErgm(curved, { seed: 1, control });
  const { term, estimate: decay } = fit.coefficients.toRows()[2];
  expect(term).toBe("gwdegree.decay");
  const scoresOf = (one: Graph) => {
    const [edges, low, high] = statsOf(one, (t) => [
      t.edges(),
      t.gwdegree(decay),
      t.gwdegree(decay + 1e-4),
    ]);
    return [edges, low, (high - low) / 1e-4];
  };
  const drawn = (await fit.simulate(400, { seed: 1 })).graphs.map(scoresOf);
  const { means, sds } = exactly(drawn, [0, 0, 0]);
  scoresOf(graph).forEach((score, at) =>
    expect(Math.abs(means[at] - score)).toBeLessThan(0.3 * sds[at]),
  );
  expect(decay).toBeGreaterThan(0.5);
});

describe("failure", () => {
  test("separation along a mix of terms names them", async () => {
    const error = await rejection(
      tiny(6, "13 35 24").fitErgm((t) => [t.edges(), t.nodematch("type")]),
    );
    expect(error.code).toBe("noSolution");
    expect(error.message).toMatch(/^fitErgm: .*"edges", "nodematch.type".*penalized/);
  });

  test("a graph whose ties are all mutual has no finite estimate", async () => {
    const error = await rejection(
      tiny(4, "12 21 34 43", true).fitErgm((t) => [t.edges(), t.mutual()], { seed: 1 }),
    );
    expect(error.message).toMatch(/mix of "edges", "mutual".*no finite estimate/);
  });

  test("collinear terms are named, and so are those that a constraint fixes", async () => {
    expect(
      (await rejection(friends.fitErgm((t) => [t.edges(), t.nodecov("age"), t.meandeg()]))).message,
    ).toMatch(/"edges", "meandeg" are collinear/);
    expect(
      (await rejection(friends.fitErgm(terms, { constraints: { edges: true }, seed: 1 }))).message,
    ).toMatch(/"edges" is the same/);
  });

  test("a degenerate model is given a remedy", async () => {
    const cliques = pairsOf(80).filter(([from, to]) => Math.ceil(from / 4) === Math.ceil(to / 4));
    const error = await rejection(tiny(80, cliques).fitErgm(terms, { seed: 1 }));
    expect(error.message).toMatch(/degenerate.*gwesp in place of triangle/);
  });

  test("too many kinds of dyads are refused from a sample of them", async () => {
    const x = Array.from({ length: 20_000 }, (_, node) => Math.sin(node));
    let reports = 0;
    const fit = tiny(x.length, "12")
      .setNodeAttrs("x", x)
      .fitErgm((t) => [t.edges(), t.absdiff("x")], { onProgress: () => reports++ });
    expect((await rejection(fit)).message).toMatch(/different dyads, and the limit is 15,000,000/);
    expect(reports).toBeLessThan(2);
  });

  test("a search that is cut short says so", async () => {
    const fit = await observed.fitErgm(terms, { seed: 1, control: { maxIterations: 1 } });
    expect([fit.converged, fit.logLik]).toEqual([false, NaN]);
    expect(String(fit)).toMatch(/NOT CONVERGED.*maxIterations/);
    expect(takeWarnings()).toMatchObject([{ code: "estimation" }]);
  });

  test.each<[unknown, RegExp]>([
    [{ control: { intervall: 3 } }, /Did you mean "interval"/],
    [{ init: [1] }, /init has 1 number/],
    [{ penalized: true }, /estimate: "MPLE"/],
    [{ constraints: { maxDegree: 2 } }, /node "3" has degree 3/],
    [{ constraints: { degrees: true }, estimate: "MPLE" }, /there is no MPLE/],
    [{ constraints: { edges: true }, missingDyads: [[1, 2]] }, /cannot be kept/],
    [{ missingDyads: [[1, 1]] }, /each missing dyad/],
    [{ bipartite: "od" }, /Did you mean "odd"/],
    [{ bipartite: "odd" }, /edge 2 joins two nodes of one mode/],
  ])("%j is refused", async (options, message) => {
    expect((await rejection(observed.fitErgm(terms, options as FitErgmOptions))).message).toMatch(
      message,
    );
  });
});

test("progress rises to its total", async () => {
  const shares: number[] = [];
  await observed.fitErgm(terms, {
    seed: 1,
    onProgress: ({ done, total }) => shares.push(done / total),
  });
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect([shares[0] < 1, shares.at(-1)]).toEqual([true, 1]);
});

test("a timer can abort a fit in the calling thread", async () => {
  const options = { threads: 1, control: { interval: 1e9 }, signal: AbortSignal.timeout(50) };
  expect((await rejection(observed.fitErgm(terms, options))).code).toBe("aborted");
});

test("diagnostics describe the last sample", async () => {
  const control = { interval: 2, sampleSize: 4000, logLik: false };
  const diagnostics = (await observed.fitErgm(terms, { seed: 1, control })).diagnostics();
  const [edges] = diagnostics.summary.toRows();
  expect([diagnostics.draws.length, diagnostics.interval]).toEqual([4000, 2]);
  expect(edges.autocorrelation).toBeGreaterThan(0.5);
  // The effective size of a first-order autoregression.
  const expected = (4000 * (1 - edges.autocorrelation)) / (1 + edges.autocorrelation);
  expect(Math.abs(Math.log(edges.effective_size / expected))).toBeLessThan(0.5);
  expect(edges.r_hat).toBeCloseTo(1, 1);
  expect((await diagnostics.plot()).svg).toContain("triangle, draw by draw");
});
