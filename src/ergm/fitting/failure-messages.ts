// What a fit says when it fails.
import { LinearDependence } from "../../numeric/cholesky.js";
import type { LogisticFailure } from "../../numeric/logistic.js";
import { largest } from "../../numeric/vectors.js";
import { GraphError } from "../../support/errors.js";
import { range } from "../../support/lists.js";
import { counted, listed } from "../../support/messages.js";
import type { Coefficient, ModelParameters } from "../parameterization.js";
import type { ImportanceSample } from "./importance-sample.js";

function remedyFor(coefficients: readonly Coefficient[]): string {
  const swaps = coefficients
    .filter(
      ({ term }, at) =>
        coefficients.findIndex((other) => other.term.stablerTerm === term.stablerTerm) === at,
    )
    .flatMap(({ name, term }) =>
      term.stablerTerm ? [`${term.stablerTerm} in place of ${name}`] : [],
    );
  const first =
    swaps.length > 0 ? `Try ${swaps.join(" and ")}` : "Try a smaller decay or fewer terms";
  return `${first}, terms for the nodes' attributes, or constraints such as maxDegree.`;
}

export function degeneracyError({ all, fixed }: ModelParameters): GraphError {
  const dependent = all.filter(({ term }, at) => !term.independent && fixed[at] !== -Infinity);
  const suspects = dependent.length > 0 ? dependent : all;
  const names = suspects.map(({ name }) => name);
  const where = `on the way to the observed ${listed(names)}`;
  const found = `${where}, the graphs that it draws turn nearly full or empty`;
  return new GraphError(
    "notConverged",
    `the model is degenerate: ${found}. ${remedyFor(suspects)}`,
  );
}

export function constantStatisticError(
  parameters: ModelParameters,
  { members }: LinearDependence,
): GraphError {
  const names = parameters.namesAt(members);
  const what = names.length > 1 ? `a mix of ${listed(names)}` : listed(names);
  const found = `${what} is the same in every graph drawn, so it has no finite estimate`;
  const cause =
    "It repeats other terms, is fixed by the constraints, or is at an extreme in this graph";
  return new GraphError(
    "noSolution",
    `${found}. ${cause}: leave a term out, or make it an offset.`,
  );
}

export function regressionError(
  parameters: ModelParameters,
  { kind, members }: LogisticFailure,
): GraphError {
  const names = listed(parameters.namesAt(members));
  const isMix = members.length > 1;
  if (kind === "collinear") {
    const found = isMix ? `${names} are collinear` : `no dyad changes ${names}`;
    return new GraphError("noSolution", `${found}, so there is no one estimate. Leave a term out.`);
  }
  const found = `${isMix ? "a mix of " : ""}${names} tells some ties from non-ties without error`;
  const wayOut = 'Leave a term out, or pass { estimate: "MPLE", penalized: true }.';
  return new GraphError("noSolution", `there is no finite estimate: ${found}. ${wayOut}`);
}

/** Why a search that has run out of iterations, or of work, has not converged. */
export function nonConvergenceReason(
  lastSample: ImportanceSample,
  iterations: number,
  isOverBudget: boolean,
): string {
  const { parameters, tRatios, sample } = lastSample;
  const worst = largest(tRatios.map(Math.abs));
  const far = range(tRatios.length).filter((at) => Math.abs(tRatios[at]) >= 0.7 * worst);
  const deviation = `${worst.toFixed(2)} standard deviations`;
  const names = listed(parameters.namesAt(far));
  const found = `the draws miss the observed ${names} by up to ${deviation}`;
  const size = `at an effective sample size of ${Math.round(sample.effectiveSize)}`;
  const remedy = remedyFor(parameters.free);
  const slow = "The chains mix too slowly, which is a sign of degeneracy.";
  const wayOut = isOverBudget
    ? `${slow} ${remedy} To run for longer, set control.interval.`
    : "Raise control.maxIterations or control.sampleSize, or pass these estimates as init.";
  return `After ${counted(iterations, "iteration")}, ${found}, ${size}. ${wayOut}`;
}
