import { diagnose } from "../../src/ergm/diagnostics.js";
import type { Estimate } from "../../src/ergm/fitting/problem.js";
import type { GofStatistic } from "../../src/ergm/goodness-of-fit.js";
import { couplesDyads } from "../../src/ergm/sample-space.js";
import { summarizeFit } from "../../src/ergm/summary.js";
import { GraphError, within } from "../../src/support/errors.js";
import { counted } from "../../src/support/messages.js";
import { readOptions, wholeNumber } from "../../src/support/options.js";
import { type DataFrame, frameOf } from "../../src/table/data-frame.js";
import { type Matrix, matrix } from "../../src/table/matrix.js";
import { INSPECT } from "../../src/table/print.js";
import type { Graph } from "../graph/graph.js";
import { runGof } from "../inference/ergm/gof.js";
import type { ModelOnGraph } from "../inference/ergm/model-on-graph.js";
import {
  type ErgmFitGofOptions,
  type ErgmRunOptions,
  GOF_OPTIONS,
  RUN_OPTIONS,
} from "../inference/ergm/options.js";
import { runSimulation } from "../inference/ergm/simulation.js";
import { ErgmDiagnostics } from "./ergm-diagnostics.js";
import type { ErgmSimulation } from "./ergm-simulation.js";
import { aligned, formatP, numberColumn, STAR_LEGEND, starsFor, wholeTable } from "./formatting.js";
import type { ErgmGof, UsualGofStatistic } from "./gof-report.js";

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

/** A fitted exponential random graph model. */
export class ErgmFit<Drawn = Graph> {
  /** A fit by CD, or one that has not converged, has estimates alone. */
  readonly coefficients: DataFrame<ErgmCoefficient>;
  /** The covariance of the estimated coefficients. */
  readonly covariance: Matrix;
  /**
   * The log probability of the observed dyads; under constraints, less that of the uniform model.
   * For the MPLE it is the pseudo-likelihood, and for CD NaN.
   */
  readonly logLik: number;
  /** The Monte Carlo standard error of `logLik`. */
  readonly logLikError: number;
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
  readonly #dyadCount: number;

  /** @internal */
  constructor(modelOnGraph: ModelOnGraph, estimate: Estimate, estimator: string) {
    const { parameters, covariance, failure } = estimate;
    const names = parameters.free.map(({ name }) => name);
    const cells = covariance ?? names.map(() => names.map(() => NaN));
    const summary = summarizeFit(modelOnGraph.model, estimate);
    this.#modelOnGraph = modelOnGraph;
    this.#estimate = estimate;
    this.#estimator = estimator;
    this.#dyadCount = summary.dyadCount;
    this.coefficients = frameOf({ ...summary.coefficients });
    this.covariance = matrix(cells, { rowNames: names, columnNames: names });
    this.logLik = summary.logLikelihood;
    this.logLikError = summary.logLikelihoodError;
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
      return runSimulation(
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
      runGof(
        this.#modelOnGraph,
        this.coefficients.column("estimate"),
        readOptions(options, GOF_OPTIONS),
      ),
    );
  }

  toString(): string {
    const { term, estimate, std_error, z, p } = this.coefficients.toColumns();
    const table = wholeTable([
      ["term", term],
      numberColumn("estimate", estimate),
      numberColumn("std_error", std_error),
      numberColumn("z", z, 2),
      aligned(
        "p",
        p.map((value) => formatP(value)),
      ),
      ["", p.map((value) => starsFor(value))],
    ]);
    const heading = `ERGM on ${counted(this.#dyadCount, "dyad")}, by ${this.#estimator}`;
    return [heading, "", table, STAR_LEGEND, "", ...this.#notes()].join("\n").trimEnd();
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  #notes(): string[] {
    if (!this.converged) return [`NOT CONVERGED. ${this.verdict}`];
    const search =
      this.iterations > 0 ? [`converged after ${counted(this.iterations, "iteration")}`] : [];
    if (Number.isNaN(this.logLik)) return search;
    const kind = this.#estimator.includes("pseudo") ? "log pseudo-likelihood" : "log-likelihood";
    const isRelative =
      couplesDyads(this.#modelOnGraph.model.constraints) && !kind.includes("pseudo");
    const error = this.logLikError > 0 ? ` (Monte Carlo error ${this.logLikError.toFixed(2)})` : "";
    return [
      `${kind}${isRelative ? " over the uniform model" : ""}: ${this.logLik.toFixed(2)}${error}`,
      `AIC: ${this.aic.toFixed(2)}, BIC: ${this.bic.toFixed(2)}`,
      ...search,
    ];
  }
}
