// What it takes to define a term.

import type { Direction, Network } from "../../record/network.js";
import type { Levels } from "../../stats/levels.js";
import type { Row } from "../../table/values.js";
import type { SampleSpace } from "../sample-space.js";
import type { ChangeStatistic, TermSlot } from "./change-statistic.js";

/** The graphs that a term suits. */
export type GraphKind = "any" | "directed" | "undirected" | "twoMode";

export type Mode = 1 | 2;

/** One or more statistics that share a change statistic, as plain data for any thread. */
export interface Statistics<Data = unknown> {
  readonly names: readonly string[];
  /** What the change statistic is made from. */
  readonly data: Data;
  /** An edge's change does not depend on other edges. */
  readonly independent?: boolean;
  /**
   * Where an edge's change depends on one number at each end alone, those numbers, by which a chain
   * sorts the dyads into strata. An empty list says that the change is the same for all.
   */
  readonly nodeKeys?: ArrayLike<number>;
  /** It rewards or punishes the closing of two-paths. */
  readonly triadic?: boolean;
  /** The statistics of the graph without edges, if they are not 0. */
  readonly empty?: readonly number[];
  /** Bounds on each statistic, where they are known. */
  readonly min?: number;
  readonly max?: number | readonly number[];
  /** The statistics tally the counts from 1, and share a coefficient and a decay. */
  readonly curve?: { readonly name: string; readonly decay: number };
  /** A term for the same effect that is less prone to degeneracy. */
  readonly stablerTerm?: string;
  /** The data holds a function, which cannot be sent to another thread. */
  readonly staysInThread?: boolean;
}

/** The cells of a node-by-node matrix, or a graph whose edges count 1. */
export type Covariate = Float64Array | Network;

/** What a term may ask about the graph for which it is made. */
export interface TermContext {
  /** The name by which the term was called. */
  readonly name: string;
  readonly space: SampleSpace;
  readonly network: Network;
  nodeRows(): readonly Row[];
  /** With a mode, the nodes of the other need no value, and get 0. */
  numbers(attr: string, mode?: Mode): Float64Array;
  /** With a mode, the nodes of the other need no value, and get the code −1. */
  levels(attr: string, mode?: Mode): Levels;
  /** Reads a graph or a matrix, and names its statistic. */
  covariate(given: unknown, options: unknown): { name: string; data: Covariate };
}

// Stand-ins in a term's arguments, for the types that the builder takes from the graph's own.
export type Attribute = string & { readonly standsFor: "attribute" };
export type NumericAttribute = string & { readonly standsFor: "numericAttribute" };
export type RelationArgument = { readonly standsFor: "relation" };

/** A value of a node attribute. */
export type Level = string | number | boolean;

/** A list gives one statistic for each of its numbers. */
export type Counts = number | readonly number[];

/** A term: the graphs that it suits, its options, and its change statistic. */
export interface TermEntry<Args extends unknown[], Data = unknown> {
  readonly suits: GraphKind;
  /**
   * The most arguments that it takes.
   * @internal
   */
  readonly arity: number;
  /** Never set: it carries the types of the arguments to the builder. */
  readonly arguments?: Args;
  /**
   * Checks the arguments, and describes the statistics.
   * @internal
   */
  read(context: TermContext, ...args: Args): Statistics<Data> | Statistics<Data>[];
  /** @internal */
  change(data: Data, slot: TermSlot): ChangeStatistic;
}

/** Checks that the two halves of an entry agree on their data, which nothing else reads. */
export function term<Args extends unknown[], Data>(
  entry: Omit<TermEntry<Args, Data>, "arity">,
  arity: number = entry.read.length - 1,
): TermEntry<Args> {
  return { ...entry, arity };
}

/** The ends of edges that a family's member looks at. */
export interface Ends {
  readonly suits: GraphKind;
  readonly direction: Direction;
  /** Only the ends in this mode. */
  readonly mode?: Mode;
}

export const BOTH_ENDS: Ends = { suits: "any", direction: "all" };
export const UNDIRECTED_ENDS: Ends = { suits: "undirected", direction: "all" };
export const HEADS: Ends = { suits: "directed", direction: "in" };
export const TAILS: Ends = { suits: "directed", direction: "out" };
export const FIRST_MODE: Ends = { suits: "twoMode", direction: "all", mode: 1 };
export const SECOND_MODE: Ends = { suits: "twoMode", direction: "all", mode: 2 };
