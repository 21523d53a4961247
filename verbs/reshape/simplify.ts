import { parallelGroups } from "../../src/algorithms/structure/parallel-edges.js";
import { appendRows, checkWritable } from "../../src/record/edit.js";
import { slotsAt } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import type { Network } from "../../src/record/network.js";
import type { GraphRecord } from "../../src/record/record.js";
import { range } from "../../src/support/lists.js";
import { flag, oneOf, optional, type OptionsOf, readOptions } from "../../src/support/options.js";
import { Random, seed } from "../../src/support/random.js";
import { type CombineMethod, combineRows, combineRules } from "../../src/table/combine-rows.js";
import { withColumns } from "../../src/table/plain-table.js";
import type { Table } from "../../src/table/table.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { EdgesOf, NodesOf, Replaced, Reshaped, Without } from "../graph/types.js";

/** For some edge attributes, how the values of merged edges, in table order, become one. */
export type Combine<E> = { [Name in keyof E]?: CombineMethod | ((values: E[Name][]) => unknown) };

export interface CombineOptions<Rules> {
  /** By default `weight` is summed, and other attributes keep the first edge's value. */
  combine?: Rules;
  /** For the method `"random"`. */
  seed?: number;
}

type Ignored<Rules> = {
  [Name in keyof Rules]: Rules[Name] extends "ignore" ? Name : never;
}[keyof Rules];
type CombinedValue<Value, Rule> = Rule extends (values: never) => infer Result
  ? Result
  : Rule extends "concat"
    ? Value[]
    : Value;
type CombinedColumns<E, Rules> = {
  [Name in keyof Rules & keyof E]: CombinedValue<E[Name], Rules[Name]>;
};
type Combined<G extends Graph, Rules> = Reshaped<
  G,
  NodesOf<G>,
  Without<Replaced<EdgesOf<G>, CombinedColumns<EdgesOf<G>, Rules>>, Ignored<Rules>>
>;

const COMBINE_OPTIONS = { combine: combineRules, seed };

function merged(
  { edges }: GraphRecord,
  groups: number[][],
  options: OptionsOf<typeof COMBINE_OPTIONS>,
): Table {
  // One rule for `weight` should serve weighted and unweighted graphs alike.
  if (!edges.has("weight")) options.combine.delete("weight");
  for (const name of options.combine.keys()) edges.column(checkWritable(edges, name));
  const slots = groups.map((group) => slotsAt(edges, group));
  return combineRows(edges, slots, options.combine, new Random(options.seed));
}

const singletons = (network: Network): number[][] =>
  range(network.from.length).map((edge) => [edge]);

export interface SimplifyOptions<Rules> extends CombineOptions<Rules> {
  /** Merges parallel edges into the first of them. True by default. */
  removeMultiple?: boolean;
  /** Deletes loops. True by default. */
  removeLoops?: boolean;
}

/**
 * Removes loops and merges parallel edges.
 * @example graph.addEdgeClone(1, "Ada", "Bo").transformToSimpleGraph({ combine: { hours: "sum" } })
 */
export function transformToSimpleGraph<G extends Graph, Rules extends Combine<EdgesOf<G>> = {}>(
  this: G,
  options?: SimplifyOptions<Rules>,
): Combined<G, Rules> {
  const record = recordOf(this);
  const read = readOptions(options, {
    ...COMBINE_OPTIONS,
    removeMultiple: optional(flag, true),
    removeLoops: optional(flag, true),
  });
  const network = networkOf(record);
  const groups = (read.removeMultiple ? parallelGroups(network) : singletons(network)).filter(
    ([edge]) => !read.removeLoops || network.from[edge] !== network.to[edge],
  );
  return commit(this, "transformToSimpleGraph", { edges: merged(record, groups, read) });
}

export interface ToDirectedOptions {
  /** `"mutual"`, the default, adds a copy of each edge the other way; `"arbitrary"` adds none. */
  mode?: "mutual" | "arbitrary";
}

/**
 * Gives an undirected graph's edges a direction. A directed graph stays as it is.
 * @example friends.transformToDirected()
 */
export function transformToDirected<G extends Graph>(this: G, options?: ToDirectedOptions): G {
  const record = recordOf(this);
  const { mode } = readOptions(options, {
    mode: optional(oneOf(["mutual", "arbitrary"]), "mutual"),
  });
  if (record.directed || mode === "arbitrary") {
    return commit(this, "transformToDirected", { directed: true });
  }
  const { edges } = record;
  const back = withColumns(edges.toPlain(), { from: edges.values("to"), to: edges.values("from") });
  return commit(this, "transformToDirected", {
    ...appendRows(record, undefined, back),
    directed: true,
  });
}

export interface ToUndirectedOptions<Rules> extends CombineOptions<Rules> {
  /**
   * `"collapse"`, the default, merges all edges between two nodes; `"each"` keeps every edge;
   * `"mutual"` merges each edge with one the other way, and drops those that find none.
   */
  mode?: "collapse" | "each" | "mutual";
}

/**
 * Takes the direction from a directed graph's edges. An undirected graph stays as it is.
 * @example graph.transformToUndirected({ combine: { hours: "max" } })
 */
export function transformToUndirected<G extends Graph, Rules extends Combine<EdgesOf<G>> = {}>(
  this: G,
  options?: ToUndirectedOptions<Rules>,
): Combined<G, Rules> {
  const record = recordOf(this);
  const read = readOptions(options, {
    ...COMBINE_OPTIONS,
    mode: optional(oneOf(["collapse", "each", "mutual"]), "collapse"),
  });
  const network = networkOf(record);
  const mode = record.directed ? read.mode : "each";
  const groups = { each: singletons, collapse: undirectedGroups, mutual: mutualPairs }[mode](
    network,
  );
  return commit(this, "transformToUndirected", {
    edges: merged(record, groups, read),
    directed: false,
  });
}

const undirectedGroups = (network: Network): number[][] => parallelGroups(network, false);

/** A loop is its own way back. */
function mutualPairs(network: Network): number[][] {
  const { from, to } = network;
  const pairs = undirectedGroups(network).flatMap((group) => {
    if (from[group[0]] === to[group[0]]) return group.map((loop) => [loop]);
    const up = group.filter((edge) => from[edge] < to[edge]);
    const down = group.filter((edge) => from[edge] > to[edge]);
    return up
      .slice(0, down.length)
      .map((edge, at) => [Math.min(edge, down[at]), Math.max(edge, down[at])]);
  });
  return pairs.sort((a, b) => a[0] - b[0]);
}
