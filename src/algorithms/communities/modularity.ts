import { identity, type Partition } from "../../numeric/partition.js";
import { sum } from "../../numeric/vectors.js";
import type { Network } from "../../record/network.js";
import type { Merges } from "./hierarchy.js";
import type { ModularityGraph } from "./modularity-graph.js";

/** A smaller gain in modularity is rounding. */
const MIN_GAIN = 1e-12;

/** Newman and Girvan (2004); with direction, Leicht and Newman (2008). NaN without edges. */
export function modularity(
  network: Network,
  weights: Float64Array | undefined,
  { count, groups }: Partition,
  resolution: number = 1,
): number {
  const { from, to } = network;
  const outStrengths = new Float64Array(count);
  const inStrengths = new Float64Array(count);
  let inside = 0;
  let total = 0;
  for (let edge = 0; edge < from.length; edge++) {
    const weight = weights ? weights[edge] : 1;
    total += weight;
    outStrengths[groups[from[edge]]] += weight;
    inStrengths[groups[to[edge]]] += weight;
    if (groups[from[edge]] === groups[to[edge]]) inside += weight;
  }
  const expected = outStrengths.map((out, group) =>
    network.directed
      ? (out / total) * (inStrengths[group] / total)
      : ((out + inStrengths[group]) / (2 * total)) ** 2,
  );
  return inside / total - resolution * sum(expected);
}

/** The number of merges after which modularity is highest; the fewest, if several are as good. */
export function bestStepCount(graph: ModularityGraph, merges: Merges): number {
  const { offsets, neighbors, weights, resolutionOverWeight } = graph;
  const outStrengths = graph.outStrengths.slice();
  const inStrengths = graph.inStrengths.slice();
  const groups = identity(graph.nodeCount);
  const members = Array.from(groups, (node) => [node]);
  let quality = 0;
  let best = 0;
  let bestSteps = 0;
  merges.forEach((pair, step) => {
    const [absorbed, kept] = pair
      .map((node) => groups[node])
      .sort((a, b) => members[a].length - members[b].length);
    quality -=
      resolutionOverWeight *
      (outStrengths[absorbed] * inStrengths[kept] + inStrengths[absorbed] * outStrengths[kept]);
    for (const node of members[absorbed]) {
      for (let at = offsets[node]; at < offsets[node + 1]; at++) {
        if (groups[neighbors[at]] === kept) quality += weights[at];
      }
    }
    for (const node of members[absorbed].splice(0)) {
      groups[node] = kept;
      members[kept].push(node);
    }
    outStrengths[kept] += outStrengths[absorbed];
    inStrengths[kept] += inStrengths[absorbed];
    if (quality <= best + MIN_GAIN * graph.totalWeight) return;
    best = quality;
    bestSteps = step + 1;
  });
  return bestSteps;
}
