import type { Network } from "../../record/network.js";
import { avalanche, type Random } from "../../support/random.js";
import { allowedPairs } from "./pairs.js";

const EMPTY = -1;

/** Ten tries for each edge, and more in a dense graph, where most would make a parallel edge. */
export function enoughSwaps({ directed, nodeCount, from }: Network): number {
  const density = from.length / Math.max(1, allowedPairs(nodeCount, { directed, loops: false }));
  return Math.ceil((10 * from.length) / Math.max(0.05, 1 - density));
}

/**
 * The Markov chain that swaps the heads of two edges, and makes no loop or parallel edge. To reach
 * every digraph with the same degrees it also reverses triangles (Rao, Jana and Bandyopadhyay
 * 1996). A failed try counts as a step, or the graphs would not be equally likely (Fosdick et al.
 * 2018, "Configuring random graph models with fixed degree sequences").
 */
export class SwapChain {
  readonly from: Int32Array;
  readonly to: Int32Array;
  private readonly directed: boolean;
  private readonly random: Random;
  /** The edges by their ends: a hash table with linear probing. */
  private readonly slots: Int32Array;

  constructor({ directed, from, to }: Network, random: Random) {
    this.from = from.slice();
    this.to = to.slice();
    this.directed = directed;
    this.random = random;
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(3 * from.length + 1))).fill(EMPTY);
    for (let edge = 0; edge < from.length; edge++) this.insert(edge);
  }

  run(tries: number): this {
    const { from, random } = this;
    for (let done = 0; done < tries && from.length > 1; done++) {
      const first = random.below(from.length);
      const second = random.below(from.length);
      if (first !== second) this.trySwap(first, second);
    }
    return this;
  }

  private trySwap(first: number, second: number): void {
    const { from, to } = this;
    const a = from[first];
    const b = to[first];
    const c = !this.directed && this.random.bits() < 0 ? to[second] : from[second];
    const d = from[second] + to[second] - c;
    if (this.directed && b === c) return this.tryReversal(first, second);
    if (a === d || c === b || (a === b && c === d)) return;
    if (this.find(a, d) !== EMPTY || this.find(c, b) !== EMPTY) return;
    this.relink(first, a, d);
    this.relink(second, c, b);
  }

  /** The second edge starts where the first ends. Each edge of the triangle keeps its tail. */
  private tryReversal(first: number, second: number): void {
    const a = this.from[first];
    const b = this.from[second];
    const c = this.to[second];
    const third = a === b || b === c || c === a ? EMPTY : this.find(c, a);
    if (third === EMPTY) return;
    if (this.find(a, c) !== EMPTY || this.find(b, a) !== EMPTY || this.find(c, b) !== EMPTY) return;
    this.relink(first, a, c);
    this.relink(second, b, a);
    this.relink(third, c, b);
  }

  private relink(edge: number, tail: number, head: number): void {
    this.remove(edge);
    this.from[edge] = tail;
    this.to[edge] = head;
    this.insert(edge);
  }

  private homeOf(a: number, b: number): number {
    const isTurned = !this.directed && a > b;
    return avalanche(avalanche(isTurned ? b : a) + (isTurned ? a : b)) & (this.slots.length - 1);
  }

  private after(slot: number): number {
    return (slot + 1) & (this.slots.length - 1);
  }

  private find(tail: number, head: number): number {
    const { from, to, slots } = this;
    for (let slot = this.homeOf(tail, head); ; slot = this.after(slot)) {
      const edge = slots[slot];
      if (edge === EMPTY || (from[edge] === tail && to[edge] === head)) return edge;
      if (!this.directed && from[edge] === head && to[edge] === tail) return edge;
    }
  }

  private insert(edge: number): void {
    let slot = this.homeOf(this.from[edge], this.to[edge]);
    while (this.slots[slot] !== EMPTY) slot = this.after(slot);
    this.slots[slot] = edge;
  }

  /** The rest of its run moves up, as far as each may (Knuth, "Sorting and searching", 6.4 R). */
  private remove(edge: number): void {
    const { from, to, slots } = this;
    const mask = slots.length - 1;
    let gap = this.homeOf(from[edge], to[edge]);
    while (slots[gap] !== edge) gap = this.after(gap);
    for (let slot = this.after(gap); slots[slot] !== EMPTY; slot = this.after(slot)) {
      const home = this.homeOf(from[slots[slot]], to[slots[slot]]);
      if (((slot - home) & mask) < ((slot - gap) & mask)) continue;
      slots[gap] = slots[slot];
      gap = slot;
    }
    slots[gap] = EMPTY;
  }
}
