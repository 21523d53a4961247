import {
  type Direction,
  neighborRows,
  type Neighbors,
  type Network,
} from "../../record/network.js";

/** The neighbours of each node without loops and repeats: the rows of the simple graph. */
export function distinctNeighbors(network: Network, direction: Direction): Neighbors {
  const all = neighborRows(network, direction);
  const { nodeCount } = network;
  const offsets = new Int32Array(nodeCount + 1);
  const neighbors = new Int32Array(all.neighbors.length);
  const lastSeenFrom = new Int32Array(nodeCount).fill(-1);
  let count = 0;
  for (let node = 0; node < nodeCount; node++) {
    lastSeenFrom[node] = node;
    for (let at = all.offsets[node], end = all.offsets[node + 1]; at < end; at++) {
      const other = all.neighbors[at];
      if (lastSeenFrom[other] === node) continue;
      lastSeenFrom[other] = node;
      neighbors[count++] = other;
    }
    offsets[node + 1] = count;
  }
  return { nodeCount, offsets, neighbors: neighbors.subarray(0, count) };
}

/** Each node's neighbours of higher rank, so that an undirected edge stands in one row only. */
export function laterNeighbors(rows: Neighbors, ranks: Int32Array): Neighbors {
  const { nodeCount } = rows;
  const offsets = new Int32Array(nodeCount + 1);
  const neighbors = new Int32Array(rows.neighbors.length / 2);
  let count = 0;
  for (let node = 0; node < nodeCount; node++) {
    for (let at = rows.offsets[node], end = rows.offsets[node + 1]; at < end; at++) {
      if (ranks[rows.neighbors[at]] > ranks[node]) neighbors[count++] = rows.neighbors[at];
    }
    offsets[node + 1] = count;
  }
  return { nodeCount, offsets, neighbors };
}

export function rowOf({ offsets, neighbors }: Neighbors, node: number): Int32Array {
  return neighbors.subarray(offsets[node], offsets[node + 1]);
}

export function rowLengths({ nodeCount, offsets }: Neighbors): Int32Array {
  const lengths = new Int32Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) lengths[node] = offsets[node + 1] - offsets[node];
  return lengths;
}

export function reversed(direction: Direction): Direction {
  return direction === "all" ? "all" : direction === "out" ? "in" : "out";
}
