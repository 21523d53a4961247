import { Random } from "../../support/random.js";
import type { TieList } from "../sample-space.js";
import { MetropolisHastings } from "./acceptance-rules.js";
import type { ChainModel } from "./chain-model.js";
import { ChainState } from "./chain-state.js";
import { chooseProposer } from "./choose-proposer.js";
import { confiningStatistics, Excursions } from "./excursions.js";
import type { Proposal, Proposer, Scope } from "./proposals.js";

/** A segment of one chain. Its result depends on nothing else, so any thread may run it. */
export interface ChainSegment {
  readonly start: TieList;
  readonly eta: Float64Array;
  readonly seed: number;
  readonly proposal: Proposal;
  readonly scope: Scope;
  readonly burnin: number;
  readonly interval: number;
  readonly drawCount: number;
  /** The chain gives up on reaching more edges than this. */
  readonly maxEdges: number;
  /** Goes back to the start after each draw. */
  readonly restarts?: boolean;
  readonly keepsGraphs?: boolean;
}

export interface SegmentResult {
  /** The statistics of the draws, one after another. */
  readonly values: Float64Array;
  readonly graphs: TieList[];
  readonly meanEdges: number;
  readonly end: TieList;
  readonly exceedsGuard: boolean;
}

/** Few enough that even a slow term leaves the thread free often. */
export const STEPS_BETWEEN_PAUSES = 256;

export function runSteps(proposer: Proposer, count: number): void {
  for (let done = 0; done < count; done++) proposer.step();
}

type ChainStart = Pick<ChainSegment, "start" | "eta" | "seed" | "proposal" | "scope" | "restarts">;

export function startChain(
  model: ChainModel,
  segment: ChainStart,
): { state: ChainState; proposer: Proposer } {
  const { eta, restarts = false } = segment;
  const random = new Random(segment.seed);
  const rule = new MetropolisHastings(eta, model.strata, random);
  const state = new ChainState(model, segment.start, rule);
  const proposer = chooseProposer(model, state, random, segment, rule.logOdds);
  state.keepsUndoLog = restarts;
  // A chain that restarts is not meant to get far.
  const confining = restarts ? [] : confiningStatistics(model, eta);
  if (confining.length === 0) return { state, proposer };
  return { state, proposer: new Excursions(proposer, state, rule, eta, confining) };
}

/** Runs a segment, and pauses often. */
export function* runSegment(
  model: ChainModel,
  segment: ChainSegment,
): Generator<void, SegmentResult> {
  const { burnin, interval, drawCount, maxEdges, restarts } = segment;
  const { statistics } = model;
  const { state, proposer } = startChain(model, segment);
  const atStart = state.values.slice();
  const values = new Float64Array(drawCount * statistics.count);
  const graphs: TieList[] = [];
  let meanEdges = 0;
  let exceedsGuard = false;
  for (let draw = 0; draw < drawCount && !exceedsGuard; draw++) {
    const steps = draw === 0 ? burnin + interval : interval;
    for (let done = 0; done < steps && !exceedsGuard; done += STEPS_BETWEEN_PAUSES) {
      runSteps(proposer, Math.min(steps - done, STEPS_BETWEEN_PAUSES));
      exceedsGuard = state.graph.count > maxEdges;
      yield;
    }
    values.set(state.values, draw * statistics.count);
    meanEdges += state.graph.count / drawCount;
    if (segment.keepsGraphs) graphs.push(state.graph.toEdges());
    if (restarts) state.rewind(atStart);
  }
  return { values, graphs, meanEdges, end: state.graph.toEdges(), exceedsGuard };
}
