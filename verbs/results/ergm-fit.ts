import type { Estimate } from "../../src/ergm/fitting/problem.js";
import type { GofStatistic } from "../../src/ergm/goodness-of-fit.js";
import { countDyads, isConstrained } from "../../src/ergm/sample-space.js";
import { normalP } from "../../src/numeric/distributions.js";
import { GraphError, within } from "../../src/support/errors.js";
import { counted } from "../../src/support/messages.js";
import { readOptions, wholeNumber } from "../../src/support/options.js";
import { type DataFrame, frameOf } from "../../src/table/data-frame.js";
import { type Matrix, matrix } from "../../src/table/matrix.js";
import { INSPECT } from "../../src/table/print.js";
import type { Graph } from "../graph/graph.js";
import { type ErgmGof, runGof, type UsualGofStatistic } from "../inference/ergm/gof.js";
import type { Subject } from "../inference/ergm/model-on-graph.js";
import {
  type ErgmFitGofOptions,
  type ErgmRunOptions,
  GOF_OPTIONS,
  RUN_OPTIONS,
} from "../inference/ergm/options.js";
import { type ErgmSimulation, runSimulation } from "../inference/ergm/simulation.js";
import { ErgmDiagnostics } from "./ergm-diagnostics.js";
import { aligned, formatP, numberColumn, STAR_LEGEND, starsFor, wholeTable } from "./formatting.js";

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
  readonly #subject: Subject;
  readonly #estimate: Estimate;
  readonly #estimator: string;

  /** @internal */
  constructor(subject: Subject, estimate: Estimate, estimator: string) {
    const { parameters, covariance, logLikelihood, failure } = estimate;
    const names = parameters.free.map(({ name }) => name);
    const cells = covariance ?? names.map(() => names.map(() => NaN));
    [this.#subject, this.#estimate, this.#estimator] = [subject, estimate, estimator];
    this.coefficients = coefficientFrame(estimate);
    this.covariance = matrix(cells, { rowNames: names, columnNames: names });
    this.logLik = logLikelihood?.value ?? NaN;
    this.logLikError = Math.sqrt(logLikelihood?.variance ?? NaN);
    this.aic = 2 * names.length - 2 * this.logLik;
    this.bic = names.length * Math.log(this.#dyadCount) - 2 * this.logLik;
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
      if (this.#estimate.last) return new ErgmDiagnostics(this.#estimate.last);
      throw new GraphError("unavailable", "this fit drew no sample. Judge it with gof().");
    });
  }

  /**
   * Draws graphs from the fitted model, under its constraints.
   * @example await (await friends.fitErgm((t) => [t.edges()])).simulate(10, { seed: 1 })
   */
  simulate(nsim: number = 1, options?: ErgmRunOptions): Promise<ErgmSimulation<Drawn>> {
    return within("simulate", async () => {
      const [count, settings] = [wholeNumber(1)(nsim, "nsim"), readOptions(options, RUN_OPTIONS)];
      return runSimulation(this.#subject, this.coefficients.column("estimate"), count, settings);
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
        this.#subject,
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

  get #dyadCount(): number {
    const { space, missing } = this.#subject.model;
    return countDyads(space) - missing.from.length;
  }

  #notes(): string[] {
    if (!this.converged) return [`NOT CONVERGED. ${this.verdict}`];
    const search =
      this.iterations > 0 ? [`converged after ${counted(this.iterations, "iteration")}`] : [];
    if (Number.isNaN(this.logLik)) return search;
    const kind = this.#estimator.includes("pseudo") ? "log pseudo-likelihood" : "log-likelihood";
    const isRelative = isConstrained(this.#subject.model.constraints) && !kind.includes("pseudo");
    const error = this.logLikError > 0 ? ` (Monte Carlo error ${this.logLikError.toFixed(2)})` : "";
    return [
      `${kind}${isRelative ? " over the uniform model" : ""}: ${this.logLik.toFixed(2)}${error}`,
      `AIC: ${this.aic.toFixed(2)}, BIC: ${this.bic.toFixed(2)}`,
      ...search,
    ];
  }
}

function coefficientFrame(found: Estimate): DataFrame<ErgmCoefficient> {
  const { parameters, point, covariance, monteCarloVariances } = found;
  const errorsFrom = (varianceAt: (free: number) => number): number[] =>
    parameters.all.map((coefficient) => {
      const free = parameters.free.indexOf(coefficient);
      return free >= 0 && covariance ? Math.sqrt(varianceAt(free)) : NaN;
    });
  const estimate = parameters.expand(point);
  const std_error = errorsFrom((free) => covariance![free][free]);
  const z = estimate.map((value, at) => value / std_error[at]);
  return frameOf({
    term: parameters.all.map(({ name }) => name),
    estimate,
    std_error,
    z,
    p: z.map(normalP),
    monte_carlo_error: errorsFrom((free) => monteCarloVariances?.[free] ?? 0),
  });
}
