import { type Partition, partitionOf } from "../../numeric/partition.js";
import { sum } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import type { Random } from "../../support/random.js";
import { louvain } from "./louvain.js";
import { contract, type Ties } from "./modularity-graph.js";
import { GroupsInMotion } from "./mutable-partition.js";

/** Temperatures are in mean ties. */
const COLDEST = 0.01;
const WARMING = 1.25;
const COOLING = 0.99;
const SWEEPS_PER_TEMPERATURE = 5;
/** The spins count as molten once they change this nearly as often as they would by chance. */
const MOLTEN = 0.9;

/**
 * Anneals a Potts model by heat bath (Reichardt and Bornholdt 2006, "Statistical mechanics of
 * community detection"). With the configuration null model, its energy is minus the modularity.
 */
export function spinglass(ties: Ties, spins: number, random: Random, report: Report): Partition {
  const count = Math.min(spins, ties.nodeCount);
  const start = new Int32Array(ties.nodeCount).map(() => random.integer(count));
  const motion = new GroupsInMotion(ties, start, count);
  const unit = sum(ties.weights) / ties.weights.length || 1;
  const sweep = (temperature: number): number => heatBath(motion, temperature * unit, random);
  let hottest = 0.5;
  while (hottest < 1e3 && sweep(hottest) < MOLTEN * (1 - 1 / count)) hottest *= WARMING;
  const steps = Math.ceil(Math.log(COLDEST / hottest) / Math.log(COOLING));
  for (let step = 0, temperature = hottest; step < steps; step++, temperature *= COOLING) {
    for (let round = 0; round < SWEEPS_PER_TEMPERATURE; round++) sweep(temperature);
    report(step + 1, steps);
  }
  for (let round = 0; round < SWEEPS_PER_TEMPERATURE; round++) sweep(COLDEST ** 4);
  const frozen = partitionOf(gatherLoners(ties, motion.groups, motion.sizes), count);
  return withGroupsJoined(ties, frozen, random);
}

/**
 * Flips of single spins can leave two groups frozen apart, where joining them lowers the energy.
 */
function withGroupsJoined(ties: Ties, frozen: Partition, random: Random): Partition {
  const joined = louvain(contract(ties, frozen), random, () => {});
  return partitionOf(frozen.groups.map((group) => joined.groups[group]));
}

/** Draws a new spin for every node, and returns the share of them that changed. */
function heatBath(motion: GroupsInMotion, temperature: number, random: Random): number {
  const { groups } = motion;
  const odds = new Float64Array(motion.sizes.length);
  let changes = 0;
  for (let node = 0; node < groups.length; node++) {
    motion.lift(node);
    let best = -Infinity;
    for (let spin = 0; spin < odds.length; spin++) {
      best = Math.max(best, (odds[spin] = motion.gain(spin)));
    }
    let total = 0;
    for (let spin = 0; spin < odds.length; spin++) {
      const exponent = (odds[spin] - best) / temperature;
      odds[spin] = total += exponent > -30 ? Math.exp(exponent) : 0;
    }
    const drawn = random.float() * total;
    let spin = 0;
    while (odds[spin] <= drawn && spin < odds.length - 1) spin++;
    if (spin !== groups[node]) changes++;
    motion.put(node, spin);
  }
  return changes / groups.length;
}

/** A node without edges feels no force. All such nodes get the least used spin, not random ones. */
function gatherLoners(ties: Ties, groups: Int32Array, sizes: Int32Array): Int32Array {
  const isLoner = (node: number): boolean => ties.sent[node] + ties.received[node] === 0;
  const used = sizes.slice();
  groups.forEach((spin, node) => isLoner(node) && used[spin]--);
  const spare = used.reduce((least, size, spin) => (size < used[least] ? spin : least), 0);
  return groups.map((spin, node) => (isLoner(node) ? spare : spin));
}
