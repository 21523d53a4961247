import type { Report } from "../../platform/progress.js";
import type { Random } from "../../random.js";
import { identity, type Partition, partitionOf } from "../partition.js";
import { GroupsInMotion } from "./groups-in-motion.js";
import { contract, type Ties } from "./ties.js";

/** A gain below this share of a node's strength is rounding, and could move it to and fro. */
const LEAST_GAIN = 1e-12;

/**
 * Blondel et al. (2008), "Fast unfolding of communities in large networks". On the way back from
 * the coarsest level the nodes of each level move once more (Rotta and Noack 2011), which mends
 * early choices.
 */
export function louvain(ties: Ties, random: Random, report: Report): Partition {
  const levels: { ties: Ties; groups: Int32Array }[] = [];
  let top = ties;
  for (;;) {
    const partition = moveNodes(top, identity(top.nodeCount), random);
    if (partition.count === top.nodeCount) break;
    levels.push({ ties: top, groups: partition.groups });
    top = contract(top, partition);
    report(ties.nodeCount - top.nodeCount, 2 * ties.nodeCount);
  }
  return levels.reduceRight(
    ({ groups: above }, level) =>
      moveNodes(
        level.ties,
        level.groups.map((group) => above[group]),
        random,
      ),
    partitionOf(identity(top.nodeCount)),
  );
}

/**
 * Moves each node to its best group. After one random round, only the neighbours of a node that
 * has moved are looked at again (Ozaki, Tezuka and Inaba 2016).
 */
export function moveNodes(ties: Ties, start: Int32Array, random: Random): Partition {
  const { nodeCount, offsets, neighbors } = ties;
  const motion = new GroupsInMotion(ties, start);
  const { groups, sizes } = motion;
  const empty: number[] = [];
  for (let group = 0; group < nodeCount; group++) if (sizes[group] === 0) empty.push(group);
  const ring = random.shuffle(identity(nodeCount));
  const isWaiting = new Uint8Array(nodeCount).fill(1);
  for (let head = 0, tail = 0, waiting = nodeCount; waiting > 0; waiting--) {
    const node = ring[head];
    if (++head === nodeCount) head = 0;
    isWaiting[node] = 0;
    const home = groups[node];
    motion.lift(node);
    const best = bestGroup(motion, home, LEAST_GAIN * (ties.sent[node] + ties.received[node]));
    const group = best < 0 ? empty.pop()! : best;
    motion.put(node, group);
    if (group === home) continue;
    if (sizes[home] === 0) empty.push(home);
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      const other = neighbors[at];
      if (isWaiting[other] === 1 || groups[other] === group) continue;
      isWaiting[other] = 1;
      ring[tail] = other;
      if (++tail === nodeCount) tail = 0;
      waiting++;
    }
  }
  return partitionOf(groups);
}

/** The best group for the lifted node, or -1 if it is best off in a new one. */
function bestGroup(motion: GroupsInMotion, home: number, margin: number): number {
  let best = home;
  let most = motion.gain(home) + margin;
  for (let at = 0; at < motion.nearCount; at++) {
    const gain = motion.gain(motion.near[at]);
    if (gain <= most) continue;
    best = motion.near[at];
    most = gain;
  }
  return most < 0 && motion.sizes[home] > 0 ? -1 : best;
}
