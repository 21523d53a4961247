import type { LogisticRegression, PseudoRSquared } from "../../src/stats/regression/logistic.js";
import { Matrix, matrix } from "../../src/table/matrix.js";
import { brief } from "./formatting.js";
import { type LogisticCoefficient, RegressionFit, type RegressionParts } from "./regression-fit.js";

/** What `netlogit` gives. */
export class LogisticFit extends RegressionFit<LogisticCoefficient> {
  readonly deviance: number;
  /** The deviance where every tie has probability ½. */
  readonly nullDeviance: number;
  readonly aic: number;
  readonly bic: number;
  readonly pseudoRSquared: PseudoRSquared;
  /**
   * The pairs by predicted value (rows) and observed value (columns). A tie is predicted from ½.
   */
  readonly classification: Matrix;

  /** @internal */
  constructor(parts: RegressionParts<LogisticRegression>) {
    super(parts, { odds_ratio: parts.fit.oddsRatios });
    this.deviance = parts.fit.deviance;
    this.nullDeviance = parts.fit.nullDeviance;
    this.aic = parts.fit.aic;
    this.bic = parts.fit.bic;
    this.pseudoRSquared = parts.fit.pseudoRSquared;
    this.classification = matrix(parts.fit.classification, {
      rowNames: ["predicted 0", "predicted 1"],
      columnNames: ["observed 0", "observed 1"],
    });
    Object.freeze(this);
  }

  /** @internal */
  protected measures(): [string, number][] {
    return [
      ["deviance", this.deviance],
      ["AIC", this.aic],
      ["BIC", this.bic],
      ["McFadden's R-squared", this.pseudoRSquared.mcFadden],
    ];
  }

  /** @internal */
  protected describeFit(degreesOfFreedom: number): string {
    const { mcFadden, aldrichNelson } = this.pseudoRSquared;
    return [
      `null deviance: ${brief(this.nullDeviance)} on ${this.observations} degrees of freedom`,
      `residual deviance: ${brief(this.deviance)} on ${degreesOfFreedom} degrees of freedom`,
      `AIC: ${brief(this.aic)}, BIC: ${brief(this.bic)}`,
      `pseudo R-squared: McFadden ${brief(mcFadden)}, Aldrich-Nelson ${brief(aldrichNelson)}`,
      "",
      this.classification.toString(),
    ].join("\n");
  }
}
