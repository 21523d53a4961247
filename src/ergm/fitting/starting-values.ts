// Where the estimators that sample begin. These are lists of every coefficient, free or fixed.

import { GraphError } from "../../support/errors.js";
import type { SamplerContext } from "../sampling/sampler.js";
import { contrastiveDivergence } from "./contrastive-divergence.js";
import type { FitProblem } from "./problem.js";
import { fixDecays, independentFit, startFromMple, zeros } from "./pseudolikelihood.js";

const CD_ITERATIONS = 60;

/** Where edges or degrees are kept no single dyad can change, so there is no pseudo-likelihood. */
function hasPseudolikelihood({ model: { constraints } }: FitProblem): boolean {
  return !constraints.edges && !constraints.degrees;
}

/** Coefficients whose draws are not degenerate, to start from and to fall back on. */
export async function safePointOf(problem: FitProblem): Promise<number[]> {
  return hasPseudolikelihood(problem) ? independentFit(problem) : zeros(problem.parameters);
}

/** What `init` asks for. CD stands in for an MPLE that the constraints rule out. */
export async function startOf(
  problem: FitProblem,
  context: SamplerContext,
  safePoint: number[],
): Promise<number[]> {
  const { init, parameters } = problem;
  if (typeof init !== "string") return [...init];
  if (init === "zeros") return zeros(parameters);
  if (init === "MPLE" && hasPseudolikelihood(problem)) {
    return (await startFromMple(problem)) ?? safePoint;
  }
  return startFromCd(problem, context, safePoint);
}

async function startFromCd(
  problem: FitProblem,
  context: SamplerContext,
  safePoint: number[],
): Promise<number[]> {
  const parameters = fixDecays(problem.parameters, safePoint);
  const start = parameters.freePartOf(safePoint);
  try {
    const { theta, failure } = await contrastiveDivergence(
      context,
      parameters,
      start,
      CD_ITERATIONS,
    );
    return failure ? safePoint : parameters.expand(theta);
  } catch (error) {
    if (error instanceof GraphError && error.code === "noSolution") return safePoint;
    throw error;
  }
}
