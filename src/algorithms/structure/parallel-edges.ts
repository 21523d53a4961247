import { groupByKey } from "../../numeric/counting-sort.js";
import type { Network } from "../../record/network.js";

/**
 * For each edge, the first edge that joins the same nodes: in the same direction, if `directed`.
 */
export function firstParallels(network: Network, directed: boolean = network.directed): Int32Array {
  const { nodeCount, from, to } = network;
  const low = directed ? from : from.map((node, edge) => Math.min(node, to[edge]));
  const high = directed ? to : to.map((node, edge) => Math.max(node, from[edge]));
  const { members } = groupByKey(low, nodeCount);
  const firstTo = new Int32Array(nodeCount).fill(-1);
  const firsts = new Int32Array(from.length);
  for (const edge of members) {
    const earlier = firstTo[high[edge]];
    if (earlier < 0 || low[earlier] !== low[edge]) firstTo[high[edge]] = edge;
    firsts[edge] = firstTo[high[edge]];
  }
  return firsts;
}

/** The edges that join the same nodes, as groups in the order of their first edges. */
export function parallelGroups(network: Network, directed: boolean = network.directed): number[][] {
  const groups: number[][] = [];
  const places = new Int32Array(network.from.length);
  firstParallels(network, directed).forEach((first, edge) => {
    if (first === edge) places[edge] = groups.push([edge]) - 1;
    else groups[places[first]].push(edge);
  });
  return groups;
}

export function hasParallelEdges(network: Network): boolean {
  return firstParallels(network).some((first, edge) => first !== edge);
}
