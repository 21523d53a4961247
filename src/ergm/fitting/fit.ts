import { outcomeVariance } from "../../numeric/logistic.js";
import { Random } from "../../support/random.js";
import { ModelStatistics } from "../model.js";
import { coefficientsOf, ModelParameters } from "../parameterization.js";
import { couplesDyads, type TieList } from "../sample-space.js";
import { anneal } from "../sampling/anneal.js";
import { type SamplerContext, startingAt } from "../sampling/sampler.js";
import { SegmentRunner } from "../sampling/segment-runner.js";
import { densityGuardOf } from "../simulate.js";
import { contrastiveDivergence } from "./contrastive-divergence.js";
import { checkDyadCount, designOf } from "./dyad-design.js";
import { checkOffsets, dropExtremes } from "./extreme-statistics.js";
import { maximumLikelihood } from "./maximum-likelihood.js";
import {
  type Estimate,
  expectedEdges,
  type Fit,
  type FitProblem,
  type FitRequest,
  partOf,
} from "./problem.js";
import { maximumPseudolikelihood } from "./pseudolikelihood.js";
import { safePointOf, startOf } from "./starting-values.js";

async function prepare(request: FitRequest, random: Random): Promise<FitProblem> {
  const { model, targetStats, control, pacer } = request;
  checkDyadCount(model);
  const schedule = control.san ?? {};
  const edges = targetStats
    ? await pacer.drive(anneal(model, request.edges, targetStats, schedule, random))
    : request.edges;
  const graphStatistics = new ModelStatistics(model).build(edges).values;
  const design = await pacer.drive(designOf(model, edges, partOf(request.report, 0, 5)));
  const offsets = coefficientsOf(model.terms).map(({ offset }) => offset);
  const withOffsets = new ModelParameters(model.terms, offsets);
  checkOffsets(withOffsets, graphStatistics, design);
  const observation = { ...request, edges, graphStatistics, design };
  const parameters = request.drop
    ? await pacer.drive(dropExtremes(withOffsets, observation))
    : withOffsets;
  return { ...observation, parameters };
}

function needsChains({ estimate, model, targetStats, parameters, control }: FitProblem): boolean {
  if (estimate !== "MLE") return estimate === "CD" && parameters.free.length > 0;
  if (control.forceMain) return true;
  const isIndependent = model.terms.every((term) => term.independent);
  return !isIndependent || couplesDyads(model.constraints) || targetStats !== undefined;
}

/** With `san`, each chain starts from a graph of its own that has about the observed statistics. */
async function startingGraphsOf(problem: FitProblem, random: Random): Promise<TieList[]> {
  const { model, edges, control, pacer, graphStatistics, targetStats = graphStatistics } = problem;
  const starts = startingAt(edges);
  // Chains over the missing dyads, and those of CD, must start at the observed graph.
  if (!control.san || problem.estimate === "CD" || model.missing.from.length > 0) return starts;
  for (const at of starts.keys()) {
    starts[at] = await pacer.drive(anneal(model, edges, targetStats, control.san, random, true));
  }
  return starts;
}

/**
 * No model that fits draws graphs several times as dense as the observed one, and they are slow to
 * draw, so the usual guard is tight.
 */
function maxEdgesOf(problem: FitProblem): number {
  const { model, control } = problem;
  const edgeCount = expectedEdges(problem);
  if (control.densityGuard !== undefined) return densityGuardOf(control.densityGuard, edgeCount);
  return 3 * edgeCount + 8 * model.space.nodeCount;
}

async function contrastiveEstimate(
  problem: FitProblem,
  context: SamplerContext,
): Promise<Estimate> {
  const { parameters, control } = problem;
  const start = parameters.freePartOf(await startOf(problem, context, await safePointOf(problem)));
  const result = await contrastiveDivergence(
    problem,
    context,
    parameters,
    start,
    control.maxIterations,
  );
  return { ...result, parameters };
}

export async function fit(request: FitRequest): Promise<Fit> {
  const random = new Random(request.seed);
  const problem = await prepare(request, random);
  const estimate = await estimateOf(problem, random);
  const eta = estimate.parameters.etaAt(estimate.theta);
  const tieVariance = outcomeVariance(problem.design, eta);
  return {
    ...estimate,
    tieVariance,
    logLikelihood: request.control.logLik ? estimate.logLikelihood : undefined,
  };
}

async function estimateOf(problem: FitProblem, random: Random): Promise<Estimate> {
  if (!needsChains(problem)) return maximumPseudolikelihood(problem);
  const {
    model,
    control,
    pacer,
    threads,
    graphStatistics,
    targetStats: origin = graphStatistics,
  } = problem;
  const starts = await startingGraphsOf(problem, random);
  const runner = new SegmentRunner(model, pacer, threads);
  const maxEdges = maxEdgesOf(problem);
  const context = { model, runner, random, sampling: control, starts, origin, maxEdges };
  const estimator = problem.estimate === "CD" ? contrastiveEstimate : maximumLikelihood;
  return estimator(problem, context).finally(() => runner.close());
}
