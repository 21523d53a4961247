import { addScaled, subtract } from "../../numeric/linear-algebra.js";
import { GraphError } from "../../support/errors.js";
import { ModelParameters } from "../parameterization.js";
import { Sampler } from "../sampling/sampler.js";
import { constantStatisticError, degeneracyError } from "./failure-messages.js";
import { ImportanceSample, type SingularSample } from "./importance-sample.js";

/** Draws that give no step: too dense or too sparse, or with a singular covariance. */
export type FailedSample = "degenerate" | SingularSample;

const MAX_FAILURES = 15;
/** Failures before any usable sample, after which the start is given up for the safe point. */
const MAX_FAILED_STARTS = 3;

/** Steps back from values of θ whose draws are of no use, a limited number of times. */
export class Backtracking {
  lastSafePoint: Float64Array;
  readonly #parameters: ModelParameters;
  readonly #sampler: Sampler;
  readonly #firstInterval: number;
  #failures: number = 0;

  constructor(parameters: ModelParameters, sampler: Sampler, safePoint: Float64Array) {
    this.lastSafePoint = safePoint;
    this.#parameters = parameters;
    this.#sampler = sampler;
    this.#firstInterval = sampler.interval;
  }

  /** The θ to try next: halfway back to that of the last usable sample, or to the safe point. */
  stepBack(
    theta: Float64Array,
    failed: FailedSample,
    previous: ImportanceSample | undefined,
  ): Float64Array {
    this.#failures++;
    if (this.#failures > MAX_FAILURES) throw this.#errorFor(failed);
    this.#sampler.restart(previous?.sample.interval ?? this.#firstInterval);
    if (previous) return midpoint(previous.theta, theta);
    if (theta === this.lastSafePoint) return this.#moveSafePoint(failed);
    if (this.#failures < MAX_FAILED_STARTS) return midpoint(this.lastSafePoint, theta);
    return this.lastSafePoint;
  }

  /** Where the draws lack what the graph has, such as triangles, makes that more likely. */
  #moveSafePoint(failed: FailedSample): Float64Array {
    if (failed === "degenerate" || matchesObserved(failed)) throw this.#errorFor(failed);
    const { deviation, dependence } = failed;
    this.lastSafePoint = addScaled(this.lastSafePoint, Math.sign(deviation), dependence.direction);
    return this.lastSafePoint;
  }

  #errorFor(failed: FailedSample): GraphError {
    if (failed === "degenerate" || !matchesObserved(failed)) {
      return degeneracyError(this.#parameters);
    }
    return constantStatisticError(this.#parameters, failed.dependence);
  }
}

/** Whether the statistic that does not vary has its observed value in every draw. */
function matchesObserved({ deviation }: SingularSample): boolean {
  return Math.abs(deviation) < 1e-6;
}

function midpoint(from: Float64Array, to: Float64Array): Float64Array {
  return addScaled(from, 0.5, subtract(to, from));
}
