import { type PicturePromise, promisePicture } from "../../render/picture-promise.js";
import {
  type Block,
  cohesiveBlocks,
  maxCohesion,
} from "../../src/algorithms/cohesion/cohesive-blocks.js";
import type { ProgressOptions } from "../../src/platform/progress.js";
import { idsAt, nodeNames } from "../../src/record/lookup.js";
import { checkLimit } from "../../src/support/limits.js";
import { mapList, range } from "../../src/support/lists.js";
import { DataFrame, frameOf } from "../../src/table/data-frame.js";
import { plainTable, type PlainTable } from "../../src/table/plain-table.js";
import type { HullPlotOptions } from "../draw/figures.js";
import { type Measure, nodeMeasure } from "../graph/arguments.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { loadPlots } from "../graph/late-parts.js";
import { runOnNetwork } from "../graph/measure-options.js";

const MAX_DRAWN_NODES = 20_000;
const MAX_DRAWN_EDGES = 100_000;

/** A row of `getCohesiveBlocks()`. */
export interface CohesiveBlock {
  /** From 1, which is the whole graph. */
  block: number;
  /** The IDs, in table order. The frame of all blocks prints their labels. */
  nodes: number[];
  /** The fewest nodes whose removal splits the block. */
  cohesion: number;
  /** The block that this one lies in; the whole graph has none. */
  parent: number | undefined;
}

export interface CohesiveBlocksPlotOptions extends HullPlotOptions {
  /** Draws the tree of the blocks, by their numbers, in place of the graph: false by default. */
  hierarchy?: boolean;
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
  const labels = nodeNames(recordOf(this).nodes);
  const columns = {
    block: range(blocks.length, 1),
    nodes: blocks.map(({ nodes }) => idsAt(recordOf(this).nodes, nodes)),
    cohesion: blocks.map(({ cohesion }) => cohesion),
    parent: blocks.map(({ parent }) => parent && numbers.get(parent)),
  };
  const members = blocks.map(({ nodes }) => mapList(nodes, (node) => labels[node]).join(", "));
  return printingAs(plainTable(columns), frameOf({ ...columns, nodes: members }));
}

/** A frame that holds one table and prints another. */
function printingAs<R extends object>(table: PlainTable, shown: DataFrame<object>): DataFrame<R> {
  class LabelledFrame extends DataFrame<R> {
    override toString(): string {
      return shown.toString();
    }
  }
  return new LabelledFrame(table);
}

/**
 * The cohesion of the most cohesive of the `getCohesiveBlocks` that each node lies in.
 * @example friends.getMaxCohesion()
 */
export function getMaxCohesion(this: Graph, options?: ProgressOptions): Measure<"max_cohesion"> {
  const blocks = runOnNetwork(this, "cohesive blocks", options, cohesiveBlocks);
  return nodeMeasure(recordOf(this), "max_cohesion", maxCohesion(blocks));
}

/**
 * Draws the graph with a hull around each cohesive block, coloured by cohesion, or the tree of the
 * blocks. A hull is convex, so it may also cover nodes that are not in its block. The limits are
 * 20,000 nodes and 100,000 edges.
 * @example await friends.plotCohesiveBlocks({ hierarchy: true })
 */
export function plotCohesiveBlocks(
  this: Graph,
  options?: CohesiveBlocksPlotOptions,
): PicturePromise {
  return promisePicture("plotCohesiveBlocks", async () => {
    const record = recordOf(this);
    checkLimit(record.nodes.size, MAX_DRAWN_NODES, "drawn node", "Draw a part of the graph.");
    checkLimit(record.edges.size, MAX_DRAWN_EDGES, "drawn edge", "Draw a part of the graph.");
    const findBlocks = ({ onProgress }: ProgressOptions): Block[] =>
      runOnNetwork(this, "cohesive blocks", { onProgress }, cohesiveBlocks);
    return (await loadPlots()).plotCohesion(record, findBlocks, options);
  });
}
