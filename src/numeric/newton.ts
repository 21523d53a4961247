import { Cholesky, Dependence, type Square } from "./cholesky.js";
import { moved } from "./moments.js";
import { dot } from "./vectors.js";

/** A log-likelihood at one point. */
export interface Likelihood {
  readonly value: number;
  readonly gradient: Float64Array;
  /** Minus the second derivative, or a positive definite stand-in. */
  readonly information: Square;
}

export interface Maximum {
  readonly point: Float64Array;
  readonly likelihood: Likelihood;
  /** The last full step. It stays long where the likelihood rises for ever. */
  readonly step: Float64Array;
  readonly converged: boolean;
}

const MOST_STEPS = 200;
const MOST_HALVINGS = 40;
/** Twice the gain in log-likelihood below which a step is the last. */
const LEAST_GAIN = 1e-10;

/**
 * Newton's method with step halving. `evaluate` gives undefined outside the parameter space. It
 * pauses after each evaluation, so that a caller can stay responsive.
 */
export function* maximize(
  evaluate: (point: Float64Array) => Likelihood | undefined,
  start: Float64Array,
  leastGain: number = LEAST_GAIN,
): Generator<void, Maximum> {
  let [point, likelihood] = [start, evaluate(start)!];
  let step: Float64Array = new Float64Array(start.length);
  for (let count = 0; count < MOST_STEPS; count++) {
    const factor = Cholesky.of(likelihood.information, 1e-14);
    if (factor instanceof Dependence) break;
    step = factor.solve(likelihood.gradient);
    const isLast = dot(step, likelihood.gradient) < leastGain;
    const next = yield* halveUntilBetter(evaluate, point, step, likelihood.value);
    if (next) [point, likelihood] = next;
    if (isLast || !next) return { point, likelihood, step, converged: isLast };
  }
  return { point, likelihood, step, converged: false };
}

function* halveUntilBetter(
  evaluate: (point: Float64Array) => Likelihood | undefined,
  start: Float64Array,
  step: Float64Array,
  value: number,
): Generator<void, [Float64Array, Likelihood] | undefined> {
  const floor = value - 1e-11 * (1 + Math.abs(value));
  for (let halvings = 0; halvings < MOST_HALVINGS; halvings++) {
    const point = moved(start, 2 ** -halvings, step);
    const likelihood = evaluate(point);
    yield;
    if (likelihood && likelihood.value >= floor) return [point, likelihood];
  }
  return undefined;
}
