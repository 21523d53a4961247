import { Dependence, diagonalOf } from "../../numeric/cholesky.js";
import { chiSquaredTail } from "../../numeric/distributions.js";
import { mean } from "../../numeric/moments.js";
import type { Comparison } from "./importance-sample.js";
import type { ErgmMethod, ErgmTermination } from "./method-names.js";
import type { Chains, Method } from "./search.js";
import { approximate, ROBBINS_MONRO, SNIJDERS } from "./stochastic-approximation.js";

const CONFIDENCE = 0.99;
const LEAST_HOTELLING_P = 0.5;
const MOST_MONTE_CARLO_SHARE = 0.005;
const STEPPING_GRID = 100;
/** Near the edge of the hull, a few draws would decide the step. */
const SAFE_REACH = 0.8;

/**
 * An equivalence test: the confidence ellipsoid of the mean statistics lies within a tolerance of
 * the observed ones, which is near enough for importance sampling to cover the rest of the way.
 */
function isEquivalent({ distance, gap, sample }: Comparison): boolean {
  const room = Math.sqrt(0.2 + 0.025 * gap.length) - distance;
  return room > 0 && chiSquaredTail(room ** 2 * sample.effectiveSize, gap.length) < 1 - CONFIDENCE;
}

/** Hotelling's test for two samples, as the point itself is estimated from the one before. */
export function isIndistinguishable(last: Comparison, before: Comparison): boolean {
  const noise = 1 / last.sample.effectiveSize + 1 / before.sample.effectiveSize;
  return chiSquaredTail(last.distance ** 2 / noise, last.gap.length) > LEAST_HOTELLING_P;
}

/** Whether sampling adds little to the standard errors. */
function isPrecise(last: Comparison): boolean {
  const errors = last.errorsAt(last.maximum());
  if (errors instanceof Dependence) return false;
  const losses = diagonalOf(errors.covariance).map(
    (total, at) => (1 - Math.sqrt(1 - errors.monteCarloVariances[at] / total)) ** 2,
  );
  return Math.sqrt(mean(losses)) <= MOST_MONTE_CARLO_SHARE;
}

const tookFullSteps = (_: Comparison, before: Comparison): boolean => before.isInside;

const RULES: Record<ErgmTermination, Method["isDone"]> = {
  confidence: isEquivalent,
  hummel: tookFullSteps,
  hotelling: isIndistinguishable,
  precision: (last, before) => before.isInside && isPrecise(last),
};

/** Within what the noise of a rough sample, and one good step, account for. */
const isClose = ({ isInside, distance, gap, sample }: Comparison): boolean =>
  isInside && distance ** 2 < 0.5 + Math.min(1, (2 * gap.length) / sample.effectiveSize);

/** A step beyond the hull has no importance-sampling maximum, so it is cut short. */
function likelihoodStep(last: Comparison): Float64Array {
  if (last.isInside) return last.maximum();
  const share = shortStep(last);
  return share > last.stepLength ? last.lognormalStep(share) : last.maximum(SAFE_REACH * share);
}

/** A hull that is flat towards the target still allows a step of a standard deviation. */
function shortStep({ stepLength, distance }: Comparison): number {
  return Math.max(stepLength, Math.min(0.5, 1 / distance));
}

function gridStep(last: Comparison): Float64Array {
  const length = last.isInside ? 1 : shortStep(last);
  return last.lognormalStep(Math.floor(length * STEPPING_GRID) / STEPPING_GRID || length);
}

/** Gets near in rough steps, for a search that another will finish. */
export const APPROACH: Method = { advance: likelihoodStep, isNear: isClose, isDone: () => true };

export function methodOf(name: ErgmMethod, termination: ErgmTermination, chains: Chains): Method {
  if (name === "MCMLE") return { ...APPROACH, isDone: RULES[termination] };
  if (name === "stepping") return { advance: gridStep, isNear: isClose, isDone: tookFullSteps };
  const gains = name === "robbinsMonro" ? ROBBINS_MONRO : SNIJDERS;
  // The search's own samples are phases 1 and 3: they set the scale, and check the result.
  return {
    advance: (last) => approximate(last, chains, gains),
    isNear: ({ isInside }) => isInside,
    isDone: isEquivalent,
  };
}
