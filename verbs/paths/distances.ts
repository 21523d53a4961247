import { restoreDistances } from "../../src/algorithms/paths/bellman-ford.js";
import { distanceTable } from "../../src/algorithms/paths/distance-table.js";
import { reachCounts } from "../../src/algorithms/paths/reachability.js";
import { smallest, sum } from "../../src/numeric/vectors.js";
import { onProgress, type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { idsAt } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import { weightsOf } from "../../src/record/weights.js";
import { checkMatrixSize } from "../../src/support/limits.js";
import { anything, readOptions } from "../../src/support/options.js";
import { Matrix } from "../../src/table/matrix.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import {
  namedNodes,
  outByDefault,
  type OutDirectionOptions,
  WEIGHTS_AND_PROGRESS,
} from "../graph/measure-options.js";
import type { EdgeRow, Nodes } from "../graph/types.js";
import { farthestPairOf, weightedDistanceSums } from "./distance-sums.js";
import { withoutNegatives } from "./lengths.js";
import type { Path } from "./path.js";
import { shortestPathBetween } from "./route-search.js";
import type { PathOptions } from "./routes.js";

export interface AllPathsOptions<Edge = object> extends PathOptions<Edge>, ProgressOptions {}

export interface DistancesOptions<G extends Graph = Graph> extends AllPathsOptions<EdgeRow<G>> {
  /** The nodes of the rows: all by default. */
  from?: Nodes<G>;
  /** The nodes of the columns: all by default. */
  to?: Nodes<G>;
}

export interface StepOptions extends OutDirectionOptions, ProgressOptions {}

const ALL_PATHS = { direction: outByDefault, ...WEIGHTS_AND_PROGRESS };

function orderedPairs({ length }: Float64Array): number {
  return length * (length - 1);
}

/**
 * The length of the shortest path between each two nodes, or `Infinity` where there is none.
 * Weights are distances, and may be negative where that makes no cycle negative. Of parallel edges
 * the shortest counts. The limit is 100 million cells.
 * @example graph.getDistances({ from: "Ada" }).get("Ada", "Flo")
 */
export function getDistances<G extends Graph>(this: G, options?: DistancesOptions<G>): Matrix {
  const given = readOptions(options, { from: anything, to: anything, ...ALL_PATHS });
  const record = recordOf(this);
  const rows = namedNodes(this, given.from);
  const columns = namedNodes(this, given.to);
  checkMatrixSize(rows.names.length, columns.names.length);
  const weights = weightsOf(record, given.weightsAttr, "any");
  const ends = { sources: rows.positions, targets: columns.positions };
  const { lengths, potentials } =
    weights && smallest(weights) < 0
      ? withoutNegatives(record, given.direction, weights, ends.sources)
      : { lengths: weights, potentials: undefined };
  const cells = withProgress("distances", given.onProgress, (report) =>
    distanceTable(networkOf(record), given.direction, lengths, ends, report),
  );
  if (potentials) restoreDistances(cells, ends, potentials);
  const names = { rowNames: rows.names, columnNames: columns.names };
  return new Matrix(cells, rows.names.length, columns.names.length, names);
}

/**
 * The longest of all shortest paths. Unreachable pairs are left out, and weights are distances.
 * @example graph.getDiameter()
 */
export function getDiameter<G extends Graph>(
  this: G,
  options?: AllPathsOptions<EdgeRow<G>>,
): number {
  return farthestPairOf(this, readOptions(options, ALL_PATHS))?.distance ?? 0;
}

/**
 * A shortest path that is as long as the diameter, or undefined if there are no nodes.
 * @example graph.findDiameterPath()?.labels
 */
export function findDiameterPath<G extends Graph>(
  this: G,
  options?: AllPathsOptions<EdgeRow<G>>,
): Path | undefined {
  const given = readOptions(options, ALL_PATHS);
  const pair = farthestPairOf(this, given);
  if (!pair) return undefined;
  const record = recordOf(this);
  const [from, to] = idsAt(record.nodes, [pair.source, pair.target]);
  return shortestPathBetween(record, from, to, given);
}

/**
 * The mean distance over the pairs of different nodes that a path joins; NaN if there are none.
 * Weights are distances.
 * @example graph.getMeanDistance()
 */
export function getMeanDistance<G extends Graph>(
  this: G,
  options?: AllPathsOptions<EdgeRow<G>>,
): number {
  const { counts, totals } = weightedDistanceSums(this, readOptions(options, ALL_PATHS));
  return sum(totals) / sum(counts);
}

/**
 * The mean of 1 / distance over all ordered pairs, to which an unreachable one adds 0. Weights are
 * distances.
 * @example graph.getCompactness()
 */
export function getCompactness<G extends Graph>(
  this: G,
  options?: AllPathsOptions<EdgeRow<G>>,
): number {
  const { inverseTotals } = weightedDistanceSums(this, readOptions(options, ALL_PATHS));
  return sum(inverseTotals) / orderedPairs(inverseTotals);
}

/**
 * The share of ordered pairs of different nodes that a path joins. With `direction: "all"` it is
 * Krackhardt's connectedness.
 * @example graph.getConnectedness()
 */
export function getConnectedness(this: Graph, options?: StepOptions): number {
  const given = readOptions(options, { direction: outByDefault, onProgress });
  const network = networkOf(recordOf(this));
  const counts = withProgress("connectedness", given.onProgress, (report) =>
    reachCounts(network, given.direction, report),
  );
  return sum(counts) / orderedPairs(counts);
}
