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
  for (let link = 0; link < weights.length; link++) heap.set(link, costOf(link));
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
    report(merges.length, graph.nodeCount - 1);
  }
  return merges;
}
