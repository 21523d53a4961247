import { parallelGroups } from "../../src/algorithms/structure/parallel-edges.js";
import { appendRows } from "../../src/record/edit.js";
import { networkOf } from "../../src/record/network-cache.js";
import type { Network } from "../../src/record/network.js";
import { range } from "../../src/support/lists.js";
import { flag, oneOf, optional, readOptions } from "../../src/support/options.js";
import type { CombineMethod } from "../../src/table/combine-rows.js";
import { withColumns } from "../../src/table/plain-table.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { EdgesOf, NodesOf, Reshaped } from "../graph/types.js";
import {
  type Combine,
  type CombinedEdges,
  type CombineOptions,
  mergeEdges,
  mergingOptions,
} from "./merge-edges.js";

type Combined<G extends Graph, Rules> = Reshaped<G, NodesOf<G>, CombinedEdges<EdgesOf<G>, Rules>>;

const singletons = (network: Network): number[][] =>
  range(network.from.length).map((edge) => [edge]);

export interface SimplifyOptions<Rules, E = {}> extends CombineOptions<Rules, E> {
  /** Merges parallel edges into the first of them. True by default. */
  removeMultiple?: boolean;
  /** Deletes loops. True by default. */
  removeLoops?: boolean;
}

/**
 * Removes loops and merges parallel edges.
 * @example graph.addEdgeClone(1, "Ada", "Bo").transformToSimpleGraph({ combine: { hours: "sum" } })
 */
export function transformToSimpleGraph<
  G extends Graph,
  Rules extends Combine<EdgesOf<G>> | CombineMethod = {},
>(this: G, options?: SimplifyOptions<Rules, EdgesOf<G>>): Combined<G, Rules> {
  const record = recordOf(this);
  const read = readOptions(options, {
    ...mergingOptions(record.edges),
    removeMultiple: optional(flag, true),
    removeLoops: optional(flag, true),
  });
  const network = networkOf(record);
  const groups = (read.removeMultiple ? parallelGroups(network) : singletons(network)).filter(
    ([edge]) => !read.removeLoops || network.from[edge] !== network.to[edge],
  );
  return commit(this, "transformToSimpleGraph", { edges: mergeEdges(record.edges, groups, read) });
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

export interface ToUndirectedOptions<Rules, E = {}> extends CombineOptions<Rules, E> {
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
export function transformToUndirected<
  G extends Graph,
  Rules extends Combine<EdgesOf<G>> | CombineMethod = {},
>(this: G, options?: ToUndirectedOptions<Rules, EdgesOf<G>>): Combined<G, Rules> {
  const record = recordOf(this);
  const read = readOptions(options, {
    ...mergingOptions(record.edges),
    mode: optional(oneOf(["collapse", "each", "mutual"]), "collapse"),
  });
  const network = networkOf(record);
  const mode = record.directed ? read.mode : "each";
  const groups = { each: singletons, collapse: undirectedGroups, mutual: mutualPairs }[mode](
    network,
  );
  return commit(this, "transformToUndirected", {
    edges: mergeEdges(record.edges, groups, read),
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
