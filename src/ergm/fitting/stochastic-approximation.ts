import { diagonalOf } from "../../numeric/cholesky.js";
import { meanRow, moved } from "../../numeric/moments.js";
import { addMultiple, divide, norm } from "../../numeric/vectors.js";
import { type Comparison, stepWithin } from "./importance-sample.js";
import type { Chains } from "./search.js";

export interface Gains {
  /** The gain of the first subphase. Each further one has half the gain of the one before. */
  readonly first: number;
  readonly subphases: number;
  /** The moves in a subphase, counted from 0, for so many coefficients. */
  length(subphase: number, size: number): number;
  /** Turns a gap in the statistics into a move of the coefficients. */
  scale(gap: Float64Array, pilot: Comparison): Float64Array;
}

/** Robbins and Monro (1951): each coefficient answers to its own statistic alone. */
export const ROBBINS_MONRO: Gains = {
  first: 0.5,
  subphases: 7,
  length: (_, size) => 50 + size,
  scale: (gap, { spread }) => diagonalOf(spread).map((variance, at) => gap[at] / variance),
};

/** Subphases that lengthen as the gain falls, and moves scaled by the whole covariance. */
export const SNIJDERS: Gains = {
  first: 0.1,
  subphases: 4,
  length: (subphase, size) => Math.ceil(2 ** ((4 * subphase) / 3) * (7 + size)),
  scale: (gap, { factor }) => factor.solve(gap),
};

/** The longest gap that a move answers in full, in standard deviations for each coefficient. */
const LONGEST_GAP = 2;

/**
 * Phase 2 of Snijders (2002, "Markov chain Monte Carlo estimation of exponential random graph
 * models"): a small move after every draw, and the average of each subphase to start the next.
 */
export async function approximate(
  pilot: Comparison,
  chains: Chains,
  gains: Gains,
): Promise<Float64Array> {
  const { parameters, factor } = pilot;
  const size = pilot.point.length;
  let point = pilot.isInside ? pilot.lognormalStep(1) : pilot.point;
  for (let subphase = 0; subphase < gains.subphases; subphase++) {
    const [length, total] = [gains.length(subphase, size), new Float64Array(size)];
    for (let move = 0; move < length; move++) {
      const gap = await drawGap(pilot, chains, point);
      const damping = Math.min(1, (LONGEST_GAP * Math.sqrt(size)) / norm(factor.whiten(gap)));
      const gain = (damping * gains.first) / 2 ** subphase;
      point = stepWithin(parameters, point, gain, gains.scale(gap, pilot));
      addMultiple(total, 1, point);
    }
    point = divide(total, length);
  }
  return point;
}

async function drawGap(
  { parameters }: Comparison,
  chains: Chains,
  point: Float64Array,
): Promise<Float64Array> {
  const weights = parameters.weights(point);
  const drawn = meanRow((await chains.all.draw(weights, 1)).rows);
  const given = await chains.missing?.draw(weights, 1);
  const observed = given ? meanRow(given.rows) : new Float64Array(drawn.length);
  return parameters.projector(point)(moved(observed, -1, drawn));
}
