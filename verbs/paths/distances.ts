import { reachCounts } from "../../src/algorithms/paths/reachability.js";
import { distanceTable, PathSearch } from "../../src/algorithms/paths/shortest-paths.js";
import { largest, sum } from "../../src/numeric/vectors.js";
import { onProgress, type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { idsAt, positionOf } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import { adjacencyOf } from "../../src/record/network.js";
import { type WeightOptions, weightsAttr, weightsOf } from "../../src/record/weights.js";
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
import type { EdgeRow, NodeName, Nodes } from "../graph/types.js";
import { weightedDistanceSums } from "./distance-sums.js";

export interface PathOptions<Edge = object> extends OutDirectionOptions, WeightOptions<Edge> {}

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
 * Weights are distances; of parallel edges the shortest counts. The limit is 100 million cells.
 * @example graph.getDistances({ from: "Ada" }).get("Ada", "Flo")
 */
export function getDistances<G extends Graph>(this: G, options?: DistancesOptions<G>): Matrix {
  const given = readOptions(options, { from: anything, to: anything, ...ALL_PATHS });
  const record = recordOf(this);
  const rows = namedNodes(this, given.from);
  const columns = namedNodes(this, given.to);
  checkMatrixSize(rows.names.length, columns.names.length);
  const lengths = weightsOf(record, given.weightsAttr);
  const ends = { sources: rows.positions, targets: columns.positions };
  const cells = withProgress("distances", given.onProgress, (report) =>
    distanceTable(networkOf(record), given.direction, lengths, ends, report),
  );
  const names = { rowNames: rows.names, columnNames: columns.names };
  return new Matrix(cells, rows.names.length, columns.names.length, names);
}

/**
 * The node IDs along one shortest path, both ends included, or `[]` if there is none. Weights are
 * distances; of parallel edges the shortest counts.
 * @example graph.getShortestPath("Ada", "Ed")
 */
export function getShortestPath<G extends Graph>(
  this: G,
  from: NodeName,
  to: NodeName,
  options?: PathOptions<EdgeRow<G>>,
): number[] {
  const given = readOptions(options, { direction: outByDefault, weightsAttr });
  const record = recordOf(this);
  const source = positionOf(record.nodes, from);
  const target = positionOf(record.nodes, to);
  const rows = adjacencyOf(networkOf(record), given.direction);
  const search = new PathSearch(rows, weightsOf(record, given.weightsAttr));
  search.from(source);
  return idsAt(record.nodes, search.pathTo(target));
}

/**
 * The longest of all shortest paths. Unreachable pairs are left out, and weights are distances.
 * @example graph.getDiameter()
 */
export function getDiameter<G extends Graph>(
  this: G,
  options?: AllPathsOptions<EdgeRow<G>>,
): number {
  return largest(weightedDistanceSums(this, readOptions(options, ALL_PATHS)).eccentricities);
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
