import { identity } from "../../numeric/partition.js";
import type { Neighbors } from "../../record/network.js";

/** Each node's coreness, and an order in which no node has more later neighbours than that. */
export interface Cores {
  readonly coreness: Int32Array;
  readonly order: Int32Array;
}

/**
 * Peels off the nodes of each coreness in turn (Kabir and Madduri 2017, "Parallel k-core
 * decomposition on multicore platforms"). A node's row lists those whose degree drops when it goes.
 * A node is looked at on each level up to its own, so the work is linear in the edges.
 */
export function cores(rows: Neighbors, degrees: Int32Array): Cores {
  const { nodeCount } = rows;
  const coreness = degrees.slice();
  const order = new Int32Array(nodeCount + 1);
  const remaining = identity(nodeCount);
  let remainingCount = nodeCount;
  for (let level = 0, count = 0; count < nodeCount; level++) {
    const first = count;
    let kept = 0;
    for (let at = 0; at < remainingCount; at++) {
      const node = remaining[at];
      if (coreness[node] === level) order[count++] = node;
      else if (coreness[node] > level) remaining[kept++] = node;
    }
    remainingCount = kept;
    count = peel(rows, { coreness, order }, level, first, count);
  }
  return { coreness, order: order.subarray(0, nodeCount) };
}

/** Removes the nodes from `first` on, and those whose degree then drops to the level. */
function peel(
  { offsets, neighbors }: Neighbors,
  { coreness, order }: Cores,
  level: number,
  first: number,
  count: number,
): number {
  for (let index = first; index < count; index++) {
    for (let at = offsets[order[index]], end = offsets[order[index] + 1]; at < end; at++) {
      const other = neighbors[at];
      const degree = coreness[other];
      // Branches here would be mispredicted half of the time.
      coreness[other] = degree - +(degree > level);
      order[count] = other;
      count += +(degree === level + 1);
    }
  }
  return count;
}
