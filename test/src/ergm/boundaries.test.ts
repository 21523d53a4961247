// Fits whose statistics or coefficients lie at a bound, and fits under constraints.
import type { ErgmFormula, FitErgmOptions, Graph } from "graphverbs";
import { expect, test } from "vitest";
import { friends } from "../../docs/samples.js";
import { takeWarnings } from "../../support.js";
import {
  everyGraph,
  exactFit,
  type Pair,
  pairsOf,
  rejection,
  statsOf,
  tiny,
} from "../../verbs/inference/fixtures.js";

const five = everyGraph(5, pairsOf(5));
const edges: ErgmFormula = (t) => t.edges();
const estimatesOf = async (graph: Graph, terms: ErgmFormula, options?: FitErgmOptions) =>
  (await graph.fitErgm(terms, { seed: 1, ...options })).coefficients.column("estimate");
const exactOn = (all: Graph[], graph: Graph, terms: ErgmFormula) =>
  exactFit(
    all.map((one) => statsOf(one, terms)),
    [statsOf(graph, terms)],
  );

test("a graph that can take no more edges under a cap need not have the most", async () => {
  const square = tiny(5, "12 23 34 41");
  const { coef } = exactOn(
    five.filter((graph) => graph.getMaxDegree() <= 2),
    square,
    edges,
  );
  const options = { constraints: { maxDegree: 2 }, control: { logLik: false } };
  expect(await estimatesOf(square, edges, options)).toEqual([expect.closeTo(coef[0], 0.7)]);
});

test.each<[string, string, ErgmFormula, FitErgmOptions["constraints"], number]>([
  ["edges", "12 23 34 45 51", edges, { maxDegree: 2 }, Infinity],
  ["triangle", "12 23 31 45", (t) => t.triangle(), { edges: true }, Infinity],
  ["nodematch.type", "13 24", (t) => t.nodematch("type"), { edges: true }, Infinity],
  ["kstar2", "12 23 45", (t) => t.kstar(2), { edges: true }, -Infinity],
  [
    "triangle",
    "12 23 31 45",
    (t) => t.triangle(),
    {
      fixedDyads: [
        [1, 2],
        [2, 3],
        [3, 1],
      ],
    },
    -Infinity,
  ],
])(
  "%s of %s is at an extreme that only its constraint sets",
  async (name, pairs, terms, constraints, limit) => {
    expect(
      await estimatesOf(tiny(5, pairs), terms, { constraints, control: { logLik: false } }),
    ).toEqual([limit]);
    expect(takeWarnings()[0].message).toContain(`least or greatest possible "${name}"`);
  },
);

test("the rest is fitted given a dropped term that single toggles could not get past", async () => {
  const graph = tiny(5, "12 23 31");
  const all = five.filter((one) => statsOf(one, (t) => t.degree(1))[0] === 0);
  const { coef, logLik } = exactOn(all, graph, edges);
  const terms: ErgmFormula = (t) => [t.edges(), t.degree(1)];
  const fit = await graph.fitErgm(terms, { seed: 1 });
  const estimates = fit.coefficients.column("estimate");
  expect(estimates).toEqual([expect.closeTo(coef[0], 1), -Infinity]);
  expect(fit.logLik).toBeCloseTo(logLik, 0.5);
  const options = { init: estimates, control: { logLik: false, effectiveSize: 200 } };
  expect(await estimatesOf(graph, terms, options)).toEqual([
    expect.closeTo(coef[0], 0.5),
    -Infinity,
  ]);
  expect(takeWarnings()).toHaveLength(2);
});

test.each(["MPLE", "MLE"] as const)("the %s of a decay may be 0", async (estimate) => {
  // Triangles that share no edge, some of them linked, and a few loose edges.
  const pairs = [0, 3, 6, 9, 12, 15].flatMap((at): Pair[] => [
    [at + 1, at + 2],
    [at + 2, at + 3],
    [at + 1, at + 3],
    [at + 3, at + 4],
  ]);
  const graph = tiny(24, [...pairs, [20, 21], [22, 23]]);
  const options =
    estimate === "MLE" ? { seed: 1, control: { effectiveSize: 200, bridges: 4 } } : { estimate };
  const curved = await graph.fitErgm((t) => [t.edges(), t.gwesp(0.5, { fixed: false })], options);
  expect(takeWarnings()).toMatchObject([
    { message: expect.stringContaining('"gwesp.decay" at 0') },
  ]);
  const fixed = await graph.fitErgm((t) => [t.edges(), t.gwesp(0)], options);
  const digits = estimate === "MLE" ? 0.6 : 6;
  expect(curved.converged).toBe(true);
  expect(curved.coefficients.column("estimate")).toEqual([
    ...fixed.coefficients.column("estimate").map((value) => expect.closeTo(value, digits)),
    0,
  ]);
  expect(curved.aic).toBeCloseTo(6 - 2 * curved.logLik, 10);
});

test("within blocks, and with fixed dyads, independent terms are fitted exactly on the free dyads", async () => {
  // 16 of the 30 pairs within a team are tied. Ada and Bo are one of them, and Ada and Ed are not.
  const constraints = {
    within: "team",
    fixedDyads: [
      ["Ada", "Bo"],
      ["Bo", "Ada"],
      ["Ada", "Lu"],
    ],
  };
  const fit = await friends.fitErgm(edges, {
    constraints,
    missingDyads: [
      ["Ada", "Ed"],
      ["Ada", "Bo"],
      ["Bo", "Lu"],
    ],
  });
  const logLik = 15 * Math.log(15 / 28) + 13 * Math.log(13 / 28);
  expect([fit.coefficients.column("estimate")[0], fit.logLik, fit.bic, fit.iterations]).toEqual(
    [Math.log(15 / 13), logLik, Math.log(28) - 2 * logLik, 0].map((value) =>
      expect.closeTo(value, 8),
    ),
  );
});

test("with fixed dyads and dependence, the log-likelihood is that of the free dyads", async () => {
  const graph = tiny(5, "12 13 23 34 45");
  const terms: ErgmFormula = (t) => [t.edges(), t.triangle()];
  const { coef, logLik } = exactOn(
    five.filter((one) => one.isEdgePresent({ from: 3, to: 4 })),
    graph,
    terms,
  );
  const fit = await graph.fitErgm(terms, { constraints: { fixedDyads: [[3, 4]] }, seed: 1 });
  expect([...fit.coefficients.column("estimate"), fit.logLik]).toEqual(
    [...coef, logLik].map((value) => expect.closeTo(value, 0.7)),
  );
});

test.each<[Graph, FitErgmOptions["constraints"], RegExp]>([
  [friends, { maxOutDegree: 9 }, /maxOutDegree needs a directed graph/],
  [tiny(3, "12 32", true), { maxInDegree: 1 }, /node "2" has in-degree 2, and maxInDegree is 1/],
  [tiny(3, "12 13", true), { maxOutDegree: 1 }, /node "1" has out-degree 2/],
  [friends, { within: "teem" }, /Did you mean "team"/],
  [friends, { within: "label" }, /no observed pair of nodes that is free/],
  [friends, { fixedDyads: [[1, 1]] }, /each fixed dyad/],
])("a constraint that cannot hold is refused: %#", async (graph, constraints, message) => {
  expect((await rejection(graph.fitErgm(edges, { constraints }))).message).toMatch(message);
});
