import { type Partition, partitionOf } from "../../numeric/partition.js";
import { sum } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import type { Random } from "../../support/random.js";
import { louvain } from "./louvain.js";
import { aggregate, type ModularityGraph } from "./modularity-graph.js";
import { MutablePartition } from "./mutable-partition.js";

/** Temperatures are in units of the mean edge weight. */
const STOP_TEMPERATURE = 0.01;
const HEATING_FACTOR = 1.25;
const COOLING_FACTOR = 0.99;
const SWEEPS_PER_TEMPERATURE = 5;
/** Annealing starts where the spins change this nearly as often as at infinite temperature. */
const MIN_ACCEPTANCE = 0.9;
/** A Boltzmann weight with a lower exponent is too small to be drawn. */
const MIN_EXPONENT = -30;

/**
 * Anneals a Potts model by heat bath (Reichardt and Bornholdt 2006, "Statistical mechanics of
 * community detection"). With the configuration null model, its energy is minus the modularity.
 */
export function spinglass(
  graph: ModularityGraph,
  spins: number,
  random: Random,
  report: Report,
): Partition {
  const count = Math.min(spins, graph.nodeCount);
  const start = new Int32Array(graph.nodeCount).map(() => random.integer(count));
  const partition = new MutablePartition(graph, start, count);
  const meanWeight = sum(graph.weights) / graph.weights.length || 1;
  const sweep = (temperature: number): number =>
    heatBath(partition, temperature * meanWeight, random);
  const minAcceptance = MIN_ACCEPTANCE * (1 - 1 / count);
  let temperature = 0.5;
  while (temperature < 1e3 && sweep(temperature) < minAcceptance) temperature *= HEATING_FACTOR;
  const steps = Math.ceil(Math.log(STOP_TEMPERATURE / temperature) / Math.log(COOLING_FACTOR));
  for (let step = 0; step < steps; step++) {
    for (let round = 0; round < SWEEPS_PER_TEMPERATURE; round++) sweep(temperature);
    temperature *= COOLING_FACTOR;
    report(step + 1, steps);
  }
  for (let round = 0; round < SWEEPS_PER_TEMPERATURE; round++) sweep(STOP_TEMPERATURE ** 4);
  const frozen = partitionOf(gatherIsolates(graph, partition.groups, partition.sizes), count);
  return mergeCommunities(graph, frozen, random);
}

/**
 * Flips of single spins can leave two groups frozen apart, where joining them lowers the energy.
 */
function mergeCommunities(graph: ModularityGraph, frozen: Partition, random: Random): Partition {
  const joined = louvain(aggregate(graph, frozen), random, () => {});
  return partitionOf(frozen.groups.map((group) => joined.groups[group]));
}

/** Draws a new spin for every node, and returns the share of them that changed. */
function heatBath(partition: MutablePartition, temperature: number, random: Random): number {
  const { groups } = partition;
  const gains = new Float64Array(partition.sizes.length);
  const cumulativeWeights = new Float64Array(partition.sizes.length);
  let changes = 0;
  for (let node = 0; node < groups.length; node++) {
    partition.remove(node);
    let best = -Infinity;
    for (let spin = 0; spin < cumulativeWeights.length; spin++) {
      gains[spin] = partition.gain(spin);
      best = Math.max(best, gains[spin]);
    }
    let total = 0;
    for (let spin = 0; spin < cumulativeWeights.length; spin++) {
      const exponent = (gains[spin] - best) / temperature;
      if (exponent > MIN_EXPONENT) total += Math.exp(exponent);
      cumulativeWeights[spin] = total;
    }
    const drawn = random.float() * total;
    let spin = 0;
    while (cumulativeWeights[spin] <= drawn && spin < cumulativeWeights.length - 1) spin++;
    if (spin !== groups[node]) changes++;
    partition.insert(node, spin);
  }
  return changes / groups.length;
}

/** A node without edges feels no force. All such nodes get the least used spin, not random ones. */
function gatherIsolates(graph: ModularityGraph, groups: Int32Array, sizes: Int32Array): Int32Array {
  const isIsolate = (node: number): boolean =>
    graph.outStrengths[node] + graph.inStrengths[node] === 0;
  const used = sizes.slice();
  groups.forEach((spin, node) => isIsolate(node) && used[spin]--);
  const spare = used.reduce((least, size, spin) => (size < used[least] ? spin : least), 0);
  return groups.map((spin, node) => (isIsolate(node) ? spare : spin));
}
