import { longestPath } from "../../src/algorithms/order/longest-path.js";
import { topologicalDepths } from "../../src/algorithms/paths/topological-order.js";
import { largest } from "../../src/numeric/vectors.js";
import { idsAt } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import { type WeightOptions, weightsAttr, weightsOf } from "../../src/record/weights.js";
import { readOptions } from "../../src/support/options.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { EdgeRow } from "../graph/types.js";
import { acyclicOrder } from "./acyclic.js";
import type { Path } from "./path.js";
import { pathOfWalk } from "./walk.js";

/**
 * The node IDs in an order in which every edge points forward. A cycle, a loop included, is an
 * error, and so is an undirected edge.
 * @example createGraph({ edgesDf: { from: [3, 1], to: [1, 2] } }).getTopologicalOrder()
 */
export function getTopologicalOrder(this: Graph): number[] {
  const record = recordOf(this);
  return idsAt(record.nodes, acyclicOrder(record));
}

/**
 * Lists of node IDs: first the nodes that no edge enters, then those that only they lead to, and so
 * on. The nodes of a layer are in table order, and do not depend on each other. A cycle is an
 * error.
 * @example createGraph({ edgesDf: { from: [1, 1, 2], to: [2, 3, 4] } }).getTopologicalLayers()
 */
export function getTopologicalLayers(this: Graph): number[][] {
  const record = recordOf(this);
  const depths = topologicalDepths(networkOf(record), acyclicOrder(record));
  const layers = Array.from({ length: largest(depths, -1) + 1 }, (): number[] => []);
  record.nodes.ids().forEach((id, node) => layers[depths[node]].push(id));
  return layers;
}

/**
 * The critical path: the one with the most edges or the most weight, which may be negative. A cycle
 * is an error. A graph without nodes has no path.
 * @example graph.transformToCondensation().findLongestPath()
 */
export function findLongestPath<G extends Graph>(
  this: G,
  options?: WeightOptions<EdgeRow<G>>,
): Path | undefined {
  const record = recordOf(this);
  const weights = weightsOf(record, readOptions(options, { weightsAttr }).weightsAttr, "any");
  if (record.nodes.size === 0) return undefined;
  return pathOfWalk(record, longestPath(networkOf(record), acyclicOrder(record), weights), weights);
}
