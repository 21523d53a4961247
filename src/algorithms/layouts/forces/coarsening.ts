// The hierarchy of Walshaw 2003, "A multilevel algorithm for force-directed graph drawing". A node
// may join a cluster as well as a single node, since a matching barely shrinks a graph with hubs.
import { groupByKey } from "../../../numeric/counting-sort.js";
import { identity, type Partition, partitionOf } from "../../../numeric/partition.js";
import { adjacencyOf } from "../../../record/network.js";
import type { Random } from "../../../support/random.js";
import type { WeightedNetwork } from "../positions.js";

/** A network without loops or parallel edges, whose nodes have masses. */
export interface Level extends WeightedNetwork {
  readonly weights: Float64Array;
  readonly masses: Float64Array;
}

/** Each node that is still alone joins the neighbouring cluster that pulls most for its mass. */
export function clusterNeighbors(level: Level, random: Random): Partition {
  const { nodeCount, offsets, neighbors, edges } = adjacencyOf(level, "all");
  const clusters = identity(nodeCount);
  const masses = level.masses.slice();
  const isClustered = new Uint8Array(nodeCount);
  for (const node of random.shuffle(identity(nodeCount))) {
    if (isClustered[node]) continue;
    let best = node;
    let bestPull = -1;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      const cluster = clusters[neighbors[arc]];
      const pull = level.weights[edges[arc]] / masses[cluster];
      if (pull <= bestPull) continue;
      best = cluster;
      bestPull = pull;
    }
    clusters[node] = best;
    masses[best] += masses[node];
    isClustered[node] = isClustered[best] = 1;
  }
  return partitionOf(clusters);
}

/** A node for each cluster. Masses add up, as do the weights of the edges between two clusters. */
export function contracted(level: Level, clusters: Partition): Level {
  const masses = new Float64Array(clusters.count);
  clusters.groups.forEach((cluster, node) => (masses[cluster] += level.masses[node]));
  return { ...mergedEdges(level, clusters), masses };
}

/** The edges between clusters, with one for each pair. */
export function mergedEdges(
  { from, to, weights }: WeightedNetwork,
  { count, groups }: Partition,
): Omit<Level, "masses"> {
  const lowerEnds = from.map((node, edge) => Math.min(groups[node], groups[to[edge]]));
  const merged = {
    from: new Int32Array(from.length),
    to: new Int32Array(from.length),
    weights: new Float64Array(from.length),
  };
  const lastEdgeTo = new Int32Array(count).fill(-1);
  let edgeCount = 0;
  for (const edge of groupByKey(lowerEnds, count).members) {
    const lower = lowerEnds[edge];
    const upper = Math.max(groups[from[edge]], groups[to[edge]]);
    if (lower === upper) continue;
    if (lastEdgeTo[upper] < 0 || merged.from[lastEdgeTo[upper]] !== lower) {
      merged.from[edgeCount] = lower;
      merged.to[edgeCount] = upper;
      lastEdgeTo[upper] = edgeCount++;
    }
    merged.weights[lastEdgeTo[upper]] += weights ? weights[edge] : 1;
  }
  return {
    directed: false,
    nodeCount: count,
    from: merged.from.slice(0, edgeCount),
    to: merged.to.slice(0, edgeCount),
    weights: merged.weights.slice(0, edgeCount),
  };
}
