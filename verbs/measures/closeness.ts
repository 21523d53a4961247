import { closenessVitality } from "../../src/algorithms/centrality/closeness-vitality.js";
import { divide, largest } from "../../src/numeric/vectors.js";
import { onProgress, type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { networkOf } from "../../src/record/network-cache.js";
import { type WeightOptions, weightsOf } from "../../src/record/weights.js";
import { flag, optional, readOptions } from "../../src/support/options.js";
import { type Measure, nodeMeasure } from "../graph/arguments.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import {
  allByDefault,
  type AllDirectionOptions,
  outByDefault,
  type OutDirectionOptions,
  WEIGHTS_AND_PROGRESS,
} from "../graph/measure-options.js";
import type { EdgeRow } from "../graph/types.js";
import { stepDistanceSums, weightedDistanceSums } from "../paths/distance-sums.js";

export interface ClosenessOptions<Edge = object>
  extends AllDirectionOptions, WeightOptions<Edge>, ProgressOptions {
  /** Multiplies by the number of nodes reached, to give 1 / the mean distance: false by default. */
  normalized?: boolean;
}

export interface HarmonicOptions<Edge = object>
  extends OutDirectionOptions, WeightOptions<Edge>, ProgressOptions {
  /** Divides by n − 1: false by default. */
  normalized?: boolean;
}

const NORMALIZED = { normalized: optional(flag, false), ...WEIGHTS_AND_PROGRESS };

/**
 * 1 / the sum of each node's distances to the nodes that it reaches; NaN if it reaches none.
 * Weights are distances. Loops change nothing, and of parallel edges the shortest counts.
 * @example graph.getCloseness({ direction: "out", normalized: true })
 */
export function getCloseness<G extends Graph>(
  this: G,
  options?: ClosenessOptions<EdgeRow<G>>,
): Measure<"closeness"> {
  const given = readOptions(options, { direction: allByDefault, ...NORMALIZED });
  const { counts, totals } = weightedDistanceSums(this, given);
  const scores = counts.map(
    (count, node) => (given.normalized ? count : Math.sign(count)) / totals[node],
  );
  return nodeMeasure(recordOf(this), "closeness", scores);
}

/**
 * The sum of 1 / distance from each node to all others, to which an unreachable one adds 0. Weights
 * are distances. Loops change nothing, and of parallel edges the shortest counts.
 * @example graph.getHarmonicCentrality({ normalized: true })
 */
export function getHarmonicCentrality<G extends Graph>(
  this: G,
  options?: HarmonicOptions<EdgeRow<G>>,
): Measure<"harmonic"> {
  const given = readOptions(options, { direction: outByDefault, ...NORMALIZED });
  const scores = weightedDistanceSums(this, given).inverseTotals;
  if (given.normalized && scores.length > 1) divide(scores, scores.length - 1);
  return nodeMeasure(recordOf(this), "harmonic", scores);
}

/**
 * Σ(diameter + 1 − distance) / (n − 1) over the nodes that each node reaches, itself included.
 * Distances are steps: weights, loops and repeats are ignored.
 * @example graph.getRadiality()
 */
export function getRadiality(
  this: Graph,
  options?: AllDirectionOptions & ProgressOptions,
): Measure<"radiality"> {
  const given = readOptions(options, { direction: allByDefault, onProgress });
  const { counts, totals, eccentricities } = stepDistanceSums(this, given);
  const diameterPlusOne = largest(eccentricities) + 1;
  const others = counts.length - 1 || NaN;
  const scores = counts.map(
    (count, node) => ((count + 1) * diameterPlusOne - totals[node]) / others,
  );
  return nodeMeasure(recordOf(this), "radiality", scores);
}

/**
 * How far the sum of all finite distances, over ordered pairs, drops when each node is removed.
 * Direction is ignored, and weights are distances. It finds all distances once for every node.
 * @example friends.getClosenessVitality()
 */
export function getClosenessVitality<G extends Graph>(
  this: G,
  options?: WeightOptions<EdgeRow<G>> & ProgressOptions,
): Measure<"closeness_vitality"> {
  const given = readOptions(options, WEIGHTS_AND_PROGRESS);
  const record = recordOf(this);
  const lengths = weightsOf(record, given.weightsAttr);
  const scores = withProgress("closeness vitality", given.onProgress, (report) =>
    closenessVitality(networkOf(record), lengths, report),
  );
  return nodeMeasure(record, "closeness_vitality", scores);
}
