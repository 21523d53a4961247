import { largest, smallest } from "../../src/numeric/vectors.js";
import { onProgress, type ProgressOptions } from "../../src/platform/progress.js";
import type { Direction } from "../../src/record/network.js";
import { type Reader, readOptions } from "../../src/support/options.js";
import { type Measure, nodeMeasure } from "../graph/arguments.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { allByDefault, type AllDirectionOptions, outByDefault } from "../graph/measure-options.js";
import { farthestPairOf, stepDistanceSums } from "./distance-sums.js";
import type { StepOptions } from "./distances.js";

function eccentricities(
  graph: Graph,
  options: unknown,
  direction: Reader<Direction>,
): Float64Array {
  return stepDistanceSums(graph, readOptions(options, { direction, onProgress })).eccentricities;
}

/**
 * The number of steps from each node to the farthest node that it reaches, or 0 if it reaches none.
 * Weights are ignored.
 * @example graph.getEccentricity()
 */
export function getEccentricity(this: Graph, options?: StepOptions): Measure<"eccentricity"> {
  return nodeMeasure(recordOf(this), "eccentricity", eccentricities(this, options, outByDefault));
}

/**
 * The least eccentricity, or radius, in steps. It is 0 if some node reaches no other, and NaN
 * without nodes.
 * @example graph.getMinEccentricity()
 */
export function getMinEccentricity(
  this: Graph,
  options?: AllDirectionOptions & ProgressOptions,
): number {
  const all = eccentricities(this, options, allByDefault);
  return all.length > 0 ? smallest(all) : NaN;
}

/**
 * The largest eccentricity: the diameter in steps, with weights ignored.
 * @example graph.getMaxEccentricity()
 */
export function getMaxEccentricity(this: Graph, options?: StepOptions): number {
  const given = readOptions(options, { direction: outByDefault, onProgress });
  return farthestPairOf(this, { ...given, weightsAttr: false })?.distance ?? 0;
}

/**
 * The IDs of the nodes whose eccentricity, in steps, is the largest.
 * @example graph.getPeriphery()
 */
export function getPeriphery(this: Graph, options?: StepOptions): number[] {
  const all = eccentricities(this, options, outByDefault);
  const diameter = largest(all);
  return recordOf(this)
    .nodes.ids()
    .filter((_, node) => all[node] === diameter);
}
