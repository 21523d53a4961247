import { Cholesky, Dependence, diagonalOf, type Square, times } from "../../numeric/cholesky.js";
import { hullReach } from "../../numeric/convex-hull.js";
import {
  columnsOf,
  covariance,
  logMeanExp,
  meanRow,
  moved,
  type Rows,
} from "../../numeric/moments.js";
import { type Likelihood, maximize } from "../../numeric/newton.js";
import { dot, largest, norm } from "../../numeric/vectors.js";
import { finish } from "../../platform/pacer.js";
import type { Parameters } from "../parameterization.js";
import { varianceOfMean } from "../sampling/mixing.js";
import type { Sample } from "../sampling/sampler.js";

/** The observed statistics must lie this far inside the hull of the draws. */
const HULL_MARGIN = 1.05;
/** The weights of a curved term are near linear in its decay only over a short way. */
const LONGEST_DECAY_STEP = 0.3;

/** Draws in which some mix of the statistics does not vary. */
export interface Flat {
  readonly dependence: Dependence;
  /** The observed value of that mix, less the one drawn. */
  readonly gap: number;
}

export interface Errors {
  /** The covariance of the estimates, with the Monte Carlo error on its diagonal. */
  readonly covariance: Square;
  readonly monteCarloVariances: Float64Array;
}

/** A sample from the model at one point, beside what was observed. */
export class Comparison {
  readonly parameters: Parameters;
  readonly point: Float64Array;
  readonly sample: Sample;
  /** The graph's statistics, which are the origin, or draws of them given its observed dyads. */
  readonly observed: Rows;
  /** The draws, with one column for each free coefficient. */
  readonly projected: Rows;
  /** The observed statistics less the mean of the draws, in those columns. */
  readonly gap: Float64Array;
  readonly spread: Square;
  readonly factor: Cholesky;
  /** The gap's Mahalanobis length. */
  readonly distance: number;
  /** The share of the gap that the hull of the draws covers, at most 1. */
  readonly stepLength: number;
  readonly #rawGap: Float64Array;

  private constructor(
    parameters: Parameters,
    point: Float64Array,
    sample: Sample,
    observed: Rows,
    { projected, gap, spread, factor }: Pick<Comparison, "projected" | "gap" | "spread" | "factor">,
  ) {
    [this.parameters, this.point, this.sample, this.observed] = [
      parameters,
      point,
      sample,
      observed,
    ];
    [this.projected, this.gap, this.spread, this.factor] = [projected, gap, spread, factor];
    this.#rawGap = moved(meanRow(observed), -1, meanRow(sample.rows));
    const [center, target] = [meanRow(projected), factor.whiten(gap)];
    const points = projected.map((row) => factor.whiten(moved(row, -1, center)));
    this.distance = norm(target);
    this.stepLength = Math.min(1, hullReach(points, target) / HULL_MARGIN);
  }

  static of(
    parameters: Parameters,
    point: Float64Array,
    sample: Sample,
    observed: Rows,
  ): Comparison | Flat {
    const project = parameters.projector(point);
    const projected = sample.rows.map(project);
    const gap = moved(project(meanRow(observed)), -1, meanRow(projected));
    const spread = covariance(projected);
    const factor = Cholesky.of(spread, 1e-10);
    if (factor instanceof Dependence) {
      return { dependence: factor, gap: dot(factor.direction, gap) };
    }
    return new Comparison(parameters, point, sample, observed, { projected, gap, spread, factor });
  }

  get isInside(): boolean {
    return this.stepLength === 1;
  }

  /** Each gap in standard deviations of its statistic. */
  get ratios(): Float64Array {
    return diagonalOf(this.spread).map((variance, at) => this.gap[at] / Math.sqrt(variance));
  }

  /**
   * The best point for statistics a share of the way to the observed ones, were the draws normal
   * (Hummel, Hunter and Handcock 2012).
   */
  lognormalStep(share: number): Float64Array {
    return stepWithin(this.parameters, this.point, share, this.factor.solve(this.gap));
  }

  /**
   * The maximum of the likelihood as importance sampling gives it (Geyer and Thompson 1992), for
   * statistics a share of the way to the observed ones.
   */
  maximum(share: number = 1): Float64Array {
    const evaluate = (point: Float64Array): Likelihood | undefined =>
      this.parameters.admits(point) ? this.#likelihoodAt(point, share) : undefined;
    const best = finish(maximize(evaluate, this.point, 1e-6)).point;
    const step = moved(best, -1, this.point);
    // A few draws carry all the weight of a step much longer than the gap.
    const length = Math.sqrt(dot(step, times(this.spread, step)));
    if (!(length < 3 * share * this.distance + 1)) return this.lognormalStep(share);
    return stepWithin(this.parameters, this.point, 1, step);
  }

  /** The rate at which the log-likelihood rises from here along the line to another point. */
  slopeTowards(point: Float64Array): number {
    return dot(this.#shiftTo(point), this.#rawGap);
  }

  /** The errors of an estimate near this point, if the information there can be inverted. */
  errorsAt(point: Float64Array): Errors | Dependence {
    const project = this.parameters.projector(point);
    const [all, given] = this.#reweighted(point).map(({ spread }) => spread);
    const factor = Cholesky.of(difference(all, given));
    if (factor instanceof Dependence) return factor;
    const inverse = factor.inverse();
    const noiseOf = (rows: Rows): Float64Array =>
      Float64Array.from(columnsOf(rows.map((row) => times(inverse, project(row)))), (series) =>
        series.length > 1 ? varianceOfMean(series) : 0,
      );
    const monteCarloVariances = moved(noiseOf(this.sample.rows), 1, noiseOf(this.observed));
    monteCarloVariances.forEach((variance, at) => (inverse[at][at] += variance));
    return { covariance: inverse, monteCarloVariances };
  }

  #shiftTo(point: Float64Array): Float64Array {
    return moved(this.parameters.weights(point), -1, this.parameters.weights(this.point));
  }

  #likelihoodAt(point: Float64Array, share: number): Likelihood {
    const [all, given] = this.#reweighted(point);
    const information = difference(all.spread, given.spread);
    const gap = this.parameters.projector(point)(this.#rawGap);
    return {
      value: given.logMean - all.logMean + (share - 1) * this.slopeTowards(point),
      gradient: moved(moved(given.center, -1, all.center), share - 1, gap),
      information: Cholesky.of(information) instanceof Cholesky ? information : all.spread,
    };
  }

  /** The moments that the draws, and then the observed statistics, would have at another point. */
  #reweighted(point: Float64Array): { logMean: number; center: Float64Array; spread: Square }[] {
    const shift = this.#shiftTo(point);
    const project = this.parameters.projector(point);
    return [this.sample.rows, this.observed].map((rows) => {
      const scores = Float64Array.from(rows, (row) => dot(shift, row));
      const logMean = logMeanExp(scores);
      const [weights, projected] = [scores.map((x) => Math.exp(x - logMean)), rows.map(project)];
      return {
        logMean,
        center: meanRow(projected, weights),
        spread: covariance(projected, weights),
      };
    });
  }
}

function difference(first: Square, second: Square): Square {
  return first.map((row, at) => moved(row, -1, second[at]));
}

/** Takes a share of a step, or less if a decay would move far. No decay falls below 0. */
export function stepWithin(
  { free }: Parameters,
  start: Float64Array,
  share: number,
  step: Float64Array,
): Float64Array {
  const isDecay = (at: number): boolean => free[at].role === "decay";
  const longest = largest(step.map((length, at) => (isDecay(at) ? Math.abs(length) : 0)));
  const end = moved(start, Math.min(share, LONGEST_DECAY_STEP / longest), step);
  return end.map((value, at) => (isDecay(at) ? Math.max(0, value) : value));
}
