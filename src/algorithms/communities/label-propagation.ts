import { identity, type Partition } from "../../numeric/partition.js";
import type { Random } from "../../support/random.js";
import { GroupTally } from "./group-tally.js";
import { type ModularityGraph, splitDisconnected } from "./modularity-graph.js";
import { NodeQueue } from "./node-queue.js";

/** Sums of weights that differ by less than this share are a tie. */
const ROUNDING = 1e-12;

/**
 * Each node takes the label with the most weight around it, until all have one (Raghavan, Albert
 * and Kumara 2007). Only the neighbours of a node that has changed are looked at again (Traag and
 * Šubelj 2023, "Large network community detection by fast label propagation").
 */
export function labelPropagation(graph: ModularityGraph, random: Random): Partition {
  const { nodeCount, offsets, neighbors } = graph;
  const labels = identity(nodeCount);
  const tally = new GroupTally(graph);
  const queue = new NodeQueue(nodeCount, random);
  while (queue.size > 0) {
    const node = queue.pop();
    tally.gather(node, labels);
    const label = heaviestLabel(tally, labels[node], random);
    if (label === labels[node]) continue;
    labels[node] = label;
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      if (labels[neighbors[at]] !== label) queue.push(neighbors[at]);
    }
  }
  return splitDisconnected(graph, labels);
}

/** A tie is settled by lot, and the node's own label takes part like any other. */
function heaviestLabel(
  { groups, count, weights }: GroupTally,
  own: number,
  random: Random,
): number {
  let most = 0;
  for (let at = 0; at < count; at++) most = Math.max(most, weights[groups[at]]);
  let chosen = own;
  for (let at = 0, ties = 0; at < count; at++) {
    if (weights[groups[at]] < most * (1 - ROUNDING)) continue;
    if (ties++ === 0 || random.below(ties) === 0) chosen = groups[at];
  }
  return chosen;
}
