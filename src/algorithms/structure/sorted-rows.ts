import {
  type Adjacency,
  adjacencyOf,
  type Direction,
  type Neighbors,
  type Network,
} from "../../record/network.js";
import { reversed } from "./neighbors.js";

/** Like `adjacencyOf`, with each row sorted by neighbour: the transpose of the reverse rows. */
export function sortedAdjacency(network: Network, direction: Direction): Adjacency {
  const { nodeCount, offsets } = adjacencyOf(network, direction);
  const back = adjacencyOf(network, reversed(direction));
  const next = offsets.slice(0, nodeCount);
  const neighbors = new Int32Array(back.neighbors.length);
  const edges = new Int32Array(back.neighbors.length);
  for (let node = 0; node < nodeCount; node++) {
    for (let at = back.offsets[node]; at < back.offsets[node + 1]; at++) {
      const place = next[back.neighbors[at]]++;
      neighbors[place] = node;
      edges[place] = back.edges[at];
    }
  }
  return { nodeCount, offsets, neighbors, edges };
}

/** In a node's sorted row, the first arc that leads to `other` or to a later node. */
export function firstArcTo({ offsets, neighbors }: Neighbors, node: number, other: number): number {
  let low = offsets[node];
  let high = offsets[node + 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (neighbors[middle] < other) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The number of arcs from a node to another, in sorted rows. */
export function countArcs(rows: Neighbors, node: number, other: number): number {
  const first = firstArcTo(rows, node, other);
  if (first === rows.offsets[node + 1] || rows.neighbors[first] !== other) return 0;
  return rows.neighbors[first + 1] === other ? firstArcTo(rows, node, other + 1) - first : 1;
}
