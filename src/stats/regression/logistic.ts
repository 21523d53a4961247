import {
  type InformationCriteria,
  informationCriteria,
} from "../../numeric/information-criteria.js";
import { LeastSquares } from "../../numeric/least-squares.js";
import { diagonalOf } from "../../numeric/linear-algebra.js";
import {
  type Design,
  fitLogistic,
  IDENTITY,
  type LogisticFailure,
  type LogisticFit,
} from "../../numeric/logistic.js";
import { mean } from "../../numeric/moments.js";
import { addMultiple } from "../../numeric/vectors.js";
import { runToEnd } from "../../platform/pacer.js";
import { GraphError } from "../../support/errors.js";
import { listed } from "../../support/messages.js";
import { checkedBasis, completeCases, type RegressionData } from "./data.js";
import { type Permuter, refitting, type Regression, sizesOf } from "./term-tests.js";

export interface LogisticRegression extends Regression, InformationCriteria {
  readonly oddsRatios: Float64Array;
  readonly deviance: number;
  /** The deviance where every tie has probability ½. */
  readonly nullDeviance: number;
  readonly pseudoRSquared: PseudoRSquared;
  /** The counts of pairs, by predicted and then by observed value. */
  readonly classification: number[][];
}

/** Two shares that a logistic model explains of the null deviance Dn, given its own Dr. */
export interface PseudoRSquared {
  /** (Dn − Dr) / Dn. */
  readonly mcFadden: number;
  /** (Dn − Dr) / (Dn − Dr + n), for n observations. */
  readonly aldrichNelson: number;
}

export function logisticRegression(data: RegressionData): {
  fit: LogisticRegression;
  permute: Permuter;
} {
  const complete = completeCases(data);
  const linear = new LeastSquares(complete.response, checkedBasis(complete));
  const designOf = denseDesigns(data);
  const start = new Float64Array(data.columns.length);
  start[0] = -Math.log(1 / mean(complete.response) - 1);
  const fitTo = (cases: RegressionData): LogisticFit =>
    runToEnd(fitLogistic(designOf(cases), IDENTITY, start));
  const fit = fitTo(complete);
  if (fit.failure) throw noEstimate(fit.failure, data.names);
  return {
    fit: { ...sizesOf(data, complete), ...waldStatistics(fit), ...measuresOfFit(fit, complete) },
    // A replicate that is separated has a z near 0, as the estimate's error outgrows it.
    permute: refitting(data, linear, (cases) => waldStatistics(fitTo(cases)).statistics),
  };
}

/** A design with every cell, whose room serves all permutations. */
function denseDesigns({
  response: { length },
  columns: { length: width },
}: RegressionData): (data: RegressionData) => Design {
  const starts = new Int32Array(length + 1).map((_, row) => row * width);
  const columns = new Int32Array(length * width).map((_, at) => at % width);
  const values = new Float64Array(columns.length);
  const ones = new Uint8Array(length).fill(1);
  return ({ response, columns: predictors }) => {
    predictors.forEach((predictor, at) => {
      for (let row = 0; row < predictor.length; row++) values[row * width + at] = predictor[row];
    });
    return {
      width,
      starts,
      columns,
      values,
      trials: ones.subarray(0, response.length),
      successes: response,
    };
  };
}

function waldStatistics({
  estimates,
  covariance,
}: LogisticFit): Pick<Regression, "estimates" | "standardErrors" | "statistics"> {
  const standardErrors = diagonalOf(covariance).map(Math.sqrt);
  return {
    estimates,
    standardErrors,
    statistics: estimates.map((estimate, at) => estimate / standardErrors[at]),
  };
}

function measuresOfFit(
  { estimates, logLikelihood }: LogisticFit,
  complete: RegressionData,
): Omit<LogisticRegression, keyof Regression> {
  const observations = complete.response.length;
  const deviance = -2 * logLikelihood;
  const nullDeviance = 2 * observations * Math.LN2;
  const gain = nullDeviance - deviance;
  return {
    oddsRatios: estimates.map(Math.exp),
    deviance,
    nullDeviance,
    ...informationCriteria(deviance, estimates.length, observations),
    pseudoRSquared: Object.freeze({
      mcFadden: gain / nullDeviance,
      aldrichNelson: gain / (gain + observations),
    }),
    classification: classify(estimates, complete),
  };
}

/** A tie is predicted where its probability is ½ or more. */
function classify(estimates: Float64Array, { response, columns }: RegressionData): number[][] {
  const logOdds = new Float64Array(response.length);
  columns.forEach((column, at) => addMultiple(logOdds, estimates[at], column));
  const counts = [
    [0, 0],
    [0, 0],
  ];
  response.forEach((observed, row) => counts[Number(logOdds[row] >= -1e-9)][observed]++);
  return counts;
}

function noEstimate({ kind, members }: LogisticFailure, names: readonly string[]): GraphError {
  const terms = listed(members.map((at) => names[at]));
  const found =
    kind === "collinear"
      ? `${terms} are all but collinear`
      : `there is separation: ${terms} can tell some ties from non-ties without error`;
  return new GraphError("noSolution", `${found}. Leave out a predictor.`);
}
