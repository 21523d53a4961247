import { fitLogistic, type LogisticFit } from "../../numeric/logistic.js";
import type { ModelParameters } from "../parameterization.js";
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
  const { parameters, penalized } = problem;
  const withFixedDecays = fixDecays(parameters, zeros(parameters));
  let fit = await regress(problem, withFixedDecays, undefined, penalized);
  if (fit.failure) throw regressionError(withFixedDecays, fit.failure);
  if (withFixedDecays.free.length < parameters.free.length) {
    const start = parameters.freePartOf(withFixedDecays.expand(fit.estimates));
    fit = await regress(problem, parameters, start, penalized);
    if (fit.failure) throw regressionError(parameters, fit.failure);
  }
  const { estimates: theta, covariance } = fit;
  const logLikelihood = { value: fit.logLikelihood, variance: 0 };
  return { parameters, theta, covariance, logLikelihood, iterations: 0, failure: undefined };
}

/**
 * The best coefficients with 0 for each dependent term. If they are not finite, then neither is the
 * estimate of the whole model.
 */
export async function independentFit(problem: FitProblem): Promise<number[]> {
  const start = zeros(problem.parameters);
  const independent = problem.parameters.withFixed(({ term }, at) =>
    term.independent ? undefined : start[at],
  );
  const fit = await regress(problem, independent);
  if (fit.failure) throw regressionError(independent, fit.failure);
  return independent.expand(fit.estimates);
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
