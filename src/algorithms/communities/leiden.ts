import { identity, type Partition, partitionOf } from "../../numeric/partition.js";
import { dot, sum } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import type { Random } from "../../support/random.js";
import { moveNodes } from "./local-moving.js";
import { connectedPieces, contract, sumByGroup, type Ties } from "./modularity-graph.js";
import { GroupsInMotion } from "./mutable-partition.js";

/** The paper's θ, as a share of a mean tie: how often refinement takes a slightly worse merge. */
const RANDOMNESS = 0.01;
const MOST_ROUNDS = 10;
/** A round is random, so one that finds nothing does not yet show that nothing is left. */
const MOST_IDLE_ROUNDS = 2;
const LEAST_RISE = 1e-6;

/**
 * Traag, Waltman and van Eck (2019), "From Louvain to Leiden: guaranteeing well-connected
 * communities". Each round starts from the result of the last.
 */
export function leiden(ties: Ties, random: Random, report: Report): Partition {
  let partition = partitionOf(identity(ties.nodeCount));
  let quality = -Infinity;
  for (let round = 1, idle = 0; round <= MOST_ROUNDS && idle < MOST_IDLE_ROUNDS; round++) {
    partition = improve(ties, partition, random);
    const before = quality;
    quality = qualityOf(contract(ties, partition));
    idle = quality > before + LEAST_RISE * ties.total ? 0 : idle + 1;
    report(round, MOST_ROUNDS);
  }
  return partition;
}

/** The modularity of leaving every node alone, times the total weight. */
function qualityOf({ weights, sent, received, total, chance }: Ties): number {
  return total - sum(weights) / 2 - chance * dot(sent, received);
}

function improve(ties: Ties, start: Partition, random: Random): Partition {
  let homes = identity(ties.nodeCount);
  for (let level = ties, groups = start.groups.slice(); ;) {
    const partition = moveNodes(level, groups, random);
    if (partition.count === level.nodeCount) return connectedPieces(ties, homes);
    const refined = refine(level, partition, random);
    const parts = refined.count < level.nodeCount ? refined : partition;
    groups = new Int32Array(parts.count);
    for (let node = 0; node < level.nodeCount; node++) {
      groups[parts.groups[node]] = partition.groups[node];
    }
    homes = homes.map((home) => parts.groups[home]);
    level = contract(level, parts);
  }
}

/** Builds well-connected parts inside each group, by merging the nodes that are still alone. */
function refine(ties: Ties, { count, groups }: Partition, random: Random): Partition {
  const inner = withinGroups(ties, groups);
  const motion = new GroupsInMotion(inner, identity(ties.nodeCount));
  const groupSent = sumByGroup(ties.sent, groups, count);
  const groupReceived = sumByGroup(ties.received, groups, count);
  const outward = new Float64Array(ties.nodeCount).map((_, node) =>
    sum(inner.weights.subarray(inner.offsets[node], inner.offsets[node + 1])),
  );
  const isWellConnected = (part: number): boolean => {
    const [sent, received] = [motion.sent[part], motion.received[part]];
    const [restSent, restReceived] = [
      groupSent[groups[part]] - sent,
      groupReceived[groups[part]] - received,
    ];
    return outward[part] >= ties.chance * (sent * restReceived + received * restSent);
  };
  const temperature = (RANDOMNESS * sum(ties.weights)) / ties.weights.length;
  for (const node of random.shuffle(identity(ties.nodeCount))) {
    if (motion.sizes[node] !== 1 || !isWellConnected(node)) continue;
    motion.lift(node);
    let [chosen, best] = [node, -Infinity];
    for (let at = 0; at < motion.nearCount; at++) {
      const part = motion.near[at];
      if (motion.gain(part) < 0 || !isWellConnected(part)) continue;
      // The largest score with Gumbel noise is a draw in proportion to exp(gain / temperature).
      const score = motion.gain(part) - temperature * Math.log(-Math.log(random.float()));
      if (score > best) [chosen, best] = [part, score];
    }
    if (chosen !== node) outward[chosen] += outward[node] - 2 * motion.pulls[chosen];
    motion.put(node, chosen);
  }
  return partitionOf(motion.groups);
}

/** Only the ties inside the groups, with every node's totals as they were. */
function withinGroups(ties: Ties, groups: Int32Array): Ties {
  const offsets = new Int32Array(ties.nodeCount + 1);
  const neighbors = new Int32Array(ties.neighbors.length);
  const weights = new Float64Array(neighbors.length);
  for (let node = 0, length = 0; node < ties.nodeCount; offsets[++node] = length) {
    for (let at = ties.offsets[node]; at < ties.offsets[node + 1]; at++) {
      if (groups[ties.neighbors[at]] !== groups[node]) continue;
      neighbors[length] = ties.neighbors[at];
      weights[length++] = ties.weights[at];
    }
  }
  return { ...ties, offsets, neighbors, weights };
}
