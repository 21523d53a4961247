import { searchOrder } from "../../src/algorithms/paths/search-order.js";
import { idsAt, positionOf } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import { adjacencyOf, type Direction, direction } from "../../src/record/network.js";
import { optional, readOptions } from "../../src/support/options.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { NodeName } from "../graph/types.js";

export interface SearchOptions {
  /** Which way edges are followed: `"all"` by default. */
  direction?: Direction;
}

function search(
  graph: Graph,
  kind: "breadth" | "depth",
  first: unknown,
  second: unknown,
): number[] {
  const record = recordOf(graph);
  const [node, options] =
    typeof first === "object" && second === undefined ? [undefined, first] : [first, second];
  const read = readOptions(options, { direction: optional(direction, "all") });
  const root = node === undefined ? 0 : positionOf(record.nodes, node);
  if (record.nodes.size === 0) return [];
  return idsAt(
    record.nodes,
    searchOrder(adjacencyOf(networkOf(record), read.direction), root, kind),
  );
}

/**
 * Every node's ID, in the order of a breadth-first search from a node, or from the first. When
 * the search runs out, it starts again at the first node that it has not seen.
 * @example graph.doBfs("Cy", { direction: "out" })
 */
export function doBfs(
  this: Graph,
  node?: NodeName | SearchOptions,
  options?: SearchOptions,
): number[] {
  return search(this, "breadth", node, options);
}

/**
 * Like `doBfs`, depth first.
 * @example graph.doDfs("Cy", { direction: "out" })
 */
export function doDfs(
  this: Graph,
  node?: NodeName | SearchOptions,
  options?: SearchOptions,
): number[] {
  return search(this, "depth", node, options);
}
