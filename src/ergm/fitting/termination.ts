// The tests by which a search has converged.

import { LinearDependence } from "../../numeric/cholesky.js";
import { chiSquaredTail } from "../../numeric/distributions.js";
import { diagonalOf } from "../../numeric/linear-algebra.js";
import { mean } from "../../numeric/moments.js";
import { ImportanceSample } from "./importance-sample.js";
import type { ErgmTermination } from "./method-names.js";
import type { SearchMethod } from "./search.js";

const CONFIDENCE = 0.99;
const MIN_HOTELLING_P = 0.5;
const MAX_MONTE_CARLO_SHARE = 0.005;

/**
 * An equivalence test: the confidence ellipsoid of the mean statistics lies within a tolerance of
 * the observed ones, which is near enough for importance sampling to cover the rest of the way.
 */
function passesEquivalenceTest({ distance, theta, sample }: ImportanceSample): boolean {
  const tolerance = Math.sqrt(0.2 + 0.025 * theta.length);
  const margin = tolerance - distance;
  const p = chiSquaredTail(margin ** 2 * sample.effectiveSize, theta.length);
  return margin > 0 && p < 1 - CONFIDENCE;
}

/**
 * Two steps of length 1 in a row (Hummel, Hunter and Handcock 2012). The search checks this one.
 */
function followsFullStep(_: ImportanceSample, previous: ImportanceSample): boolean {
  return previous.hullContainsObserved;
}

/** Hotelling's test for two samples, as θ is itself estimated from the previous one. */
function passesHotellingTest(current: ImportanceSample, previous: ImportanceSample): boolean {
  const variance = 1 / current.sample.effectiveSize + 1 / previous.sample.effectiveSize;
  return chiSquaredTail(current.distance ** 2 / variance, current.theta.length) > MIN_HOTELLING_P;
}

/** Whether sampling adds little to the standard errors, in the root mean square of its shares. */
function hasPreciseErrors(current: ImportanceSample, previous: ImportanceSample): boolean {
  if (!followsFullStep(current, previous)) return false;
  const variances = current.variancesAt(current.monteCarloMaximum());
  if (variances instanceof LinearDependence) return false;
  const shares = diagonalOf(variances.covariance).map(
    (total, at) => 1 - Math.sqrt(1 - variances.monteCarloVariances[at] / total),
  );
  return Math.sqrt(mean(shares.map((share) => share ** 2))) <= MAX_MONTE_CARLO_SHARE;
}

export const TERMINATION_RULES: Record<ErgmTermination, SearchMethod["hasConverged"]> = {
  confidence: passesEquivalenceTest,
  hummel: followsFullStep,
  hotelling: passesHotellingTest,
  precision: hasPreciseErrors,
  // The search runs to its last iteration, and only that one is judged.
  none: passesEquivalenceTest,
};
