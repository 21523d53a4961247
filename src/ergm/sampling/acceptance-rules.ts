import type { Random } from "../../support/random.js";
import type { Judge, Walk } from "./chain-state.js";

const TWO_TO_32 = 2 ** 32;

/** The Metropolis-Hastings rule, whose chain settles on the model with these weights. */
export class Metropolis implements Judge {
  private readonly weights: Float64Array;
  private readonly random: Random;

  constructor(weights: Float64Array, random: Random) {
    this.weights = weights;
    this.random = random;
  }

  accepts(walk: Walk): boolean {
    const { length, statistics, amounts } = walk.statistics.changes;
    let score = 0;
    for (let at = 0; at < length; at++) score += this.weights[statistics[at]] * amounts[at];
    const chance = walk.odds * Math.exp(score);
    return chance >= 1 || (this.random.bits() >>> 0) + 0.5 < chance * TWO_TO_32;
  }
}

/**
 * Simulated annealing towards given statistics (Kirkpatrick, Gelatt and Vecchi 1983). The energy
 * sums the squared gaps, each in units of the changes that moves have proposed to its statistic.
 */
export class Annealing implements Judge {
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

  accepts(walk: Walk): boolean {
    const { change, targets, squares, counts } = this;
    walk.statistics.changes.applyTo(change.fill(0));
    let rise = 0;
    for (let at = 0; at < change.length; at++) {
      if (change[at] === 0) continue;
      squares[at] += change[at] ** 2;
      const gap = walk.values[at] - targets[at];
      rise += (change[at] * (2 * gap + change[at]) * ++counts[at]) / squares[at];
    }
    return rise <= 0 || this.random.float() < Math.exp(-rise / this.temperature);
  }
}
