import type { Parameters } from "../parameterization.js";
import { CHAIN_COUNT } from "../sampling/mixing.js";
import { Sampler, type Setting } from "../sampling/sampler.js";
import { unfinished, unvarying } from "./failure-messages.js";
import { Comparison } from "./importance-sample.js";
import { isIndistinguishable } from "./methods.js";
import type { Found } from "./search.js";

const STEPS = 8;
/** The mean of a short chain answers a change of coefficient by about half its variance. */
const STEP_SHARE = 1.5;

/**
 * Contrastive divergence: the coefficients at which chains of a few steps from the observed graph
 * leave its statistics unchanged on average (Krivitsky 2017, "Using contrastive divergence to seed
 * Monte Carlo MLE for exponential-family random graph models").
 */
export async function contrastiveDivergence(
  setting: Setting,
  parameters: Parameters,
  start: Float64Array,
  maxIterations: number,
): Promise<Found> {
  const sampler = new Sampler(setting, "observed");
  // A draw sees a few dyads only, so a larger graph needs more of them.
  const drawCount = Math.min(2 ** 15, Math.max(2 ** 11, 16 * setting.starts[0].from.length));
  let point = start;
  let last: Comparison | undefined;
  for (let iterations = 1; iterations <= maxIterations; iterations++) {
    const weights = parameters.weights(point);
    const draws = await sampler.draw(weights, drawCount, { interval: STEPS, restarts: true });
    const sample = { ...draws, effectiveSize: CHAIN_COUNT * drawCount, interval: STEPS };
    const next = Comparison.of(parameters, point, sample, [new Float64Array(weights.length)]);
    if (!(next instanceof Comparison)) throw unvarying(parameters.namesAt(next.dependence.members));
    point = next.lognormalStep(next.distance < 0.1 ? STEP_SHARE : Math.min(1, 1 / next.distance));
    if (last && next.isInside && isIndistinguishable(next, last)) {
      return { point, last: next, iterations, failure: undefined };
    }
    last = next;
  }
  const failure = unfinished(last!, maxIterations, false);
  return { point, last: last!, iterations: maxIterations, failure };
}
