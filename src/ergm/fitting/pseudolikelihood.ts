import { fitLogistic, type LogisticFit } from "../../numeric/logistic.js";
import { range } from "../../support/lists.js";
import { isAtZero, ModelParameters } from "../parameterization.js";
import { capsDegrees } from "../sample-space.js";
import { regressionError } from "./failure-messages.js";
import type { Estimate, FitProblem } from "./problem.js";

function regress(
  { design, pacer }: FitProblem,
  parameters: ModelParameters,
  start: Float64Array = new Float64Array(parameters.free.length),
  penalized: boolean = false,
): Promise<LogisticFit> {
  return pacer.drive(fitLogistic(design, parameters, start, penalized));
}

/** Every coefficient at 0, but each decay at its starting value. */
export function zeros({ all, fixed }: ModelParameters): number[] {
  return all.map(({ role, term }, at) => fixed[at] ?? (role === "decay" ? term.curve!.decay : 0));
}

/** A decay has no effect while its term's coefficient is 0, so at first it is fixed. */
export function fixDecays(parameters: ModelParameters, values: readonly number[]): ModelParameters {
  return parameters.withFixed(({ role }, at) => (role === "decay" ? values[at] : undefined));
}

/** The maximum pseudo-likelihood estimate, which is the MLE where dyads are independent. */
export async function maximumPseudolikelihood(problem: FitProblem): Promise<Estimate> {
  const withFixedDecays = fixDecays(problem.parameters, zeros(problem.parameters));
  const fit = await regress(problem, withFixedDecays, undefined, problem.penalized);
  if (fit.failure) throw regressionError(withFixedDecays, fit.failure);
  if (withFixedDecays.free.length === problem.parameters.free.length) {
    return estimateFrom(problem.parameters, fit);
  }
  return fitDecays(problem, problem.parameters, withFixedDecays.expand(fit.estimates));
}

/**
 * A decay that runs into 0 is fixed there, unless it rises again once the rest are at their best.
 */
async function fitDecays(
  problem: FitProblem,
  parameters: ModelParameters,
  start: number[],
): Promise<Estimate> {
  const fitFrom = (values: number[]): Promise<LogisticFit> =>
    regress(problem, parameters, parameters.freePartOf(values), problem.penalized);
  const fit = await fitFrom(start);
  if (!fit.failure) return estimateFrom(parameters, fit);
  const reached = parameters.expand(fit.estimates);
  const bounded = parameters.withFixed((coefficient, at) =>
    isAtZero(coefficient, reached[at]) ? 0 : undefined,
  );
  if (bounded.free.length === parameters.free.length) {
    throw regressionError(parameters, fit.failure);
  }
  const atZero = await fitDecays(problem, bounded, reached);
  const released = await fitFrom(atZero.parameters.expand(atZero.theta));
  return released.failure ? atZero : estimateFrom(parameters, released);
}

function estimateFrom(
  parameters: ModelParameters,
  { estimates: theta, covariance, logLikelihood: value }: LogisticFit,
): Estimate {
  const logLikelihood = { value, variance: 0 };
  return { parameters, theta, covariance, logLikelihood, iterations: 0, failure: undefined };
}

/**
 * The best coefficients with 0 for each dependent term that is free. If they are not finite, then
 * neither is the estimate of the whole model, unless some dyads were hidden from the regression: by
 * a cap on degrees, or by the infinite coefficient of a dependent term.
 */
export async function independentFit(problem: FitProblem): Promise<number[]> {
  const { parameters, model } = problem;
  const start = zeros(parameters);
  const independent = parameters.withFixed(({ term }, at) =>
    term.independent ? undefined : start[at],
  );
  const fit = await regress(problem, independent);
  if (!fit.failure) return independent.expand(fit.estimates);
  const isHiding = (at: number): boolean =>
    !parameters.all[at].term.independent && !Number.isFinite(start[at]);
  if (range(start.length).some(isHiding)) {
    const unhidden = new ModelParameters(
      model.terms,
      parameters.fixed.map((value, at) => (isHiding(at) ? 0 : value)),
    );
    return parameters.expand(
      parameters.freePartOf(await independentFit({ ...problem, parameters: unhidden })),
    );
  }
  if (!capsDegrees(model.constraints)) throw regressionError(independent, fit.failure);
  return (await startFromMple({ ...problem, parameters: independent })) ?? start;
}

/** The MPLE as a starting point, if there is one: the MLE can exist without it. */
export async function startFromMple(problem: FitProblem): Promise<number[] | undefined> {
  const withFixedDecays = fixDecays(problem.parameters, zeros(problem.parameters));
  let fit = await regress(problem, withFixedDecays);
  if (fit.failure?.kind === "separated") {
    fit = await regress(problem, withFixedDecays, undefined, true);
  }
  return fit.failure ? undefined : withFixedDecays.expand(fit.estimates);
}
