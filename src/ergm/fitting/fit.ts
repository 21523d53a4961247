import { Random } from "../../support/random.js";
import { Statistics } from "../model.js";
import { coefficientsOf, Parameters } from "../parameterization.js";
import { isConstrained, type TieList } from "../sample-space.js";
import { anneal } from "../sampling/anneal.js";
import { startingAt } from "../sampling/sampler.js";
import { Runner } from "../sampling/segment-runner.js";
import { guardOf } from "../simulate.js";
import { checkDyadCount, designOf } from "./dyad-design.js";
import { checkOffsets, dropExtremes } from "./extreme-statistics.js";
import { contrastiveEstimate, maximumLikelihood } from "./maximum-likelihood.js";
import { type Estimate, expectedEdges, partOf, type Problem, type Request } from "./problem.js";
import { maximumPseudolikelihood } from "./pseudolikelihood.js";

async function prepare(request: Request, random: Random): Promise<Problem> {
  const { model, targetStats, control, pacer } = request;
  checkDyadCount(model);
  const schedule = control.san ?? {};
  const edges = targetStats
    ? await pacer.drive(anneal(model, request.edges, targetStats, schedule, random))
    : request.edges;
  const counted = new Statistics(model).build(edges).values;
  const design = await pacer.drive(designOf(model, edges, partOf(request.report, 0, 5)));
  const offsets = coefficientsOf(model.terms).map(({ offset }) => offset);
  const given = new Parameters(model.terms, offsets);
  checkOffsets(given, counted, design);
  const parameters = request.drop ? dropExtremes(given, targetStats ?? counted, design) : given;
  return { ...request, edges, counted, design, parameters };
}

function needsChains({ estimate, model, targetStats, parameters }: Problem): boolean {
  if (estimate !== "MLE") return estimate === "CD" && parameters.free.length > 0;
  const isIndependent = model.terms.every((term) => term.independent);
  return !isIndependent || isConstrained(model.constraints) || targetStats !== undefined;
}

/** With `san`, each chain starts from a graph of its own that has about the observed statistics. */
async function startsOf(problem: Problem, random: Random): Promise<TieList[]> {
  const { model, edges, control, pacer, counted, targetStats = counted } = problem;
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
function mostEdgesOf(problem: Problem): number {
  const { model, control } = problem;
  const edgeCount = expectedEdges(problem);
  if (control.densityGuard !== undefined) return guardOf(control.densityGuard, edgeCount);
  return 3 * edgeCount + 8 * model.space.nodeCount;
}

export async function fit(request: Request): Promise<Estimate> {
  const random = new Random(request.seed);
  const problem = await prepare(request, random);
  if (!needsChains(problem)) return maximumPseudolikelihood(problem);
  const { model, control, pacer, threads, counted, targetStats: origin = counted } = problem;
  const starts = await startsOf(problem, random);
  const runner = new Runner(model, pacer, threads);
  const mostEdges = mostEdgesOf(problem);
  const setting = { model, runner, random, sampling: control, starts, origin, mostEdges };
  const estimator = problem.estimate === "CD" ? contrastiveEstimate : maximumLikelihood;
  return estimator(problem, setting).finally(() => runner.close());
}
