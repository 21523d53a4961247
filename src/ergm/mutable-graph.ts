import { countBits } from "../numeric/vectors.js";
import { type Constraints, NO_TIES, type SampleSpace, type TieList } from "./sample-space.js";

/** Up to here a table of one bit a pair answers at once, in 2 MB a direction. */
const MAX_NODES_WITH_BITS = 4096;
const FIRST_CAPACITY = 4;

function enlarged(values: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length);
  larger.set(values);
  return larger;
}

/**
 * A simple graph that changes one edge at a time, in memory that grows with its nodes and edges.
 *
 * Row `node` lists the heads of a node's edges, and row `node + inRowOffset` their tails;
 * undirected, the two are one row. A row is `neighbors` from `starts[row]`, for `sizes[row]`
 * places.
 */
export class MutableGraph {
  readonly directed: boolean;
  readonly nodeCount: number;
  readonly inRowOffset: number;
  readonly starts: Int32Array;
  readonly sizes: Int32Array;
  neighbors: Int32Array;
  count: number = 0;
  tails: Int32Array;
  heads: Int32Array;
  /** Beside each head in a tail's row, that edge's place in `tails` and `heads`. */
  private places: Int32Array;
  private readonly capacities: Int32Array;
  private used: number = 0;
  private readonly words: number;
  private readonly bits: Int32Array;

  constructor({ directed, nodeCount }: Omit<SampleSpace, "modes">, edges: TieList = NO_TIES) {
    const rowCount = directed ? 2 * nodeCount : nodeCount;
    this.directed = directed;
    this.nodeCount = nodeCount;
    this.inRowOffset = directed ? nodeCount : 0;
    this.starts = new Int32Array(rowCount);
    this.sizes = new Int32Array(rowCount);
    this.capacities = new Int32Array(rowCount);
    this.neighbors = new Int32Array(64);
    this.places = new Int32Array(64);
    this.tails = new Int32Array(16);
    this.heads = new Int32Array(16);
    this.words = nodeCount <= MAX_NODES_WITH_BITS ? (nodeCount + 31) >> 5 : 0;
    this.bits = new Int32Array(rowCount * this.words);
    edges.from.forEach((tail, at) => {
      if (!this.has(tail, edges.to[at])) this.add(tail, edges.to[at]);
    });
  }

  /** Whether a row lists a node. With a node for the row, whether it has an edge to the other. */
  has(row: number, node: number): boolean {
    if (this.words === 0) return this.scan(row, node);
    return (this.bits[row * this.words + (node >> 5)] & (1 << node)) !== 0;
  }

  /** The number of nodes that two rows both list. */
  countCommon(row: number, other: number): number {
    const { sizes, words, bits, neighbors } = this;
    const short = sizes[row] <= sizes[other] ? row : other;
    const long = row + other - short;
    const start = this.starts[short];
    const end = start + sizes[short];
    let count = 0;
    if (words === 0) {
      for (let at = start; at < end; at++) if (this.scan(long, neighbors[at])) count++;
    } else if (sizes[short] > words) {
      for (let word = 0; word < words; word++) {
        count += countBits(bits[row * words + word] & bits[other * words + word]);
      }
    } else {
      // Bits are added up, as a branch on each would often be mispredicted.
      for (let at = start, first = long * words; at < end; at++) {
        count += (bits[first + (neighbors[at] >> 5)] >>> neighbors[at]) & 1;
      }
    }
    return count;
  }

  /** The number of nodes k with tail → k → head. */
  sharedPartners(tail: number, head: number): number {
    return this.countCommon(tail, head + this.inRowOffset);
  }

  /** Whether one more edge would keep its ends within the caps on degrees. */
  hasRoom(tail: number, head: number, { maxOutDegree, maxInDegree }: Constraints): boolean {
    return this.sizes[tail] < maxOutDegree && this.sizes[head + this.inRowOffset] < maxInDegree;
  }

  /** Adds an edge that is not there. */
  add(tail: number, head: number): void {
    if (!this.directed && tail > head) return this.add(head, tail);
    if (this.count === this.tails.length) {
      this.tails = enlarged(this.tails, 2 * this.count);
      this.heads = enlarged(this.heads, 2 * this.count);
    }
    this.tails[this.count] = tail;
    this.heads[this.count] = head;
    this.reattach(this.count);
  }

  /** Removes an edge that is there. */
  remove(tail: number, head: number): void {
    this.discard(this.detach(tail, head));
  }

  /**
   * Takes an edge out of the rows, and gives its place in `tails` and `heads`. The next change must
   * reattach it, which is cheap, or discard it.
   */
  detach(tail: number, head: number): number {
    if (!this.directed && tail > head) return this.detach(head, tail);
    this.count--;
    this.removeFromRow(head + this.inRowOffset, tail);
    return this.removeFromRow(tail, head);
  }

  reattach(place: number): void {
    this.appendToRow(this.tails[place], this.heads[place], place);
    this.appendToRow(this.heads[place] + this.inRowOffset, this.tails[place], place);
    this.count++;
  }

  /** The last edge takes the place of a detached one. */
  discard(place: number): void {
    const last = this.count;
    if (place === last) return;
    this.tails[place] = this.tails[last];
    this.heads[place] = this.heads[last];
    this.places[this.find(this.tails[last], this.heads[last])] = place;
  }

  toEdges(): TieList {
    return { from: this.tails.slice(0, this.count), to: this.heads.slice(0, this.count) };
  }

  private find(row: number, node: number): number {
    const { neighbors } = this;
    const start = this.starts[row];
    for (let at = start + this.sizes[row] - 1; at >= start; at--) {
      if (neighbors[at] === node) return at;
    }
    return -1;
  }

  /** An edge stands in two rows, so the shorter one is searched. */
  private scan(row: number, node: number): boolean {
    const isOutward = row < this.inRowOffset;
    const mirror = isOutward ? node + this.inRowOffset : node;
    if (this.sizes[row] <= this.sizes[mirror]) return this.find(row, node) >= 0;
    return this.find(mirror, isOutward ? row : row - this.inRowOffset) >= 0;
  }

  private appendToRow(row: number, node: number, place: number): void {
    if (this.sizes[row] === this.capacities[row]) this.relocate(row);
    const at = this.starts[row] + this.sizes[row]++;
    this.neighbors[at] = node;
    this.places[at] = place;
    if (this.words > 0) this.bits[row * this.words + (node >> 5)] |= 1 << node;
  }

  private removeFromRow(row: number, node: number): number {
    const at = this.find(row, node);
    const place = this.places[at];
    const last = this.starts[row] + --this.sizes[row];
    this.neighbors[at] = this.neighbors[last];
    this.places[at] = this.places[last];
    if (this.words > 0) this.bits[row * this.words + (node >> 5)] &= ~(1 << node);
    return place;
  }

  /** Moves a full row to the end, with twice the room. */
  private relocate(row: number): void {
    const start = this.starts[row];
    const size = this.sizes[row];
    const capacity = Math.max(FIRST_CAPACITY, 2 * size);
    if (this.used + capacity > this.neighbors.length) {
      this.neighbors = enlarged(this.neighbors, 2 * (this.used + capacity));
      this.places = enlarged(this.places, this.neighbors.length);
    }
    this.neighbors.copyWithin(this.used, start, start + size);
    this.places.copyWithin(this.used, start, start + size);
    this.starts[row] = this.used;
    this.capacities[row] = capacity;
    this.used += capacity;
  }
}
