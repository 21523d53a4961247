import { identity, swapInto } from "../../../numeric/partition.js";
import type { Neighbors } from "../../../record/network.js";
import { avalanche } from "../../../support/random.js";

/**
 * An ordered partition that is refined until it is equitable: until the nodes of a cell have equal
 * numbers of arcs into every cell (McKay and Piperno 2014, "Practical graph isomorphism, II"). A
 * cell is a run of `order`, and is known by its start. Refinement looks only at positions, never at
 * node numbers, so that an automorphism carries one refinement into another.
 */
export class EquitablePartition {
  readonly order: Int32Array;
  /** The cell of each node. */
  readonly cells: Int32Array;
  /** The size of each cell, at its start. */
  readonly sizes: Int32Array;
  /** The cells that were split off, oldest first. */
  readonly trail: number[] = [];
  /** How many arcs refinement has looked at. */
  work: number = 0;
  /** A hash of the cells at the ends of the arcs that the last refinement looked at. */
  digest: number = 0;
  /** Whether the last refinement went as the trace says. */
  matchesTrace: boolean = true;
  /** The trace: what each split of the trail was, on the path to the first leaf. */
  private readonly trace: { readonly cell: number; readonly degree: number }[];
  private isRecording: boolean;
  private readonly adjacencies: readonly Neighbors[];
  /** The inverse of `order`. */
  private readonly places: Int32Array;
  /** The number of arcs from the current splitter to each node. */
  private readonly degrees: Int32Array;
  /** How many nodes of each cell have a degree above 0. They stand at its end. */
  private readonly touchedCounts: Int32Array;
  /** The cells that are still to split the others. */
  private readonly splitters: number[] = [];
  private readonly isSplitter: Uint8Array;

  /**
   * `adjacencies` are the arcs out and in, or just one set of rows without direction. A `model` of
   * as many nodes, which has reached a leaf, lends its trace.
   */
  constructor(adjacencies: readonly Neighbors[], colors: Int32Array, model?: EquitablePartition) {
    const nodeCount = colors.length;
    this.trace = model?.trace ?? [];
    this.isRecording = model === undefined;
    this.adjacencies = adjacencies;
    this.order = identity(nodeCount);
    this.places = identity(nodeCount);
    this.cells = new Int32Array(nodeCount);
    this.sizes = new Int32Array(nodeCount);
    this.sizes[0] = nodeCount;
    this.degrees = new Int32Array(nodeCount);
    this.touchedCounts = new Int32Array(nodeCount);
    this.isSplitter = new Uint8Array(nodeCount);
    this.addSplitter(0);
    for (let node = 0; node < nodeCount; node++) {
      if (colors[node] > 0) this.addDegree(node, colors[node]);
    }
    this.split(0);
    this.refine();
  }

  /** From now on, a refinement stops as soon as it differs from the trace. */
  stopRecording(): void {
    this.isRecording = false;
  }

  /** Gives a node a cell of its own and refines. Tells whether the splits match the trace. */
  individualize(node: number): boolean {
    this.matchesTrace = true;
    this.digest = 0;
    this.addDegree(node, 1);
    this.split(this.cells[node]);
    this.refine();
    return this.matchesTrace;
  }

  /** Merges cells again, until the trail is this long. */
  undo(length: number): void {
    const { order, cells, sizes, trail } = this;
    while (trail.length > length) {
      const cell = trail.pop()!;
      const parent = cells[order[cell - 1]];
      for (let at = cell; at < cell + sizes[cell]; at++) cells[order[at]] = parent;
      sizes[parent] += sizes[cell];
    }
  }

  private refine(): void {
    for (const splitter of this.splitters) {
      this.isSplitter[splitter] = 0;
      if (!this.matchesTrace) continue;
      const members = this.order.slice(splitter, splitter + this.sizes[splitter]);
      for (const rows of this.adjacencies) {
        for (const cell of this.countDegrees(rows, members)) this.split(cell);
      }
    }
    this.splitters.length = 0;
  }

  /** Counts the arcs from a splitter at each node, and returns the cells that they touch. */
  private countDegrees({ offsets, neighbors }: Neighbors, splitter: Int32Array): number[] {
    const touched: number[] = [];
    let digest = 0;
    for (const member of splitter) {
      for (let at = offsets[member]; at < offsets[member + 1]; at++) {
        const cell = this.cells[neighbors[at]];
        digest = (digest + avalanche(cell + 1)) | 0;
        if (this.sizes[cell] === 1) continue;
        if (this.touchedCounts[cell] === 0) touched.push(cell);
        this.addDegree(neighbors[at], 1);
      }
      this.work += 1 + offsets[member + 1] - offsets[member];
    }
    this.digest = avalanche(this.digest + digest);
    return touched.sort((a, b) => a - b);
  }

  private addDegree(node: number, amount: number): void {
    if (this.degrees[node] === 0) {
      const cell = this.cells[node];
      this.touchedCounts[cell]++;
      const place = cell + this.sizes[cell] - this.touchedCounts[cell];
      swapInto(this.order, this.places, node, place);
    }
    this.degrees[node] += amount;
  }

  /** Splits a cell into fragments of equal degree, and clears the degrees. */
  private split(cell: number): void {
    const { order, places, cells, sizes, degrees, trail } = this;
    const end = cell + sizes[cell];
    const firstTouched = end - this.touchedCounts[cell];
    const trailBefore = trail.length;
    this.sortByDegree(order.subarray(firstTouched, end));
    let fragment = cell;
    let fragmentDegree = 0;
    for (let place = firstTouched; place < end; place++) {
      const node = order[place];
      if (place > cell && degrees[node] !== fragmentDegree) {
        sizes[fragment] = place - fragment;
        fragment = place;
        sizes[fragment] = end - place;
        this.addToTrail(fragment, degrees[node]);
      }
      fragmentDegree = degrees[node];
      degrees[node] = 0;
      cells[node] = fragment;
      places[node] = place;
    }
    this.touchedCounts[cell] = 0;
    if (trail.length > trailBefore) this.addSplitters([cell, ...trail.slice(trailBefore)]);
  }

  private sortByDegree(nodes: Int32Array): void {
    const { degrees } = this;
    const isUniform = nodes.every((node) => degrees[node] === degrees[nodes[0]]);
    if (!isUniform) nodes.sort((a, b) => degrees[a] - degrees[b]);
  }

  private addToTrail(cell: number, degree: number): void {
    const at = this.trail.length;
    this.trail.push(cell);
    if (this.isRecording) this.trace[at] = { cell, degree };
    this.matchesTrace &&= this.trace[at].cell === cell && this.trace[at].degree === degree;
  }

  /** The arcs into the largest fragment follow from those into the rest (Hopcroft 1971). */
  private addSplitters(fragments: readonly number[]): void {
    const { sizes } = this;
    const largest = fragments.reduce((a, b) => (sizes[b] > sizes[a] ? b : a));
    const skipped = this.isSplitter[fragments[0]] ? fragments[0] : largest;
    for (const fragment of fragments) if (fragment !== skipped) this.addSplitter(fragment);
  }

  private addSplitter(cell: number): void {
    this.isSplitter[cell] = 1;
    this.splitters.push(cell);
  }
}
