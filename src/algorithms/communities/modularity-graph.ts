import { groupByKey } from "../../numeric/counting-sort.js";
import { identity, type Partition } from "../../numeric/partition.js";
import { divide, sum } from "../../numeric/vectors.js";
import type { Neighbors, Network } from "../../record/network.js";
import { DisjointSets } from "../structure/disjoint-sets.js";
import { strengths, weightedRows } from "../structure/strength.js";

/**
 * All that modularity depends on. The rows ignore direction, and have no loops and no weights of 0;
 * direction and loops live on in the strengths. Merging two communities gains the weight between
 * them, less (out₁ · in₂ + in₁ · out₂) · γ / m.
 */
export interface ModularityGraph extends Neighbors {
  readonly weights: Float64Array;
  /** Each is half the strength if the network is undirected. */
  readonly outStrengths: Float64Array;
  readonly inStrengths: Float64Array;
  /** m, the weight of all edges. */
  readonly totalWeight: number;
  /** γ / m. */
  readonly resolutionOverWeight: number;
}

function outAndInStrengths(network: Network, weights?: Float64Array): [Float64Array, Float64Array] {
  const outStrengths = strengths(network, "out", weights);
  if (network.directed) return [outStrengths, strengths(network, "in", weights)];
  const halves = divide(outStrengths, 2);
  return [halves, halves];
}

export function modularityGraphOf(
  network: Network,
  weights: Float64Array | undefined,
  resolution: number,
): ModularityGraph {
  const [outStrengths, inStrengths] = outAndInStrengths(network, weights);
  const totalWeight = sum(outStrengths);
  const resolutionOverWeight = totalWeight > 0 ? resolution / totalWeight : 0;
  const { nodeCount, offsets, neighbors, ...arcs } = weightedRows(network, "all", weights);
  const graph = {
    nodeCount,
    offsets,
    neighbors,
    weights: arcs.weights ?? new Float64Array(neighbors.length).fill(1),
    outStrengths,
    inStrengths,
    totalWeight,
    resolutionOverWeight,
  };
  return weights?.includes(0) || hasLoops(network) ? simplified(graph) : graph;
}

function hasLoops({ from, to }: Network): boolean {
  for (let edge = 0; edge < from.length; edge++) if (from[edge] === to[edge]) return true;
  return false;
}

/** With one edge for each pair of neighbours, and without loops and weights of 0. */
export function simplified(graph: ModularityGraph): ModularityGraph {
  return aggregate(graph, { count: graph.nodeCount, groups: identity(graph.nodeCount) });
}

/** The aggregate graph, in which each community of a partition is one node. */
export function aggregate(graph: ModularityGraph, { count, groups }: Partition): ModularityGraph {
  const byGroup = groupByKey(groups, count);
  const offsets = new Int32Array(count + 1);
  const neighbors = new Int32Array(graph.offsets[graph.nodeCount]);
  const weights = new Float64Array(neighbors.length);
  const places = new Int32Array(count).fill(-1);
  let length = 0;
  for (let group = 0; group < count; group++) {
    const first = length;
    for (let index = byGroup.offsets[group]; index < byGroup.offsets[group + 1]; index++) {
      const node = byGroup.members[index];
      for (let at = graph.offsets[node], end = graph.offsets[node + 1]; at < end; at++) {
        const other = groups[graph.neighbors[at]];
        if (other === group || graph.weights[at] === 0) continue;
        if (places[other] < first) {
          places[other] = length;
          neighbors[length++] = other;
        }
        weights[places[other]] += graph.weights[at];
      }
    }
    offsets[group + 1] = length;
  }
  return {
    nodeCount: count,
    offsets,
    neighbors: neighbors.subarray(0, length),
    weights: weights.subarray(0, length),
    outStrengths: sumByGroup(graph.outStrengths, groups, count),
    inStrengths: sumByGroup(graph.inStrengths, groups, count),
    totalWeight: graph.totalWeight,
    resolutionOverWeight: graph.resolutionOverWeight,
  };
}

/** Each edge once, by its two nodes. */
export interface WeightedEdges {
  readonly firsts: Int32Array;
  readonly seconds: Int32Array;
  readonly weights: Float64Array;
}

export function edgesOf(graph: ModularityGraph): WeightedEdges {
  const count = graph.neighbors.length / 2;
  const firsts = new Int32Array(count);
  const seconds = new Int32Array(count);
  const weights = new Float64Array(count);
  for (let node = 0, pair = 0; node < graph.nodeCount; node++) {
    for (let at = graph.offsets[node]; at < graph.offsets[node + 1]; at++) {
      if (graph.neighbors[at] < node) continue;
      firsts[pair] = node;
      seconds[pair] = graph.neighbors[at];
      weights[pair++] = graph.weights[at];
    }
  }
  return { firsts, seconds, weights };
}

/** Each node's strength without its loops. */
export function weightToNeighbors({ nodeCount, offsets, weights }: ModularityGraph): Float64Array {
  const totals = new Float64Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) totals[node] += weights[at];
  }
  return totals;
}

export function sumByGroup(values: Float64Array, groups: Int32Array, count: number): Float64Array {
  const sums = new Float64Array(count);
  for (let node = 0; node < groups.length; node++) sums[groups[node]] += values[node];
  return sums;
}

/** Splits any group that is not connected, which never lowers modularity. */
export function splitDisconnected(
  { nodeCount, offsets, neighbors }: ModularityGraph,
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
