import { leverage } from "../../src/algorithms/centrality/leverage.js";
import { PathSearch } from "../../src/algorithms/paths/shortest-paths.js";
import { meanNeighborDegrees } from "../../src/algorithms/ties/neighbor-degree.js";
import { onProgress, type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { networkOf } from "../../src/record/network-cache.js";
import { neighborRows } from "../../src/record/network.js";
import { type WeightOptions, weightsAttr, weightsOf } from "../../src/record/weights.js";
import { optional, readOptions, wholeNumber } from "../../src/support/options.js";
import { type Measure, nodeMeasure } from "../graph/arguments.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { allByDefault, type AllDirectionOptions } from "../graph/measure-options.js";
import type { EdgeRow } from "../graph/types.js";

export interface EgoSizeOptions extends AllDirectionOptions, ProgressOptions {
  /** How many steps the neighbourhood reaches: 1 by default. */
  order?: number;
}

/**
 * The number of nodes within some steps of each node, itself included. Weights, loops and repeats
 * are ignored.
 * @example graph.getEgoSize({ order: 2, direction: "out" })
 */
export function getEgoSize(this: Graph, options?: EgoSizeOptions): Measure<"ego_size"> {
  const given = readOptions(options, {
    order: optional(wholeNumber(0), 1),
    direction: allByDefault,
    onProgress,
  });
  const record = recordOf(this);
  const search = new PathSearch(neighborRows(networkOf(record), given.direction));
  const sizes = withProgress("ego sizes", given.onProgress, (report) =>
    new Int32Array(record.nodes.size).map((_, node, all) => {
      report(node + 1, all.length);
      return search.from(node, given.order).length;
    }),
  );
  return nodeMeasure(record, "ego_size", sizes);
}

/**
 * The mean of (k − kⱼ) / (k + kⱼ) over each node's edges out, where k is its total degree and kⱼ
 * that of the other end; NaN without such edges. Loops and parallel edges count; weights do not.
 * @example friends.getLeverageCentrality()
 */
export function getLeverageCentrality(this: Graph): Measure<"leverage_centrality"> {
  const record = recordOf(this);
  return nodeMeasure(record, "leverage_centrality", leverage(networkOf(record)));
}

export interface NbrDegreeOptions<Edge = object> extends AllDirectionOptions, WeightOptions<Edge> {}

/**
 * The mean total degree of each node's neighbours; NaN without any. A neighbour counts once for
 * each edge, or by the edge's weight.
 * @example friends.getNbrDegree()
 */
export function getNbrDegree<G extends Graph>(
  this: G,
  options?: NbrDegreeOptions<EdgeRow<G>>,
): Measure<"nbr_degree"> {
  const given = readOptions(options, { direction: allByDefault, weightsAttr });
  const record = recordOf(this);
  const weights = weightsOf(record, given.weightsAttr);
  const means = meanNeighborDegrees(networkOf(record), given.direction, weights);
  return nodeMeasure(record, "nbr_degree", means);
}
