import { logMeanExp, moved } from "../../numeric/moments.js";
import { dot } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import { range } from "../../support/lists.js";
import { OVERWHELMING } from "../parameterization.js";
import { effectiveSize, varianceOfMean } from "../sampling/mixing.js";
import type { Sampler } from "../sampling/sampler.js";
import type { Chains } from "./search.js";

const BRIDGES = 16;
/** The sizes through which an infinite weight is brought down to 0. */
const RELEASE = [...range(11).map((step) => 2 ** (3 - step)), 0];

/** An estimate, and its squared Monte Carlo error. */
export interface Noisy {
  readonly value: number;
  readonly variance: number;
}

/** Evenly spaced weights. Infinite ones that the reference lacks are let go at the end. */
function pathBetween(fitted: Float64Array, reference: Float64Array): Float64Array[] {
  const isHeld = (at: number): boolean =>
    Math.abs(fitted[at]) >= OVERWHELMING && reference[at] !== fitted[at];
  const turn = reference.map((weight, at) => (isHeld(at) ? fitted[at] : weight));
  const span = moved(turn, -1, fitted);
  const path = range(BRIDGES + 1).map((step) => moved(fitted, step / BRIDGES, span));
  if (!range(fitted.length).some(isHeld)) return path;
  const released = (size: number): Float64Array =>
    turn.map((weight, at) => (isHeld(at) ? Math.sign(weight) * size : weight));
  return [...path, ...RELEASE.map(released)];
}

/**
 * The log of the normalizing constant at the start of a path, over that at its end. Neighbours on
 * the path are each reweighted to the point halfway between them: the geometric bridge of Meng and
 * Wong (1996, "Simulating ratios of normalizing constants via a simple identity").
 */
async function logRatio(sampler: Sampler, path: Float64Array[], report: Report): Promise<Noisy> {
  // Short intervals are cheap, so they can buy more draws.
  const drawCount = Math.round(Math.max(32, Math.min(128, 2 ** 17 / sampler.interval)));
  let [value, variance] = [0, 0];
  for (const [at, weights] of path.entries()) {
    report(at, path.length);
    const { rows } = await sampler.draw(weights, drawCount, {
      burnin: Math.ceil(sampler.burnin / 3),
    });
    const influence = new Float64Array(rows.length);
    for (const side of [-1, 1]) {
      const shift = moved(path[at + side] ?? weights, -1, weights);
      const scores = Float64Array.from(rows, (row) => dot(shift, row) / 2);
      const logMean = logMeanExp(scores);
      value -= side * logMean;
      scores.forEach((score, row) => (influence[row] += side * Math.exp(score - logMean)));
    }
    variance += varianceOfMean(influence);
    // Chains mix faster as the dependence fades.
    sampler.space(Math.max(0.7, Math.min(1.1, rows.length / effectiveSize(influence) / 1.7)));
  }
  return { value, variance };
}

/** The log-likelihood at the fitted weights, less that at the reference weights. */
export async function bridge(
  chains: Chains,
  fitted: Float64Array,
  reference: Float64Array,
  report: Report,
): Promise<Noisy> {
  const path = pathBetween(fitted, reference);
  // Draws are measured from the observed statistics, which leaves the constants alone.
  const given = chains.missing && (await logRatio(chains.missing, path, () => {}));
  const all = await logRatio(chains.all, path, report);
  return {
    value: (given?.value ?? 0) - all.value,
    variance: (given?.variance ?? 0) + all.variance,
  };
}
