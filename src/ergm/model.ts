import { MutableGraph } from "./mutable-graph.js";
import type { Constraints, SampleSpace, TieList } from "./sample-space.js";
import { type TermName, TERMS } from "./terms/catalog.js";
import { Changes, type ChangeStatistic } from "./terms/change-statistic.js";
import type { Statistics } from "./terms/entry.js";

/** Some statistics of a model, with the entry that has their change statistic. */
export interface Term extends Statistics {
  readonly entry: TermName;
  /** Coefficients that are given, not estimated. */
  readonly offset?: readonly number[];
}

/** All that a chain needs to know, as plain data. */
export interface Model {
  readonly space: SampleSpace;
  readonly terms: readonly Term[];
  readonly constraints: Constraints;
  readonly missing: TieList;
}

export function statisticNames(terms: readonly Term[]): string[] {
  return terms.flatMap((term) => term.names);
}

/** The change statistics of some terms, ready to run. */
export class ModelStatistics {
  readonly count: number;
  readonly changes: Changes = new Changes();
  private readonly space: SampleSpace;
  private readonly changeStatistics: ChangeStatistic[] = [];
  private readonly empty: Float64Array;

  /** The terms that `skipped` holds keep their places, and never change. */
  constructor({ space, terms }: Pick<Model, "space" | "terms">, skipped: readonly Term[] = []) {
    this.space = space;
    this.count = statisticNames(terms).length;
    this.empty = new Float64Array(this.count);
    let first = 0;
    for (const term of terms) {
      const { entry, names, data, empty } = term;
      if (!skipped.includes(term)) {
        this.changeStatistics.push(TERMS[entry].change(data, { ...space, first }));
      }
      this.empty.set(empty ?? [], first);
      first += names.length;
    }
  }

  /** Lists in `changes` what an edge that the graph lacks would add. */
  addChanges(graph: MutableGraph, tail: number, head: number): void {
    const { changeStatistics, changes } = this;
    if (!graph.directed && tail > head) return this.addChanges(graph, head, tail);
    for (let at = 0; at < changeStatistics.length; at++) {
      changeStatistics[at](graph, tail, head, changes);
    }
  }

  /** Lists in `changes` the change statistics of one dyad alone, whether it is tied or not. */
  changesAt(graph: MutableGraph, tail: number, head: number): Changes {
    const place = graph.has(tail, head) ? graph.detach(tail, head) : -1;
    this.changes.length = 0;
    this.addChanges(graph, tail, head);
    if (place >= 0) graph.reattach(place);
    return this.changes;
  }

  /** Builds a graph edge by edge, which gives its statistics. */
  build({ from, to }: TieList): { graph: MutableGraph; values: Float64Array } {
    const graph = new MutableGraph(this.space);
    const values = this.empty.slice();
    for (let edge = 0; edge < from.length; edge++) {
      this.changes.length = 0;
      this.addChanges(graph, from[edge], to[edge]);
      this.changes.applyTo(values);
      graph.add(from[edge], to[edge]);
    }
    return { graph, values };
  }
}
