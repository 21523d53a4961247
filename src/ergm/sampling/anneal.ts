import type { Random } from "../../support/random.js";
import type { Model } from "../model.js";
import type { TieList } from "../sample-space.js";
import { Annealing } from "./acceptance-rules.js";
import { chainModelOf } from "./chain-model.js";
import { runSteps, STEPS_BETWEEN_PAUSES } from "./chain-segment.js";
import { ChainState } from "./chain-state.js";
import { chooseProposer } from "./choose-proposer.js";

export interface Schedule {
  readonly rounds?: number;
  /** Proposals in each round. */
  readonly steps?: number;
}

/**
 * Anneals a graph towards given statistics. The temperature falls evenly to 0, round by round. With
 * `leavesStart` the first round runs whole, and so leaves a start that already has them.
 */
export function* anneal(
  model: Model,
  start: TieList,
  targets: Float64Array,
  { rounds = 4, steps }: Schedule,
  random: Random,
  leavesStart: boolean = false,
): Generator<void, TieList> {
  const rule = new Annealing(targets, random);
  const chainModel = chainModelOf(model, false);
  const state = new ChainState(chainModel, start, rule);
  const proposer = chooseProposer(chainModel, state, random, { proposal: "triadic", scope: "all" });
  const size = (): number => model.space.nodeCount + state.graph.count;
  const meetsTargets = (): boolean =>
    !targets.some((target, at) => Math.abs(state.values[at] - target) > 1e-9);
  for (let round = 1; round <= rounds; round++) {
    rule.temperature = (2 * (rounds - round)) / rounds;
    // A graph that starts empty needs more steps as it grows, but not without end.
    const roundLength = (): number => steps ?? Math.min(2 ** 16 + 200 * size(), 1e8);
    const mayStop = !(leavesStart && round === 1);
    for (let done = 0; done < roundLength(); done += STEPS_BETWEEN_PAUSES) {
      if (mayStop && meetsTargets()) return state.graph.toEdges();
      runSteps(proposer, STEPS_BETWEEN_PAUSES);
      yield;
    }
  }
  return state.graph.toEdges();
}
