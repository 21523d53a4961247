import type { Rows } from "../numeric/moments.js";
import type { Pacer } from "../platform/pacer.js";
import type { Report } from "../platform/progress.js";
import { checkLimit, MAX_CELLS, MAX_EDGES } from "../support/limits.js";
import { Random } from "../support/random.js";
import type { Model } from "./model.js";
import { weightsAt } from "./parameterization.js";
import type { TieList } from "./sample-space.js";
import { CHAIN_COUNT } from "./sampling/mixing.js";
import type { Scope } from "./sampling/proposals.js";
import {
  type Draws,
  inChainOrder,
  Sampler,
  type Sampling,
  startingAt,
} from "./sampling/sampler.js";
import { Runner } from "./sampling/segment-runner.js";

export interface Simulation {
  readonly model: Model;
  readonly edges: TieList;
  readonly coefficients: readonly number[];
  readonly count: number;
  readonly scope: Scope;
  readonly control: Sampling & { readonly densityGuard: number | false | undefined };
  readonly threads: number | undefined;
  readonly seed: number | undefined;
  readonly pacer: Pacer;
  readonly report: Report;
}

export interface Simulated {
  readonly rows: Rows;
  readonly graphs: readonly TieList[];
}

const LEAST_GUARD = 10_000;
const LEAST_INTERVAL = 1024;
const PILOT_EFFECTIVE_SIZE = 32;
const PILOT_TRIES = 3;
/** The work is cut into this many parts, to report on. */
const PARTS = 10;

/**
 * The most edges that a chain may reach, for a guard given as a multiple of the observed number.
 */
export function guardOf(multiple: number | false | undefined, edgeCount: number): number {
  return Math.min(MAX_EDGES, multiple ? Math.max(LEAST_GUARD, multiple * edgeCount) : Infinity);
}

/** Burns in, and gives the interval: one at which a pilot run's draws were about independent. */
async function settle(sampler: Sampler, weights: Float64Array, control: Sampling): Promise<number> {
  if ((control.burnin ?? control.interval) !== undefined) {
    const interval = control.interval ?? Math.max(LEAST_INTERVAL, sampler.interval);
    await sampler.draw(weights, 1, { burnin: control.burnin ?? 16 * interval, interval: 0 });
    return interval;
  }
  const aim = { effectiveSize: PILOT_EFFECTIVE_SIZE, tries: PILOT_TRIES };
  await sampler.sample(weights, { ...aim, project: (row) => row });
  return Math.max(LEAST_INTERVAL, 3 * sampler.interval);
}

async function drawAll(
  sampler: Sampler,
  weights: Float64Array,
  task: Simulation,
): Promise<Simulated> {
  const { count, control, report } = task;
  report(0, count);
  const interval = await settle(sampler, weights, control);
  const perChain = Math.ceil(count / CHAIN_COUNT);
  const parts: Draws[] = [];
  for (let done = 0, size = Math.ceil(perChain / PARTS); done < perChain; done += size) {
    const plan = { interval, keepsGraphs: true };
    parts.push(await sampler.draw(weights, Math.min(size, perChain - done), plan));
    checkLimit(count * parts.at(-1)!.meanEdges, MAX_CELLS, "drawn edge", "Lower nsim.");
    report(Math.min(count, CHAIN_COUNT * (done + size)), count);
  }
  return {
    rows: inChainOrder(parts.map(({ rows }) => rows)).slice(0, count),
    graphs: inChainOrder(parts.map(({ graphs }) => graphs)).slice(0, count),
  };
}

/** Draws graphs from a model, with their statistics. */
export async function simulate(task: Simulation): Promise<Simulated> {
  const { model, edges, control } = task;
  const weights = weightsAt(model.terms, task.coefficients);
  checkLimit(task.count * weights.length, MAX_CELLS, "statistic", "Lower nsim.");
  const runner = new Runner(model, task.pacer, task.threads);
  const setting = {
    model,
    runner,
    random: new Random(task.seed),
    sampling: { ...control, sampleSize: undefined },
    starts: startingAt(edges),
    origin: new Float64Array(weights.length),
    mostEdges: guardOf(control.densityGuard, edges.from.length),
  };
  return drawAll(new Sampler(setting, task.scope), weights, task).finally(() => runner.close());
}
