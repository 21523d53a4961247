import type { Statistics } from "../model.js";
import type { Ties } from "../mutable-graph.js";
import type { TieList } from "../sample-space.js";

/** Decides on a move, whose changes and odds the walk holds. */
export interface Judge {
  accepts(walk: Walk): boolean;
}

/** A graph with its statistics, on which moves are tried, and then kept or taken back. */
export class Walk {
  readonly ties: Ties;
  readonly values: Float64Array;
  readonly statistics: Statistics;
  /** The chance of proposing the way back, over that of the move at hand. */
  odds: number = 0.5;
  /** Whether kept moves stay in the journal, so that `rewind` can take them back too. */
  remembers: boolean = false;
  private readonly judge: Judge;
  private readonly maxDegree: number;
  /** The ends of the dyads that have been toggled. */
  private readonly journal: number[] = [];
  private written: number = 0;
  private settled: number = 0;

  constructor(statistics: Statistics, edges: TieList, judge: Judge, maxDegree?: number) {
    const { ties, values } = statistics.build(edges);
    this.ties = ties;
    this.values = values;
    this.statistics = statistics;
    this.judge = judge;
    this.maxDegree = Math.min(maxDegree ?? ties.nodeCount, ties.nodeCount);
    statistics.changes.length = 0;
  }

  hasRoom(tail: number, head: number): boolean {
    const { sizes, inward } = this.ties;
    return sizes[tail] < this.maxDegree && sizes[head + inward] < this.maxDegree;
  }

  /** Removes an edge as part of a move. */
  cut(tail: number, head: number): void {
    const start = this.statistics.changes.length;
    this.ties.remove(tail, head);
    this.note(tail, head);
    this.statistics.weigh(this.ties, tail, head);
    this.statistics.changes.negateFrom(start);
  }

  /** Adds an edge as part of a move. */
  join(tail: number, head: number): void {
    this.statistics.weigh(this.ties, tail, head);
    this.ties.add(tail, head);
    this.note(tail, head);
  }

  /** Tries the move that removes one edge. */
  decideWithout(tail: number, head: number): void {
    const { ties, statistics } = this;
    const place = ties.lift(tail, head);
    statistics.weigh(ties, tail, head);
    statistics.changes.negateFrom(0);
    if (!this.judge.accepts(this)) {
      ties.putBack(place);
      return this.abandon();
    }
    ties.discard(place);
    this.note(tail, head);
    this.keep();
  }

  /** Ends a move with one more edge, which the graph gets only if the move is kept. */
  decideWith(tail: number, head: number): void {
    if (!this.hasRoom(tail, head)) return this.abandon();
    this.statistics.weigh(this.ties, tail, head);
    if (!this.judge.accepts(this)) return this.abandon();
    this.ties.add(tail, head);
    this.note(tail, head);
    this.keep();
  }

  /** Takes back every move that is remembered. */
  rewind(values: Float64Array): void {
    this.settled = 0;
    this.abandon();
    this.values.set(values);
  }

  private keep(): void {
    this.statistics.changes.applyTo(this.values);
    this.statistics.changes.length = 0;
    if (this.remembers) this.settled = this.written;
    else this.written = 0;
  }

  private abandon(): void {
    const { ties, journal } = this;
    this.statistics.changes.length = 0;
    while (this.written > this.settled) {
      const head = journal[--this.written];
      const tail = journal[--this.written];
      if (ties.has(tail, head)) ties.remove(tail, head);
      else ties.add(tail, head);
    }
  }

  private note(tail: number, head: number): void {
    this.journal[this.written++] = tail;
    this.journal[this.written++] = head;
  }
}
