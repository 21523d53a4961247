import type { Rows } from "../numeric/moments.js";
import type { Pacer } from "../platform/pacer.js";
import type { Report } from "../platform/progress.js";
import { checkLimit, MAX_CELLS, MAX_EDGES } from "../support/limits.js";
import { Random } from "../support/random.js";
import type { Model } from "./model.js";
import { etaOf } from "./parameterization.js";
import type { TieList } from "./sample-space.js";
import { CHAIN_COUNT } from "./sampling/mixing.js";
import type { Scope } from "./sampling/proposals.js";
import {
  type Draws,
  inChainOrder,
  Sampler,
  type SamplingControl,
  startingAt,
} from "./sampling/sampler.js";
import { SegmentRunner } from "./sampling/segment-runner.js";

export interface SimulationRequest {
  readonly model: Model;
  readonly edges: TieList;
  readonly coefficients: readonly number[];
  readonly count: number;
  readonly scope: Scope;
  readonly control: SamplingControl & { readonly densityGuard: number | false | undefined };
  readonly threads: number | undefined;
  readonly seed: number | undefined;
  readonly pacer: Pacer;
  readonly report: Report;
}

export interface SimulatedGraphs {
  readonly rows: Rows;
  readonly graphs: readonly TieList[];
}

const MIN_GUARD = 10_000;
const MIN_INTERVAL = 1024;
const PILOT_EFFECTIVE_SIZE = 32;
const PILOT_TRIES = 3;
/** The work is cut into this many parts, to report on. */
const PARTS = 10;

/**
 * The most edges that a chain may reach, for a guard given as a multiple of the observed number.
 */
export function densityGuardOf(multiple: number | false | undefined, edgeCount: number): number {
  return Math.min(MAX_EDGES, multiple ? Math.max(MIN_GUARD, multiple * edgeCount) : Infinity);
}

/** Burns in, and gives the interval: one at which a pilot run's draws were about independent. */
async function burnIn(
  sampler: Sampler,
  eta: Float64Array,
  control: SamplingControl,
): Promise<number> {
  if (control.burnin !== undefined || control.interval !== undefined) {
    const interval = control.interval ?? Math.max(MIN_INTERVAL, sampler.interval);
    await sampler.draw(eta, 1, { burnin: control.burnin ?? 16 * interval, interval: 0 });
    return interval;
  }
  const goal = { effectiveSize: PILOT_EFFECTIVE_SIZE, tries: PILOT_TRIES };
  await sampler.sample(eta, { ...goal, project: (row) => row, of: "statistics" });
  return Math.max(MIN_INTERVAL, 3 * sampler.interval);
}

async function drawAll(
  sampler: Sampler,
  eta: Float64Array,
  request: SimulationRequest,
): Promise<SimulatedGraphs> {
  const { count, control, report } = request;
  report(0, count);
  const interval = await burnIn(sampler, eta, control);
  const perChain = Math.ceil(count / CHAIN_COUNT);
  const parts: Draws[] = [];
  const size = Math.ceil(perChain / PARTS);
  for (let done = 0; done < perChain; done += size) {
    const plan = { interval, keepsGraphs: true };
    parts.push(await sampler.draw(eta, Math.min(size, perChain - done), plan));
    checkLimit(count * parts.at(-1)!.meanEdges, MAX_CELLS, "drawn edge", "Lower nsim.");
    report(Math.min(count, CHAIN_COUNT * (done + size)), count);
  }
  return {
    rows: inChainOrder(parts.map(({ rows }) => rows)).slice(0, count),
    graphs: inChainOrder(parts.map(({ graphs }) => graphs)).slice(0, count),
  };
}

/** Draws graphs from a model, with their statistics. */
export async function simulate(request: SimulationRequest): Promise<SimulatedGraphs> {
  const { model, edges, control } = request;
  const eta = etaOf(model.terms, request.coefficients);
  checkLimit(request.count * eta.length, MAX_CELLS, "statistic", "Lower nsim.");
  const runner = new SegmentRunner(model, request.pacer, request.threads);
  const context = {
    model,
    runner,
    random: new Random(request.seed),
    sampling: { ...control, sampleSize: undefined },
    starts: startingAt(edges),
    origin: new Float64Array(eta.length),
    maxEdges: densityGuardOf(control.densityGuard, edges.from.length),
  };
  return drawAll(new Sampler(context, request.scope), eta, request).finally(() => runner.close());
}
