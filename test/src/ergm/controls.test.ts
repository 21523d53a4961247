import type { ErgmFormula, ErgmProgress, FitErgmOptions } from "graphverbs";
import { expect, test } from "vitest";
import { friends, graph as advice } from "../../docs/samples.js";
import { takeWarnings } from "../../support.js";

// With 1 mutual pair, 7 one-way pairs and 7 empty ones, the MLE has a closed form.
const terms: ErgmFormula = (t) => [t.edges(), t.mutual()];
const exact = [Math.log(3.5 / 7), Math.log(7 / 3.5 ** 2)];
const near = (values: number[], digits: number) =>
  values.map((value) => expect.closeTo(value, digits));

async function run({ control, ...options }: FitErgmOptions) {
  const reports: ErgmProgress[] = [];
  const fit = await advice.fitErgm(terms, {
    seed: 1,
    control: { logLik: false, ...control },
    onProgress: (report) => reports.push(report),
    ...options,
  });
  const steps = reports.filter(({ iteration }) => iteration);
  return { fit, steps, path: steps.map(({ estimates }) => Object.values(estimates!)) };
}

test("each iteration reports its estimates, of which the last are the fit's", async () => {
  const { fit, steps, path } = await run({ init: [-2, null] });
  expect(steps.map(({ iteration }) => iteration)).toEqual(
    Array.from({ length: fit.iterations }, (_, at) => at + 1),
  );
  expect(Object.keys(steps[0].estimates!)).toEqual(["edges", "mutual"]);
  expect(path.at(-1)).toEqual(fit.coefficients.column("estimate"));
  expect(path.at(-1)).toEqual(near(exact, 0.7));
  expect([fit.logLik, fit.aic]).toEqual([NaN, NaN]);
});

test("a step length takes that share of each update, from a start whose gaps the MPLE fills", async () => {
  const control = { maxIterations: 1 };
  const [[whole], [half]] = [
    (await run({ init: [-1, undefined], control })).path,
    (await run({ init: [-1, undefined], control: { ...control, stepLength: 0.5 } })).path,
  ];
  // Given edges, 2 ties and 7 non-ties have a tie the other way.
  expect(half.map((value, at) => 2 * value - whole[at])).toEqual(
    near([-1, Math.log(2 / 7) + 1], 6),
  );
  expect(takeWarnings()).toHaveLength(2);
});

test("without a termination rule, every iteration runs", async () => {
  const { fit } = await run({ control: { termination: "none", maxIterations: 7 } });
  expect([fit.iterations, fit.converged]).toEqual([7, true]);
});

test("forceMain samples where an exact fit is possible, and agrees with it", async () => {
  const homophily: ErgmFormula = (t) => [t.edges(), t.nodematch("team")];
  const [fit, sampled] = [
    await friends.fitErgm(homophily),
    await friends.fitErgm(homophily, { seed: 1, control: { forceMain: true } }),
  ];
  expect(sampled.iterations).toBeGreaterThan(0);
  expect(sampled.logLik).toBeCloseTo(fit.logLik, 1);
  sampled.coefficients.toRows().forEach(({ estimate, std_error, monte_carlo_error }, at) => {
    const expected = fit.coefficients.toRows()[at];
    expect(Math.abs(estimate - expected.estimate)).toBeLessThan(4 * monte_carlo_error);
    expect(std_error / expected.std_error).toBeCloseTo(1, 0.7);
    expect(monte_carlo_error / std_error).toBeLessThan(0.041);
  });
});

test("more bridges give a more precise log-likelihood, within its stated error", async () => {
  const logLik = Math.log(1 / 15) + 7 * Math.log(7 / 30) + 7 * Math.log(7 / 15);
  const [few, many] = [
    (await run({ control: { logLik: true, bridges: 2 } })).fit,
    (await run({ control: { logLik: true, bridges: 30 } })).fit,
  ];
  expect(many.logLikError).toBeLessThan(few.logLikError / 2);
  for (const fit of [few, many]) {
    expect(Math.abs(fit.logLik - logLik)).toBeLessThan(4 * fit.logLikError + 0.005);
  }
});

test("longer chains bring contrastive divergence to the MLE", async () => {
  const { fit, path } = await run({ estimate: "CD", control: { cdSteps: 60 } });
  expect(path.at(-1)).toEqual(near(exact, 1));
  expect(fit.diagnostics().interval).toBe(60);
});

test.each(["robbinsMonro", "stochasticApproximation"] as const)(
  "%s follows its gain and its subphases",
  async (method) => {
    const firstStep = async (control: FitErgmOptions["control"]) =>
      (
        await run({
          method,
          control: { maxIterations: 1, subphases: 1, subphaseLength: 1, ...control },
        })
      ).path[0][0];
    // One update moves in proportion to the gain.
    const [one, two, three] = [
      await firstStep({ initialGain: 0.1 }),
      await firstStep({ initialGain: 0.2 }),
      await firstStep({ initialGain: 0.3 }),
    ];
    expect(three - two).toBeCloseTo(two - one, 10);
    expect(two).not.toBe(one);
    expect(await firstStep({ initialGain: 0.1, subphases: 2 })).not.toBe(one);
    expect(takeWarnings()).toHaveLength(4);
  },
);
