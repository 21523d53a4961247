import { brokerage, type Role } from "../../src/algorithms/ties/brokerage.js";
import { constraint, effectiveSize } from "../../src/algorithms/ties/structural-holes.js";
import { networkOf } from "../../src/record/network-cache.js";
import { type WeightOptions, weightsAttr, weightsOf } from "../../src/record/weights.js";
import { readOptions } from "../../src/support/options.js";
import { frameOf } from "../../src/table/data-frame.js";
import { type Measure, nodeMeasure } from "../graph/arguments.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { type PartitionInput, readPartition } from "../graph/partition.js";
import type { EdgeRow, NodeAttr } from "../graph/types.js";

function holeMeasure<Name extends string>(
  graph: Graph,
  name: Name,
  measure: typeof constraint,
  options: unknown,
): Measure<Name> {
  const record = recordOf(graph);
  const weights = weightsOf(record, readOptions(options, { weightsAttr }).weightsAttr);
  return nodeMeasure(record, name, measure(networkOf(record), weights));
}

/**
 * Burt's constraint: high for a node whose few contacts are tied to each other, and NaN for an
 * isolate. Weights are strengths, all edges between two nodes add up, and loops are ignored.
 * @example friends.getConstraint()
 */
export function getConstraint<G extends Graph>(
  this: G,
  options?: WeightOptions<EdgeRow<G>>,
): Measure<"constraint"> {
  return holeMeasure(this, "constraint", constraint, options);
}

/**
 * Burt's effective size: a node's contacts, less their redundancy. It has the conventions of
 * `getConstraint`.
 * @example graph.getEffectiveSize({ weightsAttr: "hours" })
 */
export function getEffectiveSize<G extends Graph>(
  this: G,
  options?: WeightOptions<EdgeRow<G>>,
): Measure<"effective_size"> {
  return holeMeasure(this, "effective_size", effectiveSize, options);
}

/**
 * Gould and Fernandez's counts of the paths a → v → b without a → b, for each v: as `coordinator`
 * all three are in one group, as `consultant` v is apart, as `representative` b is, as `gatekeeper`
 * a is, and as `liaison` all are. Without direction both orders count. Weights, loops and repeats
 * are ignored.
 * @example graph.getBrokerage("team")
 */
export function getBrokerage<G extends Graph>(
  this: G,
  partition: PartitionInput<NodeAttr<G>>,
): Measure<Role> {
  const record = recordOf(this);
  const roles = brokerage(networkOf(record), readPartition(record, partition));
  return frameOf({ id: record.nodes.ids(), ...roles });
}
