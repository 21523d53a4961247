import { adjacencyOf, type Network } from "../../record/network.js";
import type { Walk } from "./one-cycle.js";

/**
 * The critical path of a DAG, by one pass over a topological order (Kelley 1961, "Critical-path
 * planning and scheduling"). Edges of weight 0 at its ends are part of it.
 */
export function longestPath(network: Network, order: Int32Array, weights?: Float64Array): Walk {
  const { nodeCount, offsets, neighbors, edges } = adjacencyOf(network, "in");
  const lengths = new Float64Array(nodeCount);
  const entries = new Int32Array(nodeCount).fill(-1);
  let end = order[0];
  for (const node of order) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const length = lengths[neighbors[at]] + (weights?.[edges[at]] ?? 1);
      if (length < lengths[node] || (length === lengths[node] && entries[node] >= 0)) continue;
      lengths[node] = length;
      entries[node] = edges[at];
    }
    if (entries[node] >= 0 && lengths[node] >= lengths[end]) end = node;
  }
  const taken: number[] = [];
  for (let node = end; entries[node] >= 0; node = network.from[entries[node]]) {
    taken.push(entries[node]);
  }
  taken.reverse();
  return { nodes: taken.map((edge) => network.from[edge]).concat(end), edges: taken };
}
