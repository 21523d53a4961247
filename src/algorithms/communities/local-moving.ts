import { identity, type Partition, partitionOf } from "../../numeric/partition.js";
import type { Random } from "../../support/random.js";
import type { ModularityGraph } from "./modularity-graph.js";
import { MutablePartition } from "./mutable-partition.js";

/** A gain below this share of a node's strength is rounding, and could move it to and fro. */
const MIN_GAIN = 1e-12;

const RUN_LENGTH = 256;

/**
 * The local moving phase: each node goes to the community where it gains most. After one sweep in
 * random order, only the neighbours of a node that has moved are visited again (Ozaki, Tezuka and
 * Inaba 2016), as in the Leiden algorithm's MoveNodesFast. It takes over `initial`.
 */
export function moveNodes(
  graph: ModularityGraph,
  initial: Int32Array,
  random: Random,
  maxSweeps: number = Infinity,
): Partition {
  const { nodeCount } = graph;
  const partition = new MutablePartition(graph, initial);
  const empty = emptyCommunities(partition);
  const order = shuffledInRuns(nodeCount, random);
  const isQueued = new Uint8Array(nodeCount).fill(1);
  for (let sweep = 0; sweep < maxSweeps && isQueued.includes(1); sweep++) {
    for (let index = 0; index < nodeCount; index++) {
      const node = order[index];
      if (isQueued[node] === 0) continue;
      isQueued[node] = 0;
      const hasMoved = moveToBestCommunity(graph, partition, empty, node);
      if (hasMoved) queueNeighbors(graph, partition.groups, isQueued, node);
    }
  }
  return partitionOf(partition.groups);
}

function emptyCommunities({ sizes }: MutablePartition): number[] {
  const empty: number[] = [];
  for (let community = 0; community < sizes.length; community++) {
    if (sizes[community] === 0) empty.push(community);
  }
  return empty;
}

/** Queues the neighbours that are outside the node's new community. */
function queueNeighbors(
  { offsets, neighbors }: ModularityGraph,
  groups: Int32Array,
  isQueued: Uint8Array,
  node: number,
): void {
  const community = groups[node];
  for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
    isQueued[neighbors[at]] |= +(groups[neighbors[at]] !== community);
  }
}

/** Tells whether the node moved. Its best community may be one of the `empty` ones. */
function moveToBestCommunity(
  graph: ModularityGraph,
  partition: MutablePartition,
  empty: number[],
  node: number,
): boolean {
  const current = partition.groups[node];
  const strength = graph.outStrengths[node] + graph.inStrengths[node];
  partition.remove(node);
  let best = current;
  let bestGain = partition.gain(current) + MIN_GAIN * strength;
  for (let at = 0; at < partition.adjacentCount; at++) {
    const gain = partition.gain(partition.adjacent[at]);
    if (gain <= bestGain) continue;
    best = partition.adjacent[at];
    bestGain = gain;
  }
  if (bestGain < 0 && partition.sizes[current] > 0) best = empty.pop()!;
  partition.insert(node, best);
  if (partition.sizes[current] === 0) empty.push(current);
  return best !== current;
}

/** A random order that stays within a run of nodes at a time, whose rows lie together in memory. */
export function shuffledInRuns(nodeCount: number, random: Random): Int32Array {
  const order = new Int32Array(nodeCount);
  let length = 0;
  for (const run of random.shuffle(identity(Math.ceil(nodeCount / RUN_LENGTH)))) {
    const start = length;
    const end = Math.min(nodeCount, (run + 1) * RUN_LENGTH);
    for (let node = run * RUN_LENGTH; node < end; node++) order[length++] = node;
    random.shuffle(order.subarray(start, length));
  }
  return order;
}
