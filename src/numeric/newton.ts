import { Cholesky, LinearDependence } from "./cholesky.js";
import { addScaled, type SquareMatrix } from "./linear-algebra.js";
import { dot } from "./vectors.js";

/** A log-likelihood at one point. */
export interface Likelihood {
  readonly value: number;
  readonly gradient: Float64Array;
  /** Minus the second derivative, or a positive definite stand-in. */
  readonly information: SquareMatrix;
}

interface Evaluation {
  readonly point: Float64Array;
  readonly likelihood: Likelihood;
}

export interface Maximum extends Evaluation {
  /** The last full step. It stays long where the likelihood rises for ever. */
  readonly step: Float64Array;
  readonly converged: boolean;
}

const MAX_STEPS = 200;
const MAX_HALVINGS = 40;
/** Twice the gain in log-likelihood below which a step is the last. */
const MIN_GAIN = 1e-10;

/**
 * Newton's method with step halving. `evaluate` gives undefined outside the parameter space. It
 * pauses after each evaluation, so that a caller can stay responsive.
 */
export function* maximize(
  evaluate: (point: Float64Array) => Likelihood | undefined,
  start: Float64Array,
  minGain: number = MIN_GAIN,
): Generator<void, Maximum> {
  let best: Evaluation = { point: start, likelihood: evaluate(start)! };
  let step: Float64Array = new Float64Array(start.length);
  for (let count = 0; count < MAX_STEPS; count++) {
    const { gradient, information } = best.likelihood;
    const factor = Cholesky.of(information, 1e-14);
    if (factor instanceof LinearDependence) break;
    step = factor.solve(gradient);
    const converged = dot(step, gradient) < minGain;
    const next = yield* halveUntilBetter(evaluate, best, step);
    best = next ?? best;
    if (converged || !next) return { ...best, step, converged };
  }
  return { ...best, step, converged: false };
}

function* halveUntilBetter(
  evaluate: (point: Float64Array) => Likelihood | undefined,
  start: Evaluation,
  step: Float64Array,
): Generator<void, Evaluation | undefined> {
  const { value } = start.likelihood;
  const floor = value - 1e-11 * (1 + Math.abs(value));
  for (let halvings = 0; halvings < MAX_HALVINGS; halvings++) {
    const point = addScaled(start.point, 2 ** -halvings, step);
    const likelihood = evaluate(point);
    yield;
    if (likelihood && likelihood.value >= floor) return { point, likelihood };
  }
  return undefined;
}
