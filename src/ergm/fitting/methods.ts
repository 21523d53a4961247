// How each method of seeking the MLE updates θ.

import { ImportanceSample } from "./importance-sample.js";
import type { ErgmMethod } from "./method-names.js";
import type { FitControl } from "./problem.js";
import type { Chains, SearchMethod } from "./search.js";
import {
  type GainSequence,
  ROBBINS_MONRO,
  runSubphases,
  SNIJDERS,
} from "./stochastic-approximation.js";
import { TERMINATION_RULES } from "./termination.js";

/** Stepping takes its step length from a grid of this many values. */
const STEPPING_GRID = 100;
/** The share of the step length that MCMLE uses: at the hull's edge, a few draws would decide. */
const STEP_MARGIN = 0.8;

/** Within what the noise of a rough sample, and one good step, account for. */
function isNear({ hullContainsObserved, distance, theta, sample }: ImportanceSample): boolean {
  const noise = Math.min(1, (2 * theta.length) / sample.effectiveSize);
  return hullContainsObserved && distance ** 2 < 0.5 + noise;
}

/** A hull that is flat towards the target still allows a step of a standard deviation. */
function partialStepLength({ stepLength, distance }: ImportanceSample): number {
  return Math.max(stepLength, Math.min(0.5, 1 / distance));
}

/** Beyond the convex hull the Monte Carlo likelihood has no maximum, so the step is cut short. */
function mcmleStep(current: ImportanceSample): Float64Array {
  if (current.hullContainsObserved) return current.monteCarloMaximum();
  const gamma = partialStepLength(current);
  if (gamma > current.stepLength) return current.lognormalMaximum(gamma);
  return current.monteCarloMaximum(STEP_MARGIN * gamma);
}

/** The stepping algorithm of Hummel, Hunter and Handcock (2012). */
function steppingStep(current: ImportanceSample): Float64Array {
  const gamma = current.hullContainsObserved ? 1 : partialStepLength(current);
  const onGrid = Math.floor(gamma * STEPPING_GRID) / STEPPING_GRID;
  return current.lognormalMaximum(onGrid > 0 ? onGrid : gamma);
}

/** Gets near the estimate, for a search that another will finish. */
export const ROUGH_MCMLE: SearchMethod = { nextTheta: mcmleStep, isNear, hasConverged: () => true };

export function methodOf(name: ErgmMethod, control: FitControl, chains: Chains): SearchMethod {
  if (name === "MCMLE") {
    return { nextTheta: mcmleStep, isNear, hasConverged: TERMINATION_RULES[control.termination] };
  }
  if (name === "stepping") {
    return { nextTheta: steppingStep, isNear, hasConverged: TERMINATION_RULES.hummel };
  }
  const gains = withControl(name === "robbinsMonro" ? ROBBINS_MONRO : SNIJDERS, control);
  // The search's own samples are phases 1 and 3: they set the scale, and check the result.
  return {
    nextTheta: (current) => runSubphases(current, chains, gains),
    isNear: ({ hullContainsObserved }) => hullContainsObserved,
    hasConverged: TERMINATION_RULES.confidence,
  };
}

function withControl(
  usual: GainSequence,
  { initialGain, subphases, subphaseLength }: FitControl,
): GainSequence {
  return {
    ...usual,
    initialGain: initialGain ?? usual.initialGain,
    subphases: subphases ?? usual.subphases,
    subphaseLength: (subphase, count) => subphaseLength ?? usual.subphaseLength(subphase, count),
  };
}
