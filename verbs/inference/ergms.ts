import type { GofStatistic } from "../../src/ergm/goodness-of-fit.js";
import { ModelStatistics, statisticNames } from "../../src/ergm/model.js";
import { oneEach } from "../../src/ergm/terms/arguments.js";
import { Pacer } from "../../src/platform/pacer.js";
import {
  abortSignal,
  finite,
  listOf,
  optional,
  readOptions,
  wholeNumber,
} from "../../src/support/options.js";
import { Random, seed } from "../../src/support/random.js";
import { type DataFrame, frameOf } from "../../src/table/data-frame.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { ErgmFit } from "../results/ergm-fit.js";
import type { ErgmSimulation } from "../results/ergm-simulation.js";
import type { ErgmGof, UsualGofStatistic } from "../results/gof-report.js";
import { readCoefficients } from "./ergm/coefficients.js";
import { loadErgm } from "./ergm/late-runs.js";
import { readModel } from "./ergm/model-on-graph.js";
import {
  type AnnealErgmOptions,
  type ErgmStatsOptions,
  FIT_OPTIONS,
  type FitErgmOptions,
  GOF_OPTIONS,
  type GofErgmOptions,
  MODEL_OPTIONS,
  RUN_OPTIONS,
  SCHEDULE,
  type SimulateErgmOptions,
  STATS_OPTIONS,
} from "./ergm/options.js";
import type { ErgmFormula } from "./ergm/term-builder.js";
import { drawnGraph, type Redrawn } from "./redrawn-graphs.js";
import { dyadList } from "./relations.js";

/**
 * The statistics that the terms of an ERGM count in this graph, which must be simple. Weights are
 * ignored.
 * @example friends.getErgmStats((t) => [t.edges(), t.triangle(), t.nodematch("team")])
 */
export function getErgmStats<G extends Graph>(
  this: G,
  terms: ErgmFormula<G>,
  options?: ErgmStatsOptions,
): DataFrame<{ term: string; value: number }> {
  const { model, edges } = readModel(recordOf(this), terms, readOptions(options, STATS_OPTIONS));
  return frameOf({
    term: statisticNames(model.terms),
    value: new ModelStatistics(model).build(edges).values,
  });
}

/**
 * Fits an exponential random graph model: exactly if its dyads are independent, and otherwise by
 * Markov chains. A model that is degenerate or has no finite estimate is an error that names the
 * terms; a search that does not settle warns, and gives `converged: false`.
 * @example
 * await friends.fitErgm((t) => [t.edges(), t.nodematch("team"), t.gwesp(0.25)], { seed: 1 })
 */
export async function fitErgm<G extends Graph>(
  this: G,
  terms: ErgmFormula<G>,
  options?: FitErgmOptions,
): Promise<ErgmFit<Redrawn<G>>> {
  const settings = readOptions(options, FIT_OPTIONS);
  const modelOnGraph = readModel(recordOf(this), terms, settings);
  const { runFit, warnOfIdleOptions } = await loadErgm();
  warnOfIdleOptions(options, settings);
  return new ErgmFit(await runFit(modelOnGraph, settings));
}

/**
 * Draws graphs from an ERGM, by chains that start at this graph. `coef` has one number for each
 * statistic, offsets included; a curved term takes two, its coefficient and its decay.
 * @example await friends.simulateErgm((t) => [t.edges(), t.triangle()], [-1.5, 0.3], { nsim: 20 })
 */
export async function simulateErgm<G extends Graph>(
  this: G,
  terms: ErgmFormula<G>,
  coef: number | readonly number[],
  options?: SimulateErgmOptions,
): Promise<ErgmSimulation<Redrawn<G>>> {
  const settings = readOptions(options, {
    nsim: optional(wholeNumber(1), 1),
    ...MODEL_OPTIONS,
    ...RUN_OPTIONS,
  });
  const modelOnGraph = readModel(recordOf(this), terms, settings);
  const coefficients = readCoefficients(modelOnGraph.model, coef);
  const { runSimulation } = await loadErgm();
  return runSimulation(modelOnGraph, coefficients, settings.nsim, settings);
}

/**
 * Compares this graph with draws from an ERGM, by the distributions of degree, shared partners,
 * distance and more. `coef` is as for `simulateErgm`.
 * @example await friends.gofErgm((t) => [t.edges()], [-1], { statistics: ["degree"], seed: 1 })
 */
export async function gofErgm<G extends Graph, Statistic extends GofStatistic = UsualGofStatistic>(
  this: G,
  terms: ErgmFormula<G>,
  coef: number | readonly number[],
  options?: GofErgmOptions<Statistic>,
): Promise<ErgmGof<Statistic>> {
  const settings = readOptions(options, {
    ...GOF_OPTIONS,
    ...MODEL_OPTIONS,
    missingDyads: dyadList,
  });
  const modelOnGraph = readModel(recordOf(this), terms, settings);
  const coefficients = readCoefficients(modelOnGraph.model, coef);
  return (await loadErgm()).runGof(modelOnGraph, coefficients, settings);
}

/**
 * A graph on these nodes whose statistics are as near to some targets as simulated annealing (SAN)
 * can bring them. Check the result with `getErgmStats`: not all targets can be met.
 * @example await friends.annealErgm((t) => [t.edges(), t.triangle()], [20, 2], { seed: 1 })
 */
export async function annealErgm<G extends Graph>(
  this: G,
  terms: ErgmFormula<G>,
  targetStats: number | readonly number[],
  options?: AnnealErgmOptions,
): Promise<Redrawn<G>> {
  const settings = readOptions(options, {
    ...MODEL_OPTIONS,
    ...SCHEDULE,
    seed,
    signal: abortSignal,
  });
  const { record, model, edges } = readModel(recordOf(this), terms, settings);
  const targets = oneEach(
    listOf(finite)(targetStats, "targetStats"),
    statisticNames(model.terms),
    "targetStats",
  );
  const { anneal } = await loadErgm();
  const work = anneal(
    model,
    edges,
    Float64Array.from(targets),
    settings,
    new Random(settings.seed),
  );
  return drawnGraph(record, await new Pacer(settings.signal).drive(work));
}
