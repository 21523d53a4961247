import { someCycle } from "../../src/algorithms/order/one-cycle.js";
import { networkOf } from "../../src/record/network-cache.js";
import { type WeightOptions, weightsAttr, weightsOf } from "../../src/record/weights.js";
import { readOptions } from "../../src/support/options.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { EdgeRow } from "../graph/types.js";
import type { Path } from "./path.js";
import { pathOfWalk } from "./walk.js";

/**
 * One cycle that repeats no node, if the graph has any. A loop is one, and so are two parallel
 * edges without direction.
 * @example graph.findCycle()?.labels
 */
export function findCycle<G extends Graph>(
  this: G,
  options?: WeightOptions<EdgeRow<G>>,
): Path | undefined {
  const record = recordOf(this);
  const weights = weightsOf(record, readOptions(options, { weightsAttr }).weightsAttr, "any");
  const cycle = someCycle(networkOf(record));
  return cycle && pathOfWalk(record, cycle, weights);
}
