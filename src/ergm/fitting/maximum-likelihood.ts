import { LinearDependence } from "../../numeric/cholesky.js";
import { subtract } from "../../numeric/linear-algebra.js";
import { logisticLikelihood } from "../../numeric/logistic.js";
import type { Rows } from "../../numeric/moments.js";
import { dot } from "../../numeric/vectors.js";
import { etaOf, ModelParameters } from "../parameterization.js";
import { countDyads, couplesDyads } from "../sample-space.js";
import { DensityGuardError, Sampler, type SamplerContext } from "../sampling/sampler.js";
import { pathBetween } from "./bridge-path.js";
import { logLikelihoodRatio, type MonteCarloEstimate } from "./bridge-sampling.js";
import { constantStatisticError, degeneracyError } from "./failure-messages.js";
import { methodOf, ROUGH_MCMLE } from "./methods.js";
import { type Estimate, expectedEdges, type FitProblem, partOf } from "./problem.js";
import { fixDecays } from "./pseudolikelihood.js";
import { type Chains, type Search, search, type SearchResult } from "./search.js";
import { safePointOf, startOf } from "./starting-values.js";

/** That of the estimates, for a Monte Carlo error of under 0.03 standard errors. */
const EFFECTIVE_SIZE = 1200;
/** Enough to bring a curved model near its estimate. */
const ROUGH_EFFECTIVE_SIZE = 64;
/** The work, as a `Sampler` counts it, that a search may do for each edge. */
const WORK_PER_EDGE = 1e6;
const MIN_WORK = 2e8;

/** The MLE by Markov chain Monte Carlo, with its variances and its log-likelihood. */
export async function maximumLikelihood(
  problem: FitProblem,
  context: SamplerContext,
): Promise<Estimate> {
  const { parameters } = problem;
  const chains = chainsFor(problem, context);
  const safePoint = await safePointOf(problem);
  if (parameters.free.length === 0) {
    const logLikelihood = await logLikelihoodAt(problem, chains, safePoint, safePoint, undefined);
    const theta = new Float64Array(0);
    return { parameters, theta, logLikelihood, iterations: 0, failure: undefined };
  }
  const start = await startOf(problem, context, safePoint);
  const result = await searchFrom(problem, chains, start, safePoint);
  return result.failure
    ? { ...result, parameters: result.lastSample.parameters }
    : completed(problem, chains, result, safePoint);
}

async function completed(
  problem: FitProblem,
  chains: Chains,
  result: SearchResult,
  safePoint: number[],
): Promise<Estimate> {
  const { lastSample, theta } = result;
  const { parameters } = lastSample;
  const variances = lastSample.variancesAt(theta);
  if (variances instanceof LinearDependence) throw constantStatisticError(parameters, variances);
  const logLikelihood = await logLikelihoodAt(
    problem,
    chains,
    parameters.expand(theta),
    safePoint,
    lastSample.sample.rows,
  );
  return { ...result, ...variances, parameters, logLikelihood };
}

function chainsFor({ model, control, edges }: FitProblem, context: SamplerContext): Chains {
  const unconditional = new Sampler(context);
  // Whoever sets the length of the chains has chosen how long to wait.
  if ((control.interval ?? control.sampleSize ?? control.effectiveSize) === undefined) {
    unconditional.budget = Math.max(MIN_WORK, WORK_PER_EDGE * edges.from.length);
  }
  const hasMissing = model.missing.from.length > 0;
  return { unconditional, conditional: hasMissing ? new Sampler(context, "missing") : undefined };
}

/** A curved model is first brought near with its decays fixed. */
async function searchFrom(
  problem: FitProblem,
  chains: Chains,
  start: number[],
  safePoint: number[],
): Promise<SearchResult> {
  const { parameters, report } = problem;
  const withFixedDecays = fixDecays(parameters, start);
  if (withFixedDecays.free.length === parameters.free.length) {
    return search(searchFor(problem, chains, parameters, start, safePoint));
  }
  const rough = await search({
    ...searchFor(problem, chains, withFixedDecays, start, safePoint),
    method: ROUGH_MCMLE,
    effectiveSize: ROUGH_EFFECTIVE_SIZE,
    minIterations: 0,
    report: partOf(report, 5, 5),
    onIteration: () => {},
  });
  return searchDecays(problem, chains, parameters, withFixedDecays.expand(rough.theta));
}

/** A decay that runs into 0 is fixed there, unless it would rise again once the rest are fitted. */
async function searchDecays(
  problem: FitProblem,
  chains: Chains,
  parameters: ModelParameters,
  start: number[],
): Promise<SearchResult> {
  const first = await search({
    ...searchFor(problem, chains, parameters, start, start),
    stopsAtZeroDecay: true,
  });
  const { bindingDecays } = first.lastSample;
  if (bindingDecays.length === 0) return first;
  const bounded = parameters.withFixed((coefficient) =>
    bindingDecays.includes(coefficient) ? 0 : undefined,
  );
  let last = await searchDecays(problem, chains, bounded, parameters.expand(first.theta));
  let iterations = first.iterations + last.iterations;
  const fitted = last.lastSample.parameters.expand(last.theta);
  if (!last.failure && last.lastSample.wouldRaise(parameters, bindingDecays)) {
    last = await search(searchFor(problem, chains, parameters, fitted, fitted));
    iterations += last.iterations;
  }
  return { ...last, iterations };
}

function searchFor(
  problem: FitProblem,
  chains: Chains,
  parameters: ModelParameters,
  start: number[],
  safePoint: number[],
): Search {
  const { control } = problem;
  const runsToEnd = problem.method === "MCMLE" && control.termination === "none";
  return {
    parameters,
    chains,
    method: methodOf(problem.method, control, chains),
    start: parameters.freePartOf(start),
    safePoint: parameters.freePartOf(safePoint),
    edgeCount: expectedEdges(problem),
    dyadCount: countDyads(problem.model.space),
    effectiveSize: control.effectiveSize ?? EFFECTIVE_SIZE,
    sizeOf: control.effectiveSize === undefined ? "estimates" : "statistics",
    stepLength: control.stepLength,
    minIterations: runsToEnd ? control.maxIterations : 0,
    maxIterations: control.maxIterations,
    stopsAtZeroDecay: false,
    report: partOf(problem.report, 5, 75),
    onIteration: problem.onIteration,
  };
}

/**
 * Bridges to a model whose likelihood is known: the one without dependent terms or, under
 * constraints that couple the dyads, the uniform one, which counts as 0.
 */
async function logLikelihoodAt(
  problem: FitProblem,
  chains: Chains,
  fitted: number[],
  safePoint: number[],
  draws: Rows | undefined,
): Promise<MonteCarloEstimate | undefined> {
  const {
    model,
    parameters,
    design,
    control,
    graphStatistics,
    targetStats = graphStatistics,
  } = problem;
  if (!control.logLik) return undefined;
  const isRelative = couplesDyads(model.constraints);
  const referenceCoefficients = safePoint.map((value, at) =>
    parameters.all[at].term.independent && !isRelative ? value : 0,
  );
  const reference = etaOf(model.terms, referenceCoefficients);
  const atReference = isRelative ? 0 : logisticLikelihood(design, reference).value;
  // Annealing may have missed the target statistics.
  const correction = dot(reference, subtract(targetStats, graphStatistics));
  const ends = { terms: model.terms, fitted: etaOf(model.terms, fitted), reference };
  const path = pathBetween(ends, control.bridges, isRelative ? undefined : draws);
  try {
    const ratio = await logLikelihoodRatio(chains, path, partOf(problem.report, 75, 99));
    return { value: atReference + correction + ratio.value, variance: ratio.variance };
  } catch (error) {
    throw error instanceof DensityGuardError ? degeneracyError(parameters) : error;
  }
}
