import { groupByKey } from "../../numeric/counting-sort.js";
import { swapInto } from "../../numeric/partition.js";
import { largest } from "../../numeric/vectors.js";
import type { Neighbors } from "../structure/neighbors.js";

/** Each node's coreness, and an order in which no node has more later neighbours than that. */
export interface Cores {
  readonly coreness: Int32Array;
  readonly order: Int32Array;
  /** Each node's place in `order`. */
  readonly ranks: Int32Array;
}

/**
 * Peels off the nodes by least degree (Batagelj and Zaveršnik 2003, "An O(m) algorithm for cores
 * decomposition of networks"). A node's row lists those whose degree drops when it goes.
 */
export function cores(rows: Neighbors, degrees: Int32Array): Cores {
  const { nodeCount, offsets, neighbors } = rows;
  const coreness = degrees.slice();
  const { offsets: firstOfDegree, members: order } = groupByKey(degrees, largest(degrees) + 1);
  const ranks = new Int32Array(nodeCount);
  for (let rank = 0; rank < nodeCount; rank++) ranks[order[rank]] = rank;
  for (let rank = 0; rank < nodeCount; rank++) {
    const node = order[rank];
    const floor = coreness[node];
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      const other = neighbors[at];
      if (coreness[other] <= floor) continue;
      const front = firstOfDegree[coreness[other]--]++;
      swapInto(order, ranks, other, front);
    }
  }
  return { coreness, order, ranks };
}
