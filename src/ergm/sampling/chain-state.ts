import type { ModelStatistics } from "../model.js";
import type { MutableGraph } from "../mutable-graph.js";
import type { TieList } from "../sample-space.js";

/** Decides on a move, whose change statistics and Hastings ratio the state holds. */
export interface AcceptanceRule {
  accepts(state: ChainState): boolean;
}

/** A graph with its statistics, on which moves are tried, and then accepted or rejected. */
export class ChainState {
  readonly graph: MutableGraph;
  readonly values: Float64Array;
  readonly statistics: ModelStatistics;
  /** The chance of proposing the way back, over that of the move at hand. */
  hastingsRatio: number = 0.5;
  /** Whether accepted moves stay in the undo log, so that `rewind` can take them back too. */
  keepsUndoLog: boolean = false;
  private readonly rule: AcceptanceRule;
  private readonly maxDegree: number;
  /** The ends of the dyads that have been toggled. */
  private readonly undoLog: number[] = [];
  private logLength: number = 0;
  private acceptedLength: number = 0;

  constructor(
    statistics: ModelStatistics,
    edges: TieList,
    rule: AcceptanceRule,
    maxDegree?: number,
  ) {
    const { graph, values } = statistics.build(edges);
    this.graph = graph;
    this.values = values;
    this.statistics = statistics;
    this.rule = rule;
    this.maxDegree = Math.min(maxDegree ?? graph.nodeCount, graph.nodeCount);
    statistics.changes.length = 0;
  }

  isWithinMaxDegree(tail: number, head: number): boolean {
    const { sizes, inRowOffset } = this.graph;
    return sizes[tail] < this.maxDegree && sizes[head + inRowOffset] < this.maxDegree;
  }

  /** Removes an edge as part of a move. */
  removeEdge(tail: number, head: number): void {
    const start = this.statistics.changes.length;
    this.graph.remove(tail, head);
    this.logToggle(tail, head);
    this.statistics.addChanges(this.graph, tail, head);
    this.statistics.changes.negateFrom(start);
  }

  /** Adds an edge as part of a move. */
  addEdge(tail: number, head: number): void {
    this.statistics.addChanges(this.graph, tail, head);
    this.graph.add(tail, head);
    this.logToggle(tail, head);
  }

  /** Tries the move that removes one edge. */
  tryRemoving(tail: number, head: number): void {
    const { graph, statistics } = this;
    const place = graph.detach(tail, head);
    statistics.addChanges(graph, tail, head);
    statistics.changes.negateFrom(0);
    if (!this.rule.accepts(this)) {
      graph.reattach(place);
      return this.reject();
    }
    graph.discard(place);
    this.logToggle(tail, head);
    this.accept();
  }

  /** Ends a move with one more edge, which the graph gets only if the move is accepted. */
  tryAdding(tail: number, head: number): void {
    if (!this.isWithinMaxDegree(tail, head)) return this.reject();
    this.statistics.addChanges(this.graph, tail, head);
    if (!this.rule.accepts(this)) return this.reject();
    this.graph.add(tail, head);
    this.logToggle(tail, head);
    this.accept();
  }

  /** Takes back every move in the undo log. */
  rewind(values: Float64Array): void {
    this.acceptedLength = 0;
    this.reject();
    this.values.set(values);
  }

  private accept(): void {
    this.statistics.changes.applyTo(this.values);
    this.statistics.changes.length = 0;
    if (this.keepsUndoLog) this.acceptedLength = this.logLength;
    else this.logLength = 0;
  }

  private reject(): void {
    const { graph, undoLog } = this;
    this.statistics.changes.length = 0;
    while (this.logLength > this.acceptedLength) {
      const head = undoLog[--this.logLength];
      const tail = undoLog[--this.logLength];
      if (graph.has(tail, head)) graph.remove(tail, head);
      else graph.add(tail, head);
    }
  }

  private logToggle(tail: number, head: number): void {
    this.undoLog[this.logLength++] = tail;
    this.undoLog[this.logLength++] = head;
  }
}
