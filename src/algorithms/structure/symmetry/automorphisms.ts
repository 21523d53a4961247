import type { Report } from "../../../platform/progress.js";
import { adjacencyOf, type Network } from "../../../record/network.js";
import { checkLimit } from "../../../support/limits.js";
import { DisjointSets } from "../disjoint-sets.js";
import { type Neighbors, rowOf } from "../neighbors.js";
import { EquitablePartition } from "./color-refinement.js";

/** Some graphs are built to defeat refinement, and take exponential time. */
const MAX_STEPS = 1_000_000_000;

/** One choice on the first path: `node` was individualised in the target `cell`. */
interface Level {
  readonly cell: number;
  readonly node: number;
  readonly trailBefore: number;
  readonly trailAfter: number;
}

/**
 * The order of the automorphism group, by individualisation and refinement (McKay 1981, "Practical
 * graph isomorphism"): the product, along one path of choices, of the orbit of each chosen node
 * under the automorphisms that fix the nodes chosen before it.
 */
export function automorphismCount(network: Network, directed: boolean, report: Report): bigint {
  if (network.nodeCount === 0) return 1n;
  const directions = directed && network.directed ? (["out", "in"] as const) : (["all"] as const);
  const loops = new Int32Array(network.nodeCount);
  network.from.forEach((tail, edge) => tail === network.to[edge] && loops[tail]++);
  const adjacencies = directions.map((direction) => adjacencyOf(network, direction));
  const search = new SymmetrySearch(adjacencies, loops);
  const { length } = search.levels;
  const orbitSizes = search.levels.map((_, done) => {
    const size = search.orbitSize(length - 1 - done);
    report(done + 1, length);
    return BigInt(size);
  });
  return product(orbitSizes);
}

/** Multiplying by halves keeps a product such as 100,000! from taking quadratic time. */
function product(factors: readonly bigint[]): bigint {
  if (factors.length < 2) return factors[0] ?? 1n;
  const middle = factors.length >> 1;
  return product(factors.slice(0, middle)) * product(factors.slice(middle));
}

class SymmetrySearch {
  readonly levels: Level[] = [];
  private readonly adjacencies: readonly Neighbors[];
  private readonly partition: EquitablePartition;
  /** The order of the nodes at the end of the first path. */
  private readonly firstLeaf: Int32Array;
  private readonly orbits: DisjointSets;
  private readonly balance: Int32Array;

  constructor(adjacencies: readonly Neighbors[], colors: Int32Array) {
    this.adjacencies = adjacencies;
    this.partition = new EquitablePartition(adjacencies, colors);
    this.orbits = new DisjointSets(colors.length);
    this.balance = new Int32Array(colors.length);
    this.descendToFirstLeaf();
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
    for (const other of this.membersOf(cell, node)) {
      if (orbits.find(other) === orbits.find(node) || refuted.has(orbits.find(other))) continue;
      const permutation = this.findAutomorphism(depth, other);
      partition.undo(trailBefore);
      if (!permutation) refuted.add(orbits.find(other));
      permutation?.forEach((image, moved) => orbits.join(moved, image));
      if (orbits.sizeOf(node) === size) break;
    }
    return orbits.sizeOf(node);
  }

  /** The newest cells are split first, so that one part of the graph is settled before the next. */
  private descendToFirstLeaf(): void {
    const { order, sizes, trail } = this.partition;
    const waiting = [0, ...trail];
    while (waiting.length > 0) {
      const cell = waiting[waiting.length - 1];
      if (sizes[cell] === 1) {
        waiting.pop();
        continue;
      }
      const node = order[cell + sizes[cell] - 1];
      const trailBefore = trail.length;
      this.partition.individualize(node);
      this.levels.push({ cell, node, trailBefore, trailAfter: trail.length });
      for (let at = trailBefore; at < trail.length; at++) waiting.push(trail[at]);
    }
  }

  /** Its first nodes are nearly always enough, so a cell is copied only when they are not. */
  private *membersOf(cell: number, preferred: number): Generator<number> {
    const { order, cells, sizes } = this.partition;
    const early = new Set([cells[preferred] === cell ? preferred : order[cell], order[cell]]);
    yield* early;
    for (const node of order.slice(cell, cell + sizes[cell])) if (!early.has(node)) yield node;
  }

  /** An automorphism that takes a level's node to `image` and fixes the nodes chosen before. */
  private findAutomorphism(top: number, image: number): Map<number, number> | undefined {
    const { partition, levels } = this;
    const choices: Iterator<number>[] = [[image].values()];
    while (choices.length > 0) {
      const depth = top + choices.length - 1;
      partition.undo(levels[depth].trailBefore);
      checkLimit(partition.work, MAX_STEPS, "search step", "Count on a part of the graph.");
      const choice = choices[choices.length - 1].next();
      if (choice.done) choices.pop();
      if (choice.done || !partition.individualize(choice.value)) continue;
      if (partition.trail.length !== levels[depth].trailAfter) continue;
      const next: Level | undefined = levels[depth + 1];
      // A guess costs as much as all the splits so far, so it is made at doubling depths.
      if (!next || (choices.length & (choices.length - 1)) === 0) {
        const permutation = this.guessPermutation(levels[top].trailBefore);
        if (this.isAutomorphism(permutation)) return permutation;
      }
      if (next) choices.push(this.membersOf(next.cell, next.node));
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
    const { balance } = this;
    for (const [node, image] of permutation) {
      for (const rows of this.adjacencies) {
        const mapped = rowOf(rows, node).map((other) => permutation.get(other) ?? other);
        const wanted = rowOf(rows, image);
        if (mapped.length !== wanted.length) return false;
        for (const other of mapped) balance[other]++;
        const isSame = wanted.every((other) => balance[other]-- > 0);
        for (const row of [mapped, wanted]) for (const other of row) balance[other] = 0;
        this.partition.work += mapped.length;
        if (!isSame) return false;
      }
    }
    return true;
  }
}
