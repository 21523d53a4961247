// What the verbs that find paths between two nodes share.
import { type RouteQuery, shortestRoute } from "../../src/algorithms/paths/routes/bidirectional.js";
import {
  type Route,
  type SearchTrees,
  withSearchTrees,
} from "../../src/algorithms/paths/routes/search-tree.js";
import { reversed } from "../../src/algorithms/structure/neighbors.js";
import { smallest, sum } from "../../src/numeric/vectors.js";
import { Arcs, type EdgeLengths, lengthAt } from "../../src/record/arcs.js";
import { slotOf } from "../../src/record/lookup.js";
import type { Direction } from "../../src/record/network.js";
import type { GraphRecord } from "../../src/record/record.js";
import { settledSource, weightsOf, type WeightSource } from "../../src/record/weights.js";
import { computedLengths, storedLengths, withoutNegatives } from "./lengths.js";
import { type Path, pathOfSlots } from "./path.js";

interface RouteSettings {
  readonly direction: Direction;
  readonly weightsAttr: WeightSource;
  /** With a heuristic, the user vouches that no weight is negative. */
  readonly isGuided?: boolean;
}

/** The true weights of the edges, and the lengths by which they are searched. */
interface Metric {
  readonly weights: EdgeLengths;
  readonly lengths: EdgeLengths;
}

export function shortestPathBetween(
  record: GraphRecord,
  from: unknown,
  to: unknown,
  settings: RouteSettings,
): Path | undefined {
  return searchBetween(record, from, to, settings, (query, trees) => [
    shortestRoute(query, trees),
  ]).at(0);
}

/** Runs a search for routes, and gives those that it finds as paths. */
export function searchBetween(
  record: GraphRecord,
  from: unknown,
  to: unknown,
  settings: RouteSettings,
  search: (query: RouteQuery, trees: SearchTrees) => (Route | undefined)[],
): Path[] {
  const { direction } = settings;
  const source = slotOf(record.nodes, from);
  const target = slotOf(record.nodes, to);
  const { weights, lengths } = metricOf(record, source, settings);
  const forward = new Arcs(record, direction, lengths);
  const backward = new Arcs(record, reversed(direction), lengths);
  const query = { source, target, forward, backward, leastLength: lengths ? 0 : 1 };
  return withSearchTrees(forward.slotCount, (trees) => search(query, trees))
    .filter((route) => route !== undefined)
    .map(({ nodes, edges }) => {
      const length = sum(edges.map((edge) => lengthAt(record, weights, edge)));
      return pathOfSlots(record, nodes, edges, length);
    });
}

function metricOf(record: GraphRecord, source: number, settings: RouteSettings): Metric {
  const { direction, isGuided } = settings;
  const attr = settledSource(record.edges, settings.weightsAttr);
  if (attr === false) return { weights: undefined, lengths: undefined };
  // Only a look at every edge can tell whether a function gives a negative weight somewhere.
  const lazy =
    typeof attr === "string"
      ? storedLengths(record, attr)
      : isGuided && computedLengths(record, attr);
  if (lazy) return { weights: lazy, lengths: lazy };
  const weights = weightsOf(record, attr, isGuided ? "nonNegative" : "any")!;
  if (smallest(weights) >= 0) return { weights, lengths: weights };
  const sources = [record.nodes.rows.positionOf(source)];
  return { weights, lengths: withoutNegatives(record, direction, weights, sources).lengths };
}
