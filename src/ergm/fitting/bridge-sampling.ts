import { addScaled, subtract } from "../../numeric/linear-algebra.js";
import { logMeanExp, type Rows } from "../../numeric/moments.js";
import { dot } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import { range } from "../../support/lists.js";
import { INFINITE_ETA } from "../parameterization.js";
import { effectiveSize, varianceOfMean } from "../sampling/mixing.js";
import { Sampler } from "../sampling/sampler.js";
import type { Chains } from "./search.js";

const BRIDGES = 16;
/** The sizes through which an infinite η is brought down to 0. */
const FALLING_SIZES = [...range(11).map((step) => 2 ** (3 - step)), 0];

/** An estimate, and its squared Monte Carlo error. */
export interface MonteCarloEstimate {
  readonly value: number;
  readonly variance: number;
}

/** Evenly spaced values of η. Infinite ones that the reference lacks come down at the end. */
function pathBetween(fitted: Float64Array, reference: Float64Array): Float64Array[] {
  const isInfinite = (at: number): boolean =>
    Math.abs(fitted[at]) >= INFINITE_ETA && reference[at] !== fitted[at];
  const corner = reference.map((value, at) => (isInfinite(at) ? fitted[at] : value));
  const span = subtract(corner, fitted);
  const path = range(BRIDGES + 1).map((step) => addScaled(fitted, step / BRIDGES, span));
  if (!range(fitted.length).some(isInfinite)) return path;
  const cappedAt = (size: number): Float64Array =>
    corner.map((value, at) => (isInfinite(at) ? Math.sign(value) * size : value));
  return [...path, ...FALLING_SIZES.map(cappedAt)];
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
  // Short intervals are cheap, so they can buy more draws.
  const drawCount = Math.round(Math.max(32, Math.min(128, 2 ** 17 / sampler.interval)));
  let value = 0;
  let variance = 0;
  for (const [at, eta] of path.entries()) {
    report(at, path.length);
    const { rows } = await sampler.draw(eta, drawCount, { burnin: Math.ceil(sampler.burnin / 3) });
    const backward = reweightHalfway(rows, eta, path[at - 1] ?? eta);
    const forward = reweightHalfway(rows, eta, path[at + 1] ?? eta);
    value = value + backward.logMeanWeight - forward.logMeanWeight;
    const influence = subtract(forward.weights, backward.weights);
    variance += varianceOfMean(influence);
    // Chains mix faster as the dependence fades.
    const autocorrelationTime = rows.length / effectiveSize(influence);
    sampler.scaleInterval(Math.max(0.7, Math.min(1.1, autocorrelationTime / 1.7)));
  }
  return { value, variance };
}

/** The log-likelihood at the fitted η, less that at the reference η. */
export async function logLikelihoodRatio(
  chains: Chains,
  fitted: Float64Array,
  reference: Float64Array,
  report: Report,
): Promise<MonteCarloEstimate> {
  const path = pathBetween(fitted, reference);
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
