import type { FTest, LinearRegression } from "../../src/stats/regression/linear.js";
import { brief, formatP } from "./formatting.js";
import { type NetworkCoefficient, RegressionFit, type RegressionParts } from "./regression-fit.js";

/** What `netlm` and `lmperm` give. */
export class LinearFit<Row extends object = NetworkCoefficient> extends RegressionFit<Row> {
  readonly rSquared: number;
  readonly adjustedRSquared: number;
  readonly residualStandardError: number;
  /** The test of all predictors together. It takes the observations as independent. */
  readonly fTest: FTest;

  /** @internal */
  constructor(parts: RegressionParts<LinearRegression>) {
    super(parts);
    this.rSquared = parts.fit.rSquared;
    this.adjustedRSquared = parts.fit.adjustedRSquared;
    this.residualStandardError = parts.fit.residualError;
    this.fTest = parts.fit.fTest;
    Object.freeze(this);
  }

  /** @internal */
  protected measures(): [string, number][] {
    return [
      ["R-squared", this.rSquared],
      ["adjusted R-squared", this.adjustedRSquared],
    ];
  }

  /** @internal */
  protected describeFit(degreesOfFreedom: number): string {
    const error = brief(this.residualStandardError);
    const { statistic, numeratorDf, p } = this.fTest;
    const degrees = `${numeratorDf} and ${degreesOfFreedom} degrees of freedom`;
    return [
      `residual standard error: ${error} on ${degreesOfFreedom} degrees of freedom`,
      `R-squared: ${brief(this.rSquared)}, adjusted: ${brief(this.adjustedRSquared)}`,
      `F: ${brief(statistic)} on ${degrees}, p: ${formatP(p)}`,
    ].join("\n");
  }
}
