import { searchOrder } from "../../src/algorithms/paths/search-order.js";
import { simplePaths } from "../../src/algorithms/paths/simple-paths.js";
import { largest, smallest } from "../../src/numeric/vectors.js";
import { idsAt, positionOf } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import { adjacencyOf, type Direction, direction } from "../../src/record/network.js";
import {
  flag,
  invalid,
  optional,
  type Reader,
  readOptions,
  wholeNumber,
} from "../../src/support/options.js";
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

export interface GetPathsOptions {
  /** Where the paths start. Alone, it gives the paths that cannot be extended. */
  from?: NodeName;
  /** Where the paths end. Alone, it gives every path that ends there. */
  to?: NodeName;
  /** Only the paths with the fewest edges. False by default. */
  shortestPath?: boolean;
  /** Only the paths with the most edges. False by default. */
  longestPath?: boolean;
  /** Only paths of exactly this many edges, whether or not they could go on. */
  distance?: number;
}

/**
 * Paths that repeat no node, as lists of IDs, shortest first. Their number can be exponential, so
 * a search of more than 20 million steps is refused.
 * @example graph.getPaths({ from: "Bo", to: "Ada" })
 */
export function getPaths(this: Graph, options?: GetPathsOptions): number[][] {
  const record = recordOf(this);
  const node: Reader<number> = (name) => positionOf(record.nodes, name);
  const { from, to, shortestPath, longestPath, distance } = readOptions(options, {
    from: optional(node),
    to: optional(node),
    shortestPath: optional(flag, false),
    longestPath: optional(flag, false),
    distance: optional(wholeNumber(1)),
  });
  if (shortestPath && longestPath) throw invalid("longestPath", "false beside shortestPath", true);
  const paths = simplePaths(networkOf(record), {
    from,
    to,
    length: distance,
    shortest: shortestPath,
  });
  const lengths = paths.map((path) => path.length);
  const wanted = shortestPath ? smallest(lengths) : longestPath ? largest(lengths) : undefined;
  return paths
    .filter((path) => wanted === undefined || path.length === wanted)
    .sort((a, b) => a.length - b.length)
    .map((path) => idsAt(record.nodes, path));
}
