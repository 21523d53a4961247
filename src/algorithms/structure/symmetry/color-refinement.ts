import { identity } from "../../../numeric/partition.js";
import type { Neighbors } from "../neighbors.js";

/**
 * An ordered partition that is refined until it is equitable: until the nodes of a cell have equal
 * numbers of arcs into every cell (McKay and Piperno 2014, "Practical graph isomorphism, II"). A
 * cell is a run of `order`, and is known by its start. Refinement looks only at positions, never at
 * node numbers, so that an automorphism carries one refinement into another.
 */
export class Refinement {
  readonly order: Int32Array;
  /** The cell of each node. */
  readonly cells: Int32Array;
  /** The size of each cell, at its start. */
  readonly sizes: Int32Array;
  /** The cells that were split off, oldest first. */
  readonly trail: number[] = [];
  /** How many arcs refinement has looked at. */
  work: number = 0;
  /** What the splits at each place of the trail were, when `recording` was on. */
  private readonly recorded: { readonly cell: number; readonly count: number }[] = [];
  private recording: boolean = true;
  private readonly ways: readonly Neighbors[];
  private readonly places: Int32Array;
  private readonly counts: Int32Array;
  /** How many nodes of each cell have been counted, and stand at its end. */
  private readonly touched: Int32Array;
  private readonly queue: number[] = [];
  private readonly isQueued: Uint8Array;

  /** `ways` are the arcs out and in, or just one set of rows without direction. */
  constructor(ways: readonly Neighbors[], colors: Int32Array) {
    const { length } = colors;
    this.ways = ways;
    this.order = identity(length);
    this.places = identity(length);
    this.cells = new Int32Array(length);
    this.sizes = new Int32Array(length).fill(length, 0, 1);
    this.counts = new Int32Array(length);
    this.touched = new Int32Array(length);
    this.isQueued = new Uint8Array(length);
    this.enqueue(0);
    colors.forEach((color, node) => color > 0 && this.count(node, color));
    this.split(0);
    this.refine();
  }

  /** From now on, a refinement fails as soon as it strays from the splits made so far. */
  stopRecording(): void {
    this.recording = false;
  }

  /**
   * Gives a node a cell of its own and refines. Tells whether the splits were the recorded ones.
   */
  single(node: number): boolean {
    this.count(node, 1);
    return this.refine(this.split(this.cells[node]));
  }

  /** Merges cells again, until the trail is this long. */
  undo(length: number): void {
    const { order, cells, sizes, trail } = this;
    while (trail.length > length) {
      const cell = trail.pop()!;
      const before = cells[order[cell - 1]];
      for (let at = cell; at < cell + sizes[cell]; at++) cells[order[at]] = before;
      sizes[before] += sizes[cell];
    }
  }

  private refine(onCourse: boolean = true): boolean {
    for (const splitter of this.queue) {
      this.isQueued[splitter] = 0;
      if (!onCourse) continue;
      const members = this.order.slice(splitter, splitter + this.sizes[splitter]);
      for (const rows of this.ways) {
        for (const cell of this.countArcs(rows, members)) onCourse = this.split(cell) && onCourse;
      }
    }
    this.queue.length = 0;
    return onCourse;
  }

  /** Counts the arcs from some nodes at each node, and returns the cells that they enter. */
  private countArcs({ offsets, neighbors }: Neighbors, members: Int32Array): number[] {
    const entered: number[] = [];
    for (const member of members) {
      for (let at = offsets[member]; at < offsets[member + 1]; at++) {
        const cell = this.cells[neighbors[at]];
        if (this.sizes[cell] === 1) continue;
        if (this.touched[cell] === 0) entered.push(cell);
        this.count(neighbors[at], 1);
      }
      this.work += 1 + offsets[member + 1] - offsets[member];
    }
    return entered.sort((a, b) => a - b);
  }

  private count(node: number, amount: number): void {
    const { order, places, counts } = this;
    if (counts[node] === 0) {
      const cell = this.cells[node];
      const place = cell + this.sizes[cell] - ++this.touched[cell];
      const displaced = order[place];
      order[(places[displaced] = places[node])] = displaced;
      order[(places[node] = place)] = node;
    }
    counts[node] += amount;
  }

  /** Splits a cell by its nodes' counts, and clears them. */
  private split(cell: number): boolean {
    const { order, places, cells, sizes, counts, trail } = this;
    const end = cell + sizes[cell];
    const first = end - this.touched[cell];
    const counted = order.subarray(first, end);
    if (counted.some((node) => counts[node] !== counts[counted[0]])) {
      counted.sort((a, b) => counts[a] - counts[b]);
    }
    const before = trail.length;
    let onCourse = true;
    for (let at = first, piece = cell, last = 0; at < end; at++) {
      const node = order[at];
      if (at > cell && counts[node] !== last) {
        sizes[piece] = at - piece;
        sizes[(piece = at)] = end - at;
        onCourse = this.note(piece, counts[node]) && onCourse;
      }
      last = counts[node];
      counts[node] = 0;
      cells[node] = piece;
      places[node] = at;
    }
    this.touched[cell] = 0;
    if (trail.length > before) this.enqueuePieces([cell, ...trail.slice(before)]);
    return onCourse;
  }

  private note(cell: number, count: number): boolean {
    const at = this.trail.push(cell) - 1;
    if (this.recording) this.recorded[at] = { cell, count };
    return this.recorded[at].cell === cell && this.recorded[at].count === count;
  }

  /** The arcs into the largest piece follow from those into the rest (Hopcroft 1971). */
  private enqueuePieces(pieces: readonly number[]): void {
    const { sizes } = this;
    const largest = pieces.reduce((a, b) => (sizes[b] > sizes[a] ? b : a));
    const spared = this.isQueued[pieces[0]] ? pieces[0] : largest;
    for (const piece of pieces) if (piece !== spared) this.enqueue(piece);
  }

  private enqueue(cell: number): void {
    this.isQueued[cell] = 1;
    this.queue.push(cell);
  }
}
