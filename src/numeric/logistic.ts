import { range } from "../support/lists.js";
import { Cholesky, Dependence, diagonalOf, type Square, zeroSquare } from "./cholesky.js";
import { moved } from "./moments.js";
import { type Likelihood, maximize } from "./newton.js";
import { largest } from "./vectors.js";

/** Grouped 0/1 outcomes. The predictors of a row run from `starts[row]` up to `starts[row + 1]`. */
export interface Design {
  readonly width: number;
  readonly starts: ArrayLike<number>;
  readonly columns: ArrayLike<number>;
  readonly values: ArrayLike<number>;
  readonly trials: ArrayLike<number>;
  readonly successes: ArrayLike<number>;
}

/** How the parameters that are fitted give one weight to each column of a design. */
export interface Link {
  admits(parameters: Float64Array): boolean;
  weights(parameters: Float64Array): Float64Array;
  /** The chain rule at a point: takes a gradient by the weights to one by the parameters. */
  projector(parameters: Float64Array): (gradient: Float64Array) => Float64Array;
}

/** Each column has a parameter of its own. */
export const DIRECT: Link = {
  admits: () => true,
  weights: (parameters) => parameters,
  projector: () => (gradient) => gradient,
};

export interface LogisticFit {
  readonly estimates: Float64Array;
  readonly covariance: Square;
  readonly logLikelihood: number;
  /** Why there is no estimate, if there is none, and the parameters that are to blame. */
  readonly fault?: { readonly kind: "collinear" | "separated"; readonly members: number[] };
}

function predict(design: Design, row: number, weights: Float64Array): number {
  let total = 0;
  for (let at = design.starts[row]; at < design.starts[row + 1]; at++) {
    total += design.values[at] * weights[design.columns[at]];
  }
  return total;
}

/** The binomial log-likelihood, by the weights of the columns. */
export function logisticLikelihood(design: Design, weights: Float64Array): Likelihood {
  const { width, starts, columns, values, trials, successes } = design;
  const [gradient, information] = [new Float64Array(width), zeroSquare(width)];
  let value = 0;
  for (let row = 0; row < trials.length; row++) {
    const logOdds = predict(design, row, weights);
    // All is reckoned from the rarer outcome, whose chance does not round to 1.
    const odds = Math.exp(-Math.abs(logOdds));
    const chance = odds / (1 + odds);
    const rare = logOdds > 0 ? trials[row] - successes[row] : successes[row];
    value -= rare * Math.abs(logOdds) + trials[row] * Math.log1p(odds);
    const residual = (logOdds > 0 ? -1 : 1) * (rare - trials[row] * chance);
    const spread = trials[row] * chance * (1 - chance);
    for (let at = starts[row], end = starts[row + 1]; at < end; at++) {
      gradient[columns[at]] += residual * values[at];
      const [target, factor] = [information[columns[at]], spread * values[at]];
      for (let by = starts[row]; by < end; by++) target[columns[by]] += factor * values[by];
    }
  }
  return { value, gradient, information };
}

function linked(design: Design, link: Link, point: Float64Array): Likelihood {
  const { value, gradient, information } = logisticLikelihood(design, link.weights(point));
  const project = link.projector(point);
  const half = information.map(project);
  const columns = range(point.length).map((at) => Float64Array.from(half, (row) => row[at]));
  return { value, gradient: project(gradient), information: columns.map(project) };
}

/**
 * Adds half the log determinant of the information (Firth 1993, "Bias reduction of maximum
 * likelihood estimates"). Its gradient is that of data to which each row has added its leverage
 * in trials, half of them successes.
 */
function penalizedAt(design: Design, link: Link, point: Float64Array): Likelihood | undefined {
  const plain = linked(design, link, point);
  const factor = Cholesky.of(plain.information, 1e-14);
  if (factor instanceof Dependence) return undefined;
  const [weights, project] = [link.weights(point), link.projector(point)];
  const [trials, successes] = [design.trials, design.successes].map((all) =>
    Float64Array.from(all),
  );
  const dense = new Float64Array(design.width);
  for (let row = 0; row < trials.length; row++) {
    dense.fill(0);
    for (let at = design.starts[row]; at < design.starts[row + 1]; at++) {
      dense[design.columns[at]] = design.values[at];
    }
    const odds = Math.exp(-Math.abs(predict(design, row, weights)));
    const length = factor.whiten(project(dense)).reduce((total, part) => total + part * part, 0);
    const leverage = (length * trials[row] * odds) / (1 + odds) ** 2;
    trials[row] += leverage;
    successes[row] += leverage / 2;
  }
  const value = plain.value + factor.logDeterminant() / 2;
  return { ...linked({ ...design, trials, successes }, link, point), value };
}

/** Logistic regression. It pauses between passes over the rows. */
export function* fitLogistic(
  design: Design,
  link: Link,
  start: Float64Array,
  penalized: boolean = false,
): Generator<void, LogisticFit> {
  const first = linked(design, link, start);
  const check = Cholesky.of(first.information);
  if (check instanceof Dependence) {
    return { ...summarize(start, first), fault: { kind: "collinear", members: check.members } };
  }
  const evaluate = penalized ? penalizedAt : linked;
  const { point, step, converged } = yield* maximize(
    (at) => (link.admits(at) ? evaluate(design, link, at) : undefined),
    start,
  );
  const fit = summarize(point, linked(design, link, point));
  // Under separation the gain dies away while each step still moves some log-odds by about 1.
  const shift = moved(link.weights(moved(point, 1, step)), -1, link.weights(point));
  const moves = range(design.trials.length).some(
    (row) => Math.abs(predict(design, row, shift)) > 0.1,
  );
  if (converged && !moves) return fit;
  const sizes = diagonalOf(first.information).map((cell, at) => Math.abs(step[at]) * cell ** 0.5);
  const members = range(step.length).filter((at) => sizes[at] >= 1e-3 * largest(sizes));
  return { ...fit, fault: { kind: "separated", members } };
}

function summarize(estimates: Float64Array, { value, information }: Likelihood): LogisticFit {
  const factor = Cholesky.of(information, 0);
  const covariance =
    factor instanceof Cholesky ? factor.inverse() : information.map((row) => row.map(() => NaN));
  return { estimates, covariance, logLikelihood: value };
}
