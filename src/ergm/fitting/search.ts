// The iteration that every sampling estimator shares (Hummel, Hunter and Handcock 2012): draw
// graphs at θ, compare their statistics with the observed ones, and update θ. Samples are rough
// until θ is near the estimate, and only a precise one can end the search.
import { addScaled, subtract } from "../../numeric/linear-algebra.js";
import type { Report } from "../../platform/progress.js";
import { ModelParameters } from "../parameterization.js";
import { DensityGuardError, type SampleGoal, Sampler } from "../sampling/sampler.js";
import { Backtracking, type FailedSample } from "./backtracking.js";
import { nonConvergenceReason } from "./failure-messages.js";
import { ImportanceSample } from "./importance-sample.js";

/** The chains of a fit. */
export interface Chains {
  readonly unconditional: Sampler;
  /** Where dyads are missing, chains that toggle those alone. */
  readonly conditional: Sampler | undefined;
}

/** How an estimator updates θ, and when it stops. */
export interface SearchMethod {
  nextTheta(current: ImportanceSample): Float64Array | Promise<Float64Array>;
  /** Whether the next sample may be the last, and should be precise. */
  isNear(current: ImportanceSample): boolean;
  hasConverged(current: ImportanceSample, previous: ImportanceSample): boolean;
}

export interface Search {
  readonly parameters: ModelParameters;
  readonly chains: Chains;
  readonly method: SearchMethod;
  readonly start: Float64Array;
  /** A θ whose draws are sure not to be degenerate: the best without dependence between dyads. */
  readonly safePoint: Float64Array;
  /** The edges of the observed graph, and the places where it could have one. */
  readonly edgeCount: number;
  readonly dyadCount: number;
  /** That of a precise sample. */
  readonly effectiveSize: number;
  readonly sizeOf: SampleGoal["of"];
  /** The share of each update that is taken. */
  readonly stepLength: number;
  readonly minIterations: number;
  readonly maxIterations: number;
  /** Whether the search ends where a decay is at 0 and would fall further. */
  readonly stopsAtZeroDecay: boolean;
  readonly report: Report;
  readonly onIteration: (coefficients: readonly number[]) => void;
}

export interface SearchResult {
  readonly theta: Float64Array;
  readonly lastSample: ImportanceSample;
  readonly iterations: number;
  /** Why the search has not converged, if it has not. */
  readonly failure: string | undefined;
}

/** No test of convergence is trusted on a sample that is worth fewer independent draws. */
const MIN_EFFECTIVE_SIZE = 20;
/** How often a precise sample may be extended or drawn again, to reach its effective size. */
const PRECISE_TRIES = 4;
/** Each precise sample that fails the test makes the next one larger, up to a limit. */
const SAMPLE_GROWTH = 1.2;
const MAX_SAMPLE_GROWTH = 4;

export async function search(task: Search): Promise<SearchResult> {
  const { chains, method, maxIterations } = task;
  const backtracking = new Backtracking(task.parameters, chains.unconditional, task.safePoint);
  let theta = task.start;
  let previous: ImportanceSample | undefined;
  let iterations = 0;
  let growth = 1;
  let isPrecise = false;
  while (iterations < maxIterations) {
    const size: number = isPrecise ? growth * task.effectiveSize : roughSize(task);
    if (previous && !chains.unconditional.affords(size)) break;
    task.report(iterations, iterations + (isPrecise ? 1 : 4));

    const drawn: ImportanceSample | FailedSample = await sampleAt(task, theta, size, isPrecise);
    const current = theta === backtracking.lastSafePoint ? drawn : checkStep(task, drawn, previous);
    if (!(current instanceof ImportanceSample)) {
      theta = backtracking.stepBack(theta, current, previous);
      isPrecise = false;
      continue;
    }

    iterations++;
    if (task.stopsAtZeroDecay && current.bindingDecays.length > 0) {
      return { theta, lastSample: current, iterations, failure: undefined };
    }
    if (isPrecise && current.hullContainsObserved && iterations >= task.minIterations) {
      if (hasMixed(current, size) && method.hasConverged(current, previous!)) {
        const estimate = current.monteCarloMaximum();
        task.onIteration(task.parameters.expand(estimate));
        return { theta: estimate, lastSample: current, iterations, failure: undefined };
      }
      growth = Math.min(MAX_SAMPLE_GROWTH, SAMPLE_GROWTH * growth);
    }

    previous = current;
    isPrecise = method.isNear(current) && iterations + 1 >= task.minIterations;
    theta = addScaled(theta, task.stepLength, subtract(await nextTheta(method, current), theta));
    task.onIteration(task.parameters.expand(theta));
  }
  const isOverBudget = iterations < maxIterations;
  const failure = nonConvergenceReason(previous!, iterations, isOverBudget);
  return { theta, lastSample: previous!, iterations, failure };
}

/** Enough to point the way: the error of a step grows with the number of coefficients. */
function roughSize({ parameters, effectiveSize }: Search): number {
  return Math.min(effectiveSize, 64 + 6 * parameters.free.length);
}

function hasMixed({ sample }: ImportanceSample, wantedSize: number): boolean {
  return sample.effectiveSize >= Math.min(MIN_EFFECTIVE_SIZE, wantedSize);
}

async function sampleAt(
  { parameters, chains, sizeOf }: Search,
  theta: Float64Array,
  effectiveSize: number,
  isPrecise: boolean,
): Promise<ImportanceSample | FailedSample> {
  const eta = parameters.etaAt(theta);
  const tries = isPrecise ? PRECISE_TRIES : 0;
  const goal = { effectiveSize, tries, project: parameters.chainRuleAt(theta), of: sizeOf };
  try {
    const sample = await chains.unconditional.sample(eta, goal);
    const conditional = await chains.conditional?.sample(eta, goal);
    const observed = conditional?.rows ?? [new Float64Array(eta.length)];
    return ImportanceSample.of({ parameters, theta, sample, observed });
  } catch (error) {
    if (error instanceof DensityGuardError) return "degenerate";
    throw error;
  }
}

/** Draws of quite another kind than the graph say little of the way back to it. */
function checkStep(
  task: Search,
  current: ImportanceSample | FailedSample,
  previous: ImportanceSample | undefined,
): ImportanceSample | FailedSample {
  if (!(current instanceof ImportanceSample)) return current;
  const isTooFar = previous ? hasOvershot(current, previous) : hasWrongDensity(task, current);
  return isTooFar ? "degenerate" : current;
}

/** The likelihood falls at the end of the step far faster than it rose at the start. */
function hasOvershot(current: ImportanceSample, previous: ImportanceSample): boolean {
  const rise = previous.slopeTowards(current.theta);
  const fall = current.slopeTowards(previous.theta);
  return fall > 3 * rise + 4;
}

function hasWrongDensity({ edgeCount, dyadCount }: Search, current: ImportanceSample): boolean {
  if (current.hullContainsObserved) return false;
  const logOdds = (edges: number): number => Math.log((edges + 0.5) / (dyadCount - edges + 0.5));
  return Math.abs(logOdds(current.sample.meanEdges) - logOdds(edgeCount)) > 1;
}

/** A method that runs chains of its own may hit the density guard, and then takes a short step. */
async function nextTheta(method: SearchMethod, current: ImportanceSample): Promise<Float64Array> {
  try {
    return await method.nextTheta(current);
  } catch (error) {
    if (!(error instanceof DensityGuardError)) throw error;
    return current.lognormalMaximum(current.stepLength / 2);
  }
}
