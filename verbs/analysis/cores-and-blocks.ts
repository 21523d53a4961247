import { cohesiveBlocks } from "../../src/algorithms/cohesive-blocks.js";
import { cores } from "../../src/algorithms/cores.js";
import { reversed } from "../../src/algorithms/neighbors.js";
import { adjacencyOf, degrees } from "../../src/algorithms/network.js";
import { readOptions } from "../../src/options.js";
import type { ProgressOptions } from "../../src/platform/progress.js";
import { idsAt } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network.js";
import { type DataFrame, frameOf } from "../../src/table/data-frame.js";
import { range } from "../../src/table/plain-table.js";
import { type Measure, nodeMeasure } from "../arguments.js";
import { recordOf } from "../commit.js";
import type { Graph } from "../graph.js";
import { DIRECTION_AND_LOOPS, type DirectedDegreeOptions, runOnNetwork } from "./inputs.js";

/** A row of `getCohesiveBlocks()`. */
export interface CohesiveBlock {
  /** From 1, which is the whole graph. */
  block: number;
  /** The IDs, in table order. */
  nodes: number[];
  /** The fewest nodes whose removal splits the block. */
  cohesion: number;
  /** The block that this one lies in; the whole graph has none. */
  parent: number | undefined;
}

/**
 * For each node, the largest k for which it lies in a subgraph whose degrees are all k or more.
 * Parallel edges all count, with `"all"` a loop counts twice, and weights are ignored.
 * @example friends.getCoreness()
 */
export function getCoreness(this: Graph, options?: DirectedDegreeOptions): Measure<"coreness"> {
  const { direction, loops } = readOptions(options, DIRECTION_AND_LOOPS);
  const record = recordOf(this);
  const network = networkOf(record);
  const rows = adjacencyOf(network, reversed(direction));
  return nodeMeasure(record, "coreness", cores(rows, degrees(network, direction, loops)).coreness);
}

/**
 * Moody and White's hierarchy of ever more cohesive sets of nodes, each found by cutting the one
 * above it at all its minimum node cuts. Blocks may overlap. Direction, loops, repeats and weights
 * are ignored. A search whose sets hold over 20 million nodes together is refused.
 * @example friends.getCohesiveBlocks()
 */
export function getCohesiveBlocks(
  this: Graph,
  options?: ProgressOptions,
): DataFrame<CohesiveBlock> {
  const blocks = runOnNetwork(this, "cohesive blocks", options, cohesiveBlocks);
  const numbers = new Map(blocks.map((block, at) => [block, at + 1]));
  return frameOf<CohesiveBlock>({
    block: range(blocks.length, 1),
    nodes: blocks.map(({ nodes }) => idsAt(recordOf(this).nodes, nodes)),
    cohesion: blocks.map(({ cohesion }) => cohesion),
    parent: blocks.map(({ parent }) => parent && numbers.get(parent)),
  });
}

/**
 * The cohesion of the most cohesive of the `getCohesiveBlocks` that each node lies in.
 * @example friends.getMaxCohesion()
 */
export function getMaxCohesion(this: Graph, options?: ProgressOptions): Measure<"max_cohesion"> {
  const record = recordOf(this);
  const most = new Int32Array(record.nodes.size);
  for (const block of runOnNetwork(this, "cohesive blocks", options, cohesiveBlocks)) {
    for (const node of block.nodes) most[node] = Math.max(most[node], block.cohesion);
  }
  return nodeMeasure(record, "max_cohesion", most);
}
