import type { Random } from "../../support/random.js";
import { type Model, Statistics } from "../model.js";
import type { TieList } from "../sample-space.js";
import { Annealing } from "./acceptance-rules.js";
import { repeat, STEPS_BETWEEN_PAUSES } from "./chain-segment.js";
import { Walk } from "./chain-state.js";
import { Proposer } from "./proposals.js";

export interface Schedule {
  readonly rounds?: number;
  /** Proposals in each round. */
  readonly steps?: number;
}

/**
 * Anneals a graph towards given statistics. The temperature falls evenly to 0, round by round. One
 * that `wanders` runs its first round whole, and so leaves a start that already has them.
 */
export function* anneal(
  model: Model,
  start: TieList,
  targets: Float64Array,
  { rounds = 4, steps }: Schedule,
  random: Random,
  wanders: boolean = false,
): Generator<void, TieList> {
  const judge = new Annealing(targets, random);
  const walk = new Walk(new Statistics(model), start, judge, model.constraints.maxDegree);
  const proposer = new Proposer(model, walk, random, "triadic", "all");
  const size = (): number => model.space.nodeCount + walk.ties.count;
  const hasArrived = (): boolean =>
    !targets.some((target, at) => Math.abs(walk.values[at] - target) > 1e-9);
  for (let round = 1; round <= rounds; round++) {
    judge.temperature = (2 * (rounds - round)) / rounds;
    // A graph that starts empty needs more steps as it grows, but not without end.
    const isDue = (done: number): boolean =>
      done < (steps ?? Math.min(2 ** 16 + 200 * size(), 1e8));
    for (let done = 0; isDue(done); done += STEPS_BETWEEN_PAUSES) {
      if (!(wanders && round === 1) && hasArrived()) return walk.ties.toEdges();
      repeat(proposer, STEPS_BETWEEN_PAUSES);
      yield;
    }
  }
  return walk.ties.toEdges();
}
