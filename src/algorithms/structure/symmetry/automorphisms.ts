import type { Partition } from "../../../numeric/partition.js";
import type { Report } from "../../../platform/progress.js";
import type { Neighbors, Network } from "../../../record/network.js";
import { DisjointSets } from "../disjoint-sets.js";
import { rowOf } from "../neighbors.js";
import { EquitablePartition } from "./color-refinement.js";
import {
  adjacenciesOf,
  areSameRows,
  choicesAt,
  type ColoredGraph,
  descendToFirstLeaf,
  followsLevel,
  type Level,
  loopCounts,
} from "./search-tree.js";

export interface AutomorphismGroup {
  readonly order: bigint;
  readonly orbits: Partition;
  /** The orbit of each node of the first path, under the automorphisms that fix those before it. */
  readonly orbitSizes: readonly number[];
}

export function automorphismCount(network: Network, directed: boolean, report: Report): bigint {
  if (network.nodeCount === 0) return 1n;
  const graph = { adjacencies: adjacenciesOf(network, directed), colors: loopCounts(network) };
  return automorphismGroup(graph, report).order;
}

/** The order of the group is the product of the orbit sizes along one path of the search tree. */
export function automorphismGroup(graph: ColoredGraph, report?: Report): AutomorphismGroup {
  const search = new SymmetrySearch(graph);
  const { length } = search.levels;
  const sizes = search.levels.map((_, done) => {
    const size = search.orbitSize(length - 1 - done);
    report?.(done + 1, length);
    return size;
  });
  const order = product(sizes.map(BigInt));
  return { order, orbits: search.orbits.toPartition(), orbitSizes: sizes.reverse() };
}

/** Multiplying by halves keeps a product such as 100,000! from taking quadratic time. */
function product(factors: readonly bigint[]): bigint {
  if (factors.length < 2) return factors[0] ?? 1n;
  const middle = factors.length >> 1;
  return product(factors.slice(0, middle)) * product(factors.slice(middle));
}

class SymmetrySearch {
  readonly levels: readonly Level[];
  readonly orbits: DisjointSets;
  private readonly adjacencies: readonly Neighbors[];
  private readonly partition: EquitablePartition;
  /** The order of the nodes at the end of the first path. */
  private readonly firstLeaf: Int32Array;
  private readonly balance: Int32Array;

  constructor({ adjacencies, colors }: ColoredGraph) {
    this.adjacencies = adjacencies;
    this.partition = new EquitablePartition(adjacencies, colors);
    this.orbits = new DisjointSets(colors.length);
    this.balance = new Int32Array(colors.length);
    this.levels = descendToFirstLeaf(this.partition);
    this.firstLeaf = this.partition.order.slice();
    this.partition.stopRecording();
  }

  /** Levels must be taken from the last to the first, as each builds on the orbits below it. */
  orbitSize(depth: number): number {
    const { partition, orbits } = this;
    const { cell, node, trailBefore } = this.levels[depth];
    partition.undo(trailBefore);
    const size = partition.sizes[cell];
    const refuted = new Set<number>();
    for (const other of choicesAt(partition, this.levels[depth])) {
      if (orbits.find(other) === orbits.find(node) || refuted.has(orbits.find(other))) continue;
      const permutation = this.findAutomorphism(depth, other);
      partition.undo(trailBefore);
      if (!permutation) refuted.add(orbits.find(other));
      permutation?.forEach((image, moved) => orbits.join(moved, image));
      if (orbits.sizeOf(node) === size) break;
    }
    return orbits.sizeOf(node);
  }

  /** An automorphism that takes a level's node to `image` and fixes the nodes chosen before. */
  private findAutomorphism(top: number, image: number): Map<number, number> | undefined {
    const { partition, levels } = this;
    const choices: Iterator<number>[] = [[image].values()];
    while (choices.length > 0) {
      const depth = top + choices.length - 1;
      partition.undo(levels[depth].trailBefore);
      const choice = choices[choices.length - 1].next();
      if (choice.done) choices.pop();
      if (choice.done || !followsLevel(partition, levels[depth], choice.value)) continue;
      const next: Level | undefined = levels[depth + 1];
      // A guess costs as much as all the splits so far, so it is made at doubling depths.
      if (!next || (choices.length & (choices.length - 1)) === 0) {
        const permutation = this.guessPermutation(levels[top].trailBefore);
        if (this.isAutomorphism(permutation)) return permutation;
      }
      if (next) choices.push(choicesAt(partition, next));
    }
    return undefined;
  }

  /**
   * Maps the nodes that stand alone as the two paths pair them, and moves as little else as it can:
   * most symmetries of a sparse graph move few nodes (Darga, Sakallah and Markov 2008).
   */
  private guessPermutation(trailBefore: number): Map<number, number> {
    const { order, cells, sizes, trail } = this.partition;
    const permutation = new Map<number, number>();
    for (const piece of trail.slice(trailBefore)) {
      for (const cell of [piece, cells[order[piece - 1]]]) {
        if (sizes[cell] > 1 || order[cell] === this.firstLeaf[cell]) continue;
        permutation.set(this.firstLeaf[cell], order[cell]);
      }
    }
    const images = new Set(permutation.values());
    for (const start of [...permutation.keys()].filter((node) => !images.has(node))) {
      let last = start;
      while (permutation.has(last)) last = permutation.get(last)!;
      permutation.set(last, start);
    }
    return permutation;
  }

  private isAutomorphism(permutation: ReadonlyMap<number, number>): boolean {
    for (const [node, image] of permutation) {
      for (const rows of this.adjacencies) {
        const mapped = rowOf(rows, node).map((other) => permutation.get(other) ?? other);
        this.partition.work += mapped.length;
        if (!areSameRows(mapped, rowOf(rows, image), this.balance)) return false;
      }
    }
    return true;
  }
}
