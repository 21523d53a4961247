// The search's decisions, on draws that are given in advance: real chains meet them by chance.
import { expect, test } from "vitest";
import { ImportanceSample } from "../../../src/ergm/fitting/importance-sample.js";
import { methodOf, ROUGH_MCMLE } from "../../../src/ergm/fitting/methods.js";
import { type Search, search } from "../../../src/ergm/fitting/search.js";
import { TERMINATION_RULES } from "../../../src/ergm/fitting/termination.js";
import { ModelParameters } from "../../../src/ergm/parameterization.js";
import { DensityGuardError, type Sampler } from "../../../src/ergm/sampling/sampler.js";
import type { GraphError } from "../../../src/support/errors.js";
import { matrix, vector } from "../numeric/support.js";

const plain = (...names: string[]) =>
  new ModelParameters([{ entry: "edges", names, data: undefined }], []);

const sampleOf = (rows: number[][], effectiveSize = 100, meanEdges = 10) => ({
  rows: matrix(...rows),
  graphs: [],
  meanEdges,
  effectiveSize,
  interval: 1,
});

/** Draws of one statistic, less its observed value, with this mean and a variance of 1. */
const around = (mean: number) => [[mean - 1], [mean + 1]];

function drawn(rows: number[][], effectiveSize?: number, parameters = plain("a"), theta = [0]) {
  return ImportanceSample.of({
    parameters,
    theta: vector(...theta),
    sample: sampleOf(rows, effectiveSize),
    observed: [new Float64Array(rows[0].length)],
  }) as ImportanceSample;
}

/** Searches from θ = 8, for a graph with 10 edges on 25 dyads whose safe point is 0. */
async function searchWith(draw: (theta: number) => object, changes: Partial<Search> = {}) {
  const tried: number[] = [];
  const sample = async ([theta]: Float64Array) => {
    tried.push(theta);
    return draw(theta);
  };
  const unconditional = { sample, affords: () => true, restart() {} } as unknown as Sampler;
  const result = await search({
    parameters: plain("a"),
    chains: { unconditional, conditional: undefined },
    method: ROUGH_MCMLE,
    start: vector(8),
    safePoint: vector(0),
    edgeCount: 10,
    dyadCount: 25,
    effectiveSize: 100,
    sizeOf: "estimates",
    stepLength: 1,
    minIterations: 0,
    maxIterations: 1,
    stopsAtZeroDecay: false,
    report() {},
    onIteration() {},
    ...changes,
  });
  return { ...result, tried };
}

test("two draws have the likelihood of a coin", () => {
  const current = drawn([[-1], [3]]);
  expect([current.distance, current.tRatios[0], current.stepLength]).toEqual([0.5, -0.5, 1]);
  expect(current.lognormalMaximum(1)).toEqual(vector(-0.25));
  const estimate = current.monteCarloMaximum();
  expect(estimate[0]).toBeCloseTo(-Math.log(3) / 4, 6);
  // The pseudo-observation lies halfway to the mean, at 0.5.
  expect(current.monteCarloMaximum(0.5)[0]).toBeCloseTo(Math.log(3 / 5) / 4, 6);
});

test("beyond the hull, a step goes as far as the hull, or a standard deviation", () => {
  const stepping = methodOf("stepping", {} as never, {} as never);
  const current = drawn(around(4));
  expect(current.stepLength).toBeCloseTo(1 / 4 / 1.05, 9);
  expect(stepping.nextTheta(current)).toEqual(vector(-1));
  expect(ROUGH_MCMLE.nextTheta(current)).toEqual(vector(-1));
  expect(stepping.nextTheta(drawn(around(1.25)))).toEqual(vector(-0.76 * 1.25));
});

test("the confidence rule needs its 99% interval inside the tolerance", () => {
  const passes = (mean: number, size: number) =>
    TERMINATION_RULES.confidence(drawn(around(mean), size), drawn(around(0)));
  const limit = Math.sqrt(0.225) - 2.5758 / Math.sqrt(400);
  expect([limit - 0.001, limit + 0.001, 0.9].map((mean) => passes(mean, 400))).toEqual([
    true,
    false,
    false,
  ]);
  // With two statistics the tolerance is 0.5, and the tail is exp(−χ²/2).
  const square = [-1, 1].flatMap((a) => [-1, 1].map((b) => [a, b]));
  const both = (size: number) => drawn(square, size, plain("a", "b"), [0, 0]);
  expect([36, 37].map((size) => TERMINATION_RULES.confidence(both(size), both(size)))).toEqual([
    false,
    true,
  ]);
});

test("Hotelling's rule needs a p-value above a half, and Hummel's a full step before", () => {
  const limit = 0.6745 * Math.sqrt(1 / 100 + 1 / 25);
  const passes = (mean: number) =>
    TERMINATION_RULES.hotelling(drawn(around(mean), 100), drawn(around(0), 25));
  expect([limit - 0.001, limit + 0.001].map(passes)).toEqual([true, false]);
  const follows = (mean: number) => TERMINATION_RULES.hummel(drawn(around(0)), drawn(around(mean)));
  expect([0.95, 0.96].map(follows)).toEqual([true, false]);
});

test("a start is given up if its draws miss the graph, and its log-odds by 1", async () => {
  const triedAt = async (mean: number, meanEdges: number) =>
    (await searchWith(() => sampleOf(around(mean), 100, meanEdges))).tried;
  // The graph's odds are 10.5 to 15.5, so the limits are 4.69 and 16.35 edges.
  for (const edges of [4.72, 16.32]) expect(await triedAt(3, edges)).toEqual([8]);
  for (const edges of [4.66, 16.38]) expect(await triedAt(3, edges)).toEqual([8, 4, 2, 0]);
  expect(await triedAt(0.5, 24)).toEqual([8]);
});

test("a step is halved if the likelihood falls far faster at its end than it rose", async () => {
  const method = { ...ROUGH_MCMLE, nextTheta: () => vector(10) };
  const triedAt = async (overshoot: number) => {
    const draw = (theta: number) => sampleOf(around(theta === 10 ? overshoot : -1));
    return (await searchWith(draw, { method, maxIterations: 2 })).tried;
  };
  expect([await triedAt(4.9), await triedAt(5.1)]).toEqual([
    [8, 10],
    [8, 10, 9],
  ]);
});

test("draws that never vary are blamed on the statistic only if they match the graph", async () => {
  const overflow = () => Promise.reject(new DensityGuardError(20));
  const codeOf = (draw: () => object) => searchWith(draw).catch((error: GraphError) => error.code);
  expect(await codeOf(overflow)).toBe("notConverged");
  expect(await codeOf(() => sampleOf([[2], [2]]))).toBe("notConverged");
  expect(await codeOf(() => sampleOf([[0], [0]]))).toBe("noSolution");
});

test("a method whose own chains overflow takes half a step, and other errors pass", async () => {
  const failing = (error: Error) =>
    searchWith(() => sampleOf(around(0.5)), {
      method: { ...ROUGH_MCMLE, nextTheta: () => Promise.reject(error) },
    });
  expect((await failing(new DensityGuardError(20))).theta).toEqual(vector(7.75));
  const other = new Error("other");
  await expect(failing(other)).rejects.toBe(other);
});

test("a decay leaves 0 only if it would rise by 0.15 standard errors", () => {
  const curve = { name: "gw", decay: 0 };
  const wider = new ModelParameters([{ entry: "edges", names: ["1", "2"], data: 0, curve }], []);
  const bounded = wider.withFixed(({ role }) => (role === "decay" ? 0 : undefined));
  // At a decay of 0 the scale's score is the sum of both tallies, and the decay's the second.
  const raises = (scaleScore: number, decayScore: number, spread = 3) => {
    const rows = [-1, 1].flatMap((total) =>
      [-spread, spread].map((second) => {
        const tally = second - decayScore;
        return [total - scaleScore - tally, tally];
      }),
    );
    return drawn(rows, 100, bounded, [1]).wouldRaise(wider, [wider.all[1]]);
  };
  expect([raises(0, 0.46), raises(0, 0.44), raises(0, -2)]).toEqual([true, false, false]);
  expect([raises(0.9, 0), raises(0, 1, 0)]).toEqual([false, false]);
});
