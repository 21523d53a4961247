import { strengths } from "../../src/algorithms/structure/strength.js";
import { divide, largest } from "../../src/numeric/vectors.js";
import { networkOf } from "../../src/record/network-cache.js";
import { degrees, type Direction } from "../../src/record/network.js";
import { type WeightOptions, weightsAttr, weightsOf } from "../../src/record/weights.js";
import { flag, optional, readOptions } from "../../src/support/options.js";
import { type Aggregate, aggregate, aggregated } from "../../src/table/aggregate.js";
import {
  conditionAndOptions,
  type Measure,
  nodeMeasure,
  slotsMeeting,
} from "../graph/arguments.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import {
  type DirectedDegreeOptions,
  DIRECTION_AND_LOOPS,
  type LoopOptions,
  loops,
} from "../graph/measure-options.js";
import type { EdgeRow, NodeCondition } from "../graph/types.js";

export interface DegreeOptions extends LoopOptions {
  /** Divides by n − 1: false by default. */
  normalized?: boolean;
}

export interface StrengthOptions<Edge = object>
  extends DirectedDegreeOptions, WeightOptions<Edge> {}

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
export function getStrength<G extends Graph>(
  this: G,
  options?: StrengthOptions<EdgeRow<G>>,
): Measure<"strength"> {
  const given = readOptions(options, { ...DIRECTION_AND_LOOPS, weightsAttr });
  const record = recordOf(this);
  const weights = weightsOf(record, given.weightsAttr, "any");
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

function aggregateDegree(graph: Graph, way: Direction, [agg, first, second]: unknown[]): number {
  const name = aggregate(agg, "agg");
  const [holds, options] = conditionAndOptions(first, second);
  const record = recordOf(graph);
  const counts = degrees(networkOf(record), way, readOptions(options, { loops }).loops);
  const slots = slotsMeeting(record.nodes, holds);
  const chosen = slots.map((slot) => counts[record.nodes.rows.positionOf(slot)]);
  return (aggregated(name, chosen, "degree") as number | undefined) ?? (name === "sum" ? 0 : NaN);
}

/**
 * Sums up the in-degrees of all nodes, or of those that meet a condition. Degrees are those of
 * `getDegreeIn`, in the whole graph. Without nodes a sum is 0, and the rest are NaN.
 * @example graph.getAggDegreeIn("mean", (node) => node.age > 30)
 */
export function getAggDegreeIn<G extends Graph, Result = unknown>(
  this: G,
  agg: Aggregate,
  conditions?: NodeCondition<G, Result> | LoopOptions,
  options?: LoopOptions,
): number {
  return aggregateDegree(this, "in", [agg, conditions, options]);
}

/**
 * Sums up the out-degrees of all nodes, or of those that meet a condition. Degrees are those of
 * `getDegreeOut`, in the whole graph. Without nodes a sum is 0, and the rest are NaN.
 * @example graph.getAggDegreeOut("max")
 */
export function getAggDegreeOut<G extends Graph, Result = unknown>(
  this: G,
  agg: Aggregate,
  conditions?: NodeCondition<G, Result> | LoopOptions,
  options?: LoopOptions,
): number {
  return aggregateDegree(this, "out", [agg, conditions, options]);
}

/**
 * Sums up the total degrees of all nodes, or of those that meet a condition. Degrees are those of
 * `getDegreeTotal`, in the whole graph. Without nodes a sum is 0, and the rest are NaN.
 * @example graph.getAggDegreeTotal("median", { loops: false })
 */
export function getAggDegreeTotal<G extends Graph, Result = unknown>(
  this: G,
  agg: Aggregate,
  conditions?: NodeCondition<G, Result> | LoopOptions,
  options?: LoopOptions,
): number {
  return aggregateDegree(this, "all", [agg, conditions, options]);
}
