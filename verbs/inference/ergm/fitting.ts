// Checks what is asked of a fit, runs it, and warns of what a reader of its table must know.
import { fit } from "../../../src/ergm/fitting/fit.js";
import type { ErgmMethod } from "../../../src/ergm/fitting/method-names.js";
import type { Estimate, FitRequest } from "../../../src/ergm/fitting/problem.js";
import { observedDyads } from "../../../src/ergm/free-dyads.js";
import { type Model, statisticNames } from "../../../src/ergm/model.js";
import { coefficientsOf } from "../../../src/ergm/parameterization.js";
import { keepsEdgeCount } from "../../../src/ergm/sample-space.js";
import { summarizeFit } from "../../../src/ergm/summary.js";
import { oneEach } from "../../../src/ergm/terms/arguments.js";
import { Pacer } from "../../../src/platform/pacer.js";
import { type Report, withProgress } from "../../../src/platform/progress.js";
import { GraphError } from "../../../src/support/errors.js";
import { listed, show } from "../../../src/support/messages.js";
import { type OptionsOf, warnOfUnusedOptions } from "../../../src/support/options.js";
import { warn } from "../../../src/support/warnings.js";
import type { FitParts } from "../../results/ergm-fit.js";
import { checkCoefficients } from "./coefficients.js";
import type { ModelOnGraph } from "./model-on-graph.js";
import type { ErgmControl, FIT_OPTIONS, FitErgmOptions } from "./options.js";

type Settings = OptionsOf<typeof FIT_OPTIONS>;

const METHOD_NAMES = {
  MCMLE: "Monte Carlo maximum likelihood",
  robbinsMonro: "Robbins-Monro",
  stochasticApproximation: "stochastic approximation",
  stepping: "stepping",
};

const GAINS = ["subphases", "subphaseLength", "initialGain"] as const;
const SAMPLE_SIZES = ["burnin", "interval", "sampleSize", "effectiveSize"] as const;

/** The options, and the parts of `control`, that each estimator has no use for. */
const IDLE_OPTIONS: Record<
  ErgmMethod | "MPLE" | "CD",
  readonly (keyof FitErgmOptions | keyof ErgmControl)[]
> = {
  MPLE: ["method", "init", "control", "threads", "seed"],
  CD: ["method", "termination", "forceMain", "bridges", "san", ...SAMPLE_SIZES, ...GAINS],
  MCMLE: GAINS,
  stepping: ["termination", ...GAINS],
  robbinsMonro: ["termination"],
  stochasticApproximation: ["termination"],
};

function checkRequest(
  { model }: ModelOnGraph,
  { estimate, penalized, targetStats }: Settings,
): void {
  const refuse = (message: string): never => {
    throw new GraphError("invalidArgument", message);
  };
  if (observedDyads(model).count === 0) {
    throw new GraphError(
      "unsuitableGraph",
      "the graph has no observed pair of nodes that is free to change. Add some.",
    );
  }
  if (estimate === "MPLE" && keepsEdgeCount(model.constraints)) {
    refuse(
      'with edges or degrees kept, no dyad changes alone, so there is no MPLE. Use "CD" or "MLE".',
    );
  }
  if (penalized && estimate !== "MPLE") {
    refuse(
      `penalized is a form of the MPLE, and estimate is ${show(estimate)}. Pass estimate: "MPLE".`,
    );
  }
  if (targetStats && (estimate !== "MLE" || model.missing.from.length > 0)) {
    refuse(
      "targetStats works for the MLE of a graph without missing dyads. Leave out one of them.",
    );
  }
}

/** Warns of the options that the chosen estimator does not use. */
export function warnOfIdleOptions(
  options: FitErgmOptions | undefined,
  { estimate, method }: Settings,
): void {
  const subject =
    estimate === "MLE"
      ? `fitErgm: the method ${show(method)}`
      : `fitErgm: the estimate ${show(estimate)}`;
  const idle = IDLE_OPTIONS[estimate === "MLE" ? method : estimate];
  warnOfUnusedOptions({ ...options, ...(estimate !== "MPLE" && options?.control) }, idle, subject);
}

function estimatorOf({ estimate, penalized, method }: Settings, { iterations }: Estimate): string {
  if (estimate === "MPLE") return `${penalized ? "penalized " : ""}maximum pseudo-likelihood`;
  if (estimate === "CD") return "contrastive divergence";
  return iterations === 0 ? "maximum likelihood" : METHOD_NAMES[method];
}

function warnOf({ parameters: { all, fixed, zeroDecays }, failure }: Estimate): void {
  const dropped = all.filter(
    ({ offset }, at) => offset === undefined && Math.abs(fixed[at] ?? 0) === Infinity,
  );
  if (dropped.length > 0) {
    const names = listed(dropped.map(({ name }) => name));
    const found = `the graph has the least or greatest possible ${names}`;
    warn(
      "estimation",
      `${found}. Such a term's estimate is infinite, and the rest are fitted given that.`,
    );
  }
  if (zeroDecays.length > 0) {
    const names = listed(zeroDecays.map(({ name }) => name));
    const found = `the likelihood is greatest with ${names} at 0, its least value`;
    warn(
      "estimation",
      `${found}. It has no standard error there, and the rest are fitted given that.`,
    );
  }
  if (failure) warn("estimation", `the fit has not converged. ${failure}`);
}

const TASK = "Fitting an ERGM";

/** How a fit tells of its progress, and of its estimates on the way. */
function listenersFor(
  { terms }: Model,
  report: Report,
  onProgress: FitErgmOptions["onProgress"],
): Pick<FitRequest, "report" | "onIteration"> {
  const names = coefficientsOf(terms).map(({ name }) => name);
  let done = 0;
  let iteration = 0;
  return {
    // A setback makes the way longer, but the bar does not run backwards.
    report: (reached, total) => report((done = Math.max(done, reached)), total),
    onIteration(values) {
      const estimates = Object.fromEntries(names.map((name, at) => [name, values[at]]));
      onProgress?.({ task: TASK, done, total: 100, iteration: ++iteration, estimates });
    },
  };
}

export function runFit(modelOnGraph: ModelOnGraph, settings: Settings): Promise<FitParts> {
  checkRequest(modelOnGraph, settings);
  const { model, edges } = modelOnGraph;
  const init =
    typeof settings.init === "string"
      ? settings.init
      : checkCoefficients(model, settings.init, "init");
  const targetStats =
    settings.targetStats &&
    Float64Array.from(oneEach(settings.targetStats, statisticNames(model.terms), "targetStats"));
  const pacer = new Pacer(settings.signal);
  return withProgress(TASK, settings.onProgress, async (report) => {
    const listeners = listenersFor(model, report, settings.onProgress);
    const fitted = await fit({ ...settings, model, edges, init, targetStats, pacer, ...listeners });
    warnOf(fitted);
    const summary = summarizeFit(model, edges, fitted, settings.estimate === "MPLE");
    return {
      modelOnGraph,
      estimate: fitted,
      summary,
      estimator: estimatorOf(settings, fitted),
    };
  });
}
