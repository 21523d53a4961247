// The loop that every sampling estimator shares: draw, compare, move, and back off from trouble.
import { moved, type Rows } from "../../numeric/moments.js";
import type { Report } from "../../platform/progress.js";
import { GraphError } from "../../support/errors.js";
import type { Parameters } from "../parameterization.js";
import { type Aim, Runaway, type Sampler } from "../sampling/sampler.js";
import { degenerate, unfinished, unvarying } from "./failure-messages.js";
import { Comparison, type Flat } from "./importance-sample.js";

/** The chains of a fit. */
export interface Chains {
  readonly all: Sampler;
  /** Where dyads are missing, chains that toggle those alone. */
  readonly missing: Sampler | undefined;
}

/** How an estimator moves, and when it stops. Each function sees the comparisons so far. */
export interface Method {
  advance(last: Comparison): Float64Array | Promise<Float64Array>;
  /** Whether the next sample may be the last, and should be precise. */
  isNear(last: Comparison): boolean;
  isDone(last: Comparison, before: Comparison): boolean;
}

export interface Search {
  readonly parameters: Parameters;
  readonly chains: Chains;
  readonly method: Method;
  readonly start: Float64Array;
  /** A point whose draws are sure to be tame: the best without dependence between dyads. */
  readonly refuge: Float64Array;
  /** The edges of the observed graph, and the places where it could have one. */
  readonly edgeCount: number;
  readonly dyadCount: number;
  readonly effectiveSize: number;
  readonly maxIterations: number;
  readonly report: Report;
}

export interface Found {
  readonly point: Float64Array;
  readonly last: Comparison;
  readonly iterations: number;
  /** Why the search has not converged, if it has not. */
  readonly failure: string | undefined;
}

const MOST_SETBACKS = 15;
/** Setbacks at the start after which the search gives up the start for the refuge. */
const MOST_FALSE_STARTS = 3;
const LEAST_EFFECTIVE_SIZE = 20;

type Setback = Flat | "runaway";

export async function search(task: Search): Promise<Found> {
  const { chains, method, maxIterations } = task;
  const retreat = new Retreat(task);
  let point = task.start;
  let last: Comparison | undefined;
  let [iterations, boost, isPrecise] = [0, 1, false];
  while (iterations < maxIterations) {
    const wanted: number = isPrecise ? boost * task.effectiveSize : roughSize(task);
    if (last && !chains.all.affords(wanted)) break;
    task.report(iterations, iterations + (isPrecise ? 1 : 4));
    const next: Comparison | Setback = await compare(task, point, wanted, isPrecise).catch(
      asSetback,
    );
    if (
      !(next instanceof Comparison) ||
      (point !== retreat.refuge && hasStrayed(task, next, last))
    ) {
      [point, isPrecise] = [retreat.from(point, next, last), false];
      continue;
    }
    iterations++;
    if (isPrecise && next.isInside) {
      const isMixed = next.sample.effectiveSize >= Math.min(LEAST_EFFECTIVE_SIZE, wanted);
      if (isMixed && method.isDone(next, last!)) {
        return { point: next.maximum(), last: next, iterations, failure: undefined };
      }
      boost = Math.min(4, 1.2 * boost);
    }
    [last, isPrecise] = [next, method.isNear(next)];
    point = await advance(method, next);
  }
  const failure = unfinished(last!, iterations, iterations < maxIterations);
  return { point, last: last!, iterations, failure };
}

/** Backs off from points whose draws are of no use, a limited number of times. */
class Retreat {
  refuge: Float64Array;
  readonly #task: Search;
  readonly #firstInterval: number;
  #count: number = 0;

  constructor(task: Search) {
    this.refuge = task.refuge;
    this.#task = task;
    this.#firstInterval = task.chains.all.interval;
  }

  /** The point to try next: halfway back to the last good one, or to the refuge. */
  from(point: Float64Array, met: Comparison | Setback, last?: Comparison): Float64Array {
    const { parameters, chains } = this.#task;
    const setback = met instanceof Comparison ? "runaway" : met;
    if (++this.#count > MOST_SETBACKS) throw verdictOn(parameters, setback);
    chains.all.restart(last?.sample.interval ?? this.#firstInterval);
    if (last) return halfway(last.point, point);
    if (point === this.refuge) this.refuge = nudged(parameters, point, setback);
    else if (this.#count < MOST_FALSE_STARTS) return halfway(this.refuge, point);
    return this.refuge;
  }
}

/** Draws of quite another kind than the graph say little of the way back to it. */
function hasStrayed(
  { edgeCount, dyadCount }: Search,
  next: Comparison,
  last?: Comparison,
): boolean {
  // The likelihood falls at the end of the step far faster than it rose at the start.
  if (last) return next.slopeTowards(last.point) > 3 * last.slopeTowards(next.point) + 4;
  const logOdds = (count: number): number => Math.log((count + 0.5) / (dyadCount - count + 0.5));
  return !next.isInside && Math.abs(logOdds(next.sample.meanEdges) - logOdds(edgeCount)) > 1;
}

/** Enough to point the way: the error of a step grows with the number of coefficients. */
function roughSize({ parameters, effectiveSize }: Search): number {
  return Math.min(effectiveSize, 64 + 6 * parameters.free.length);
}

async function compare(
  { parameters, chains }: Search,
  point: Float64Array,
  effectiveSize: number,
  isPrecise: boolean,
): Promise<Comparison | Flat> {
  const weights = parameters.weights(point);
  const aim: Aim = {
    effectiveSize,
    tries: isPrecise ? 4 : 0,
    project: parameters.projector(point),
  };
  const sample = await chains.all.sample(weights, aim);
  const given = await chains.missing?.sample(weights, aim);
  const observed: Rows = given?.rows ?? [new Float64Array(weights.length)];
  return Comparison.of(parameters, point, sample, observed);
}

/** A method that runs chains of its own may see them run away, and then takes a short step. */
async function advance(method: Method, last: Comparison): Promise<Float64Array> {
  try {
    return await method.advance(last);
  } catch (error) {
    asSetback(error);
    return last.lognormalStep(last.stepLength / 2);
  }
}

function asSetback(error: unknown): Setback {
  if (error instanceof Runaway) return "runaway";
  throw error;
}

function halfway(from: Float64Array, to: Float64Array): Float64Array {
  return moved(from, 0.5, moved(to, -1, from));
}

const agrees = (setback: Setback): boolean => setback !== "runaway" && Math.abs(setback.gap) < 1e-6;

/** Where the draws lack what the graph has, such as triangles, makes that more likely. */
function nudged(parameters: Parameters, point: Float64Array, setback: Setback): Float64Array {
  if (setback === "runaway" || agrees(setback)) throw verdictOn(parameters, setback);
  return moved(point, Math.sign(setback.gap), setback.dependence.direction);
}

function verdictOn(parameters: Parameters, setback: Setback): GraphError {
  if (setback === "runaway" || !agrees(setback)) return degenerate(parameters);
  return unvarying(parameters.namesAt(setback.dependence.members));
}
