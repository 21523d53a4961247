import { simplePaths } from "../../src/algorithms/paths/simple-paths.js";
import { largest, smallest } from "../../src/numeric/vectors.js";
import { idsAt, positionOf } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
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
