// Checks what is asked of a fit, runs it, and warns of what a reader of its table must know.
import type { ErgmMethod } from "../../../src/ergm/fitting/method-names.js";
import type { Estimate, FitRequest } from "../../../src/ergm/fitting/problem.js";
import { statisticNames } from "../../../src/ergm/model.js";
import { coefficientsOf } from "../../../src/ergm/parameterization.js";
import { countDyads } from "../../../src/ergm/sample-space.js";
import { oneEach } from "../../../src/ergm/terms/arguments.js";
import { Pacer } from "../../../src/platform/pacer.js";
import { withProgress } from "../../../src/platform/progress.js";
import { GraphError } from "../../../src/support/errors.js";
import { listed, show } from "../../../src/support/messages.js";
import { type OptionsOf, warnOfUnusedOptions } from "../../../src/support/options.js";
import { warn } from "../../../src/support/warnings.js";
import { loadErgm } from "../../graph/late-parts.js";
import { ErgmFit } from "../../results/ergm-fit.js";
import type { ModelOnGraph } from "./model-on-graph.js";
import type { ErgmControl, FIT_OPTIONS, FitErgmOptions } from "./options.js";

type Settings = OptionsOf<typeof FIT_OPTIONS>;

const METHOD_NAMES = {
  MCMLE: "Monte Carlo maximum likelihood",
  robbinsMonro: "Robbins-Monro",
  stochasticApproximation: "stochastic approximation",
  stepping: "stepping",
};

/** The options, and the parts of `control`, that each estimator has no use for. */
const IDLE_OPTIONS: Record<
  ErgmMethod | "MPLE" | "CD",
  (keyof FitErgmOptions | keyof ErgmControl)[]
> = {
  MPLE: ["method", "init", "control", "threads", "seed"],
  CD: ["method", "burnin", "interval", "sampleSize", "effectiveSize", "termination"],
  MCMLE: [],
  stepping: ["termination"],
  robbinsMonro: ["termination"],
  stochasticApproximation: ["termination"],
};

/** Checks that there is one number for each coefficient, and that no decay is negative. */
export function coefficientsFor(
  { model }: ModelOnGraph,
  values: readonly number[],
  what: string,
): number[] {
  const all = coefficientsOf(model.terms);
  const given = oneEach(
    values,
    all.map(({ name }) => name),
    what,
  );
  const at = all.findIndex(
    ({ role }, place) => role === "decay" && !(given[place] >= 0 && given[place] < Infinity),
  );
  if (at < 0) return given;
  const found = `${what} has ${given[at]} for ${show(all[at].name)}`;
  throw new GraphError("invalidArgument", `${found}. A decay is a finite number of 0 or more.`);
}

function checkRequest(
  { model }: ModelOnGraph,
  { estimate, penalized, targetStats }: Settings,
): void {
  const refuse = (message: string): never => {
    throw new GraphError("invalidArgument", message);
  };
  if (countDyads(model.space) === model.missing.from.length) {
    throw new GraphError(
      "unsuitableGraph",
      "the graph has no observed pair of nodes to fit. Add some.",
    );
  }
  if (estimate === "MPLE" && (model.constraints.edges || model.constraints.degrees)) {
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

function warnOf({ parameters: { all, fixed }, failure }: Estimate): void {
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
  if (failure) warn("estimation", `the fit has not converged. ${failure}`);
}

export function runFit<Drawn>(
  modelOnGraph: ModelOnGraph,
  settings: Settings,
): Promise<ErgmFit<Drawn>> {
  checkRequest(modelOnGraph, settings);
  const { model, edges } = modelOnGraph;
  const init =
    typeof settings.init === "string"
      ? settings.init
      : coefficientsFor(modelOnGraph, settings.init, "init");
  const targetStats =
    settings.targetStats &&
    Float64Array.from(oneEach(settings.targetStats, statisticNames(model.terms), "targetStats"));
  const pacer = new Pacer(settings.signal);
  return withProgress("Fitting an ERGM", settings.onProgress, async (report) => {
    const { fit } = await loadErgm();
    let reached = 0;
    // A setback makes the way longer, but the bar does not run backwards.
    const reportMonotonically: FitRequest["report"] = (done, total) =>
      report((reached = Math.max(reached, done)), total);
    const estimate = await fit({
      ...settings,
      model,
      edges,
      init,
      targetStats,
      pacer,
      report: reportMonotonically,
    });
    warnOf(estimate);
    return new ErgmFit<Drawn>(modelOnGraph, estimate, estimatorOf(settings, estimate));
  });
}
