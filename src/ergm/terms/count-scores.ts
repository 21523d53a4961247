// The change statistics that score a count: the degree of each node, or the shared partners of
// each edge or pair.
import type { Direction } from "../../record/network.js";
import type { Ties } from "../mutable-graph.js";
import type { Change, Changes, Seat } from "./change-statistic.js";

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
export function geometric(
  length: number,
  decay: number,
): Record<"values" | "slopes", Float64Array> {
  const ratio = -Math.expm1(-decay);
  const [values, slopes] = [new Float64Array(length), new Float64Array(length)];
  for (let count = 1; count < length; count++) {
    values[count] = 1 + ratio * values[count - 1];
    slopes[count] = (1 - ratio) * values[count - 1] + ratio * slopes[count - 1];
  }
  return { values, slopes };
}

class Scorer {
  private readonly statistics: Int32Array;
  private readonly amounts: Float64Array;

  constructor({ first }: Seat, { statistics, amounts }: Scores) {
    this.statistics = statistics.map((statistic) => (statistic < 0 ? -1 : first + statistic));
    this.amounts = amounts;
  }

  /** Something new has this count. */
  enter(count: number, changes: Changes): void {
    if (this.statistics[count] >= 0) changes.add(this.statistics[count], this.amounts[count]);
  }

  /** Something that had this count has one more. */
  raise(count: number, changes: Changes): void {
    const { statistics, amounts } = this;
    const before = statistics[count];
    const isSame = before === statistics[count + 1];
    if (before >= 0) changes.add(before, (isSame ? amounts[count + 1] : 0) - amounts[count]);
    if (!isSame) this.enter(count + 1, changes);
  }
}

/** Scores the degree of each node, or of those that `counted` marks. */
export function degree(
  seat: Seat,
  scores: Scores,
  direction: Direction,
  counted: Uint8Array | undefined,
): Change {
  const scorer = new Scorer(seat, scores);
  const [leaving, entering] = [direction !== "in", direction !== "out"];
  const degreeOf = ({ sizes, inward }: Ties, node: number): number =>
    (leaving ? sizes[node] : 0) + (entering && inward > 0 ? sizes[node + inward] : 0);
  return (ties, tail, head, changes) => {
    if (leaving && (!counted || counted[tail])) scorer.raise(degreeOf(ties, tail), changes);
    if (entering && (!counted || counted[head])) scorer.raise(degreeOf(ties, head), changes);
  };
}

/** Scores the shared partners of each edge, or of every pair of nodes. */
export function partners(seat: Seat, scores: Scores, edgesOnly: boolean): Change {
  const scorer = new Scorer(seat, scores);
  if (edgesOnly && !seat.directed) return trianglePartners(scorer);
  return (ties, tail, head, changes) => {
    if (edgesOnly) scorer.enter(ties.partners(tail, head), changes);
    const { starts, sizes, neighbors, inward } = ties;
    for (let at = starts[head], end = at + sizes[head]; at < end; at++) {
      const next = neighbors[at];
      if (edgesOnly ? !ties.has(tail, next) : next === tail) continue;
      scorer.raise(ties.partners(tail, next), changes);
    }
    for (let at = starts[tail + inward], end = at + sizes[tail + inward]; at < end; at++) {
      const previous = neighbors[at];
      if (edgesOnly ? !ties.has(previous, head) : previous === head) continue;
      scorer.raise(ties.partners(previous, head), changes);
    }
  };
}

/**
 * An undirected edge changes only the sides of the triangles that it closes: one pass finds all.
 */
function trianglePartners(scorer: Scorer): Change {
  return (ties, tail, head, changes) => {
    const { starts, sizes, neighbors } = ties;
    const short = sizes[tail] <= sizes[head] ? tail : head;
    const long = tail + head - short;
    let own = 0;
    for (let at = starts[short], end = at + sizes[short]; at < end; at++) {
      const third = neighbors[at];
      if (!ties.has(long, third)) continue;
      own++;
      scorer.raise(ties.shared(tail, third), changes);
      scorer.raise(ties.shared(head, third), changes);
    }
    scorer.enter(own, changes);
  };
}
