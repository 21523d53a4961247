import { neighborRows, type Network } from "../../record/network.js";

/**
 * A side, 0 or 1, for each node: the parity of its steps from the first node of its component,
 * direction aside. Every edge joins the two sides unless it closes a cycle of odd length.
 */
export function twoColoring(network: Network): Int8Array {
  const { nodeCount, offsets, neighbors } = neighborRows(network, "all");
  const sides = new Int8Array(nodeCount).fill(-1);
  const queue = new Int32Array(nodeCount);
  for (let root = 0, head = 0, end = 0; root < nodeCount; root++) {
    if (sides[root] >= 0) continue;
    sides[root] = 0;
    for (queue[end++] = root; head < end; head++) {
      const node = queue[head];
      for (let at = offsets[node], last = offsets[node + 1]; at < last; at++) {
        if (sides[neighbors[at]] >= 0) continue;
        sides[neighbors[at]] = 1 - sides[node];
        queue[end++] = neighbors[at];
      }
    }
  }
  return sides;
}

/** The first edge with both ends on one side, or -1. */
export function edgeWithinSide({ from, to }: Network, sides: ArrayLike<number>): number {
  for (let edge = 0; edge < from.length; edge++) {
    if (sides[from[edge]] === sides[to[edge]]) return edge;
  }
  return -1;
}
