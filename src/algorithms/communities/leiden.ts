// Traag, Waltman and van Eck (2019), "From Louvain to Leiden: guaranteeing well-connected
// communities". The functions follow its Algorithm A.2.
import { identity, type Partition, partitionOf } from "../../numeric/partition.js";
import { dot, sum } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import type { Random } from "../../support/random.js";
import { moveNodes, shuffledInRuns } from "./local-moving.js";
import {
  aggregate,
  type ModularityGraph,
  splitDisconnected,
  sumByGroup,
  weightToNeighbors,
} from "./modularity-graph.js";
import { MutablePartition } from "./mutable-partition.js";

/** The randomness θ of the refinement, as a share of the mean edge weight. */
const THETA = 0.01;
/** Of two gains this many θ apart, the lesser has odds that are lost in rounding. */
const DECISIVE_GAP = 37;
const MAX_ITERATIONS = 10;
/** An iteration is random, so one stable iteration does not show that nothing is left to gain. */
const MAX_STABLE_ITERATIONS = 2;
/** An iteration that gains less modularity is stable. */
const MIN_GAIN = 1e-6;

/** Iterates the algorithm, each time from the partition that it found last. */
export function leiden(graph: ModularityGraph, random: Random, report: Report): Partition {
  let partition = partitionOf(identity(graph.nodeCount));
  let quality = -Infinity;
  let stableIterations = 0;
  for (let iteration = 1; iteration <= MAX_ITERATIONS; iteration++) {
    const previousQuality = quality;
    partition = iterate(graph, partition, random);
    quality = singletonQuality(aggregate(graph, partition));
    report(iteration, MAX_ITERATIONS);
    if (quality > previousQuality + MIN_GAIN * graph.totalWeight) stableIterations = 0;
    else if (++stableIterations === MAX_STABLE_ITERATIONS) break;
  }
  return partition;
}

/** The modularity of the singleton partition, times the total weight. */
function singletonQuality(graph: ModularityGraph): number {
  const observed = graph.totalWeight - sum(graph.weights) / 2;
  return observed - graph.resolutionOverWeight * dot(graph.outStrengths, graph.inStrengths);
}

/** Moves nodes, refines and aggregates, until each community is one node of the aggregate graph. */
function iterate(original: ModularityGraph, initial: Partition, random: Random): Partition {
  let graph = original;
  let groups: Int32Array = initial.groups.slice();
  let aggregateNodes = identity(original.nodeCount);
  for (;;) {
    const partition = moveNodes(graph, groups, random);
    if (partition.count === graph.nodeCount) return splitDisconnected(original, aggregateNodes);
    const refined = refinePartition(graph, partition, random);
    // If the refinement merged nothing, aggregating by it would give the same graph again.
    const parts = refined.count < graph.nodeCount ? refined : partition;
    groups = communitiesOfParts(parts, partition);
    aggregateNodes = aggregateNodes.map((node) => parts.groups[node]);
    graph = aggregate(graph, parts);
  }
}

/** The aggregate graph starts from the communities as they were before the refinement. */
function communitiesOfParts(parts: Partition, partition: Partition): Int32Array {
  const communities = new Int32Array(parts.count);
  for (let node = 0; node < parts.groups.length; node++) {
    communities[parts.groups[node]] = partition.groups[node];
  }
  return communities;
}

/**
 * From the singleton partition, merges each node that is still alone into a part of its own
 * community. This is the paper's MergeNodesSubset, for all communities at once.
 */
function refinePartition(graph: ModularityGraph, partition: Partition, random: Random): Partition {
  const inner = withinCommunities(graph, partition.groups);
  const refined = new MutablePartition(inner, identity(graph.nodeCount));
  const cutWeights = weightToNeighbors(inner);
  const isWellConnected = wellConnectedTest(graph, partition, refined, cutWeights);
  const theta = (THETA * sum(graph.weights)) / graph.weights.length;
  const order = shuffledInRuns(graph.nodeCount, random);
  for (let index = 0; index < order.length; index++) {
    const node = order[index];
    if (refined.sizes[node] !== 1 || !isWellConnected(node)) continue;
    refined.remove(node);
    const part = drawPart(refined, isWellConnected, theta, random) ?? node;
    if (part !== node) cutWeights[part] += cutWeights[node] - 2 * refined.weightsTo[part];
    refined.insert(node, part);
  }
  return partitionOf(refined.groups);
}

/**
 * A part C of a community S is well connected if its cut weight E(C, S − C) is no less than the
 * null model expects. A part has the number of the node that it grew from.
 */
function wellConnectedTest(
  graph: ModularityGraph,
  { count, groups }: Partition,
  refined: MutablePartition,
  cutWeights: Float64Array,
): (part: number) => boolean {
  const communityOut = sumByGroup(graph.outStrengths, groups, count);
  const communityIn = sumByGroup(graph.inStrengths, groups, count);
  return (part) => {
    const partOut = refined.outStrengths[part];
    const partIn = refined.inStrengths[part];
    const restOut = communityOut[groups[part]] - partOut;
    const restIn = communityIn[groups[part]] - partIn;
    return cutWeights[part] >= graph.resolutionOverWeight * (partOut * restIn + partIn * restOut);
  };
}

/**
 * Draws a well-connected part for the removed node, in proportion to exp(gain / θ) among those
 * that lose nothing. Each part in turn replaces the one drawn so far, by its share of the odds so
 * far (Chao 1982). The odds are relative to those of the best gain, so that none overflows.
 */
function drawPart(
  refined: MutablePartition,
  isWellConnected: (part: number) => boolean,
  theta: number,
  random: Random,
): number | undefined {
  let drawn: number | undefined;
  let bestGain = -Infinity;
  let totalOdds = 0;
  for (let at = 0; at < refined.adjacentCount; at++) {
    const part = refined.adjacent[at];
    const gain = refined.gain(part);
    const gap = Math.abs(gain - bestGain) / theta;
    const isBest = gain > bestGain;
    if (gain < 0 || (gap > DECISIVE_GAP && !isBest) || !isWellConnected(part)) continue;
    const lesserOdds = gap > DECISIVE_GAP ? 0 : Math.exp(-gap);
    const odds = isBest ? 1 : lesserOdds;
    totalOdds = odds + (isBest ? lesserOdds * totalOdds : totalOdds);
    bestGain = Math.max(bestGain, gain);
    if (odds === totalOdds || random.float() * totalOdds < odds) drawn = part;
  }
  return drawn;
}

/** Only the edges inside the communities, with every node's strengths as they were. */
function withinCommunities(graph: ModularityGraph, groups: Int32Array): ModularityGraph {
  const offsets = new Int32Array(graph.nodeCount + 1);
  const neighbors = new Int32Array(graph.neighbors.length);
  const weights = new Float64Array(neighbors.length);
  let length = 0;
  for (let node = 0; node < graph.nodeCount; node++) {
    for (let at = graph.offsets[node]; at < graph.offsets[node + 1]; at++) {
      if (groups[graph.neighbors[at]] !== groups[node]) continue;
      neighbors[length] = graph.neighbors[at];
      weights[length++] = graph.weights[at];
    }
    offsets[node + 1] = length;
  }
  return { ...graph, offsets, neighbors, weights };
}
