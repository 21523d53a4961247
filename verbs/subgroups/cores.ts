import { cores } from "../../src/algorithms/cohesion/cores.js";
import { reversed, rowLengths } from "../../src/algorithms/structure/neighbors.js";
import { networkOf } from "../../src/record/network-cache.js";
import { degrees, neighborRows } from "../../src/record/network.js";
import { readOptions } from "../../src/support/options.js";
import { type Measure, nodeMeasure } from "../graph/arguments.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { type DirectedDegreeOptions, DIRECTION_AND_LOOPS } from "../graph/measure-options.js";

/**
 * For each node, the largest k for which it lies in a subgraph whose degrees are all k or more.
 * Parallel edges all count, with `"all"` a loop counts twice, and weights are ignored.
 * @example friends.getCoreness()
 */
export function getCoreness(this: Graph, options?: DirectedDegreeOptions): Measure<"coreness"> {
  const { direction, loops } = readOptions(options, DIRECTION_AND_LOOPS);
  const record = recordOf(this);
  const network = networkOf(record);
  const rows = neighborRows(network, reversed(direction));
  const isBothWays = loops && (direction === "all" || !network.directed);
  const counts = isBothWays ? rowLengths(rows) : degrees(network, direction, loops);
  return nodeMeasure(record, "coreness", cores(rows, counts).coreness);
}
