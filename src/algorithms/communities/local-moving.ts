import { identity, type Partition, partitionOf } from "../../numeric/partition.js";
import type { Random } from "../../support/random.js";
import type { Ties } from "./modularity-graph.js";
import { GroupsInMotion } from "./mutable-partition.js";

/** A gain below this share of a node's strength is rounding, and could move it to and fro. */
const LEAST_GAIN = 1e-12;

/**
 * Moves each node to its best group. After one random round, only the neighbours of a node that
 * has moved are looked at again (Ozaki, Tezuka and Inaba 2016).
 */
export function moveNodes(
  ties: Ties,
  start: Int32Array,
  random: Random,
  mostRounds: number = Infinity,
): Partition {
  const { nodeCount } = ties;
  const motion = new GroupsInMotion(ties, start);
  const empty: number[] = [];
  for (let group = 0; group < nodeCount; group++) if (motion.sizes[group] === 0) empty.push(group);
  const order = shuffledInRuns(nodeCount, random);
  const isWaiting = new Uint8Array(nodeCount).fill(1);
  for (let round = 0; round < mostRounds && isWaiting.includes(1); round++) {
    for (let index = 0; index < nodeCount; index++) {
      const node = order[index];
      if (isWaiting[node] === 0) continue;
      isWaiting[node] = 0;
      if (moveToBest(ties, motion, empty, node)) {
        wakeNeighbors(ties, motion.groups, isWaiting, node);
      }
    }
  }
  return partitionOf(motion.groups);
}

function wakeNeighbors(ties: Ties, groups: Int32Array, isWaiting: Uint8Array, node: number): void {
  const { offsets, neighbors } = ties;
  const group = groups[node];
  for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
    isWaiting[neighbors[at]] |= +(groups[neighbors[at]] !== group);
  }
}

/** Tells whether the node moved. Its best group may be one of the `empty` ones. */
function moveToBest(ties: Ties, motion: GroupsInMotion, empty: number[], node: number): boolean {
  const home = motion.groups[node];
  motion.lift(node);
  let best = home;
  let most = motion.gain(home) + LEAST_GAIN * (ties.sent[node] + ties.received[node]);
  for (let at = 0; at < motion.nearCount; at++) {
    const gain = motion.gain(motion.near[at]);
    if (gain <= most) continue;
    best = motion.near[at];
    most = gain;
  }
  if (most < 0 && motion.sizes[home] > 0) best = empty.pop()!;
  motion.put(node, best);
  if (motion.sizes[home] === 0) empty.push(home);
  return best !== home;
}

const RUN_LENGTH = 256;

/** A random order that stays within a run of nodes at a time, whose rows lie together in memory. */
function shuffledInRuns(nodeCount: number, random: Random): Int32Array {
  const order = new Int32Array(nodeCount);
  let length = 0;
  for (const run of random.shuffle(identity(Math.ceil(nodeCount / RUN_LENGTH)))) {
    const [start, end] = [length, Math.min(nodeCount, (run + 1) * RUN_LENGTH)];
    for (let node = run * RUN_LENGTH; node < end; node++) order[length++] = node;
    random.shuffle(order.subarray(start, length));
  }
  return order;
}
