// What the terms share that score a count: the degree of each node, or the shared partners of each
// edge or pair.
import { largest } from "../../numeric/vectors.js";
import { degrees, type Network } from "../../record/network.js";
import { range } from "../../support/lists.js";
import type { Changes, TermSlot } from "./change-statistic.js";
import type { Statistics } from "./entry.js";

/** For each count, the statistic to which it adds (−1 for none) and how much. */
export interface Scores {
  readonly statistics: Int32Array;
  readonly amounts: Float64Array;
}

/** One statistic, which sums an amount for each count. */
export function summing(amounts: Float64Array): Scores {
  return { statistics: new Int32Array(amounts.length), amounts };
}

/** Several statistics, each the number of times that its counts occur. */
export function tallying(length: number, statisticOf: (count: number) => number): Scores {
  const statistics = Int32Array.from({ length }, (_, count) => statisticOf(count));
  return { statistics, amounts: new Float64Array(length).fill(1) };
}

/** The number of ways to choose `size` out of each count. */
export function binomials(length: number, size: number): Float64Array {
  const ways = new Float64Array(length).fill(1, size, size + 1);
  for (let count = size + 1; count < length; count++) {
    ways[count] = Math.round((ways[count - 1] * count) / (count - size));
  }
  return ways;
}

/**
 * eᵃ(1 − (1 − e⁻ᵃ)ᶜ) for each count c, and its derivative by the decay a (Hunter 2007, "Curved
 * exponential family models for social networks"). As a geometric sum it is exact for any decay.
 */
export function geometricWeights(
  length: number,
  decay: number,
): Record<"weights" | "derivatives", Float64Array> {
  const ratio = -Math.expm1(-decay);
  const weights = new Float64Array(length);
  const derivatives = new Float64Array(length);
  for (let count = 1; count < length; count++) {
    weights[count] = 1 + ratio * weights[count - 1];
    derivatives[count] = (1 - ratio) * weights[count - 1] + ratio * derivatives[count - 1];
  }
  return { weights, derivatives };
}

/** Turns a change in a count into changes of the statistics. */
export class Scorer {
  private readonly statistics: Int32Array;
  private readonly amounts: Float64Array;

  constructor({ statistics, amounts }: Scores, { first }: TermSlot) {
    this.statistics = statistics.map((statistic) => (statistic < 0 ? -1 : first + statistic));
    this.amounts = amounts;
  }

  /** Something new has this count. `offset` moves on to the statistics of its own group. */
  enter(count: number, changes: Changes, offset: number = 0): void {
    if (this.statistics[count] >= 0) {
      changes.add(offset + this.statistics[count], this.amounts[count]);
    }
  }

  /** Something that had this count is no longer counted. */
  leave(count: number, changes: Changes): void {
    if (this.statistics[count] >= 0) changes.add(this.statistics[count], -this.amounts[count]);
  }

  /** Something that had this count has one more. */
  raise(count: number, changes: Changes, offset: number = 0): void {
    const { statistics, amounts } = this;
    const before = statistics[count];
    const isSame = before === statistics[count + 1];
    if (before >= 0) {
      changes.add(offset + before, (isSame ? amounts[count + 1] : 0) - amounts[count]);
    }
    if (!isSame) this.enter(count + 1, changes, offset);
  }
}

/** Things that each have a count: nodes with their degrees, or pairs with their shared partners. */
export interface Counted {
  /** The greatest count that one of them can have. */
  readonly maxCount: number;
  /** How many there are in the graph without edges, and how many there can be. */
  readonly inEmptyGraph: number;
  readonly total: number;
  readonly triadic?: boolean;
}

export interface DecayOptions {
  /** With false the decay is estimated too, starting from the one given. True by default. */
  fixed?: boolean;
}

/** For each of some counts, the number of things that have it. */
export function exactCounts(
  counted: Counted,
  names: string[],
  counts: number[],
): Statistics<Scores> {
  const { maxCount, inEmptyGraph, total, triadic } = counted;
  const data = tallying(maxCount + 2, (count) => counts.indexOf(count));
  const empty = counts.map((count) => (count === 0 ? inEmptyGraph : 0));
  return { names, data, empty, min: 0, max: total, triadic };
}

/** The number of things whose count is `from` or more, and below `to`. */
export function countsInRange(
  counted: Counted,
  name: string,
  from: number,
  to: number = Infinity,
): Statistics<Scores> {
  const { maxCount, inEmptyGraph, total, triadic } = counted;
  const data = tallying(maxCount + 2, (count) => (count >= from && count < to ? 0 : -1));
  return {
    names: [name],
    data,
    empty: [from === 0 ? inEmptyGraph : 0],
    min: 0,
    max: total,
    triadic,
  };
}

export function fixedDecay(counted: Counted, stem: string, decay: number): Statistics<Scores> {
  const { maxCount, total, triadic } = counted;
  const data = summing(geometricWeights(maxCount + 2, decay).weights);
  const max = decay === 0 ? total : undefined;
  return { names: [`${stem}.fixed.${decay}`], data, min: 0, max, triadic };
}

/** Tallies the counts up to a cutoff far past the graph's own, and the rest with it. */
export function curvedDecay(
  { maxCount, triadic }: Counted,
  stem: string,
  curve: NonNullable<Statistics["curve"]>,
  network: Network,
): Statistics<Scores> {
  const cutoff = Math.max(1, Math.min(maxCount, 100 + 4 * largest(degrees(network, "all"))));
  const names = range(cutoff, 1).map((count) => `${stem}#${count}`);
  const data = tallying(maxCount + 2, (count) => Math.min(count, cutoff) - 1);
  return { names, data, curve, min: 0, triadic };
}
