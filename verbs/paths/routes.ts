import { guidedRoute } from "../../src/algorithms/paths/routes/a-star.js";
import { tiedRoutes } from "../../src/algorithms/paths/routes/tied-routes.js";
import { shortestRoutes } from "../../src/algorithms/paths/routes/yen.js";
import { type WeightOptions, weightsAttr } from "../../src/record/weights.js";
import { checkLimit } from "../../src/support/limits.js";
import {
  callback,
  nonNegative,
  optional,
  readOptions,
  wholeNumber,
} from "../../src/support/options.js";
import type { Row } from "../../src/table/values.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { outByDefault, type OutDirectionOptions } from "../graph/measure-options.js";
import type { EdgeRow, NodeName, NodeRow } from "../graph/types.js";
import type { Path } from "./path.js";
import { searchBetween, shortestPathBetween } from "./route-search.js";

export interface PathOptions<Edge = object> extends OutDirectionOptions, WeightOptions<Edge> {}

export interface FindPathOptions<Node = object, Edge = object> extends PathOptions<Edge> {
  /**
   * An estimate of the distance from a node to the target, which makes the search A*. The path is
   * a shortest one if no estimate is too high. No weight may then be negative.
   */
  heuristic?: (node: Node, target: Node) => number;
}

const ROUTE_OPTIONS = { direction: outByDefault, weightsAttr };
const MAX_K = 100_000;

/**
 * A shortest path from one node to another, or undefined if there is none. Weights are distances,
 * and may be negative where that makes no cycle negative. Of parallel edges the shortest counts.
 * @example graph.findPath("Ada", "Ed", { weightsAttr: "hours" })?.labels
 */
export function findPath<G extends Graph>(
  this: G,
  from: NodeName,
  to: NodeName,
  options?: FindPathOptions<NodeRow<G>, EdgeRow<G>>,
): Path | undefined {
  const { heuristic, ...given } = readOptions(options, {
    ...ROUTE_OPTIONS,
    heuristic: optional(callback<(node: Row, target: Row) => unknown>()),
  });
  const record = recordOf(this);
  const { nodes } = record;
  if (!heuristic) return shortestPathBetween(record, from, to, given);
  return searchBetween(record, from, to, { ...given, isGuided: true }, (query, [tree]) => {
    const target = nodes.row(query.target);
    const estimate = (node: number): number =>
      nonNegative(
        heuristic(nodes.row(node), target),
        `the heuristic at node ${nodes.rows.idAt(node)}`,
      );
    return [guidedRoute(query, tree, estimate)];
  })[0];
}

/**
 * The node IDs along one shortest path, both ends included, or `[]` if there is none. They are the
 * `nodes` of `findPath`.
 * @example graph.getShortestPath("Ada", "Ed")
 */
export function getShortestPath<G extends Graph>(
  this: G,
  from: NodeName,
  to: NodeName,
  options?: PathOptions<EdgeRow<G>>,
): number[] {
  const given = readOptions(options, ROUTE_OPTIONS);
  return shortestPathBetween(recordOf(this), from, to, given)?.nodes ?? [];
}

/**
 * Every shortest path from one node to another. Parallel edges make different paths, and lengths
 * that differ only by rounding tie. The paths may have 5 million nodes in all.
 * @example friends.findAllShortestPaths(1, 6).map((path) => path.labels)
 */
export function findAllShortestPaths<G extends Graph>(
  this: G,
  from: NodeName,
  to: NodeName,
  options?: PathOptions<EdgeRow<G>>,
): Path[] {
  const given = readOptions(options, ROUTE_OPTIONS);
  return searchBetween(recordOf(this), from, to, given, (query, [tree]) => tiedRoutes(query, tree));
}

/**
 * The `k` shortest paths that repeat no node, shortest first, or all if there are fewer. Parallel
 * edges make different paths. `k` may be 100,000 at most.
 * @example graph.findKShortestPaths("Ada", "Ed", 3).map((path) => path.length)
 */
export function findKShortestPaths<G extends Graph>(
  this: G,
  from: NodeName,
  to: NodeName,
  k: number,
  options?: PathOptions<EdgeRow<G>>,
): Path[] {
  checkLimit(wholeNumber(1)(k, "k"), MAX_K, "path", "Ask for fewer, or list all with getPaths.");
  const given = readOptions(options, ROUTE_OPTIONS);
  return searchBetween(recordOf(this), from, to, given, (query, trees) =>
    shortestRoutes(query, trees, k),
  ).sort((a, b) => a.length - b.length);
}
