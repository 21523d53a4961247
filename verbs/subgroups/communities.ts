import { modularity } from "../../src/algorithms/communities/modularity.js";
import type { ProgressOptions } from "../../src/platform/progress.js";
import { networkOf } from "../../src/record/network-cache.js";
import { type WeightOptions, weightsAttr, weightsOf } from "../../src/record/weights.js";
import { readOptions } from "../../src/support/options.js";
import { type Measure, nodeMeasure } from "../graph/arguments.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { type PartitionInput, readPartition } from "../graph/partition.js";
import type { EdgeRow, NodeAttr } from "../graph/types.js";
import type { Communities, CommunityMethod, HierarchicalMethod } from "../results/communities.js";
import type { Dendrogram } from "../results/dendrogram.js";
import { communityMethod, resolution, searchCommunities } from "./community-search.js";

export interface ModularityOptions<Edge = object> extends WeightOptions<Edge> {
  /** The weight of the ties that chance would give: 1 by default. More favours smaller groups. */
  resolution?: number;
}

/** An option that the chosen method does not use, `seed` apart, gets a `noEffect` warning. */
export interface CommunityOptions<Edge = object> extends ModularityOptions<Edge>, ProgressOptions {
  /** Makes the methods that draw random numbers repeatable. */
  seed?: number;
  /** The length of the walks of `walktrap`: 4 by default. */
  steps?: number;
  /** The most groups that `spinglass` may find: 25 by default. */
  spins?: number;
  /** The searches of `infomap`, of which the best is kept: 10 by default. */
  trials?: number;
}

type Found<Method> = Communities<Method extends HierarchicalMethod ? Dendrogram : undefined> &
  ([Method] extends ["infomap"] ? { readonly codeLength: number } : unknown);

/**
 * Divides the nodes into groups with many edges inside and few between. Weights are strengths, and
 * parallel edges add up. Every method takes any graph, and judges its groups by `getModularity`,
 * which follows direction and counts loops.
 *
 * - `edgeBetweenness` removes the edge with the most shortest paths for its weight, again and
 *   again. Its time grows as nodes × edges², so it suits a few thousand edges.
 * - `fastGreedy` merges the two groups that gain most modularity.
 * - `walktrap` merges the groups whose short random walks, direction ignored, are most alike.
 * - `leadingEigenvector` splits each component in two while modularity rises.
 * - `louvain` and `leiden` move nodes and then whole groups, and suit the largest graphs. The
 *   groups of `leiden` are always connected.
 * - `spinglass` anneals, then joins any groups that gain by it. Nodes without edges share one
 *   group.
 * - `infomap` seeks the shortest `codeLength` for a random walk, which with direction jumps to a
 *   random edge in 15% of its steps.
 * - `labelPropagation` lets each node take the commonest group around it, direction ignored. It is
 *   the quickest, and varies most with the seed.
 *
 * The first three give their cut of highest modularity, and keep the whole hierarchy.
 * @example friends.findCommunities("leiden", { seed: 1 }).membership
 */
export function findCommunities<Method extends CommunityMethod, G extends Graph = Graph>(
  this: G,
  method: Method,
  options?: CommunityOptions<EdgeRow<G>>,
): Found<Method> {
  const name = communityMethod(method, "method");
  return searchCommunities(recordOf(this), name, options) as Found<Method>;
}

/**
 * The share of the edges' weight inside the groups, less what chance would put there; NaN without
 * edges. Weights are strengths, parallel edges add up, and an undirected loop counts twice in its
 * node's degree. For a directed graph it is Leicht and Newman's.
 * @example friends.getModularity("team")
 */
export function getModularity<G extends Graph>(
  this: G,
  partition: PartitionInput<NodeAttr<G>>,
  options?: ModularityOptions<EdgeRow<G>>,
): number {
  const given = readOptions(options, { resolution, weightsAttr });
  const record = recordOf(this);
  const groups = readPartition(record, partition);
  const weights = weightsOf(record, given.weightsAttr);
  return modularity(networkOf(record), weights, groups, given.resolution);
}

function groupMeasure<Name extends string>(
  graph: Graph,
  name: Name,
  method: CommunityMethod,
  options: unknown,
): Measure<Name> {
  const record = recordOf(graph);
  const { membership } = searchCommunities(record, method, options);
  return nodeMeasure(record, name, membership.column("group"));
}

/**
 * Each node's group, from 1, as `findCommunities("edgeBetweenness")` finds it.
 * @example friends.getCmtyEdgeBtwns()
 */
export function getCmtyEdgeBtwns<G extends Graph>(
  this: G,
  options?: CommunityOptions<EdgeRow<G>>,
): Measure<"edge_btwns_group"> {
  return groupMeasure(this, "edge_btwns_group", "edgeBetweenness", options);
}

/**
 * Each node's group, from 1, as `findCommunities("fastGreedy")` finds it.
 * @example friends.getCmtyFastGreedy()
 */
export function getCmtyFastGreedy<G extends Graph>(
  this: G,
  options?: CommunityOptions<EdgeRow<G>>,
): Measure<"f_g_group"> {
  return groupMeasure(this, "f_g_group", "fastGreedy", options);
}

/**
 * Each node's group, from 1, as `findCommunities("walktrap")` finds it.
 * @example friends.getCmtyWalktrap({ steps: 3 })
 */
export function getCmtyWalktrap<G extends Graph>(
  this: G,
  options?: CommunityOptions<EdgeRow<G>>,
): Measure<"walktrap_group"> {
  return groupMeasure(this, "walktrap_group", "walktrap", options);
}

/**
 * Each node's group, from 1, as `findCommunities("leadingEigenvector")` finds it.
 * @example friends.getCmtyLEigenvec()
 */
export function getCmtyLEigenvec<G extends Graph>(
  this: G,
  options?: CommunityOptions<EdgeRow<G>>,
): Measure<"l_eigenvec_group"> {
  return groupMeasure(this, "l_eigenvec_group", "leadingEigenvector", options);
}

/**
 * Each node's group, from 1, as `findCommunities("louvain")` finds it.
 * @example friends.getCmtyLouvain({ seed: 1 })
 */
export function getCmtyLouvain<G extends Graph>(
  this: G,
  options?: CommunityOptions<EdgeRow<G>>,
): Measure<"louvain_group"> {
  return groupMeasure(this, "louvain_group", "louvain", options);
}
