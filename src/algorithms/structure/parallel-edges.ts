import { adjacencyOf, type Network, storedDirections } from "../../record/network.js";

/**
 * For each edge, the first edge that joins the same nodes: in the same direction, if `directed`.
 */
export function firstParallels(network: Network, directed: boolean = network.directed): Int32Array {
  const arcs = directed ? storedDirections(network) : fromLowerEnds(network);
  const { nodeCount, offsets, neighbors, edges } = adjacencyOf(arcs, "out");
  const firstArcTo = new Int32Array(nodeCount).fill(-1);
  const firsts = new Int32Array(edges.length);
  for (let node = 0; node < nodeCount; node++) {
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      if (firstArcTo[neighbors[at]] < offsets[node]) firstArcTo[neighbors[at]] = at;
      firsts[edges[at]] = edges[firstArcTo[neighbors[at]]];
    }
  }
  return firsts;
}

function fromLowerEnds({ nodeCount, from, to }: Network): Network {
  const lower = new Int32Array(from.length);
  const higher = new Int32Array(from.length);
  for (let edge = 0; edge < from.length; edge++) {
    lower[edge] = Math.min(from[edge], to[edge]);
    higher[edge] = Math.max(from[edge], to[edge]);
  }
  return { directed: true, nodeCount, from: lower, to: higher };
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
