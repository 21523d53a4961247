import { identity, type Partition } from "../../numeric/partition.js";
import { sum } from "../../numeric/vectors.js";
import type { Network } from "../../record/network.js";
import type { Merges } from "./hierarchy.js";
import type { Ties } from "./modularity-graph.js";

/** Newman and Girvan (2004); with direction, Leicht and Newman (2008). NaN without edges. */
export function modularity(
  network: Network,
  weights: Float64Array | undefined,
  { count, groups }: Partition,
  resolution: number = 1,
): number {
  const { from, to } = network;
  const [sent, received] = [new Float64Array(count), new Float64Array(count)];
  let inside = 0;
  let total = 0;
  for (let edge = 0; edge < from.length; edge++) {
    const weight = weights ? weights[edge] : 1;
    total += weight;
    sent[groups[from[edge]]] += weight;
    received[groups[to[edge]]] += weight;
    if (groups[from[edge]] === groups[to[edge]]) inside += weight;
  }
  const byChance = sent.map((out, group) =>
    network.directed
      ? (out / total) * (received[group] / total)
      : ((out + received[group]) / (2 * total)) ** 2,
  );
  return inside / total - resolution * sum(byChance);
}

/** The number of merges after which modularity is highest; the fewest, if several are as good. */
export function bestStepCount(ties: Ties, merges: Merges): number {
  const { offsets, neighbors, weights, chance } = ties;
  const [sent, received] = [ties.sent.slice(), ties.received.slice()];
  const groups = identity(ties.nodeCount);
  const members = Array.from(groups, (node) => [node]);
  let [quality, best, bestSteps] = [0, 0, 0];
  merges.forEach((pair, step) => {
    const [gone, kept] = pair
      .map((node) => groups[node])
      .sort((a, b) => members[a].length - members[b].length);
    quality -= chance * (sent[gone] * received[kept] + received[gone] * sent[kept]);
    for (const node of members[gone]) {
      for (let at = offsets[node]; at < offsets[node + 1]; at++) {
        if (groups[neighbors[at]] === kept) quality += weights[at];
      }
    }
    for (const node of members[gone].splice(0)) {
      groups[node] = kept;
      members[kept].push(node);
    }
    sent[kept] += sent[gone];
    received[kept] += received[gone];
    if (quality > best + 1e-12 * ties.total) [best, bestSteps] = [quality, step + 1];
  });
  return bestSteps;
}
