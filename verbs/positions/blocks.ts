import type { PicturePromise } from "../../render/picture-promise.js";
import { onProgress, type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { adjacencyMatrix, nodeMatrix } from "../../src/record/adjacency-matrix.js";
import { type WeightOptions, weightsAttr } from "../../src/record/weights.js";
import type { BlockType } from "../../src/stats/positions/block-errors.js";
import { summarizeBlocks } from "../../src/stats/positions/block-summaries.js";
import { searchBlocks } from "../../src/stats/positions/blockmodel.js";
import {
  type EquivalenceMethod,
  structuralEquivalence,
} from "../../src/stats/positions/equivalence.js";
import { tiesOf } from "../../src/stats/ties.js";
import { checkLimit, checkMatrixSize } from "../../src/support/limits.js";
import { repeated } from "../../src/support/lists.js";
import {
  anything,
  invalid,
  listOf,
  oneOf,
  optional,
  readOptions,
  wholeNumber,
} from "../../src/support/options.js";
import { Random, seed } from "../../src/support/random.js";
import { cellsOf, Matrix } from "../../src/table/matrix.js";
import { textOf } from "../../src/table/values.js";
import type { ChartOptions } from "../draw/channels.js";
import { promiseChart } from "../draw/promise-chart.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { type PartitionInput, readPartition } from "../graph/partition.js";
import type { EdgeRow, NodeAttr } from "../graph/types.js";
import { Blockmodel } from "../results/blockmodel.js";

/** Both methods take cubic time or more. */
const MAX_NODES = 2000;

export interface StructuralEquivalenceOptions<Edge = object>
  extends WeightOptions<Edge>, ProgressOptions {
  /**
   * `"hamming"` (the default) sums absolute differences. Only `"correlation"` is a likeness, not a
   * distance.
   */
  method?: EquivalenceMethod;
}

/**
 * Compares every two nodes by their rows and columns in the adjacency matrix, as sna's `sedist`.
 * Their ties to themselves and each other are left out, weights are strengths, parallel edges add
 * up, and an undefined correlation is 0. At most 2,000 nodes.
 * @example hclust(graph.getStructuralEquivalence({ method: "euclidean" })).cutAt(2)
 */
export function getStructuralEquivalence<G extends Graph>(
  this: G,
  options?: StructuralEquivalenceOptions<EdgeRow<G>>,
): Matrix {
  const record = recordOf(this);
  const read = readOptions(options, {
    method: optional(oneOf(["hamming", "euclidean", "correlation"]), "hamming"),
    weightsAttr,
    onProgress,
  });
  checkLimit(record.nodes.size, MAX_NODES, "node", "Work on a subgraph.");
  const cells = cellsOf(adjacencyMatrix(record, read.weightsAttr));
  const compared = withProgress("comparing nodes", read.onProgress, (report) =>
    structuralEquivalence(cells, record.nodes.size, read.method, report),
  );
  return nodeMatrix(record, compared);
}

export interface BlockMatrixOptions<Edge = object> extends WeightOptions<Edge> {
  /** What stands for a block's cells: their `"mean"` (the default), `"sum"` or `"max"`. */
  summary?: "mean" | "sum" | "max";
}

/**
 * Summarises the ties from each group to each, as a matrix with the groups in sorted order. Weights
 * are strengths, and the diagonal is left out, so a group of one has no mean or maximum with itself
 * (NaN).
 * @example graph.getBlockMatrix("team")
 */
export function getBlockMatrix<G extends Graph>(
  this: G,
  partition: PartitionInput<NodeAttr<G>>,
  options?: BlockMatrixOptions<EdgeRow<G>>,
): Matrix {
  const record = recordOf(this);
  const read = readOptions(options, {
    summary: optional(oneOf(["mean", "sum", "max"]), "mean"),
    weightsAttr,
  });
  const { count, groups, levels } = readPartition(record, partition);
  checkMatrixSize(count, count);
  const blocks = summarizeBlocks(tiesOf(record, read.weightsAttr), { count, groups }, read.summary);
  const names = levels.map(textOf);
  return new Matrix(blocks, count, count, { rowNames: names, columnNames: names });
}

export interface FitBlockmodelOptions<Edge = object> extends WeightOptions<Edge>, ProgressOptions {
  /**
   * `"binary"` (the default) counts the cells that are wrong; `"sumOfSquares"` reads weights as
   * strengths.
   */
  approach?: "binary" | "sumOfSquares";
  /** The types that a block may take: `["null", "complete"]` by default. */
  blocks?: readonly BlockType[];
  /** The number of random starts: 50 by default. */
  reps?: number;
  /** One seed gives one result. */
  seed?: number;
}

/**
 * Searches for the `k` groups whose blocks of the adjacency matrix come nearest to ideal types. The
 * diagonal counts in regular blocks only. More `reps` may find a better fit. At most 2,000 nodes.
 * @example friends.fitBlockmodel(2, { seed: 1 }).image
 */
export function fitBlockmodel<G extends Graph>(
  this: G,
  k: number,
  options?: FitBlockmodelOptions<EdgeRow<G>>,
): Blockmodel {
  const record = recordOf(this);
  const read = readOptions(options, {
    approach: optional(oneOf(["binary", "sumOfSquares"]), "binary"),
    blocks: optional(listOf(oneOf<BlockType>(["null", "complete", "regular"])), [
      "null",
      "complete",
    ]),
    reps: optional(wholeNumber(1), 50),
    seed,
    weightsAttr,
    onProgress,
  });
  const { size } = record.nodes;
  if (wholeNumber(1)(k, "k") > size) throw invalid("k", `at most the number of nodes, ${size}`, k);
  if (read.blocks.length === 0) throw invalid("blocks", "a list of one type or more", read.blocks);
  checkLimit(size, MAX_NODES, "node", "Work on a subgraph, or try findCommunities.");
  const matrix = adjacencyMatrix(record, read.weightsAttr);
  const fit = withProgress("fitting blocks", read.onProgress, (report) =>
    searchBlocks(cellsOf(matrix), { ...read, size, count: k }, new Random(read.seed), report),
  );
  return new Blockmodel(fit, matrix);
}

export interface PlotMatrixOptions<Attr extends string = string, Edge = object>
  extends WeightOptions<Edge>, ChartOptions {
  /** Puts each group's nodes together, with lines between the blocks. */
  partition?: PartitionInput<Attr>;
}

/**
 * Draws the adjacency matrix, with sources as rows and stronger ties darker.
 * @example await friends.plotMatrix({ partition: "team" })
 */
export function plotMatrix<G extends Graph>(
  this: G,
  options?: PlotMatrixOptions<NodeAttr<G>, EdgeRow<G>>,
): PicturePromise {
  const readers = { partition: anything, weightsAttr };
  return promiseChart("plotMatrix", options, readers, ({ plotBlocks }, read) => {
    const record = recordOf(this);
    const partition = readPartition(record, read.partition ?? repeated(1, record.nodes.size));
    return plotBlocks(adjacencyMatrix(record, read.weightsAttr), partition, read);
  });
}
