import type { Report } from "../../platform/progress.js";
import { Agglomeration } from "./agglomeration.js";
import type { Merges } from "./hierarchy.js";
import type { ModularityGraph } from "./modularity-graph.js";

/**
 * Always merges the two groups that gain most modularity (Clauset, Newman and Moore 2004, "Finding
 * community structure in very large networks"). A link that takes in no other only gets worse as
 * its groups grow, so its place in the heap is mended only when it comes to the top.
 */
export function fastGreedy(graph: ModularityGraph, report: Report): Merges {
  const groups = new Agglomeration(graph);
  const { heap, weights, merges } = groups;
  const [firsts, seconds] = groups.ends;
  const outStrengths = graph.outStrengths.slice();
  const inStrengths = graph.inStrengths.slice();
  const costOf = (link: number): number => {
    const a = firsts[link];
    const b = seconds[link];
    return (
      graph.resolutionOverWeight *
        (outStrengths[a] * inStrengths[b] + inStrengths[a] * outStrengths[b]) -
      weights[link]
    );
  };
  const nextInLine = leafQueues(graph, groups);
  const isWaiting = new Set(nextInLine.values());
  for (let link = 0; link < weights.length; link++) {
    if (!isWaiting.has(link)) heap.set(link, costOf(link));
  }
  while (heap.size > 0) {
    const link = heap.peek();
    if (costOf(link) > heap.keys[link]) {
      heap.set(link, costOf(link));
      continue;
    }
    const { kept, absorbed, combined } = groups.merge(link);
    outStrengths[kept] += outStrengths[absorbed];
    inStrengths[kept] += inStrengths[absorbed];
    for (const twin of combined) heap.set(twin, costOf(twin));
    const next = nextInLine.get(link);
    if (next !== undefined) heap.set(next, costOf(next));
    report(merges.length, graph.nodeCount - 1);
  }
  return merges;
}

/**
 * A leaf gains in proportion to its weight, so the leaves of one hub join it heaviest first, and
 * only the first need be in the heap. Otherwise each merge would have to mend them all. Gives the
 * link that comes after each.
 */
function leafQueues(graph: ModularityGraph, groups: Agglomeration): Map<number, number> {
  const { links, weights } = groups;
  const nextInLine = new Map<number, number>();
  for (const ofHub of links.filter(({ size }) => size > 1)) {
    // A leaf's edge may point to the hub, from it, or both ways, and each kind has its own gain.
    const queues = new Map<number, number[]>();
    ofHub.forEach((link, leaf) => {
      const strength = graph.outStrengths[leaf] + graph.inStrengths[leaf];
      if (links[leaf].size > 1 || strength !== weights[link]) return;
      const outShare = graph.outStrengths[leaf] / strength;
      if (!queues.get(outShare)?.push(link)) queues.set(outShare, [link]);
    });
    for (const queue of queues.values()) {
      queue.sort((a, b) => weights[b] - weights[a] || a - b);
      for (let at = 1; at < queue.length; at++) nextInLine.set(queue[at - 1], queue[at]);
    }
  }
  return nextInLine;
}
