import type { Adjacency } from "../../record/network.js";
import { range } from "../../support/lists.js";

/**
 * Every node in the order of a search from `root`, which takes neighbours in table order. When it
 * runs out, it starts again at the first node that it has not seen.
 */
export function searchOrder(
  adjacency: Adjacency,
  root: number,
  kind: "breadth" | "depth",
): number[] {
  const { nodeCount, offsets, neighbors } = adjacency;
  const seen = new Uint8Array(nodeCount);
  const order: number[] = [];
  for (const start of [root].concat(range(nodeCount))) {
    const waiting = [start];
    for (let head = 0; head < waiting.length;) {
      const node = kind === "breadth" ? waiting[head++] : waiting.pop()!;
      if (seen[node]) continue;
      seen[node] = 1;
      order.push(node);
      const row = neighbors.slice(offsets[node], offsets[node + 1]).sort();
      for (const next of kind === "breadth" ? row : row.reverse()) {
        if (!seen[next]) waiting.push(next);
      }
    }
  }
  return order;
}
