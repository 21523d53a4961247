import { Ties } from "./mutable-graph.js";
import type { Constraints, Space, TieList } from "./sample-space.js";
import { type Change, Changes, type Seat } from "./terms/change-statistic.js";
import { degree, partners } from "./terms/count-scores.js";
import { custom } from "./terms/custom.js";
import * as covariates from "./terms/node-attributes.js";
import * as subgraphs from "./terms/subgraphs.js";

const RULES = { ...covariates, ...subgraphs, degree, partners, custom };

type Rules = typeof RULES;
type ArgumentsOf<Make> = Make extends (seat: Seat, ...rest: infer Rest) => Change ? Rest : never;

/** A change statistic as its name and its arguments, which can be sent to another thread. */
export type Rule = { [Name in keyof Rules]: [Name, ...ArgumentsOf<Rules[Name]>] }[keyof Rules];

/** One or more statistics with one change statistic. */
export interface Term {
  readonly names: readonly string[];
  readonly rule: Rule;
  /** An edge's change does not depend on other edges. */
  readonly independent?: boolean;
  /** It rewards or punishes the closing of two-paths. */
  readonly triadic?: boolean;
  /** The statistics of the graph without edges, if they are not 0. */
  readonly empty?: readonly number[];
  /** Bounds on each statistic, where they are known. */
  readonly least?: number;
  readonly greatest?: number;
  /** Coefficients that are given, not estimated. */
  readonly offset?: readonly number[];
  /** The statistics tally the counts from 1, and share a coefficient and a decay. */
  readonly curve?: { readonly name: string; readonly decay: number };
}

/** All that a chain needs to know, as plain data. */
export interface Model {
  readonly space: Space;
  readonly terms: readonly Term[];
  readonly constraints: Constraints;
  readonly missing: TieList;
}

export function statisticNames(terms: readonly Term[]): string[] {
  return terms.flatMap((term) => term.names);
}

/** The change statistics of some terms, ready to run. */
export class Statistics {
  readonly count: number;
  readonly changes: Changes = new Changes();
  private readonly space: Space;
  private readonly rules: Change[] = [];
  private readonly empty: Float64Array;

  constructor({ space, terms }: Pick<Model, "space" | "terms">) {
    this.space = space;
    this.count = statisticNames(terms).length;
    this.empty = new Float64Array(this.count);
    let first = 0;
    for (const { names, rule, empty } of terms) {
      const [name, ...rest] = rule;
      const seat: Seat = { first, nodeCount: space.nodeCount, directed: space.directed };
      this.rules.push(Reflect.apply(RULES[name], undefined, [seat, ...rest]) as Change);
      this.empty.set(empty ?? [], first);
      first += names.length;
    }
  }

  /** Lists in `changes` what an edge that the graph lacks would add. */
  weigh(ties: Ties, tail: number, head: number): void {
    const { rules, changes } = this;
    if (!ties.directed && tail > head) return this.weigh(ties, head, tail);
    for (let at = 0; at < rules.length; at++) rules[at](ties, tail, head, changes);
  }

  /** Builds a graph edge by edge, which gives its statistics. */
  build({ from, to }: TieList): { ties: Ties; values: Float64Array } {
    const [ties, values] = [new Ties(this.space), this.empty.slice()];
    for (let edge = 0; edge < from.length; edge++) {
      this.changes.length = 0;
      this.weigh(ties, from[edge], to[edge]);
      this.changes.applyTo(values);
      ties.add(from[edge], to[edge]);
    }
    return { ties, values };
  }
}
