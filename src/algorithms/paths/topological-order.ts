import { degrees, neighborRows, type Network } from "../../record/network.js";

/**
 * An order in which every edge points forward (Kahn 1962), or undefined if there is a cycle. A loop
 * is a cycle, and so is any undirected edge.
 */
export function topologicalOrder(network: Network): Int32Array | undefined {
  const { nodeCount, offsets, neighbors } = neighborRows(network, "out");
  const inDegrees = degrees(network, "in");
  const order = new Int32Array(nodeCount);
  let placed = 0;
  for (let node = 0; node < nodeCount; node++) if (inDegrees[node] === 0) order[placed++] = node;
  for (let head = 0; head < placed; head++) {
    for (let at = offsets[order[head]]; at < offsets[order[head] + 1]; at++) {
      if (--inDegrees[neighbors[at]] === 0) order[placed++] = neighbors[at];
    }
  }
  return placed === nodeCount ? order : undefined;
}

/** The number of edges in the longest path to each node of a DAG, from its topological order. */
export function topologicalDepths(network: Network, order: Int32Array): Int32Array {
  const { nodeCount, offsets, neighbors } = neighborRows(network, "out");
  const depths = new Int32Array(nodeCount);
  for (const node of order) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      depths[neighbors[at]] = Math.max(depths[neighbors[at]], depths[node] + 1);
    }
  }
  return depths;
}
