import type { MutableGraph } from "../mutable-graph.js";
import type { SampleSpace } from "../sample-space.js";

/** What a move does to the statistics, as a list: most moves touch few of them. */
export class Changes {
  length: number = 0;
  statistics: Int32Array = new Int32Array(64);
  amounts: Float64Array = new Float64Array(64);

  add(statistic: number, amount: number): void {
    if (this.length === this.amounts.length) this.grow();
    this.statistics[this.length] = statistic;
    this.amounts[this.length++] = amount;
  }

  /** Turns the changes from `start` on into those of removing the edge. */
  negateFrom(start: number): void {
    for (let at = start; at < this.length; at++) this.amounts[at] = -this.amounts[at];
  }

  applyTo(totals: Float64Array): void {
    for (let at = 0; at < this.length; at++) totals[this.statistics[at]] += this.amounts[at];
  }

  /** The change in the log of a graph's probability, given a weight for each statistic. */
  weigh(weights: Float64Array): number {
    let total = 0;
    for (let at = 0; at < this.length; at++) {
      total += weights[this.statistics[at]] * this.amounts[at];
    }
    return total;
  }

  private grow(): void {
    this.statistics = Int32Array.from([...this.statistics, ...this.statistics]);
    this.amounts = Float64Array.from([...this.amounts, ...this.amounts]);
  }
}

/**
 * A term's change statistic: it adds to `changes` what the edge from tail to head would add to its
 * statistics. The graph never has that edge, and an undirected edge has its lower end as its tail.
 * Values, sampling and estimation all follow from this one function.
 */
export type ChangeStatistic = (
  graph: MutableGraph,
  tail: number,
  head: number,
  changes: Changes,
) => void;

/** Where a term stands: the place of its first statistic in the model, and the kind of graph. */
export interface TermSlot extends SampleSpace {
  readonly first: number;
}
