import { smallest } from "../numeric/vectors.js";
import { ColumnIndex } from "./column-index.js";

const BITS = 6;
const WIDTH = 1 << BITS;
const MASK = WIDTH - 1;
/** A write to more than this share of a column is quicker as a fresh copy. */
const BULK_SHARE = 1 / 32;

/** A branch of chunks, or a chunk of values. A hole stands for flat or missing values. */
type Branch = readonly unknown[];
const EMPTY: Branch = [];
const NO_INTEGERS = new Int32Array(0);

/**
 * A persistent list: a tree of 64-value chunks that versions share, with the last chunk kept aside
 * for appending (Bagwell 2001, "Ideal hash trees"). Slots past the end read as missing.
 */
export class Column {
  readonly length: number;
  private readonly root: Branch;
  private readonly shift: number;
  private readonly tail: unknown[];
  /**
   * The ends of edges start out in one typed array, each less 1. Where IDs count from 1 those are
   * the positions of the nodes, so algorithms read this very array. A chunk hides its part of it.
   */
  private readonly flat: Int32Array;
  #isAllFlat: boolean = false;
  #index: ColumnIndex | undefined;

  private constructor(
    length: number,
    root: Branch,
    shift: number,
    tail: unknown[],
    flat: Int32Array,
  ) {
    this.length = length;
    this.root = root;
    this.shift = shift;
    this.tail = tail;
    this.flat = flat;
  }

  /** A column of these values. An `indexed` one keeps {@link candidates} quick through changes. */
  static of(values: ArrayLike<unknown>, indexed: boolean = false): Column {
    const { length } = values;
    const start = tailStartOf(length);
    const flat = indexed && start > 0 ? flattened(values) : NO_INTEGERS;
    let branches = flat.length > 0 ? [] : chunked(values, start);
    let shift = BITS;
    for (; start > WIDTH * 2 ** shift; shift += BITS) branches = chunked(branches);
    const column = new Column(length, branches, shift, chunkOf(values, start, length), flat);
    column.#isAllFlat = flat.length > 0;
    if (indexed) column.#reindex();
    return column;
  }

  get(slot: number): unknown {
    if (slot >= this.length) return undefined;
    const chunk = this.#chunkAt(slot);
    return chunk === EMPTY && slot < this.flat.length ? this.flat[slot] + 1 : chunk[slot & MASK];
  }

  /** The first `length` values. */
  toArray(length: number = this.length): unknown[] {
    const values = new Array<unknown>(length);
    const filled = Math.min(length, this.length);
    for (let start = 0; start < filled; start += WIDTH) {
      const chunk = this.#valuesFrom(start);
      const end = Math.min(start + WIDTH, filled);
      for (let slot = start; slot < end; slot++) values[slot] = chunk[slot & MASK];
    }
    return filled < length ? values.fill(undefined, filled) : values;
  }

  /** The first `length` values, with NaN for any that is no number. */
  toNumbers(length: number): Float64Array {
    const numbers = new Float64Array(length).fill(NaN, this.length);
    const filled = Math.min(length, this.length);
    for (let start = 0; start < filled; start += WIDTH) {
      copyNumbers(this.#valuesFrom(start), numbers, start, Math.min(WIDTH, filled - start));
    }
    return numbers;
  }

  /**
   * The first `length` values, which must all be whole numbers, each less an offset. The array may
   * be shared: never write to it.
   */
  toIntegers(length: number, offset: number): Int32Array {
    if (this.#isAllFlat && offset === 1) return this.flat.subarray(0, length);
    const integers = new Int32Array(length);
    for (let start = 0; start < length; start += WIDTH) {
      const chunk = this.#valuesFrom(start) as readonly number[];
      const count = Math.min(WIDTH, length - start);
      for (let at = 0; at < count; at++) integers[start + at] = chunk[at] - offset;
    }
    return integers;
  }

  /**
   * The least of the first `length` values, which are all there are, or NaN unless each is a finite
   * number. Versions share what is known of their chunks, so after an edit this costs little.
   */
  least(length: number): number {
    if (this.length < length) return NaN;
    if (this.flat.length > 0) return smallest(this.toNumbers(length));
    const start = this.#tailStart;
    const ofTail = leastIn(this.tail, 0, this.length - start);
    return Math.min(leastIn(this.root, this.shift, start), ofTail);
  }

  /** The slots from `start` on that may hold a value, in rising order. No other slot does. */
  candidates(value: unknown, start: number): number[] {
    return (this.#index ?? this.#reindex()).candidates(value, start, this.length);
  }

  /** About how many {@link candidates} there are. */
  estimate(value: unknown): number {
    return (this.#index ?? this.#reindex()).estimate(value);
  }

  /** The values at some slots, as a column of their own. */
  pick(slots: readonly number[]): Column {
    if (this.length === 0) return this;
    const values = slots.map((slot) => this.get(slot));
    return Column.of(values, this.#index !== undefined);
  }

  /** This column with one value written to each slot. */
  with(slots: ArrayLike<number>, values: ArrayLike<unknown>): Column {
    if (slots.length === 0) return this;
    let length = this.length;
    for (let at = 0; at < slots.length; at++) length = Math.max(length, slots[at] + 1);
    if (slots.length > WIDTH && slots.length > length * BULK_SHARE) {
      return this.#rewritten(length, slots, values);
    }
    let next = this.#set(slots[0], values[0]);
    for (let at = 1; at < slots.length; at++) next = next.#set(slots[at], values[at]);
    if (this.#index) {
      // The fresh index goes to this version too, or each of its branches would make its own.
      next.#index = this.#index = this.#index.renewedFor(this);
      next.#index.recordWrites(slots, values);
    }
    return next;
  }

  #reindex(): ColumnIndex {
    return (this.#index = new ColumnIndex(this));
  }

  #rewritten(length: number, slots: ArrayLike<number>, values: ArrayLike<unknown>): Column {
    const all = this.toArray(length);
    for (let at = 0; at < slots.length; at++) all[slots[at]] = values[at];
    return Column.of(all, this.#index !== undefined);
  }

  get #tailStart(): number {
    return tailStartOf(this.length);
  }

  #chunkAt(slot: number): Branch {
    return slot >= this.#tailStart ? this.tail : chunkIn(this.root, this.shift, slot);
  }

  /** The values of the chunk that starts at a slot, wherever they are kept. */
  #valuesFrom(start: number): Branch {
    const chunk = this.#chunkAt(start);
    if (chunk !== EMPTY || start >= this.flat.length) return chunk;
    const values = new Array<number>(WIDTH);
    for (let at = 0; at < WIDTH; at++) values[at] = this.flat[start + at] + 1;
    return values;
  }

  #set(slot: number, value: unknown): Column {
    const start = this.#tailStart;
    if (slot < start) {
      const chunk = this.#valuesFrom(slot & ~MASK).slice();
      chunk[slot & MASK] = value;
      const root = withChunk(this.root, this.shift, slot, chunk);
      return new Column(this.length, root, this.shift, this.tail, this.flat);
    }
    if (slot >= start + WIDTH) return this.#withNewTail(slot, value);
    // The first version to append takes the tail's free end; later ones find it taken, and copy.
    const isFree = slot >= this.length && this.tail.length === this.length - start;
    const tail = isFree ? this.tail : this.tail.slice(0, this.length - start);
    tail[slot - start] = value;
    return new Column(Math.max(this.length, slot + 1), this.root, this.shift, tail, this.flat);
  }

  #withNewTail(slot: number, value: unknown): Column {
    const start = this.#tailStart;
    let { root, shift } = this;
    for (; slot >>> shift >= WIDTH; shift += BITS) root = [root];
    const tail: unknown[] = [];
    tail[slot & MASK] = value;
    const filled = this.tail.slice(0, this.length - start);
    return new Column(slot + 1, withChunk(root, shift, start, filled), shift, tail, this.flat);
  }
}

function tailStartOf(length: number): number {
  return Math.max(0, length - 1) & ~MASK;
}

/** The values less 1, if each is a whole number that fits in 32 bits; or else none. */
function flattened(values: ArrayLike<unknown>): Int32Array {
  if (typeof values[0] !== "number") return NO_INTEGERS;
  const flat = new Int32Array(values.length);
  for (let at = 0; at < flat.length; at++) {
    const value = values[at];
    if (typeof value !== "number" || (value & 0x7fffffff) !== value) return NO_INTEGERS;
    flat[at] = value - 1;
  }
  return flat;
}

function copyNumbers(chunk: Branch, target: Float64Array, start: number, count: number): void {
  for (let at = 0; at < count; at++) {
    const value = chunk[at];
    target[start + at] = typeof value === "number" ? value : NaN;
  }
}

const leastOfFull = new WeakMap<Branch, number>();

/** The least of the first `count` values under a branch, or NaN. A chunk's shift is 0. */
function leastIn(branch: Branch, shift: number, count: number): number {
  const span = 2 ** shift;
  const isFull = count === WIDTH * span;
  if (isFull && leastOfFull.has(branch)) return leastOfFull.get(branch)!;
  let least = Infinity;
  for (let at = 0; at * span < count; at++) {
    const child = branch[at];
    const own =
      shift > 0
        ? leastIn((child as Branch) ?? EMPTY, shift - BITS, Math.min(span, count - at * span))
        : child;
    least = Math.min(least, Number.isFinite(own) ? (own as number) : NaN);
  }
  if (isFull) leastOfFull.set(branch, least);
  return least;
}

function chunked(values: ArrayLike<unknown>, count: number = values.length): unknown[][] {
  const chunks: unknown[][] = [];
  for (let start = 0; start < count; start += WIDTH) {
    chunks.push(chunkOf(values, start, Math.min(start + WIDTH, count)));
  }
  return chunks;
}

/** V8 packs a list of numbers tightly only while the code that makes it makes no other kind. */
function chunkOf(values: ArrayLike<unknown>, start: number, end: number): unknown[] {
  if (values instanceof Int32Array) {
    const integers = new Array<number>(end - start);
    for (let at = start; at < end; at++) integers[at - start] = values[at];
    return integers;
  }
  return Array.prototype.slice.call(values, start, end);
}

const childOf = (branch: Branch, shift: number, slot: number): Branch =>
  (branch[(slot >>> shift) & MASK] as Branch | undefined) ?? EMPTY;

function chunkIn(root: Branch, rootShift: number, slot: number): Branch {
  let branch = root;
  for (let shift = rootShift; shift > 0; shift -= BITS) branch = childOf(branch, shift, slot);
  return branch;
}

function withChunk(branch: Branch, shift: number, slot: number, chunk: Branch): Branch {
  if (shift === 0) return chunk;
  const copy = branch.slice();
  copy[(slot >>> shift) & MASK] = withChunk(
    childOf(branch, shift, slot),
    shift - BITS,
    slot,
    chunk,
  );
  return copy;
}
