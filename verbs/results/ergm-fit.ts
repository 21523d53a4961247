import type { PicturePromise } from "../../render/picture-promise.js";
import { diagnose } from "../../src/ergm/diagnostics.js";
import type { Estimate } from "../../src/ergm/fitting/problem.js";
import type { GofStatistic } from "../../src/ergm/goodness-of-fit.js";
import { type FitSummary, waldIntervals } from "../../src/ergm/summary.js";
import { GraphError, within } from "../../src/support/errors.js";
import { counted } from "../../src/support/messages.js";
import { readOptions, wholeNumber } from "../../src/support/options.js";
import { type DataFrame, frameOf } from "../../src/table/data-frame.js";
import { type Matrix, matrix } from "../../src/table/matrix.js";
import { INSPECT } from "../../src/table/print.js";
import type { Graph } from "../graph/graph.js";
import { loadErgm } from "../inference/ergm/late-runs.js";
import type { ModelOnGraph } from "../inference/ergm/model-on-graph.js";
import {
  type ErgmFitGofOptions,
  type ErgmRunOptions,
  RUN_OPTIONS,
} from "../inference/ergm/options.js";
import type { ErgmPrediction, ErgmPredictOptions } from "../inference/ergm/prediction.js";
import { ErgmDiagnostics } from "./ergm-diagnostics.js";
import type { ErgmSimulation } from "./ergm-simulation.js";
import {
  type EstimatePlotOptions,
  type Interval,
  type IntervalOptions,
  level,
  plotIntervals,
} from "./estimate-plot.js";
import { aligned, formatP, numberColumn, STAR_LEGEND, starsFor, wholeTable } from "./formatting.js";
import type { ErgmGof, UsualGofStatistic } from "./gof-report.js";
import { htmlOf, latexOf, markdownOf, modelTable, type PaperTable } from "./paper-table.js";

/** A coefficient of an ERGM. An offset, or an infinite estimate, has NaN for the other numbers. */
export interface ErgmCoefficient {
  term: string;
  estimate: number;
  /** It includes the Monte Carlo error. */
  std_error: number;
  z: number;
  /** Two-sided, from the normal distribution. */
  p: number;
  /** The part of the error that comes from sampling: 0 for an exact fit. */
  monte_carlo_error: number;
}

/** A coefficient of an ERGM, with its Wald interval. */
export interface ErgmInterval extends Interval {
  odds_ratio: number;
}

/** @internal */
export interface FitParts {
  readonly modelOnGraph: ModelOnGraph;
  readonly estimate: Estimate;
  readonly summary: FitSummary;
  /** The name of the method. */
  readonly estimator: string;
}

/** @internal */
export let summaryOf: (fit: ErgmFit<unknown>) => FitSummary;

/** A fitted exponential random graph model. */
export class ErgmFit<Drawn = Graph> {
  /** A fit by CD, or one that has not converged, has estimates alone. */
  readonly coefficients: DataFrame<ErgmCoefficient>;
  /** The covariance of the estimated coefficients. */
  readonly covariance: Matrix;
  /**
   * The log probability of the observed dyads; under constraints on edges or degrees, less that of
   * the uniform model. For the MPLE it is the pseudo-likelihood, and for CD NaN.
   */
  readonly logLik: number;
  /** The Monte Carlo standard error of `logLik`. */
  readonly logLikError: number;
  /** −2 × `logLik`. */
  readonly deviance: number;
  /** That of the model whose coefficients are all 0. */
  readonly nullDeviance: number;
  readonly aic: number;
  readonly bic: number;
  /** Whether the estimator met its own test for stopping. */
  readonly converged: boolean;
  /** If it has not converged, why not, and what to try. */
  readonly verdict: string | undefined;
  /** The samples that the search took: 0 for an exact fit. */
  readonly iterations: number;
  readonly #modelOnGraph: ModelOnGraph;
  readonly #estimate: Estimate;
  readonly #estimator: string;
  readonly #summary: FitSummary;

  static {
    summaryOf = (fit) => fit.#summary;
  }

  /** @internal */
  constructor({ modelOnGraph, estimate, summary, estimator }: FitParts) {
    const { parameters, covariance, failure } = estimate;
    const names = parameters.free.map(({ name }) => name);
    const cells = covariance ?? names.map(() => names.map(() => NaN));
    this.#modelOnGraph = modelOnGraph;
    this.#estimate = estimate;
    this.#estimator = estimator;
    this.#summary = summary;
    this.coefficients = frameOf({ ...summary.coefficients });
    this.covariance = matrix(cells, { rowNames: names, columnNames: names });
    this.logLik = summary.logLikelihood;
    this.logLikError = summary.logLikelihoodError;
    this.deviance = summary.deviance;
    this.nullDeviance = summary.nullDeviance;
    this.aic = summary.aic;
    this.bic = summary.bic;
    this.converged = failure === undefined;
    this.verdict = failure;
    this.iterations = estimate.iterations;
    Object.freeze(this);
  }

  /**
   * How well the chains of the last iteration mixed. A fit without sampling has none.
   * @example (await graph.fitErgm((t) => [t.edges(), t.mutual()], { seed: 1 })).diagnostics()
   */
  diagnostics(): ErgmDiagnostics {
    return within("diagnostics", () => {
      const { lastSample } = this.#estimate;
      if (lastSample) return new ErgmDiagnostics(diagnose(lastSample), lastSample.sample.interval);
      throw new GraphError("unavailable", "this fit drew no sample. Judge it with gof().");
    });
  }

  /**
   * Draws graphs from the fitted model, under its constraints.
   * @example await (await friends.fitErgm((t) => [t.edges()])).simulate(10, { seed: 1 })
   */
  simulate(nsim: number = 1, options?: ErgmRunOptions): Promise<ErgmSimulation<Drawn>> {
    return within("simulate", async () => {
      const count = wholeNumber(1)(nsim, "nsim");
      const settings = readOptions(options, RUN_OPTIONS);
      return (await loadErgm()).runSimulation(
        this.#modelOnGraph,
        this.coefficients.column("estimate"),
        count,
        settings,
      );
    });
  }

  /**
   * Compares the graph with draws from the fitted model (Hunter, Goodreau and Handcock 2008).
   * @example await (await friends.fitErgm((t) => [t.edges()])).gof({ seed: 1 })
   */
  gof<Statistic extends GofStatistic = UsualGofStatistic>(
    options?: ErgmFitGofOptions<Statistic>,
  ): Promise<ErgmGof<Statistic>> {
    return within("gof", async () =>
      (await loadErgm()).runFitGof(
        this.#modelOnGraph,
        this.coefficients.column("estimate"),
        options,
      ),
    );
  }

  /**
   * The probability of an edge at each dyad that the constraints leave free, in table order.
   * @example await (await friends.fitErgm((t) => [t.edges(), t.nodematch("team")])).predict()
   */
  predict(options?: ErgmPredictOptions): Promise<DataFrame<ErgmPrediction>> {
    return within("predict", async () =>
      (await loadErgm()).runPrediction(
        this.#modelOnGraph,
        this.coefficients.column("estimate"),
        options,
      ),
    );
  }

  /**
   * Wald's interval for each coefficient, and its odds ratio.
   * @example (await friends.fitErgm((t) => [t.edges(), t.nodematch("team")])).confint()
   */
  confint(options?: IntervalOptions): DataFrame<ErgmInterval> {
    return within("confint", () =>
      frameOf({
        ...waldIntervals(this.#summary.coefficients, readOptions(options, { level }).level),
      }),
    );
  }

  /**
   * What one more unit of each change statistic adds to the probability of a tie, on average over
   * the dyads (Duxbury 2023). Unlike coefficients, these can be compared between models.
   * @example (await friends.fitErgm((t) => [t.edges(), t.nodematch("team")])).marginalEffects()
   */
  marginalEffects(): DataFrame<{ term: string; effect: number }> {
    const { coefficients, marginalEffects } = this.#summary;
    return frameOf({ term: coefficients.term, effect: marginalEffects });
  }

  /**
   * Draws the estimates with their intervals.
   * @example await (await friends.fitErgm((t) => [t.edges(), t.nodematch("team")])).plot()
   */
  plot(options?: EstimatePlotOptions): PicturePromise {
    return plotIntervals("plot", options, (wanted) => [["", this.confint({ level: wanted })]]);
  }

  /**
   * The table for a paper, as Markdown.
   * @example (await friends.fitErgm((t) => [t.edges(), t.nodematch("team")])).toMarkdown()
   */
  toMarkdown(): string {
    return markdownOf(this.#paperTable());
  }

  /**
   * The table for a paper, as LaTeX.
   * @example (await friends.fitErgm((t) => [t.edges(), t.nodematch("team")])).toLatex()
   */
  toLatex(): string {
    return latexOf(this.#paperTable());
  }

  /**
   * The table for a paper, as HTML.
   * @example (await friends.fitErgm((t) => [t.edges(), t.nodematch("team")])).toHtml()
   */
  toHtml(): string {
    return htmlOf(this.#paperTable());
  }

  toString(): string {
    const table = wholeTable([...this.#columns(), ["", this.#stars()]]);
    const heading = `ERGM on ${counted(this.#summary.dyadCount, "dyad")}, by ${this.#estimator}`;
    return [heading, "", table, STAR_LEGEND, "", ...this.#notes()].join("\n").trimEnd();
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  #columns(): [string, string[]][] {
    const { term, estimate, std_error, z, p } = this.#summary.coefficients;
    return [
      ["term", term],
      numberColumn("estimate", estimate),
      numberColumn("std_error", std_error),
      numberColumn("z", z, 2),
      aligned(
        "p",
        p.map((value) => formatP(value)),
      ),
    ];
  }

  #stars(): string[] {
    return this.#summary.coefficients.p.map((value) => starsFor(value));
  }

  #paperTable(): PaperTable {
    return modelTable(this.#columns(), this.#stars(), measuresOf(this));
  }

  #notes(): string[] {
    if (!this.converged) return [`NOT CONVERGED. ${this.verdict}`];
    const search =
      this.iterations > 0 ? [`converged after ${counted(this.iterations, "iteration")}`] : [];
    if (Number.isNaN(this.logLik)) return search;
    const error = this.logLikError > 0 ? ` (Monte Carlo error ${this.logLikError.toFixed(2)})` : "";
    return [
      `${likelihoodName(this.#summary)}: ${this.logLik.toFixed(2)}${error}`,
      `null deviance: ${this.nullDeviance.toFixed(2)}, residual: ${this.deviance.toFixed(2)}`,
      `AIC: ${this.aic.toFixed(2)}, BIC: ${this.bic.toFixed(2)}`,
      ...search,
    ];
  }
}

function likelihoodName({ isPseudo, isRelative }: FitSummary): string {
  if (isPseudo) return "log pseudo-likelihood";
  return isRelative ? "log-likelihood over the uniform model" : "log-likelihood";
}

/**
 * What a paper's table says of a fit below its coefficients.
 * @internal
 */
export function measuresOf(fit: ErgmFit<unknown>): [string, string][] {
  const summary = summaryOf(fit);
  const measures: [string, number][] = [
    [likelihoodName(summary), fit.logLik],
    ["AIC", fit.aic],
    ["BIC", fit.bic],
  ];
  return [
    ...measures
      .filter(([, value]) => !Number.isNaN(value))
      .map(([name, value]): [string, string] => [name, value.toFixed(2)]),
    ["dyads", String(summary.dyadCount)],
    ...(fit.converged ? [] : [["converged", "no"] as [string, string]]),
  ];
}
