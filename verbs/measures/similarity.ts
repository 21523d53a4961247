import { neighborOverlaps, type Overlap } from "../../src/algorithms/structure/similarity.js";
import { networkOf } from "../../src/record/network-cache.js";
import { checkMatrixSize } from "../../src/support/limits.js";
import { anything, optional, readOptions, wholeNumber } from "../../src/support/options.js";
import { Matrix } from "../../src/table/matrix.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { allByDefault, type AllDirectionOptions, namedNodes } from "../graph/measure-options.js";
import type { Nodes } from "../graph/types.js";

export interface SimilarityOptions<G = Graph> extends AllDirectionOptions {
  /** The nodes to compare: all by default. */
  nodes?: Nodes<G>;
  /** The number of decimals to round to: no rounding by default. */
  roundTo?: number;
}

const MAX_DECIMALS = 20;

function similarities(graph: Graph, options: unknown, overlap: Overlap): Matrix {
  const { nodes, direction, roundTo } = readOptions(options, {
    nodes: anything,
    direction: allByDefault,
    roundTo: optional(wholeNumber(0)),
  });
  const { positions, names } = namedNodes(graph, nodes);
  checkMatrixSize(names.length, names.length);
  const score: Overlap =
    roundTo === undefined || roundTo > MAX_DECIMALS
      ? overlap
      : (shared, sizes) => Number(overlap(shared, sizes).toFixed(roundTo));
  const cells = neighborOverlaps(networkOf(recordOf(graph)), direction, positions, score);
  return new Matrix(cells, names.length, names.length, { rowNames: names, columnNames: names });
}

/**
 * For each two nodes, the neighbours of both over the neighbours of either: 0 if neither has any,
 * and 1 on the diagonal. Weights, loops and repeats are ignored. The limit is 10,000 nodes.
 * @example friends.getJaccardSimilarity({ nodes: ["Ada", "Bo", "Cy"] })
 */
export function getJaccardSimilarity<G extends Graph>(
  this: G,
  options?: SimilarityOptions<G>,
): Matrix {
  return similarities(this, options, (shared, sizes) => shared / (sizes - shared));
}

/**
 * For each two nodes, twice the neighbours of both over the sum of their numbers of neighbours,
 * with the conventions of `getJaccardSimilarity`.
 * @example friends.getDiceSimilarity({ roundTo: 2 })
 */
export function getDiceSimilarity<G extends Graph>(
  this: G,
  options?: SimilarityOptions<G>,
): Matrix {
  return similarities(this, options, (shared, sizes) => (2 * shared) / sizes);
}
