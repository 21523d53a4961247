import { fisherTail } from "../../numeric/distributions.js";
import { LeastSquares, OrthonormalBasis } from "../../numeric/least-squares.js";
import { variance } from "../../numeric/moments.js";
import { checkedBasis, completeCases, type RegressionData } from "./data.js";
import { type Permuter, refitting, type Regression, sizesOf } from "./term-tests.js";

export interface LinearRegression extends Regression {
  readonly rSquared: number;
  readonly adjustedRSquared: number;
  readonly residualError: number;
  /** The test of all predictors together, for independent observations. */
  readonly fTest: FTest;
}

/** The F test of a linear model against its intercept alone. */
export interface FTest {
  readonly statistic: number;
  readonly numeratorDf: number;
  readonly denominatorDf: number;
  readonly p: number;
}

export function linearRegression(data: RegressionData): {
  fit: LinearRegression;
  permute: Permuter;
} {
  const complete = completeCases(data);
  const model = new LeastSquares(complete.response, checkedBasis(complete));
  const { estimates, standardErrors, statistics, residualSquares, degreesOfFreedom } = model;
  const totalVariance = variance(complete.response);
  const totalSquares = totalVariance * (complete.response.length - 1);
  const fit = {
    ...sizesOf(data, complete),
    estimates,
    standardErrors,
    statistics,
    rSquared: 1 - residualSquares / totalSquares,
    adjustedRSquared: 1 - residualSquares / degreesOfFreedom / totalVariance,
    residualError: Math.sqrt(residualSquares / degreesOfFreedom),
    fTest: fTestOf(model, totalSquares),
  };
  return {
    fit,
    permute: complete === data ? updating(data, model) : refitting(data, model, statisticsOf),
  };
}

function fTestOf(
  { estimates, residualSquares, degreesOfFreedom }: LeastSquares,
  totalSquares: number,
): FTest {
  const numeratorDf = estimates.length - 1;
  const statistic =
    (totalSquares - residualSquares) / numeratorDf / (residualSquares / degreesOfFreedom);
  const p = fisherTail(statistic, numeratorDf, degreesOfFreedom);
  return Object.freeze({ statistic, numeratorDf, denominatorDf: degreesOfFreedom, p });
}

/** Without missing cells, every replicate uses the basis of the fit itself. */
function updating({ response, columns }: RegressionData, model: LeastSquares): Permuter {
  return (permuted, shuffle) => {
    if (permuted === "response") return model.statisticsWithResponse(shuffle(response));
    return columns.map((column, term) => {
      if (permuted === "responseResiduals") {
        return model.statisticsWithResponse(shuffle(model.responseResiduals(term)))[term];
      }
      const source = permuted === "predictor" ? column : model.predictorResiduals(term);
      return model.statisticWithPredictor(term, shuffle(source));
    });
  };
}

function statisticsOf({ response, columns }: RegressionData): Float64Array {
  const basis = new OrthonormalBasis(columns);
  if (basis.rank === columns.length) return new LeastSquares(response, basis).statistics;
  return new Float64Array(columns.length).fill(NaN);
}
