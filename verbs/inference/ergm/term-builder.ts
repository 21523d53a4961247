import type { Term } from "../../../src/ergm/model.js";
import type { TermCatalog } from "../../../src/ergm/terms/catalog.js";
import type { TermDefinition } from "../../../src/ergm/terms/custom.js";
import type { DegreeTermOptions } from "../../../src/ergm/terms/degrees.js";
import type { MutualOptions } from "../../../src/ergm/terms/dyads.js";
import type {
  Attribute,
  NumericAttribute,
  RelationArgument,
  TermEntry,
} from "../../../src/ergm/terms/entry.js";
import type { Graph } from "../../graph/graph.js";
import type { NodeAttr, NodeRow, NodesOf } from "../../graph/types.js";
import type { Relation } from "../relations.js";

/** A term of an ERGM, as the builder of a formula makes it. */
export class ErgmTerm {
  /** The names of its statistics. */
  readonly names: readonly string[];
  /** @internal */
  readonly parts: readonly Term[];

  /** @internal */
  constructor(...parts: Term[]) {
    this.parts = parts.filter(({ names }) => names.length > 0);
    this.names = Object.freeze(parts.flatMap(({ names }) => names));
    Object.freeze(this);
  }
}

/** The terms of a model, such as `(t) => [t.edges(), t.gwesp(0.25)]`. */
export type ErgmFormula<G extends Graph = Graph> = (
  t: ErgmTerms<G>,
) => ErgmTerm | readonly ErgmTerm[];

/** The name of a node attribute that may hold numbers. */
type NumericAttr<G extends Graph> = {
  [Name in NodeAttr<G>]: [NodesOf<G>[Name] & number] extends [never] ? never : Name;
}[NodeAttr<G>];

/** A term of your own, defined by its change statistic. */
export interface CustomTerm<G extends Graph = Graph> extends TermDefinition<NodeRow<G>> {}

/** The type of a term's argument, with this graph's types in place of the entry's stand-ins. */
type ArgumentFor<G extends Graph, Declared> = Declared extends NumericAttribute
  ? NumericAttr<G>
  : Declared extends Attribute
    ? NodeAttr<G>
    : Declared extends readonly Attribute[]
      ? readonly NodeAttr<G>[]
      : Declared extends RelationArgument
        ? Relation
        : Declared extends TermDefinition
          ? CustomTerm<G>
          : "same" extends keyof Declared
            ? MutualOptions<NodeAttr<G>>
            : "by" extends keyof Declared
              ? DegreeTermOptions<NodeAttr<G>>
              : Declared;

type ArgumentsFor<G extends Graph, Declared extends unknown[]> = {
  [At in keyof Declared]: ArgumentFor<G, Declared[At]>;
};

/**
 * A method for each entry. Methods, unlike functions, let a formula for any graph serve for `G`.
 */
type TermMethods<G extends Graph> = {
  [Name in keyof TermCatalog]: TermCatalog[Name] extends TermEntry<infer Declared>
    ? { term(...args: ArgumentsFor<G, Declared>): ErgmTerm }["term"]
    : never;
};

/**
 * The builder of a formula. Terms and statistics are named as in statnet's ergm. A shared partner
 * of i and j is tied to both; in a directed graph, it is by default a k with i → k → j.
 */
export interface ErgmTerms<G extends Graph = Graph> extends TermMethods<G> {
  /** Holds a term's coefficients at one value, or at one each. −Infinity forbids what it counts. */
  offset(term: ErgmTerm, value: number | readonly number[]): ErgmTerm;
}
