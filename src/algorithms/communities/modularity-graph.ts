import { groupByKey } from "../../numeric/counting-sort.js";
import { identity, type Partition } from "../../numeric/partition.js";
import { divide, sum } from "../../numeric/vectors.js";
import { adjacencyOf, type Network } from "../../record/network.js";
import { DisjointSets } from "../structure/disjoint-sets.js";
import type { Neighbors } from "../structure/neighbors.js";
import { arcWeights, strengths } from "../structure/strength.js";

/**
 * All that modularity depends on. A tie is an edge either way, or the sum of several, and weighs
 * more than 0; direction and loops live on in `sent` and `received`. Joining two groups
 * gains their tie, less (sent₁ · received₂ + received₁ · sent₂) · `chance`.
 */
export interface Ties extends Neighbors {
  readonly weights: Float64Array;
  /** Each is half the strength if the network is undirected. */
  readonly sent: Float64Array;
  readonly received: Float64Array;
  /** The weight of all edges. */
  readonly total: number;
  /** The resolution over the total. */
  readonly chance: number;
}

function sentAndReceived(network: Network, weights?: Float64Array): [Float64Array, Float64Array] {
  const sent = strengths(network, "out", weights);
  return network.directed ? [sent, strengths(network, "in", weights)] : [divide(sent, 2), sent];
}

export function tiesOf(
  network: Network,
  weights: Float64Array | undefined,
  resolution: number,
): Ties {
  const [sent, received] = sentAndReceived(network, weights);
  const total = sum(sent);
  const chance = total > 0 ? resolution / total : 0;
  const rows = adjacencyOf(network, "all");
  const { nodeCount, offsets, neighbors } = rows;
  const raw = {
    nodeCount,
    offsets,
    neighbors,
    weights: arcWeights(rows, weights),
    sent,
    received,
    total,
    chance,
  };
  const isTies = !weights?.includes(0) && !hasLoops(network);
  return isTies ? raw : withoutRepeats(raw);
}

function hasLoops({ from, to }: Network): boolean {
  for (let edge = 0; edge < from.length; edge++) if (from[edge] === to[edge]) return true;
  return false;
}

/** With one tie for each pair of neighbours. */
export function withoutRepeats(ties: Ties): Ties {
  return contract(ties, { count: ties.nodeCount, groups: identity(ties.nodeCount) });
}

/** The ties between the groups of a partition, each of which becomes one node. */
export function contract(ties: Ties, { count, groups }: Partition): Ties {
  const byGroup = groupByKey(groups, count);
  const offsets = new Int32Array(count + 1);
  const neighbors = new Int32Array(ties.offsets[ties.nodeCount]);
  const weights = new Float64Array(neighbors.length);
  const places = new Int32Array(count).fill(-1);
  let length = 0;
  for (let group = 0; group < count; group++) {
    const first = length;
    for (let index = byGroup.offsets[group]; index < byGroup.offsets[group + 1]; index++) {
      const node = byGroup.members[index];
      for (let at = ties.offsets[node], end = ties.offsets[node + 1]; at < end; at++) {
        const other = groups[ties.neighbors[at]];
        if (other === group || ties.weights[at] === 0) continue;
        if (places[other] < first) neighbors[(places[other] = length++)] = other;
        weights[places[other]] += ties.weights[at];
      }
    }
    offsets[group + 1] = length;
  }
  return {
    nodeCount: count,
    offsets,
    neighbors: neighbors.subarray(0, length),
    weights: weights.subarray(0, length),
    sent: sumByGroup(ties.sent, groups, count),
    received: sumByGroup(ties.received, groups, count),
    total: ties.total,
    chance: ties.chance,
  };
}

/** Each tie once, by its two nodes. */
export interface Pairs {
  readonly firsts: Int32Array;
  readonly seconds: Int32Array;
  readonly weights: Float64Array;
}

export function pairsOf(ties: Ties): Pairs {
  const count = ties.neighbors.length / 2;
  const [firsts, seconds] = [new Int32Array(count), new Int32Array(count)];
  const weights = new Float64Array(count);
  for (let node = 0, pair = 0; node < ties.nodeCount; node++) {
    for (let at = ties.offsets[node]; at < ties.offsets[node + 1]; at++) {
      if (ties.neighbors[at] < node) continue;
      firsts[pair] = node;
      seconds[pair] = ties.neighbors[at];
      weights[pair++] = ties.weights[at];
    }
  }
  return { firsts, seconds, weights };
}

export function sumByGroup(values: Float64Array, groups: Int32Array, count: number): Float64Array {
  const sums = new Float64Array(count);
  for (let node = 0; node < groups.length; node++) sums[groups[node]] += values[node];
  return sums;
}

/** Splits any group that is not connected, which never lowers modularity. */
export function connectedPieces(
  { nodeCount, offsets, neighbors }: Ties,
  groups: Int32Array,
): Partition {
  const pieces = new DisjointSets(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      if (groups[neighbors[at]] === groups[node]) pieces.join(node, neighbors[at]);
    }
  }
  return pieces.toPartition();
}
