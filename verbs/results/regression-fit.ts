import type { PicturePromise } from "../../render/picture-promise.js";
import {
  type Regression,
  termIntervals,
  testTerms,
} from "../../src/stats/regression/term-tests.js";
import { within } from "../../src/support/errors.js";
import { counted } from "../../src/support/messages.js";
import { optional, readOptions, text } from "../../src/support/options.js";
import { DataFrame, frameOf } from "../../src/table/data-frame.js";
import { plainTable } from "../../src/table/plain-table.js";
import { INSPECT } from "../../src/table/print.js";
import type { ChartOptions } from "../draw/channels.js";
import { promiseChart } from "../draw/promise-chart.js";
import {
  type EstimatePlotOptions,
  type Interval,
  type IntervalOptions,
  level,
  plotIntervals,
} from "./estimate-plot.js";
import {
  aligned,
  brief,
  formatP,
  numberColumn,
  STAR_LEGEND,
  starsFor,
  wholeTable,
} from "./formatting.js";
import { frameOfColumns } from "./frames.js";
import { htmlOf, latexOf, markdownOf, modelTable, type PaperTable } from "./paper-table.js";

/** A term of `netlm` or `netlogit`. */
export interface NetworkCoefficient {
  term: string;
  estimate: number;
  /** The estimate over its classical standard error. */
  statistic: number;
  /** Two-sided, under the null hypothesis that was asked for. */
  p: number;
  /** One-sided: the probability of a statistic at least, and at most, as large. */
  p_greater: number;
  p_less: number;
}

/** A term of `netlogit`. */
export interface LogisticCoefficient extends NetworkCoefficient {
  odds_ratio: number;
}

/** A term of `lmperm`. Its one-sided p-values are by permutation. */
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
  readonly #parts: RegressionParts;
  readonly #columns: Record<string, ArrayLike<number>>;

  /** @internal */
  constructor(parts: RegressionParts, more: Record<string, ArrayLike<number>> = {}) {
    const { fit, replicates, showsBoth } = parts;
    const { names, estimates: estimate, standardErrors: std_error, statistics: statistic } = fit;
    const tests = testTerms(fit, replicates);
    const p = tests.map(({ twoSided }) => twoSided);
    const oneSided = {
      p_greater: tests.map(({ greater }) => greater),
      p_less: tests.map(({ less }) => less),
    };
    const classical = testTerms(fit, undefined).map(({ twoSided }) => twoSided);
    this.observations = fit.observations;
    this.#parts = parts;
    this.#columns = showsBoth
      ? { estimate, std_error, statistic, p: classical, p_permutation: p }
      : { estimate, ...more, statistic, p };
    this.coefficients = new DataFrame(plainTable({ term: names, ...this.#columns, ...oneSided }));
    this.replicates = frameOfColumns(names.map((name, at) => [name, replicates?.[at] ?? []]));
  }

  /**
   * Draws the null distribution of each term's statistic but the intercept's, with a line at the
   * observed value.
   * @example await friends.netlm({ gap: friends.getDyadicCovariate("age", "absdiff") }).plot()
   */
  plot(options?: ChartOptions): PicturePromise {
    const title = optional(text, `${this.#parts.name}: ${this.#parts.test}`);
    return promiseChart("plot", options, { title }, ({ plotNulls }, settings) => {
      const nulls = this.#parts.fit.names.map((term, at) => ({
        label: `Statistic of ${term}`,
        observed: this.#columns.statistic[at],
        replicates: this.#parts.replicates?.[at] ?? {
          degreesOfFreedom: this.#parts.fit.degreesOfFreedom,
        },
      }));
      return plotNulls(nulls.slice(1), settings);
    });
  }

  /**
   * An interval for each term, from the same test as its p-value: under permutation, the critical
   * value of the statistic comes from the replicates.
   * @example friends.netlm({ gap: friends.getDyadicCovariate("age", "absdiff") }).confint()
   */
  confint(options?: IntervalOptions): DataFrame<Interval> {
    const { fit, replicates } = this.#parts;
    return within("confint", () =>
      frameOf({ ...termIntervals(fit, replicates, readOptions(options, { level }).level) }),
    );
  }

  /**
   * Draws each estimate but the intercept with its interval.
   * @example
   * await friends.netlm({ gap: friends.getDyadicCovariate("age", "absdiff") }).plotEstimates()
   */
  plotEstimates(options?: EstimatePlotOptions): PicturePromise {
    return plotIntervals("plotEstimates", options, (wanted) => [
      ["", this.confint({ level: wanted }).toRows().slice(1)],
    ]);
  }

  /**
   * The table for a paper, as Markdown.
   * @example friends.netlm({ gap: friends.getDyadicCovariate("age", "absdiff") }).toMarkdown()
   */
  toMarkdown(): string {
    return markdownOf(this.#paperTable());
  }

  /**
   * The table for a paper, as LaTeX.
   * @example friends.netlm({ gap: friends.getDyadicCovariate("age", "absdiff") }).toLatex()
   */
  toLatex(): string {
    return latexOf(this.#paperTable());
  }

  /**
   * The table for a paper, as HTML.
   * @example friends.netlm({ gap: friends.getDyadicCovariate("age", "absdiff") }).toHtml()
   */
  toHtml(): string {
    return htmlOf(this.#paperTable());
  }

  toString(): string {
    const { missingCount } = this.#parts.fit;
    const missing =
      missingCount > 0 ? `, without ${missingCount.toLocaleString("en-US")} that are missing` : "";
    return [
      `${this.#parts.name} on ${counted(this.observations, "observation")}${missing}`,
      `null hypothesis: ${this.#testName()}`,
      "",
      wholeTable([...this.#printedColumns(), ["", this.#stars()]]),
      STAR_LEGEND,
      "",
      this.describeFit(this.#parts.fit.degreesOfFreedom),
    ].join("\n");
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  /** @internal */
  protected abstract describeFit(degreesOfFreedom: number): string;

  /** @internal */
  protected abstract measures(): [string, number][];

  get #reps(): number | undefined {
    return this.replicates.length || undefined;
  }

  /** The column of the p-values that were asked for. */
  get #decisive(): string {
    return this.#parts.showsBoth ? "p_permutation" : "p";
  }

  #testName(): string {
    return this.#parts.test + (this.#reps ? `, ${counted(this.#reps, "permutation")}` : "");
  }

  #printedColumns(): (readonly [string, readonly string[]])[] {
    const columns = Object.entries(this.#columns).map(([name, values]) => {
      if (name !== "p" && name !== this.#decisive) return numberColumn(name, values);
      const reps = name === this.#decisive ? this.#reps : undefined;
      return aligned(
        name,
        Array.from(values, (p) => formatP(p, reps)),
      );
    });
    return [["term", this.#parts.fit.names], ...columns];
  }

  #stars(): string[] {
    return Array.from(this.#columns[this.#decisive], (p) => starsFor(p, this.#reps));
  }

  #paperTable(): PaperTable {
    const measures = this.measures().map(([name, value]) => [name, brief(value)] as const);
    const table = modelTable(this.#printedColumns(), this.#stars(), [
      ...measures,
      ["observations", String(this.observations)],
    ]);
    return { ...table, note: `Null hypothesis: ${this.#testName()}. ${table.note}` };
  }
}
