import { identity, type Partition, partitionOf } from "../../../numeric/partition.js";
import type { Report } from "../../../platform/progress.js";
import type { Network } from "../../../record/network.js";
import type { Random } from "../../../support/random.js";
import { GroupTally } from "../group-tally.js";
import { aggregate, type ModularityGraph, splitDisconnected } from "../modularity-graph.js";
import { NodeQueue } from "../node-queue.js";
import { flowGraphOf } from "./flow-graph.js";
import { codeLength, Modules } from "./map-equation.js";

/** Tuning stops once a round shortens the code by less than this share. The winner gets more. */
const MIN_TRIAL_GAIN = 1e-3;
const MIN_FINAL_GAIN = 1e-5;
/** In bits. Code lengths that differ by less are equal. */
const ROUNDING = 1e-10;
/** Rounding could let two moves undo each other for ever. */
const MAX_VISITS_PER_NODE = 100;

export interface CodedPartition extends Partition {
  readonly codeLength: number;
}

/**
 * The modules with the shortest code in some trials (Rosvall and Bergstrom 2008, "Maps of random
 * walks on complex networks reveal community structure"), or the components if theirs is as short.
 */
export function infomap(
  network: Network,
  weights: Float64Array | undefined,
  { trials, random }: { trials: number; random: Random },
  report: Report,
): CodedPartition {
  const graph = flowGraphOf(network, weights);
  let best: CodedPartition | undefined;
  for (let trial = 0; trial < trials; trial++) {
    const start = coded(graph, moveAndMerge(graph, identity(graph.nodeCount), random));
    const found = tuned(graph, start, MIN_TRIAL_GAIN, random);
    if (best === undefined || found.codeLength < best.codeLength) best = found;
    report(trial + 1, trials + 1);
  }
  const winner = tuned(graph, best!, MIN_FINAL_GAIN, random);
  const components = coded(graph, splitDisconnected(graph, new Int32Array(graph.nodeCount)));
  return winner.codeLength < components.codeLength - ROUNDING ? winner : components;
}

function coded(graph: ModularityGraph, partition: Partition): CodedPartition {
  return { ...partition, codeLength: codeLength(graph, partition) };
}

/** Moves the modules' parts and then their single nodes, round after round. */
function tuned(
  graph: ModularityGraph,
  start: CodedPartition,
  minGain: number,
  random: Random,
): CodedPartition {
  for (let current = start; ;) {
    const { groups } = moveSubmodules(graph, current, random);
    const next = coded(graph, moveAndMerge(graph, groups, random));
    if (next.codeLength >= current.codeLength * (1 - minGain) - ROUNDING) return next;
    current = next;
  }
}

/** Moves nodes from a start that it takes over, then whole modules, until none merge. */
function moveAndMerge(graph: ModularityGraph, start: Int32Array, random: Random): Partition {
  let modules = moveNodes(graph, start, random);
  for (let level = aggregate(graph, modules); ;) {
    const merged = moveNodes(level, identity(level.nodeCount), random);
    if (merged.count === level.nodeCount) return modules;
    modules = expanded(merged, modules);
    level = aggregate(level, merged);
  }
}

function moveSubmodules(graph: ModularityGraph, modules: Partition, random: Random): Partition {
  const parts = moveNodes(graph, identity(graph.nodeCount), random, modules.groups);
  const start = new Int32Array(parts.count);
  parts.groups.forEach((part, node) => (start[part] = modules.groups[node]));
  return expanded(moveAndMerge(aggregate(graph, parts), start, random), parts);
}

/** A partition of the groups of another, as one of that one's nodes. */
function expanded({ count, groups }: Partition, below: Partition): Partition {
  return { count, groups: below.groups.map((group) => groups[group]) };
}

/** With `bounds`, every node starts alone, and joins only those of its own group there. */
function moveNodes(
  graph: ModularityGraph,
  groups: Int32Array,
  random: Random,
  bounds?: Int32Array,
): Partition {
  const { nodeCount, offsets, neighbors } = graph;
  const modules = new Modules(graph, groups);
  const tally = new GroupTally(graph);
  const queue = new NodeQueue(nodeCount, random);
  let node = 0;
  const isAllowed = bounds && ((group: number) => bounds[group] === bounds[node]);
  for (let left = MAX_VISITS_PER_NODE * nodeCount; left > 0 && queue.size > 0; left--) {
    node = queue.pop();
    tally.gather(node, groups);
    const best = modules.bestModule(node, tally, isAllowed);
    if (best === groups[node]) continue;
    modules.move(node, best, tally);
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      if (groups[neighbors[at]] !== best) queue.push(neighbors[at]);
    }
  }
  return partitionOf(groups);
}
