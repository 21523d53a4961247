import type { Network } from "../../record/network.js";

/** Finds the first edge between two nodes, in a hash table with linear probing. */
export class EdgeFinder {
  /** For each edge, the first edge that joins the same nodes. */
  readonly firsts: Int32Array;
  private readonly network: Network;
  /** An edge plus 1, or 0 in a free place. */
  private readonly table: Int32Array;
  private readonly shift: number;

  constructor(network: Network) {
    const { from, to } = network;
    this.network = network;
    this.shift = Math.clz32(2 * from.length + 1);
    this.table = new Int32Array(2 ** (32 - this.shift));
    this.firsts = new Int32Array(from.length);
    for (let edge = 0; edge < from.length; edge++) {
      this.firsts[edge] = (this.table[this.placeOf(from[edge], to[edge])] ||= edge + 1) - 1;
    }
  }

  /** For each edge of a network on the same nodes, the first edge here that joins them, or -1. */
  firstsOf({ from, to }: Network): Int32Array {
    const firsts = new Int32Array(from.length);
    for (let edge = 0; edge < from.length; edge++) {
      firsts[edge] = this.table[this.placeOf(from[edge], to[edge])] - 1;
    }
    return firsts;
  }

  private placeOf(tail: number, head: number): number {
    const { table } = this;
    const { directed, from, to } = this.network;
    const hash = directed ? hashOf(tail, head) : hashOf(Math.min(tail, head), Math.max(tail, head));
    for (let place = hash >>> this.shift; ; place = (place + 1) & (table.length - 1)) {
      const edge = table[place] - 1;
      if (edge < 0 || (from[edge] === tail && to[edge] === head)) return place;
      if (!directed && from[edge] === head && to[edge] === tail) return place;
    }
  }
}

/** Multiplicative hashing, whose high bits depend on all bits of both numbers. */
function hashOf(first: number, second: number): number {
  const mixed = Math.imul(first, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15) ^ second, 0x85ebca6b);
}

/**
 * For each edge, the first edge that joins the same nodes: in the same direction, if `directed`.
 */
export function firstParallels(network: Network, directed: boolean = network.directed): Int32Array {
  return new EdgeFinder({ ...network, directed }).firsts;
}

/** The edges that join the same nodes, as groups in the order of their first edges. */
export function parallelGroups(network: Network, directed: boolean = network.directed): number[][] {
  const groups: number[][] = [];
  const places = new Int32Array(network.from.length);
  firstParallels(network, directed).forEach((first, edge) => {
    if (first === edge) places[edge] = groups.push([edge]) - 1;
    else groups[places[first]].push(edge);
  });
  return groups;
}

export function hasParallelEdges(network: Network): boolean {
  return firstParallels(network).some((first, edge) => first !== edge);
}
