import { range } from "../support/lists.js";
import { Random } from "../support/random.js";

/** Draws an index with given probabilities in constant time, by Walker's (1977) alias method. */
export class AliasTable {
  /** A draw picks a cell, and keeps it with this probability, or else takes its alias. */
  private readonly thresholds: Float64Array;
  private readonly aliases: Int32Array;

  /** The probabilities add up to 1. The table is filled as by Vose (1991). */
  constructor(probabilities: Float64Array) {
    const thresholds = probabilities.map((probability) => probability * probabilities.length);
    const cells = range(thresholds.length);
    const small = cells.filter((cell) => thresholds[cell] < 1);
    const large = cells.filter((cell) => thresholds[cell] >= 1);
    this.thresholds = thresholds;
    this.aliases = Int32Array.from(cells);
    while (small.length > 0 && large.length > 0) {
      const receiver = small.pop()!;
      const donor = large.at(-1)!;
      this.aliases[receiver] = donor;
      thresholds[donor] -= 1 - thresholds[receiver];
      if (thresholds[donor] < 1) small.push(large.pop()!);
    }
  }

  draw(random: Random): number {
    const cell = random.below(this.aliases.length);
    return (random.bits() >>> 0) / 2 ** 32 < this.thresholds[cell] ? cell : this.aliases[cell];
  }
}
