import { Random } from "../../support/random.js";
import type { Model, Statistics } from "../model.js";
import type { TieList } from "../sample-space.js";
import { Metropolis } from "./acceptance-rules.js";
import { Walk } from "./chain-state.js";
import { type Proposal, Proposer, type Scope } from "./proposals.js";

/** A stretch of one chain. Its outcome depends on nothing else, so any thread may run it. */
export interface Stretch {
  readonly start: TieList;
  readonly weights: Float64Array;
  readonly seed: number;
  readonly proposal: Proposal;
  readonly scope: Scope;
  readonly burnin: number;
  readonly interval: number;
  readonly drawCount: number;
  /** The chain gives up on reaching more edges than this. */
  readonly mostEdges: number;
  /** Goes back to the start after each draw. */
  readonly restarts?: boolean;
  readonly keepsGraphs?: boolean;
}

export interface Outcome {
  /** The statistics of the draws, one after another. */
  readonly values: Float64Array;
  readonly graphs: TieList[];
  readonly meanEdges: number;
  readonly end: TieList;
  readonly ranAway: boolean;
}

/** Few enough that even a slow term leaves the thread free often. */
export const STEPS_BETWEEN_PAUSES = 256;

export function repeat({ step }: Proposer, count: number): void {
  for (let done = 0; done < count; done++) step();
}

/** Runs a stretch, and pauses often. */
export function* runStretch(
  model: Model,
  statistics: Statistics,
  stretch: Stretch,
): Generator<void, Outcome> {
  const { burnin, interval, drawCount, mostEdges, restarts = false } = stretch;
  const random = new Random(stretch.seed);
  const judge = new Metropolis(stretch.weights, random);
  const walk = new Walk(statistics, stretch.start, judge, model.constraints.maxDegree);
  const proposer = new Proposer(model, walk, random, stretch.proposal, stretch.scope);
  const [atStart, values] = [walk.values.slice(), new Float64Array(drawCount * statistics.count)];
  const graphs: TieList[] = [];
  let [meanEdges, ranAway] = [0, false];
  walk.remembers = restarts;
  for (let draw = 0; draw < drawCount && !ranAway; draw++) {
    const steps = draw === 0 ? burnin + interval : interval;
    for (let done = 0; done < steps && !ranAway; done += STEPS_BETWEEN_PAUSES) {
      repeat(proposer, Math.min(steps - done, STEPS_BETWEEN_PAUSES));
      ranAway = walk.ties.count > mostEdges;
      yield;
    }
    values.set(walk.values, draw * statistics.count);
    meanEdges += walk.ties.count / drawCount;
    if (stretch.keepsGraphs) graphs.push(walk.ties.toEdges());
    if (restarts) walk.rewind(atStart);
  }
  return { values, graphs, meanEdges, end: walk.ties.toEdges(), ranAway };
}
