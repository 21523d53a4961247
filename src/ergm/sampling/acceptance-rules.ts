import type { Random } from "../../support/random.js";
import type { AcceptanceRule, ChainState } from "./chain-state.js";
import { Strata } from "./strata.js";

const TWO_TO_32 = 2 ** 32;

/** The Metropolis-Hastings rule, whose chain settles on the model with this η. */
export class MetropolisHastings implements AcceptanceRule {
  /** What the stratified terms add to the log-odds of an edge in each stratum. */
  logOdds: Float64Array;
  private eta: Float64Array;
  private readonly strata: Strata;
  private readonly random: Random;

  constructor(eta: Float64Array, strata: Strata, random: Random) {
    this.eta = eta;
    this.logOdds = strata.logOddsAt(eta);
    this.strata = strata;
    this.random = random;
  }

  setEta(eta: Float64Array): void {
    this.eta = eta;
    this.logOdds = this.strata.logOddsAt(eta);
  }

  accepts(state: ChainState): boolean {
    const logRatio = state.changes.weigh(this.eta) + state.strataChanges.weigh(this.logOdds);
    const probability = state.hastingsRatio * Math.exp(logRatio);
    return probability >= 1 || (this.random.bits() >>> 0) + 0.5 < probability * TWO_TO_32;
  }
}

/**
 * Simulated annealing towards given statistics (Kirkpatrick, Gelatt and Vecchi 1983). The energy
 * sums the squared gaps, each in units of the changes that moves have proposed to its statistic.
 */
export class Annealing implements AcceptanceRule {
  temperature: number = 1;
  private readonly targets: Float64Array;
  private readonly random: Random;
  private readonly change: Float64Array;
  private readonly squares: Float64Array;
  private readonly counts: Float64Array;

  constructor(targets: Float64Array, random: Random) {
    this.targets = targets;
    this.random = random;
    this.change = new Float64Array(targets.length);
    this.squares = new Float64Array(targets.length);
    this.counts = new Float64Array(targets.length);
  }

  accepts(state: ChainState): boolean {
    const { change, targets, squares, counts } = this;
    state.changes.applyTo(change.fill(0));
    let energyChange = 0;
    for (let at = 0; at < change.length; at++) {
      if (change[at] === 0) continue;
      squares[at] += change[at] ** 2;
      const deviation = state.values[at] - targets[at];
      energyChange += (change[at] * (2 * deviation + change[at]) * ++counts[at]) / squares[at];
    }
    return energyChange <= 0 || this.random.float() < Math.exp(-energyChange / this.temperature);
  }
}
