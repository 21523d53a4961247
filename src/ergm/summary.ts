// The numbers that are reported of a fit.

import { chiSquaredTail, criticalValue, normalP } from "../numeric/distributions.js";
import { type InformationCriteria, informationCriteria } from "../numeric/information-criteria.js";
import { type Intervals, intervalsOf } from "../stats/intervals.js";
import type { Estimate, Fit } from "./fitting/problem.js";
import { observedDyads } from "./free-dyads.js";
import type { Model } from "./model.js";
import { couplesDyads, type TieList } from "./sample-space.js";

/** Wald's test of each coefficient. One that is fixed has NaN for all but its estimate. */
export interface CoefficientTable {
  readonly term: string[];
  readonly estimate: number[];
  readonly std_error: number[];
  readonly z: number[];
  readonly p: number[];
  readonly monte_carlo_error: number[];
}

export interface FitSummary extends InformationCriteria {
  readonly coefficients: CoefficientTable;
  readonly logLikelihood: number;
  readonly logLikelihoodError: number;
  /** Whether that is the log-likelihood less that of the uniform model. */
  readonly isRelative: boolean;
  readonly isPseudo: boolean;
  readonly deviance: number;
  readonly nullDeviance: number;
  /** The coefficients that were estimated, and the dyads that count as observations. */
  readonly parameterCount: number;
  readonly dyadCount: number;
  readonly marginalEffects: number[];
  /** The same for two fits whose likelihoods are of the same kind and the same data. */
  readonly likelihoodKey: string;
}

function coefficientTable({
  parameters,
  theta,
  covariance,
  monteCarloVariances,
}: Estimate): CoefficientTable {
  const errorsFrom = (varianceAt: (free: number) => number): number[] =>
    parameters.all.map((coefficient) => {
      const free = parameters.free.indexOf(coefficient);
      return free >= 0 && covariance ? Math.sqrt(varianceAt(free)) : NaN;
    });
  const estimate = parameters.expand(theta);
  const errors = errorsFrom((free) => covariance![free][free]);
  const z = estimate.map((value, at) => value / errors[at]);
  return {
    term: parameters.all.map(({ name }) => name),
    estimate,
    std_error: errors,
    z,
    p: z.map(normalP),
    monte_carlo_error: errorsFrom((free) => monteCarloVariances?.[free] ?? 0),
  };
}

export function summarizeFit(
  model: Model,
  edges: TieList,
  fit: Fit,
  isPseudo: boolean,
): FitSummary {
  const { parameters } = fit;
  const { value, variance } = fit.logLikelihood ?? { value: NaN, variance: NaN };
  const coefficients = coefficientTable(fit);
  const dyadCount = observedDyads(model).count;
  const parameterCount = parameters.free.length + parameters.zeroDecays.length;
  const isRelative = couplesDyads(model.constraints) && !isPseudo;
  // The pseudo-likelihood of independent dyads is their likelihood.
  const isExact = !isPseudo || model.terms.every(({ independent }) => independent);
  const { blocks: _blocks, fixedDyads: _fixedDyads, ...coupling } = model.constraints;
  return {
    coefficients,
    logLikelihood: value,
    logLikelihoodError: Math.sqrt(variance),
    isRelative,
    isPseudo,
    deviance: -2 * value,
    nullDeviance: isRelative ? 0 : 2 * dyadCount * Math.LN2,
    ...informationCriteria(-2 * value, parameterCount, dyadCount),
    parameterCount,
    dyadCount,
    marginalEffects: coefficients.estimate.map((estimate, at) =>
      parameters.all[at].role === "decay" ? NaN : (estimate * fit.tieVariance) / dyadCount,
    ),
    likelihoodKey: JSON.stringify([isExact, dyadCount, edges.from.length, coupling]),
  };
}

export function waldIntervals(
  { term, estimate, std_error }: CoefficientTable,
  level: number,
): Intervals & { odds_ratio: number[] } {
  const z = criticalValue(normalP, 1 - level);
  return { ...intervalsOf(term, estimate, std_error, () => z), odds_ratio: estimate.map(Math.exp) };
}

/** The likelihood ratio test of one fit against another, whichever of them is the larger model. */
export function likelihoodRatioTest(
  before: FitSummary,
  after: FitSummary,
): { devianceChange: number; p: number } {
  const devianceChange =
    before.likelihoodKey === after.likelihoodKey ? before.deviance - after.deviance : NaN;
  const added = after.parameterCount - before.parameterCount;
  // Monte Carlo error can make the larger model seem the worse.
  const statistic = Math.max(0, Math.sign(added) * devianceChange);
  return { devianceChange, p: added === 0 ? NaN : chiSquaredTail(statistic, Math.abs(added)) };
}
