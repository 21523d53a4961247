import { LinearDependence } from "../../numeric/cholesky.js";
import { subtract } from "../../numeric/linear-algebra.js";
import { logisticLikelihood } from "../../numeric/logistic.js";
import { dot } from "../../numeric/vectors.js";
import { etaOf } from "../parameterization.js";
import { countDyads, isConstrained } from "../sample-space.js";
import { DensityGuardError, Sampler, type SamplerContext } from "../sampling/sampler.js";
import { logLikelihoodRatio, type MonteCarloEstimate } from "./bridge-sampling.js";
import { constantStatisticError, degeneracyError } from "./failure-messages.js";
import { methodOf, ROUGH_MCMLE } from "./methods.js";
import { type Estimate, expectedEdges, type FitProblem, partOf } from "./problem.js";
import { fixDecays } from "./pseudolikelihood.js";
import { type Chains, search, type SearchResult } from "./search.js";
import { safePointOf, startOf } from "./starting-values.js";

/** A Monte Carlo error of under 0.04 standard errors. */
const EFFECTIVE_SIZE = 700;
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
    const logLikelihood = await logLikelihoodAt(problem, chains, safePoint, safePoint);
    const theta = new Float64Array(0);
    return { parameters, theta, logLikelihood, iterations: 0, failure: undefined };
  }
  const start = await startOf(problem, context, safePoint);
  const result = await searchFrom(problem, chains, start, safePoint);
  if (result.failure) return { ...result, parameters };
  const variances = result.lastSample.variancesAt(result.theta);
  if (variances instanceof LinearDependence) throw constantStatisticError(parameters, variances);
  const fitted = parameters.expand(result.theta);
  const logLikelihood = await logLikelihoodAt(problem, chains, fitted, safePoint);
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
  const { parameters, control, report } = problem;
  const common = {
    chains,
    maxIterations: control.maxIterations,
    edgeCount: expectedEdges(problem),
    dyadCount: countDyads(problem.model.space),
  };
  const withFixedDecays = fixDecays(parameters, start);
  if (withFixedDecays.free.length < parameters.free.length) {
    const rough = await search({
      ...common,
      parameters: withFixedDecays,
      method: ROUGH_MCMLE,
      start: withFixedDecays.freePartOf(start),
      safePoint: withFixedDecays.freePartOf(safePoint),
      effectiveSize: ROUGH_EFFECTIVE_SIZE,
      report: partOf(report, 5, 5),
    });
    start = withFixedDecays.expand(rough.theta);
    safePoint = start;
  }
  return search({
    ...common,
    parameters,
    method: methodOf(problem.method, control.termination, chains),
    start: parameters.freePartOf(start),
    safePoint: parameters.freePartOf(safePoint),
    effectiveSize: control.effectiveSize ?? EFFECTIVE_SIZE,
    report: partOf(report, 5, 75),
  });
}

/**
 * Bridges to a model whose likelihood is known: the one without dependent terms or, under
 * constraints, the uniform one, which counts as 0.
 */
async function logLikelihoodAt(
  problem: FitProblem,
  chains: Chains,
  fitted: number[],
  safePoint: number[],
): Promise<MonteCarloEstimate> {
  const { model, parameters, design, graphStatistics, targetStats = graphStatistics } = problem;
  const isRelative = isConstrained(model.constraints);
  const referenceCoefficients = safePoint.map((value, at) =>
    parameters.all[at].term.independent && !isRelative ? value : 0,
  );
  const reference = etaOf(model.terms, referenceCoefficients);
  const atReference = isRelative ? 0 : logisticLikelihood(design, reference).value;
  // Annealing may have missed the target statistics.
  const correction = dot(reference, subtract(targetStats, graphStatistics));
  const report = partOf(problem.report, 75, 99);
  try {
    const ratio = await logLikelihoodRatio(chains, etaOf(model.terms, fitted), reference, report);
    return { value: atReference + correction + ratio.value, variance: ratio.variance };
  } catch (error) {
    throw error instanceof DensityGuardError ? degeneracyError(parameters) : error;
  }
}
