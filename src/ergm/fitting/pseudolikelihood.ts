import { fitLogistic, type LogisticFit } from "../../numeric/logistic.js";
import type { Parameters } from "../parameterization.js";
import { noRegression } from "./failure-messages.js";
import type { Estimate, Problem } from "./problem.js";

function regress(
  { design, pacer }: Problem,
  parameters: Parameters,
  start: Float64Array = new Float64Array(parameters.free.length),
  penalized: boolean = false,
): Promise<LogisticFit> {
  return pacer.drive(fitLogistic(design, parameters, start, penalized));
}

/** Every coefficient at 0, but each decay at its starting value. */
export function zeros({ all, held }: Parameters): number[] {
  return all.map(({ role, term }, at) => held[at] ?? (role === "decay" ? term.curve!.decay : 0));
}

/** A decay has no effect while its term's coefficient is 0, so at first it is held. */
export function withDecaysHeld(parameters: Parameters, values: readonly number[]): Parameters {
  return parameters.holding(({ role }, at) => (role === "decay" ? values[at] : undefined));
}

/** The maximum pseudo-likelihood estimate, which is the MLE where dyads are independent. */
export async function maximumPseudolikelihood(problem: Problem): Promise<Estimate> {
  const { parameters, penalized } = problem;
  const straight = withDecaysHeld(parameters, zeros(parameters));
  let fit = await regress(problem, straight, undefined, penalized);
  if (fit.fault) throw noRegression(straight, fit);
  if (straight.free.length < parameters.free.length) {
    const start = parameters.select(straight.expand(fit.estimates));
    fit = await regress(problem, parameters, start, penalized);
    if (fit.fault) throw noRegression(parameters, fit);
  }
  const { estimates: point, covariance } = fit;
  const logLikelihood = { value: fit.logLikelihood, variance: 0 };
  return { parameters, point, covariance, logLikelihood, iterations: 0, failure: undefined };
}

/**
 * The best coefficients with 0 for each dependent term. If they are not finite, then neither is the
 * estimate of the whole model.
 */
export async function independentFit(problem: Problem): Promise<number[]> {
  const start = zeros(problem.parameters);
  const independent = problem.parameters.holding(({ term }, at) =>
    term.independent ? undefined : start[at],
  );
  const fit = await regress(problem, independent);
  if (fit.fault) throw noRegression(independent, fit);
  return independent.expand(fit.estimates);
}

/** The MPLE as a starting point, if there is one: the MLE can exist without it. */
export async function pseudoStart(problem: Problem): Promise<number[] | undefined> {
  const straight = withDecaysHeld(problem.parameters, zeros(problem.parameters));
  let fit = await regress(problem, straight);
  if (fit.fault?.kind === "separated") fit = await regress(problem, straight, undefined, true);
  return fit.fault ? undefined : straight.expand(fit.estimates);
}
