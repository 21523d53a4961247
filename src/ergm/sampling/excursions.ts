// An infinite η confines a chain to the graphs at a bound of its statistic, and these need not be
// connected by single moves: where no node may have degree 1, no isolate can get a first edge.

import { range } from "../../support/lists.js";
import type { Model } from "../model.js";
import { INFINITE_ETA } from "../parameterization.js";
import { couplesDyads } from "../sample-space.js";
import { MetropolisHastings } from "./acceptance-rules.js";
import { ChainState } from "./chain-state.js";
import type { Proposer } from "./proposals.js";

/** The steps for each node and edge after which an excursion is given up. */
const PATIENCE = 50;
const PENALTY_RISE = 0.5;

/** The statistics whose infinite η could trap a chain. */
export function confiningStatistics({ terms, constraints }: Model, eta: Float64Array): number[] {
  const isCoupled = couplesDyads(constraints);
  const mayTrap = terms.flatMap(({ names, independent }) =>
    names.map(() => isCoupled || !independent),
  );
  return range(eta.length).filter((at) => mayTrap[at] && Math.abs(eta[at]) >= INFINITE_ETA);
}

/**
 * Runs the chain with a finite penalty in place of each infinite η, and counts an excursion off the
 * bounds as one step. A reversible chain that is watched only in some set has its distribution
 * given that set, whatever the penalty. Taking back the longest excursions keeps that so, as each
 * is as long as its reverse.
 */
export class Excursions implements Proposer {
  private readonly inner: Proposer;
  private readonly state: ChainState;
  private readonly rule: MetropolisHastings;
  private readonly eta: Float64Array;
  private readonly confining: readonly number[];
  private readonly maxLength: number;
  /** The statistics where the excursion began. */
  private readonly before: Float64Array;
  private penalty: number;

  constructor(
    inner: Proposer,
    state: ChainState,
    rule: MetropolisHastings,
    eta: Float64Array,
    confining: readonly number[],
  ) {
    const size = state.graph.nodeCount + state.graph.count;
    this.inner = inner;
    this.state = state;
    this.rule = rule;
    this.eta = eta;
    this.confining = confining;
    this.maxLength = PATIENCE * size;
    this.before = state.values.slice();
    this.penalty = Math.log(size);
    state.keepsUndoLog = true;
    this.soften();
  }

  step(): void {
    const { state, before } = this;
    state.checkpoint();
    before.set(state.values);
    for (let length = 0; length < this.maxLength; length++) {
      this.inner.step();
      if (!this.isOffBounds()) return;
    }
    state.rewind(before);
    this.penalty += PENALTY_RISE;
    this.soften();
  }

  /** A chain that starts off the bounds may move towards them, but never back. */
  private isOffBounds(): boolean {
    const {
      eta,
      before,
      state: { values },
    } = this;
    for (const at of this.confining) {
      if (Math.sign(eta[at]) * (before[at] - values[at]) > 1e-9) return true;
    }
    return false;
  }

  private soften(): void {
    const softened = this.eta.slice();
    for (const at of this.confining) softened[at] = Math.sign(softened[at]) * this.penalty;
    this.rule.setEta(softened);
  }
}
