import { subtract } from "../../numeric/linear-algebra.js";
import { logMeanExp, type Rows } from "../../numeric/moments.js";
import { clamp, dot } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import { effectiveSize, varianceOfMean } from "../sampling/mixing.js";
import { Sampler } from "../sampling/sampler.js";
import type { Chains } from "./search.js";

const MIN_DRAWS = 32;
const MAX_DRAWS = 128;

/** An estimate, and its squared Monte Carlo error. */
export interface MonteCarloEstimate {
  readonly value: number;
  readonly variance: number;
}

/**
 * Short intervals are cheap, so they can buy more draws. So can a bridge that adds much variance,
 * in proportion to the root of that over its cost (Neyman 1934). The one before stands in for it.
 */
function drawsPerChain(interval: number, varianceOfDraw: number): number {
  const optimal = 1500 * Math.sqrt(varianceOfDraw / interval);
  return Math.round(clamp(Math.max(2 ** 16 / interval, optimal), MIN_DRAWS, MAX_DRAWS));
}

/** Reweights draws at η to the point halfway to a neighbour. The weights have a mean of 1. */
function reweightHalfway(
  rows: Rows,
  eta: Float64Array,
  neighbor: Float64Array,
): { logMeanWeight: number; weights: Float64Array } {
  const shift = subtract(neighbor, eta);
  const logWeights = Float64Array.from(rows, (row) => dot(shift, row) / 2);
  const logMeanWeight = logMeanExp(logWeights);
  return { logMeanWeight, weights: logWeights.map((value) => Math.exp(value - logMeanWeight)) };
}

/**
 * The log of the normalizing constant κ at the start of a path, over that at its end. Neighbours on
 * the path are each reweighted to the point halfway between them: the geometric bridge of Meng and
 * Wong (1996, "Simulating ratios of normalizing constants via a simple identity").
 */
async function logKappaRatio(
  sampler: Sampler,
  path: Float64Array[],
  report: Report,
): Promise<MonteCarloEstimate> {
  let varianceOfDraw = 0;
  let value = 0;
  let variance = 0;
  for (const [at, eta] of path.entries()) {
    report(at, path.length);
    const drawCount = drawsPerChain(sampler.interval, varianceOfDraw);
    const { rows } = await sampler.draw(eta, drawCount, { burnin: Math.ceil(sampler.burnin / 3) });
    const backward = reweightHalfway(rows, eta, path[at - 1] ?? eta);
    const forward = reweightHalfway(rows, eta, path[at + 1] ?? eta);
    value = value + backward.logMeanWeight - forward.logMeanWeight;
    const influence = subtract(forward.weights, backward.weights);
    varianceOfDraw = rows.length * varianceOfMean(influence);
    variance += varianceOfDraw / rows.length;
    // Chains mix faster as the dependence fades.
    const autocorrelationTime = rows.length / effectiveSize(influence);
    sampler.scaleInterval(clamp(autocorrelationTime / 1.7, 0.7, 1.1));
  }
  return { value, variance };
}

/** The log-likelihood at the start of a path, less that at its end. */
export async function logLikelihoodRatio(
  chains: Chains,
  path: Float64Array[],
  report: Report,
): Promise<MonteCarloEstimate> {
  // Draws are measured from the observed statistics, which leaves only the constants.
  const conditional = chains.conditional
    ? await logKappaRatio(chains.conditional, path, () => {})
    : { value: 0, variance: 0 };
  const unconditional = await logKappaRatio(chains.unconditional, path, report);
  return {
    value: conditional.value - unconditional.value,
    variance: conditional.variance + unconditional.variance,
  };
}
