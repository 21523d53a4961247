// Where the estimators that sample begin. These are lists of every coefficient, free or fixed.

import { GraphError } from "../../support/errors.js";
import { keepsEdgeCount } from "../sample-space.js";
import type { SamplerContext } from "../sampling/sampler.js";
import { contrastiveDivergence } from "./contrastive-divergence.js";
import type { FitProblem } from "./problem.js";
import { fixDecays, independentFit, startFromMple, zeros } from "./pseudolikelihood.js";

const CD_ITERATIONS = 60;

/** Coefficients whose draws are not degenerate, to start from and to fall back on. */
export async function safePointOf(problem: FitProblem): Promise<number[]> {
  return keepsEdgeCount(problem.model.constraints)
    ? zeros(problem.parameters)
    : independentFit(problem);
}

/** What `init` asks for. The gaps of a list, and its infinite values, take the usual start. */
export async function startOf(
  problem: FitProblem,
  context: SamplerContext,
  safePoint: number[],
): Promise<number[]> {
  const { init, parameters } = problem;
  if (init === "zeros") return zeros(parameters);
  if (init === "CD") return startFromCd(problem, context, safePoint);
  const given = parameters.withFixed((_, at) =>
    init !== "MPLE" && Number.isFinite(init[at]) ? init[at] : undefined,
  );
  if (given.free.length === 0) return given.expand(new Float64Array(0));
  const rest = { ...problem, parameters: given };
  const fallback = given.expand(given.freePartOf(safePoint));
  // Where no single dyad can change there is no pseudo-likelihood, and CD stands in for it.
  if (keepsEdgeCount(problem.model.constraints)) return startFromCd(rest, context, fallback);
  return (await startFromMple(rest)) ?? fallback;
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
      { ...problem, onIteration: () => {} },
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
