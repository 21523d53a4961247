import type { Picture } from "../../render/picture.js";
import {
  classicalP,
  type LinearRegression,
  type LogisticRegression,
  type Regression,
  type RegressionData,
  twoSidedShare,
} from "../../src/stats/regression/regression.js";
import { within } from "../../src/support/errors.js";
import { counted } from "../../src/support/messages.js";
import { DataFrame } from "../../src/table/data-frame.js";
import { plainTable } from "../../src/table/plain-table.js";
import { INSPECT } from "../../src/table/print.js";
import { loadPlots } from "../graph/late-parts.js";
import type { TitleOptions } from "../graph/measure-options.js";
import {
  aligned,
  brief,
  formatP,
  numberColumn,
  STAR_LEGEND,
  starsFor,
  titleFrom,
  wholeTable,
} from "./formatting.js";

/** A term of `netlm` or `netlogit`. */
export interface NetworkCoefficient {
  term: string;
  estimate: number;
  /** The estimate over its classical standard error. */
  statistic: number;
  /** Two-sided, under the null hypothesis that was asked for. */
  p: number;
}

/** A term of `lmperm`. */
export interface LmpermCoefficient extends NetworkCoefficient {
  std_error: number;
  /** Two-sided, by Student's t. */
  p: number;
  /** Two-sided, by permutation. The intercept has none. */
  p_permutation: number;
}

/** @internal */
export interface RegressionParts<Fit extends Regression = Regression> {
  readonly name: string;
  /** How the terms are tested. */
  readonly test: string;
  readonly data: RegressionData;
  readonly fit: Fit;
  /** Those of each term's statistic, or none for the classical test. */
  readonly replicates: readonly Float64Array[] | undefined;
  /** Whether the classical test is reported beside the permutation test. */
  readonly showsBoth?: boolean;
}

/** A regression, with a test of each term. */
export abstract class RegressionFit<Row extends object = NetworkCoefficient> {
  readonly coefficients: DataFrame<Row>;
  /** The number of observations: rows, or pairs of nodes. */
  readonly observations: number;
  /**
   * The statistics under permutation, with a column for each term. A classical test has no rows.
   */
  readonly replicates: DataFrame<Record<string, number>>;
  // The data is let go, as it can be large.
  readonly #parts: Omit<RegressionParts, "data" | "fit">;
  readonly #columns: Record<string, ArrayLike<number>>;
  readonly #terms: readonly string[];

  /** @internal */
  constructor({ data, fit, ...parts }: RegressionParts) {
    const { replicates, showsBoth } = parts;
    const { estimates: estimate, standardErrors: std_error, statistics: statistic } = fit;
    this.observations = data.response.length;
    this.#parts = parts;
    this.#terms = data.names;
    const p = classicalP(fit, data);
    const shares = replicates?.map((all, at) => twoSidedShare(all, statistic[at]));
    this.#columns = showsBoth
      ? { estimate, std_error, statistic, p, p_permutation: shares! }
      : { estimate, statistic, p: shares ?? p };
    this.coefficients = new DataFrame(plainTable({ term: data.names, ...this.#columns }));
    const columns = new Map(data.names.map((name, at) => [name, replicates?.[at] ?? []]));
    this.replicates = new DataFrame({ length: replicates?.[0].length ?? 0, columns });
  }

  /**
   * Draws the null distribution of each term's statistic but the intercept's, with a line at the
   * observed value.
   * @example await friends.netlm({ gap: friends.getDyadicCovariate("age", "absdiff") }).plot()
   */
  plot(options?: TitleOptions): Promise<Picture> {
    return within("plot", async () => {
      const title = titleFrom(options) ?? `${this.#parts.name}: ${this.#parts.test}`;
      const nulls = this.#terms.map((term, at) => ({
        label: `Statistic of ${term}`,
        observed: this.#columns.statistic[at],
        replicates: this.#parts.replicates?.[at] ?? { freedom: this.#degreesOfFreedom },
      }));
      const { plotNulls } = await loadPlots();
      return plotNulls(nulls.slice(1), title);
    });
  }

  toString(): string {
    const reps = this.replicates.length || undefined;
    const test = reps ? `${this.#parts.test}, ${counted(reps, "permutation")}` : this.#parts.test;
    const decisive = this.#parts.showsBoth ? "p_permutation" : "p";
    const columns = Object.entries(this.#columns).map(([name, values]) => {
      const format = (p: number): string => formatP(p, name === decisive ? reps : undefined);
      return name.startsWith("p")
        ? aligned(name, Array.from(values, format))
        : numberColumn(name, values);
    });
    const stars = Array.from(this.#columns[decisive], (p) => starsFor(p, reps));
    return [
      `${this.#parts.name} on ${counted(this.observations, "observation")}`,
      `null hypothesis: ${test}`,
      "",
      wholeTable([["term", this.#terms], ...columns, ["", stars]]),
      STAR_LEGEND,
      "",
      this.describeFit(this.#degreesOfFreedom),
    ].join("\n");
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  /** @internal */
  protected abstract describeFit(degreesOfFreedom: number): string;

  get #degreesOfFreedom(): number {
    return this.observations - this.#terms.length;
  }
}

/** What `netlm` and `lmperm` give. */
export class LinearFit<Row extends object = NetworkCoefficient> extends RegressionFit<Row> {
  readonly rSquared: number;
  readonly adjustedRSquared: number;
  readonly residualStandardError: number;

  /** @internal */
  constructor(parts: RegressionParts<LinearRegression>) {
    super(parts);
    this.rSquared = parts.fit.rSquared;
    this.adjustedRSquared = parts.fit.adjustedRSquared;
    this.residualStandardError = parts.fit.residualError;
    Object.freeze(this);
  }

  /** @internal */
  protected describeFit(degreesOfFreedom: number): string {
    const error = brief(this.residualStandardError);
    return [
      `residual standard error: ${error} on ${degreesOfFreedom} degrees of freedom`,
      `R-squared: ${brief(this.rSquared)}, adjusted: ${brief(this.adjustedRSquared)}`,
    ].join("\n");
  }
}

/** What `netlogit` gives. */
export class LogisticFit extends RegressionFit {
  readonly deviance: number;
  /** The deviance where every tie has probability ½. */
  readonly nullDeviance: number;
  readonly aic: number;
  readonly bic: number;

  /** @internal */
  constructor(parts: RegressionParts<LogisticRegression>) {
    super(parts);
    this.deviance = parts.fit.deviance;
    this.nullDeviance = parts.fit.nullDeviance;
    this.aic = parts.fit.aic;
    this.bic = parts.fit.bic;
    Object.freeze(this);
  }

  /** @internal */
  protected describeFit(degreesOfFreedom: number): string {
    return [
      `null deviance: ${brief(this.nullDeviance)} on ${this.observations} degrees of freedom`,
      `residual deviance: ${brief(this.deviance)} on ${degreesOfFreedom} degrees of freedom`,
      `AIC: ${brief(this.aic)}, BIC: ${brief(this.bic)}`,
    ].join("\n");
  }
}
