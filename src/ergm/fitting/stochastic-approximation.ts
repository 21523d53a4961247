// Phase 2 of Snijders (2002, "Markov chain Monte Carlo estimation of exponential random graph
// models"): a small update of θ after every draw.

import { diagonalOf, subtract } from "../../numeric/linear-algebra.js";
import { meanRow } from "../../numeric/moments.js";
import { addMultiple, divide, norm } from "../../numeric/vectors.js";
import { ModelParameters } from "../parameterization.js";
import { boundedStep, ImportanceSample } from "./importance-sample.js";
import type { Chains } from "./search.js";

export interface GainSequence {
  /** The gain of the first subphase. Each further one has half the gain of the one before. */
  readonly initialGain: number;
  readonly subphases: number;
  /** The updates in a subphase, counted from 0. */
  subphaseLength(subphase: number, coefficientCount: number): number;
  /** D⁻¹z: turns a deviation of the statistics into one of θ, on the scale that phase 1 found. */
  scale(deviation: Float64Array, phaseOne: ImportanceSample): Float64Array;
}

/** Robbins and Monro (1951): D is diagonal, so each coefficient follows its own statistic alone. */
export const ROBBINS_MONRO: GainSequence = {
  initialGain: 0.5,
  subphases: 7,
  subphaseLength: (_, count) => 50 + count,
  scale: (deviation, { covariance }) =>
    diagonalOf(covariance).map((variance, at) => deviation[at] / variance),
};

/** Subphases that lengthen as the gain falls, and the whole covariance matrix for D. */
export const SNIJDERS: GainSequence = {
  initialGain: 0.1,
  subphases: 4,
  subphaseLength: (subphase, count) => Math.ceil(2 ** ((4 * subphase) / 3) * (7 + count)),
  scale: (deviation, { factor }) => factor.solve(deviation),
};

/** A deviation is truncated at this many standard deviations for each coefficient. */
const MAX_DEVIATION = 2;

/** The average of θ over each subphase starts the next, and that over the last is the result. */
export async function runSubphases(
  phaseOne: ImportanceSample,
  chains: Chains,
  gains: GainSequence,
): Promise<Float64Array> {
  const { parameters, factor } = phaseOne;
  const count = parameters.free.length;
  const longest = MAX_DEVIATION * Math.sqrt(count);
  let theta = phaseOne.hullContainsObserved ? phaseOne.lognormalMaximum(1) : phaseOne.theta;
  for (let subphase = 0; subphase < gains.subphases; subphase++) {
    const gain = gains.initialGain / 2 ** subphase;
    const length = gains.subphaseLength(subphase, count);
    const total = new Float64Array(count);
    for (let update = 0; update < length; update++) {
      const deviation = await drawDeviation(parameters, chains, theta);
      const truncation = Math.min(1, longest / norm(factor.whiten(deviation)));
      theta = boundedStep(parameters, theta, truncation * gain, gains.scale(deviation, phaseOne));
      addMultiple(total, 1, theta);
    }
    theta = divide(total, length);
  }
  return theta;
}

/** The observed statistics less the mean of one draw from each chain. */
async function drawDeviation(
  parameters: ModelParameters,
  chains: Chains,
  theta: Float64Array,
): Promise<Float64Array> {
  const eta = parameters.etaAt(theta);
  const unconditional = await chains.unconditional.draw(eta, 1);
  const conditional = await chains.conditional?.draw(eta, 1);
  const observed = conditional ? meanRow(conditional.rows) : new Float64Array(eta.length);
  return parameters.chainRuleAt(theta)(subtract(observed, meanRow(unconditional.rows)));
}
