// The numbers that are reported of a fit.

import { normalP } from "../numeric/distributions.js";
import { type InformationCriteria, informationCriteria } from "../numeric/information-criteria.js";
import type { Estimate } from "./fitting/problem.js";
import { observedDyads } from "./free-dyads.js";
import type { Model } from "./model.js";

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
  /** The dyads that count as observations. */
  readonly dyadCount: number;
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

export function summarizeFit(model: Model, estimate: Estimate): FitSummary {
  const { value, variance } = estimate.logLikelihood ?? { value: NaN, variance: NaN };
  const dyadCount = observedDyads(model).count;
  const parameterCount = estimate.parameters.free.length + estimate.parameters.zeroDecays.length;
  return {
    coefficients: coefficientTable(estimate),
    logLikelihood: value,
    logLikelihoodError: Math.sqrt(variance),
    dyadCount,
    ...informationCriteria(-2 * value, parameterCount, dyadCount),
  };
}
