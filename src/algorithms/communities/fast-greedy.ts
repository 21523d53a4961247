import type { Report } from "../../platform/progress.js";
import { Agglomeration } from "./agglomeration.js";
import type { Merges } from "./hierarchy.js";
import type { Ties } from "./modularity-graph.js";

/**
 * Always merges the two groups that gain most modularity (Clauset, Newman and Moore 2004, "Finding
 * community structure in very large networks"). A link that takes in no other only gets worse as
 * its groups grow, so its place in the heap is mended only when it comes to the top.
 */
export function fastGreedy(ties: Ties, report: Report): Merges {
  const groups = new Agglomeration(ties);
  const { heap, weights, merges } = groups;
  const [firsts, seconds] = groups.ends;
  const [sent, received] = [ties.sent.slice(), ties.received.slice()];
  const costOf = (link: number): number => {
    const a = firsts[link];
    const b = seconds[link];
    return ties.chance * (sent[a] * received[b] + received[a] * sent[b]) - weights[link];
  };
  for (let link = 0; link < weights.length; link++) heap.set(link, costOf(link));
  while (heap.size > 0) {
    const link = heap.peek();
    if (costOf(link) > heap.keys[link]) {
      heap.set(link, costOf(link));
      continue;
    }
    const { kept, gone, doubled } = groups.merge(link);
    sent[kept] += sent[gone];
    received[kept] += received[gone];
    for (const twin of doubled) heap.set(twin, costOf(twin));
    report(merges.length, ties.nodeCount - 1);
  }
  return merges;
}
