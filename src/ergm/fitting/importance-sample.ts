// The notation is that of Hummel, Hunter and Handcock (2012, "Improving simulation-based algorithms
// for fitting ERGMs"): graphs are drawn at θ₀, g(y) holds a graph's statistics, and γ is the step
// length. A curved model goes through η(θ), as in Hunter and Handcock (2006).

import { Cholesky, LinearDependence } from "../../numeric/cholesky.js";
import { largestMultipleInHull } from "../../numeric/convex-hull.js";
import {
  add,
  addScaled,
  diagonalOf,
  multiply,
  type SquareMatrix,
  subtract,
} from "../../numeric/linear-algebra.js";
import { columnsOf, covariance, logMeanExp, meanRow, type Rows } from "../../numeric/moments.js";
import { type Likelihood, maximize } from "../../numeric/newton.js";
import { dot, largest, norm } from "../../numeric/vectors.js";
import { runToEnd } from "../../platform/pacer.js";
import { type Coefficient, isAtZero, ModelParameters } from "../parameterization.js";
import { varianceOfMean } from "../sampling/mixing.js";
import type { Sample } from "../sampling/sampler.js";

/** The observed statistics must lie this far inside the convex hull of the draws. */
const HULL_MARGIN = 1.05;
/** A curved term's η is near linear in its decay only over a short way. */
const MAX_DECAY_STEP = 0.3;

/** A decay stays at 0 unless it would rise by this many standard errors. */
const MIN_RAISE = 0.15;

/** Graphs drawn from the model at θ₀, beside what was observed. */
export interface DrawsAtTheta {
  readonly parameters: ModelParameters;
  readonly theta: Float64Array;
  readonly sample: Sample;
  /** The graph's statistics, which are the origin, or draws of them given its observed dyads. */
  readonly observed: Rows;
}

/** Draws in which some linear combination of the statistics does not vary. */
export interface SingularSample {
  readonly dependence: LinearDependence;
  /** The observed value of that combination, less the one drawn. */
  readonly deviation: number;
}

export interface EstimateVariances {
  /** The covariance of the estimates, with the Monte Carlo error on its diagonal. */
  readonly covariance: SquareMatrix;
  readonly monteCarloVariances: Float64Array;
}

type SampleMoments = Pick<ImportanceSample, "projected" | "score" | "covariance" | "factor">;

/** The moments that some draws at θ₀ would have at another θ. */
interface WeightedMoments {
  /** The log of the mean importance weight, which estimates log κ(θ) − log κ(θ₀). */
  readonly logMeanWeight: number;
  readonly mean: Float64Array;
  readonly covariance: SquareMatrix;
}

/** Draws at θ₀, as an estimate of the likelihood near θ₀. */
export class ImportanceSample {
  readonly parameters: ModelParameters;
  readonly theta: Float64Array;
  readonly sample: Sample;
  /** ∇η(θ₀)ᵀg(y) of each draw: one column for each free coefficient. */
  readonly projected: Rows;
  /** The gradient of the log-likelihood at θ₀: observed less mean, in those columns. */
  readonly score: Float64Array;
  /** That of those columns, with its factor. */
  readonly covariance: SquareMatrix;
  readonly factor: Cholesky;
  /** The Mahalanobis distance from the mean of the draws to the observed statistics. */
  readonly distance: number;
  /** γ: the share of that way that lies in the convex hull of the draws, at most 1. */
  readonly stepLength: number;
  readonly #observed: Rows;
  /** The gradient by η. */
  readonly #naturalScore: Float64Array;

  private constructor(
    { parameters, theta, sample, observed }: DrawsAtTheta,
    moments: SampleMoments,
  ) {
    this.parameters = parameters;
    this.theta = theta;
    this.sample = sample;
    this.projected = moments.projected;
    this.score = moments.score;
    this.covariance = moments.covariance;
    this.factor = moments.factor;
    this.distance = norm(moments.factor.whiten(moments.score));
    this.stepLength = stepLengthOf(moments);
    this.#observed = observed;
    this.#naturalScore = subtract(meanRow(observed), meanRow(sample.rows));
  }

  static of(draws: DrawsAtTheta): ImportanceSample | SingularSample {
    const chainRule = draws.parameters.chainRuleAt(draws.theta);
    const projected = draws.sample.rows.map(chainRule);
    const score = subtract(chainRule(meanRow(draws.observed)), meanRow(projected));
    const matrix = covariance(projected);
    const factor = Cholesky.of(matrix, 1e-10);
    if (factor instanceof LinearDependence) {
      return { dependence: factor, deviation: dot(factor.direction, score) };
    }
    return new ImportanceSample(draws, { projected, score, covariance: matrix, factor });
  }

  get hullContainsObserved(): boolean {
    return this.stepLength === 1;
  }

  /** The decays that are at 0, and that Newton's step would take below it. */
  get bindingDecays(): Coefficient[] {
    const step = this.factor.solve(this.score);
    return this.parameters.free.filter(
      (coefficient, at) => isAtZero(coefficient, this.theta[at]) && step[at] < 0,
    );
  }

  /**
   * Whether these draws would raise some decays by a fair part of their errors, were those free.
   */
  wouldRaise(wider: ModelParameters, decays: readonly Coefficient[]): boolean {
    const theta = wider.freePartOf(this.parameters.expand(this.theta));
    const freed = ImportanceSample.of({
      parameters: wider,
      theta,
      sample: this.sample,
      observed: this.#observed,
    });
    if (!(freed instanceof ImportanceSample)) return false;
    const step = freed.factor.solve(freed.score);
    const variances = diagonalOf(freed.factor.inverse());
    return wider.free.some(
      (coefficient, at) =>
        decays.includes(coefficient) && step[at] > MIN_RAISE * Math.sqrt(variances[at]),
    );
  }

  /** The t-ratios of Snijders (2002): each deviation in standard deviations of its statistic. */
  get tRatios(): Float64Array {
    return diagonalOf(this.covariance).map((variance, at) => this.score[at] / Math.sqrt(variance));
  }

  /**
   * The maximum of the lognormal approximation to the likelihood, for the pseudo-observation
   * γ × observed + (1 − γ) × mean.
   */
  lognormalMaximum(gamma: number): Float64Array {
    return boundedStep(this.parameters, this.theta, gamma, this.factor.solve(this.score));
  }

  /** The maximum of the Monte Carlo likelihood (Geyer and Thompson 1992), for the same. */
  monteCarloMaximum(gamma: number = 1): Float64Array {
    const evaluate = (theta: Float64Array): Likelihood | undefined =>
      this.parameters.admits(theta) ? this.#logLikelihoodRatio(theta, gamma) : undefined;
    const maximum = runToEnd(maximize(evaluate, this.theta, 1e-6));
    const step = subtract(maximum.point, this.theta);
    // A few draws carry all the weight of a step much longer than the way to the observed values.
    const length = Math.sqrt(dot(step, multiply(this.covariance, step)));
    const isReliable = length < 3 * gamma * this.distance + 1;
    return isReliable
      ? boundedStep(this.parameters, this.theta, 1, step)
      : this.lognormalMaximum(gamma);
  }

  /** The derivative of the log-likelihood at θ₀, along the line from η(θ₀) to η(θ). */
  slopeTowards(theta: Float64Array): number {
    return dot(this.#etaShift(theta), this.#naturalScore);
  }

  /** The variances of an estimate near θ₀, if the Fisher information there can be inverted. */
  variancesAt(theta: Float64Array): EstimateVariances | LinearDependence {
    const unconditional = this.#reweight(this.sample.rows, theta);
    const conditional = this.#reweight(this.#observed, theta);
    const factor = Cholesky.of(fisherInformation(unconditional, conditional));
    if (factor instanceof LinearDependence) return factor;
    const inverse = factor.inverse();
    const chainRule = this.parameters.chainRuleAt(theta);
    const influenceOf = (row: Float64Array): Float64Array => multiply(inverse, chainRule(row));
    const monteCarloVariances = add(
      variancesOfMeans(this.sample.rows.map(influenceOf)),
      variancesOfMeans(this.#observed.map(influenceOf)),
    );
    for (const [at, variance] of monteCarloVariances.entries()) inverse[at][at] += variance;
    return { covariance: inverse, monteCarloVariances };
  }

  /** η(θ) − η(θ₀). */
  #etaShift(theta: Float64Array): Float64Array {
    return subtract(this.parameters.etaAt(theta), this.parameters.etaAt(this.theta));
  }

  /** ℓ(θ) − ℓ(θ₀). The terms in γ − 1 move the observed statistics to the pseudo-observation. */
  #logLikelihoodRatio(theta: Float64Array, gamma: number): Likelihood {
    const unconditional = this.#reweight(this.sample.rows, theta);
    const conditional = this.#reweight(this.#observed, theta);
    const ratio = conditional.logMeanWeight - unconditional.logMeanWeight;
    const gradient = subtract(conditional.mean, unconditional.mean);
    const information = fisherInformation(unconditional, conditional);
    const isPositiveDefinite = Cholesky.of(information) instanceof Cholesky;
    const score = this.parameters.chainRuleAt(theta)(this.#naturalScore);
    return {
      value: ratio + (gamma - 1) * this.slopeTowards(theta),
      gradient: addScaled(gradient, gamma - 1, score),
      information: isPositiveDefinite ? information : unconditional.covariance,
    };
  }

  /** A draw's importance weight is exp((η(θ) − η(θ₀))ᵀg(y)). */
  #reweight(rows: Rows, theta: Float64Array): WeightedMoments {
    const shift = this.#etaShift(theta);
    const logWeights = Float64Array.from(rows, (row) => dot(shift, row));
    const logMeanWeight = logMeanExp(logWeights);
    const weights = logWeights.map((logWeight) => Math.exp(logWeight - logMeanWeight));
    const projected = rows.map(this.parameters.chainRuleAt(theta));
    return {
      logMeanWeight,
      mean: meanRow(projected, weights),
      covariance: covariance(projected, weights),
    };
  }
}

function stepLengthOf({ projected, score, factor }: SampleMoments): number {
  const mean = meanRow(projected);
  const points = projected.map((row) => factor.whiten(subtract(row, mean)));
  return Math.min(1, largestMultipleInHull(points, factor.whiten(score)) / HULL_MARGIN);
}

/** The information of the whole graph, less that of its missing dyads (Handcock and Gile 2010). */
function fisherInformation(
  unconditional: WeightedMoments,
  conditional: WeightedMoments,
): SquareMatrix {
  return unconditional.covariance.map((row, at) => subtract(row, conditional.covariance[at]));
}

/** A single row is no sample, but the observed graph. */
function variancesOfMeans(rows: Rows): Float64Array {
  return Float64Array.from(columnsOf(rows), (series) =>
    rows.length > 1 ? varianceOfMean(series) : 0,
  );
}

/** Takes a share of a step, or less if a decay would move far. No decay falls below 0. */
export function boundedStep(
  { free }: ModelParameters,
  start: Float64Array,
  share: number,
  step: Float64Array,
): Float64Array {
  const isDecay = (at: number): boolean => free[at].role === "decay";
  const decayStep = largest(step.map((length, at) => (isDecay(at) ? Math.abs(length) : 0)));
  const end = addScaled(start, Math.min(share, MAX_DECAY_STEP / decayStep), step);
  return end.map((value, at) => (isDecay(at) ? Math.max(0, value) : value));
}
