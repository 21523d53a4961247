import { range } from "../support/lists.js";
import { Cholesky, LinearDependence } from "./cholesky.js";
import { add, diagonalOf, type SquareMatrix, subtract, zeroMatrix } from "./linear-algebra.js";
import { columnsOf } from "./moments.js";
import { type Likelihood, maximize, type Maximum } from "./newton.js";
import { largest, sum } from "./vectors.js";

/** Grouped 0/1 outcomes. The predictors of a row run from `starts[row]` up to `starts[row + 1]`. */
export interface Design {
  readonly width: number;
  readonly starts: ArrayLike<number>;
  readonly columns: ArrayLike<number>;
  readonly values: ArrayLike<number>;
  readonly trials: ArrayLike<number>;
  readonly successes: ArrayLike<number>;
}

/** The map η(θ) from the parameters that are fitted to one natural parameter for each column. */
export interface Parameterization {
  admits(theta: Float64Array): boolean;
  etaAt(theta: Float64Array): Float64Array;
  /** Multiplies by ∇η(θ)ᵀ, which takes a gradient by η to one by θ. */
  chainRuleAt(theta: Float64Array): (gradient: Float64Array) => Float64Array;
}

/** Each column has a parameter of its own. */
export const IDENTITY: Parameterization = {
  admits: () => true,
  etaAt: (theta) => theta,
  chainRuleAt: () => (gradient) => gradient,
};

/** Why there is no estimate, and the parameters that are to blame. */
export interface LogisticFailure {
  readonly kind: "collinear" | "separated";
  readonly members: number[];
}

export interface LogisticFit {
  readonly estimates: Float64Array;
  readonly covariance: SquareMatrix;
  readonly logLikelihood: number;
  readonly failure?: LogisticFailure;
}

function linearPredictor(design: Design, row: number, eta: Float64Array): number {
  let total = 0;
  for (let at = design.starts[row]; at < design.starts[row + 1]; at++) {
    total += design.values[at] * eta[design.columns[at]];
  }
  return total;
}

/** The binomial log-likelihood, as a function of η. */
export function logisticLikelihood(design: Design, eta: Float64Array): Likelihood {
  const { width, starts, columns, values, trials, successes } = design;
  const gradient = new Float64Array(width);
  const information = zeroMatrix(width);
  let value = 0;
  for (let row = 0; row < trials.length; row++) {
    const logOdds = linearPredictor(design, row, eta);
    // All is reckoned from the rarer outcome, whose probability does not round to 1.
    const odds = Math.exp(-Math.abs(logOdds));
    const probability = odds / (1 + odds);
    const rare = logOdds > 0 ? trials[row] - successes[row] : successes[row];
    value -= rare * Math.abs(logOdds) + trials[row] * Math.log1p(odds);
    const residual = (logOdds > 0 ? -1 : 1) * (rare - trials[row] * probability);
    const variance = trials[row] * probability * (1 - probability);
    for (let at = starts[row], end = starts[row + 1]; at < end; at++) {
      gradient[columns[at]] += residual * values[at];
      const target = information[columns[at]];
      const factor = variance * values[at];
      for (let by = starts[row]; by < end; by++) target[columns[by]] += factor * values[by];
    }
  }
  return { value, gradient, information };
}

/** The sum of p(1 − p) over the trials. */
export function outcomeVariance(design: Design, eta: Float64Array): number {
  let total = 0;
  for (let row = 0; row < design.trials.length; row++) {
    const odds = Math.exp(-Math.abs(linearPredictor(design, row, eta)));
    total += (design.trials[row] * odds) / (1 + odds) ** 2;
  }
  return total;
}

function likelihoodAt(
  design: Design,
  parameters: Parameterization,
  theta: Float64Array,
): Likelihood {
  const { value, gradient, information } = logisticLikelihood(design, parameters.etaAt(theta));
  const chainRule = parameters.chainRuleAt(theta);
  const columns = columnsOf(information.map(chainRule));
  return { value, gradient: chainRule(gradient), information: columns.map(chainRule) };
}

/**
 * Adds half the log determinant of the information (Firth 1993, "Bias reduction of maximum
 * likelihood estimates"). Its gradient is that of data to which each row has added its leverage
 * in trials, half of them successes.
 */
function penalizedLikelihoodAt(
  design: Design,
  parameters: Parameterization,
  theta: Float64Array,
): Likelihood | undefined {
  const { value, information } = likelihoodAt(design, parameters, theta);
  const factor = Cholesky.of(information, 1e-14);
  if (factor instanceof LinearDependence) return undefined;
  const leverages = leveragesOf(design, parameters, theta, factor);
  const augmented = {
    ...design,
    trials: leverages.map((leverage, row) => design.trials[row] + leverage),
    successes: leverages.map((leverage, row) => design.successes[row] + leverage / 2),
  };
  return {
    ...likelihoodAt(augmented, parameters, theta),
    value: value + factor.logDeterminant() / 2,
  };
}

/** The diagonal of the hat matrix, given the factor of the information. */
function leveragesOf(
  design: Design,
  parameters: Parameterization,
  theta: Float64Array,
  factor: Cholesky,
): Float64Array {
  const eta = parameters.etaAt(theta);
  const chainRule = parameters.chainRuleAt(theta);
  const predictors = new Float64Array(design.width);
  return Float64Array.from(design.trials, (trials, row) => {
    predictors.fill(0);
    for (let at = design.starts[row]; at < design.starts[row + 1]; at++) {
      predictors[design.columns[at]] = design.values[at];
    }
    const odds = Math.exp(-Math.abs(linearPredictor(design, row, eta)));
    const squaredLength = sum(factor.whiten(chainRule(predictors)).map((part) => part * part));
    return (squaredLength * trials * odds) / (1 + odds) ** 2;
  });
}

/** Logistic regression. It pauses between passes over the rows. */
export function* fitLogistic(
  design: Design,
  parameters: Parameterization,
  start: Float64Array,
  penalized: boolean = false,
): Generator<void, LogisticFit> {
  const atStart = likelihoodAt(design, parameters, start);
  const factor = Cholesky.of(atStart.information);
  if (factor instanceof LinearDependence) {
    return {
      ...summarize(start, atStart),
      failure: { kind: "collinear", members: factor.members },
    };
  }
  const objective = penalized ? penalizedLikelihoodAt : likelihoodAt;
  const maximum = yield* maximize(
    (theta) => (parameters.admits(theta) ? objective(design, parameters, theta) : undefined),
    start,
  );
  const fit = summarize(maximum.point, likelihoodAt(design, parameters, maximum.point));
  if (maximum.converged && !isDiverging(design, parameters, maximum)) return fit;
  const members = divergingParameters(maximum.step, atStart.information);
  return { ...fit, failure: { kind: "separated", members } };
}

/** Under separation the gain dies away while each step still moves some log-odds by about 1. */
function isDiverging(
  design: Design,
  parameters: Parameterization,
  { point, step }: Maximum,
): boolean {
  const shift = subtract(parameters.etaAt(add(point, step)), parameters.etaAt(point));
  return range(design.trials.length).some(
    (row) => Math.abs(linearPredictor(design, row, shift)) > 0.1,
  );
}

/** Those that take a noticeable part in the last step, each on the scale of its predictor. */
function divergingParameters(step: Float64Array, information: SquareMatrix): number[] {
  const sizes = diagonalOf(information).map((cell, at) => Math.abs(step[at]) * cell ** 0.5);
  return range(step.length).filter((at) => sizes[at] >= 1e-3 * largest(sizes));
}

function summarize(estimates: Float64Array, { value, information }: Likelihood): LogisticFit {
  const factor = Cholesky.of(information, 0);
  const covariance =
    factor instanceof Cholesky ? factor.inverse() : information.map((row) => row.map(() => NaN));
  return { estimates, covariance, logLikelihood: value };
}
