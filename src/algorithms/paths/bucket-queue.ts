import { Heap } from "../../numeric/heap.js";
import { identity } from "../../numeric/partition.js";
import { largest, smallest } from "../../numeric/vectors.js";

const BUCKET_COUNT = 1024;
const MASK = BUCKET_COUNT - 1;
/** A bucket is a little narrower than the shortest arc, which leaves room for rounding. */
const MARGIN = 0.999;

/**
 * The queue of Dijkstra's search, as a ring of buckets of distances (Dial 1969). Where no arc is
 * shorter than a bucket is wide, the nodes of a bucket may leave in any order (Dinitz 1978).
 * Otherwise a heap sorts the nearest bucket, so that any lengths are right.
 */
export class BucketQueue {
  private readonly distances: Float64Array;
  private readonly bucketsPerUnit: number;
  /** Undefined where no bucket needs sorting. */
  private readonly heap: Heap | undefined;
  /** Each bucket is a circular list, whose head comes after the nodes. Others link to themselves. */
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  /** A bit for each bucket that may hold a node. */
  private readonly filled: Int32Array = new Int32Array(BUCKET_COUNT / 32);
  private current: number = 0;

  constructor(distances: Float64Array, lengths: Float64Array) {
    const shortest = MARGIN * smallest(lengths);
    const width = Math.max(shortest, largest(lengths) / (BUCKET_COUNT - 2));
    this.distances = distances;
    this.bucketsPerUnit = Number.isFinite(1 / width) ? 1 / width : 0;
    const isOrdered = width === shortest && this.bucketsPerUnit > 0;
    this.heap = isOrdered ? undefined : new Heap(distances.length);
    this.next = identity(distances.length + BUCKET_COUNT);
    this.previous = this.next.slice();
  }

  /** Adds a node whose distance has just been set, or moves one whose distance has dropped. */
  set(node: number, distance: number): void {
    const { next, previous } = this;
    const bucket = (distance * this.bucketsPerUnit) & MASK;
    if (bucket === this.current && this.heap) return this.moveToHeap(node, this.heap);
    next[previous[node]] = next[node];
    previous[next[node]] = previous[node];
    const head = this.distances.length + bucket;
    next[node] = next[head];
    previous[node] = head;
    previous[next[head]] = node;
    next[head] = node;
    this.filled[bucket >>> 5] |= 1 << bucket;
  }

  /** Takes out a node whose distance is final. Gives -1 if none is left, and may then start anew. */
  pop(): number {
    const { next, heap } = this;
    if (heap && heap.size > 0) return heap.pop();
    let head = this.distances.length + this.current;
    while (next[head] === head) {
      if (!this.advance()) return -1;
      head = this.distances.length + this.current;
    }
    const node = next[head];
    if (heap && next[node] !== head) {
      while (next[head] !== head) this.moveToHeap(next[head], heap);
      return heap.pop();
    }
    this.unlink(node);
    return node;
  }

  private moveToHeap(node: number, heap: Heap): void {
    this.unlink(node);
    heap.set(node, this.distances[node]);
  }

  private unlink(node: number): void {
    const { next, previous } = this;
    next[previous[node]] = next[node];
    previous[next[node]] = previous[node];
    next[node] = previous[node] = node;
  }

  /** Goes from the current bucket, which is empty, to the next that may not be. */
  private advance(): boolean {
    const { filled, current } = this;
    let word = current >>> 5;
    filled[word] &= ~(1 << current);
    let bits = filled[word] & (-1 << current);
    for (let turn = 0; bits === 0 && turn < filled.length; turn++) {
      word = (word + 1) & (MASK >>> 5);
      bits = filled[word];
    }
    this.current = bits === 0 ? 0 : 32 * word + 31 - Math.clz32(bits & -bits);
    return bits !== 0;
  }
}
