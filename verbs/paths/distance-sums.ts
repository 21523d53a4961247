// What the verbs that sum up all distances share.
import { type DistanceSums, distanceSums } from "../../src/algorithms/paths/distance-sums.js";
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
    distanceSums(networkOf(record), given.direction, lengths, report),
  );
}

/** Sums up the numbers of steps from every node. */
export function stepDistanceSums(graph: Graph, given: DistanceSettings): DistanceSums {
  return weightedDistanceSums(graph, { ...given, weightsAttr: false });
}
