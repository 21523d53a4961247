import type { ModelStatistics } from "../model.js";
import type { MutableGraph } from "../mutable-graph.js";
import { capsDegrees, type Constraints, type TieList } from "../sample-space.js";
import { Changes } from "../terms/change-statistic.js";
import type { ChainModel } from "./chain-model.js";
import { Strata } from "./strata.js";

/** Decides on a move, whose changes and Hastings ratio the state holds. */
export interface AcceptanceRule {
  accepts(state: ChainState): boolean;
}

/** A graph with its statistics, on which moves are tried, and then accepted or rejected. */
export class ChainState {
  readonly graph: MutableGraph;
  readonly values: Float64Array;
  /** What the move at hand does to the statistics of the unstratified terms. */
  readonly changes: Changes;
  /** What it does to the number of edges in each stratum. */
  readonly strataChanges: Changes = new Changes();
  /** The probability of proposing the way back, over that of the move at hand. */
  hastingsRatio: number = 0.5;
  /** Whether accepted moves stay in the undo log, so that `rewind` can take them back too. */
  keepsUndoLog: boolean = false;
  private readonly statistics: ModelStatistics;
  private readonly strata: Strata;
  private readonly caps: Constraints | undefined;
  private readonly rule: AcceptanceRule;
  /** The ends of the dyads that have been toggled. */
  private readonly undoLog: number[] = [];
  private logLength: number = 0;
  private acceptedLength: number = 0;

  constructor(model: ChainModel, edges: TieList, rule: AcceptanceRule) {
    const { graph, values } = model.statistics.build(edges);
    this.graph = graph;
    this.values = values;
    this.statistics = model.unstratified;
    this.changes = model.unstratified.changes;
    this.strata = model.strata;
    this.caps = capsDegrees(model.constraints) ? model.constraints : undefined;
    this.rule = rule;
    this.changes.length = 0;
  }

  /** Removes an edge as part of a move. */
  removeEdge(tail: number, head: number): void {
    this.graph.remove(tail, head);
    this.logToggle(tail, head);
    this.noteRemoval(tail, head);
  }

  /** Adds an edge as part of a move. */
  addEdge(tail: number, head: number): void {
    this.noteAddition(tail, head);
    this.graph.add(tail, head);
    this.logToggle(tail, head);
  }

  /** Tries the move that removes one edge. */
  tryRemoving(tail: number, head: number): void {
    const { graph } = this;
    const place = graph.detach(tail, head);
    this.noteRemoval(tail, head);
    if (!this.rule.accepts(this)) {
      graph.reattach(place);
      return this.reject();
    }
    graph.discard(place);
    this.accept(tail, head);
  }

  /** Ends a move with one more edge, which the graph gets only if the move is accepted. */
  tryAdding(tail: number, head: number): void {
    if (this.caps && !this.graph.hasRoom(tail, head, this.caps)) return this.reject();
    this.noteAddition(tail, head);
    if (!this.rule.accepts(this)) return this.reject();
    this.graph.add(tail, head);
    this.accept(tail, head);
  }

  /** Empties the undo log, so that `rewind` comes back to the graph as it is now. */
  checkpoint(): void {
    this.logLength = 0;
    this.acceptedLength = 0;
  }

  /** Takes back every move in the undo log, which leads to these statistics. */
  rewind(values: Float64Array): void {
    this.acceptedLength = 0;
    this.reject();
    this.values.set(values);
  }

  private noteAddition(tail: number, head: number): void {
    this.statistics.addChanges(this.graph, tail, head);
    this.strataChanges.add(this.strata.of(tail, head), 1);
  }

  private noteRemoval(tail: number, head: number): void {
    const start = this.changes.length;
    this.statistics.addChanges(this.graph, tail, head);
    this.changes.negateFrom(start);
    this.strataChanges.add(this.strata.of(tail, head), -1);
  }

  /** Ends a move with the toggle of this dyad. */
  private accept(tail: number, head: number): void {
    const { changes, strataChanges, values } = this;
    changes.applyTo(values);
    for (let at = 0; at < strataChanges.length; at++) {
      this.strata.applyTo(values, strataChanges.statistics[at], strataChanges.amounts[at] | 0);
    }
    changes.length = 0;
    strataChanges.length = 0;
    if (!this.keepsUndoLog) return this.checkpoint();
    this.logToggle(tail, head);
    this.acceptedLength = this.logLength;
  }

  private reject(): void {
    const { graph, undoLog } = this;
    this.changes.length = 0;
    this.strataChanges.length = 0;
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
