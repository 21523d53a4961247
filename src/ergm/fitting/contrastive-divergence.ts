import { clamp } from "../../numeric/vectors.js";
import type { ModelParameters } from "../parameterization.js";
import { CHAIN_COUNT } from "../sampling/mixing.js";
import { Sampler, type SamplerContext } from "../sampling/sampler.js";
import { constantStatisticError, nonConvergenceReason } from "./failure-messages.js";
import { ImportanceSample } from "./importance-sample.js";
import type { FitProblem } from "./problem.js";
import type { SearchResult } from "./search.js";
import { TERMINATION_RULES } from "./termination.js";

/** The mean of a short chain answers a change of coefficient by about half its variance. */
const FINAL_STEP_LENGTH = 1.5;

/**
 * Contrastive divergence: the coefficients at which chains of a few steps from the observed graph
 * leave its statistics unchanged on average (Krivitsky 2017, "Using contrastive divergence to seed
 * Monte Carlo MLE for exponential-family random graph models").
 */
export async function contrastiveDivergence(
  { control, onIteration }: FitProblem,
  context: SamplerContext,
  parameters: ModelParameters,
  start: Float64Array,
  maxIterations: number,
): Promise<SearchResult> {
  const sampler = new Sampler(context, "observed");
  // A draw sees a few dyads only, so a larger graph needs more of them.
  const drawCount = clamp(16 * context.starts[0].from.length, 2 ** 11, 2 ** 15);
  let theta = start;
  let previous: ImportanceSample | undefined;
  for (let iterations = 1; iterations <= maxIterations; iterations++) {
    const current = await sampleAt(sampler, parameters, theta, drawCount, control.cdSteps);
    const gamma = current.distance < 0.1 ? FINAL_STEP_LENGTH : Math.min(1, 1 / current.distance);
    theta = current.lognormalMaximum(control.stepLength * gamma);
    onIteration(parameters.expand(theta));
    if (
      previous &&
      current.hullContainsObserved &&
      TERMINATION_RULES.hotelling(current, previous)
    ) {
      return { theta, lastSample: current, iterations, failure: undefined };
    }
    previous = current;
  }
  const failure = nonConvergenceReason(previous!, maxIterations, false);
  return { theta, lastSample: previous!, iterations: maxIterations, failure };
}

/** Every draw starts anew at the observed graph, so the draws are independent. */
async function sampleAt(
  sampler: Sampler,
  parameters: ModelParameters,
  theta: Float64Array,
  drawCount: number,
  interval: number,
): Promise<ImportanceSample> {
  const eta = parameters.etaAt(theta);
  const draws = await sampler.draw(eta, drawCount, { interval, restarts: true });
  const sample = { ...draws, effectiveSize: CHAIN_COUNT * drawCount, interval };
  const observed = [new Float64Array(eta.length)];
  const result = ImportanceSample.of({ parameters, theta, sample, observed });
  if (result instanceof ImportanceSample) return result;
  throw constantStatisticError(parameters, result.dependence);
}
