import { type Direction, degrees, direction } from "../../src/algorithms/network.js";
import { strengths } from "../../src/algorithms/strength.js";
import { divide, largest } from "../../src/algorithms/vectors.js";
import { flag, optional, readOptions } from "../../src/options.js";
import { networkOf } from "../../src/record/network.js";
import { type WeightOptions, weightsAttr, weightsOf } from "../../src/record/weights.js";
import { type Measure, nodeMeasure } from "../arguments.js";
import { recordOf } from "../commit.js";
import type { Graph } from "../graph.js";
import type { AllDirectionOptions } from "./inputs.js";

export interface LoopOptions {
  /** Whether loops count: true by default. */
  loops?: boolean;
}

export interface DegreeOptions extends LoopOptions {
  /** Divides by n − 1: false by default. */
  normalized?: boolean;
}

export interface DirectedDegreeOptions extends AllDirectionOptions, LoopOptions {}

export interface StrengthOptions extends DirectedDegreeOptions, WeightOptions {}

const loops = optional(flag, true);
const DIRECTION_AND_LOOPS = { direction: optional(direction, "all"), loops };

function degreeMeasure<Name extends string>(
  graph: Graph,
  name: Name,
  way: Direction,
  options: unknown,
): Measure<Name> {
  const given = readOptions(options, { normalized: optional(flag, false), loops });
  const record = recordOf(graph);
  const counts = degrees(networkOf(record), way, given.loops);
  const values = given.normalized ? divide(new Float64Array(counts), counts.length - 1) : counts;
  return nodeMeasure(record, name, values);
}

/**
 * The number of edges into each node, parallel ones and loops included. In an undirected graph it
 * is the total degree.
 * @example graph.getDegreeIn()
 */
export function getDegreeIn(this: Graph, options?: DegreeOptions): Measure<"indegree"> {
  return degreeMeasure(this, "indegree", "in", options);
}

/**
 * The number of edges out of each node, parallel ones and loops included. In an undirected graph it
 * is the total degree.
 * @example graph.getDegreeOut({ normalized: true })
 */
export function getDegreeOut(this: Graph, options?: DegreeOptions): Measure<"outdegree"> {
  return degreeMeasure(this, "outdegree", "out", options);
}

/**
 * The number of edge ends at each node. Parallel edges all count, and a loop counts twice.
 * @example graph.getDegreeTotal({ loops: false })
 */
export function getDegreeTotal(this: Graph, options?: DegreeOptions): Measure<"total_degree"> {
  return degreeMeasure(this, "total_degree", "all", options);
}

/**
 * The sum of the weights of each node's edges, read as strengths; without weights, its degree.
 * With `"all"` a loop counts twice.
 * @example graph.getStrength({ direction: "out", weightsAttr: "hours" })
 */
export function getStrength(this: Graph, options?: StrengthOptions): Measure<"strength"> {
  const given = readOptions(options, { ...DIRECTION_AND_LOOPS, weightsAttr });
  const record = recordOf(this);
  const weights = weightsOf(record, given.weightsAttr);
  const values = strengths(networkOf(record), given.direction, weights, given.loops);
  return nodeMeasure(record, "strength", values);
}

/**
 * The largest degree, or 0 without nodes. Parallel edges all count, and with `"all"` a loop counts
 * twice.
 * @example graph.getMaxDegree({ direction: "in" })
 */
export function getMaxDegree(this: Graph, options?: DirectedDegreeOptions): number {
  const given = readOptions(options, DIRECTION_AND_LOOPS);
  return largest(degrees(networkOf(recordOf(this)), given.direction, given.loops));
}
