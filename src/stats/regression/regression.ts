// Linear and logistic regressions whose statistics are judged by permutation.
import { studentP } from "../../numeric/distributions.js";
import {
  type InformationCriteria,
  informationCriteria,
} from "../../numeric/information-criteria.js";
import {
  collinearColumns,
  OrthonormalBasis,
  PartialRegression,
} from "../../numeric/least-squares.js";
import { diagonalOf } from "../../numeric/linear-algebra.js";
import { type Design, fitLogistic, IDENTITY, type LogisticFit } from "../../numeric/logistic.js";
import { mean, tailShares, variance } from "../../numeric/moments.js";
import { finish } from "../../platform/pacer.js";
import type { Report } from "../../platform/progress.js";
import { GraphError } from "../../support/errors.js";
import { counted, listed } from "../../support/messages.js";

export interface RegressionData {
  readonly response: Float64Array;
  /** The predictors, of which the first is the intercept. */
  readonly columns: readonly Float64Array[];
  readonly names: readonly string[];
}

/** What is permuted to test a term. The residuals are those on the other terms. */
export type Permuted = "predictor" | "predictorResiduals" | "response" | "responseResiduals";

export type Shuffle = (vector: Float64Array) => Float64Array;

export interface Regression {
  readonly estimates: Float64Array;
  readonly standardErrors: Float64Array;
  readonly statistics: Float64Array;
  /** Each term's statistic under one permutation. */
  permute(permuted: Permuted, shuffle: Shuffle): ArrayLike<number>;
}

export interface LinearRegression extends Regression {
  readonly rSquared: number;
  readonly adjustedRSquared: number;
  readonly residualError: number;
}

export interface LogisticRegression extends Regression, InformationCriteria {
  readonly deviance: number;
  readonly nullDeviance: number;
}

export function dataOf(
  response: Float64Array,
  predictors: readonly [string, Float64Array][],
): RegressionData {
  const names = ["(intercept)", ...predictors.map(([name]) => name)];
  const columns = [response.map(() => 1), ...predictors.map(([, column]) => column)];
  if (response.length <= columns.length) {
    const size = counted(response.length, "observation");
    const found = `${size} cannot test ${counted(names.length, "term")}`;
    throw new GraphError("noSolution", `${found}. Use more data, or fewer predictors.`);
  }
  if (response.every((value) => value === response[0])) {
    const found = `the response is ${response[0]} everywhere, which leaves nothing to explain`;
    throw new GraphError("noSolution", `${found}. Choose a response that varies.`);
  }
  const members = collinearColumns(columns).map((at) => names[at]);
  if (members.length === 0) return { response, columns, names };
  const found = members.length > 1 ? "are collinear" : "is 0 everywhere";
  throw new GraphError("noSolution", `${listed(members)} ${found}. Leave out a predictor.`);
}

export function linearRegression({ response, columns }: RegressionData): LinearRegression {
  const terms = columns.map((_, at) => new PartialRegression(response, columns, at));
  const fits = terms.map((term) => term.fit());
  const { residualSquares } = fits[0];
  const { degreesOfFreedom } = terms[0];
  const sourceOf = (permuted: Permuted, at: number): Float64Array =>
    ({
      predictor: columns[at],
      predictorResiduals: terms[at].predictor,
      response,
      responseResiduals: terms[at].response,
    })[permuted];
  return {
    estimates: Float64Array.from(fits, (fit) => fit.estimate),
    standardErrors: Float64Array.from(fits, (fit) => fit.standardError),
    statistics: Float64Array.from(fits, (fit) => fit.statistic),
    rSquared: 1 - residualSquares / (variance(response) * (response.length - 1)),
    adjustedRSquared: 1 - residualSquares / degreesOfFreedom / variance(response),
    residualError: Math.sqrt(residualSquares / degreesOfFreedom),
    permute(permuted, shuffle) {
      const replaced = permuted.startsWith("predictor") ? "predictor" : "response";
      return terms.map((term, at) => term.statisticWith(shuffle(sourceOf(permuted, at)), replaced));
    },
  };
}

/** A design with every cell, whose layout serves all permutations. */
function denseDesigns({
  response,
  columns: { length: width },
}: RegressionData): (data: RegressionData) => Design {
  const starts = new Int32Array(response.length + 1).map((_, row) => row * width);
  const columns = new Int32Array(response.length * width).map((_, at) => at % width);
  const trials = response.map(() => 1);
  const values = new Float64Array(columns.length);
  return (data) => {
    data.columns.forEach((column, at) => {
      for (let row = 0; row < column.length; row++) values[row * width + at] = column[row];
    });
    return { width, starts, columns, values, trials, successes: data.response };
  };
}

const errorsOf = (fit: LogisticFit): Float64Array => diagonalOf(fit.covariance).map(Math.sqrt);

export function logisticRegression(data: RegressionData): LogisticRegression {
  const { response, columns, names } = data;
  const designOf = denseDesigns(data);
  const start = new Float64Array(columns.length).fill(Math.log(1 / (1 / mean(response) - 1)), 0, 1);
  const fit = finish(fitLogistic(designOf(data), IDENTITY, start));
  if (fit.failure) {
    throw noEstimate(
      fit.failure.kind,
      fit.failure.members.map((at) => names[at]),
    );
  }
  // A replicate that is separated has a z near 0, as the estimate's error outgrows it.
  function statisticsOf(changed: Partial<RegressionData>): Float64Array {
    const next = finish(fitLogistic(designOf({ ...data, ...changed }), IDENTITY, start));
    return errorsOf(next).map((error, at) => next.estimates[at] / error);
  }
  let residuals: Float64Array[] | undefined;
  return {
    estimates: fit.estimates,
    standardErrors: errorsOf(fit),
    statistics: errorsOf(fit).map((error, at) => fit.estimates[at] / error),
    deviance: -2 * fit.logLikelihood,
    nullDeviance: 2 * response.length * Math.LN2,
    ...informationCriteria(-2 * fit.logLikelihood, columns.length, response.length),
    permute(permuted, shuffle) {
      if (permuted === "response") return statisticsOf({ response: shuffle(response) });
      residuals ??= columns.map((own, at) =>
        new OrthonormalBasis(columns.toSpliced(at, 1)).residualOf(own),
      );
      return (permuted === "predictor" ? columns : residuals).map(
        (source, at) => statisticsOf({ columns: columns.with(at, shuffle(source)) })[at],
      );
    },
  };
}

function noEstimate(kind: "collinear" | "separated", names: readonly string[]): GraphError {
  const found =
    kind === "collinear"
      ? `${listed(names)} are all but collinear`
      : `there is separation: ${listed(names)} can tell some ties from non-ties without error`;
  return new GraphError("noSolution", `${found}. Leave out a predictor.`);
}

/** The replicates of each term's statistic. */
export function replicate(
  regression: Regression,
  permuted: Permuted,
  reps: number,
  nextShuffle: () => Shuffle,
  report: Report,
): Float64Array[] {
  const replicates = Array.from(regression.estimates, () => new Float64Array(reps));
  for (let rep = 0; rep < reps; rep++) {
    const statistics = regression.permute(permuted, nextShuffle());
    replicates.forEach((all, term) => (all[rep] = statistics[term]));
    report(rep + 1, reps);
  }
  return replicates;
}

/** The share of replicates as far from 0, out of those that were not collinear. */
export function twoSidedShare(replicates: Float64Array, observed: number): number {
  const sizes = replicates.filter((value) => !Number.isNaN(value)).map(Math.abs);
  return tailShares(sizes, Math.abs(observed)).upper;
}

export function classicalP(
  { statistics }: Regression,
  { response, columns }: RegressionData,
): Float64Array {
  return statistics.map((statistic) => studentP(statistic, response.length - columns.length));
}
