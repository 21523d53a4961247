// What the verbs that sum up all distances share.
import { type FarthestPair, farthestPair } from "../../src/algorithms/paths/diameter.js";
import { type DistanceSums, distanceSums } from "../../src/algorithms/paths/distance-sums.js";
import { searchRows } from "../../src/algorithms/paths/shortest-paths.js";
import { type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { networkOf } from "../../src/record/network-cache.js";
import type { Direction } from "../../src/record/network.js";
import { type WeightOptions, weightsOf } from "../../src/record/weights.js";
import type { Row } from "../../src/table/values.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";

type DistanceSettings = { direction: Direction } & ProgressOptions;

/** Sums up the distances from every node, with the weights as the lengths of the edges. */
export function weightedDistanceSums(
  graph: Graph,
  given: DistanceSettings & WeightOptions<Row>,
): DistanceSums {
  const record = recordOf(graph);
  const lengths = weightsOf(record, given.weightsAttr);
  return withProgress("distances", given.onProgress, (report) =>
    distanceSums(searchRows(networkOf(record), given.direction, lengths), report),
  );
}

/** Two nodes that are as far apart as any, or undefined if there are no nodes. */
export function farthestPairOf(
  graph: Graph,
  given: DistanceSettings & WeightOptions<Row>,
): FarthestPair | undefined {
  const record = recordOf(graph);
  const lengths = weightsOf(record, given.weightsAttr);
  return withProgress("distances", given.onProgress, (report) =>
    record.nodes.size > 0
      ? farthestPair(networkOf(record), given.direction, lengths, report)
      : undefined,
  );
}

/** Sums up the numbers of steps from every node. */
export function stepDistanceSums(graph: Graph, given: DistanceSettings): DistanceSums {
  return weightedDistanceSums(graph, { ...given, weightsAttr: false });
}
