import { groupByKey, type Groups, membersOf } from "../numeric/counting-sort.js";

interface Snapshot {
  readonly length: number;
  toArray(): unknown[];
}

interface ValueGroups extends Groups {
  readonly keyOf: (value: unknown) => number | undefined;
}

const MIN_SLACK = 1024;
const NO_SLOTS: readonly number[] = [];

/**
 * Where values may be found in a column. One index serves a column and all that descend from it,
 * on any branch: it groups a snapshot on first use and notes every later write. So it may name too
 * many slots, never too few, and each version checks the candidates against its own values.
 */
export class ColumnIndex {
  readonly #snapshot: Snapshot;
  #groups: ValueGroups | undefined;
  /** It answers for the snapshot, so that branches which renew one index do not each group theirs. */
  #former: ColumnIndex | undefined;
  /** The slots to which each value was written, in rising order. */
  readonly #written = new Map<unknown, number[]>();
  /** Writes wait here until somebody asks, so that building a graph does not pay for lookups. */
  readonly #pendingSlots: number[] = [];
  readonly #pendingValues: unknown[] = [];
  #writeCount = 0;

  constructor(snapshot: Snapshot, former?: ColumnIndex) {
    this.#snapshot = snapshot;
    this.#former = former;
  }

  recordWrites(slots: ArrayLike<number>, values: ArrayLike<unknown>): void {
    for (let at = 0; at < slots.length; at++) {
      this.#pendingSlots.push(slots[at]);
      this.#pendingValues.push(values[at]);
    }
    this.#writeCount += slots.length;
  }

  /** This index, or a new one for a version once so much has been written that it pays for itself. */
  renewedFor(version: Snapshot): ColumnIndex {
    if (this.#writeCount <= Math.max(MIN_SLACK, this.#snapshot.length)) return this;
    this.#former = undefined;
    return new ColumnIndex(version, this);
  }

  /** The slots from `start` up to `end` that held the value in some version, in rising order. */
  candidates(value: unknown, start: number, end: number): number[] {
    const older =
      this.#former?.candidates(value, start, end) ?? between(this.#inSnapshot(value), start, end);
    const later = between(this.#laterWrites(value), start, end);
    if (later.length === 0) return older;
    const all = older.concat(later);
    return later[0] > (older.at(-1) ?? -1) ? all : [...new Set(all)].sort((a, b) => a - b);
  }

  /** About how many candidates there are, without listing them. */
  estimate(value: unknown): number {
    const older = this.#former?.estimate(value) ?? this.#inSnapshot(value).length;
    return older + this.#laterWrites(value).length;
  }

  #inSnapshot(value: unknown): ArrayLike<number> {
    const groups = (this.#groups ??= groupValues(this.#snapshot.toArray()));
    const key = groups.keyOf(value);
    return key === undefined ? NO_SLOTS : membersOf(groups, key);
  }

  #laterWrites(value: unknown): readonly number[] {
    if (this.#pendingSlots.length > 0) {
      this.#pendingSlots.forEach((slot, at) => this.#noteWrite(slot, this.#pendingValues[at]));
      this.#pendingSlots.length = this.#pendingValues.length = 0;
    }
    return this.#written.get(value) ?? NO_SLOTS;
  }

  #noteWrite(slot: number, value: unknown): void {
    const slots = this.#written.get(value);
    if (slots === undefined) return void this.#written.set(value, [slot]);
    const at = countBelow(slots, slot);
    if (at === slots.length) slots.push(slot);
    else if (slots[at] !== slot) slots.splice(at, 0, slot);
  }
}

function countBelow(sorted: ArrayLike<number>, bound: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

function between(sorted: ArrayLike<number>, start: number, end: number): number[] {
  const slots: number[] = [];
  let at = start === 0 ? 0 : countBelow(sorted, start);
  for (; at < sorted.length && sorted[at] < end; at++) slots.push(sorted[at]);
  return slots;
}

function groupValues(values: readonly unknown[]): ValueGroups {
  return groupSmallIntegers(values) ?? groupAnyValues(values);
}

/** Node IDs are mostly small enough to be their own keys, which saves hashing every edge end. */
function groupSmallIntegers(values: readonly unknown[]): ValueGroups | undefined {
  const keys = new Int32Array(values.length);
  let largest = 0;
  for (let slot = 0; slot < values.length; slot++) {
    const value = values[slot];
    if (typeof value !== "number" || (value & 0x7fffffff) !== value) return undefined;
    keys[slot] = value;
    if (value > largest) largest = value;
  }
  if (largest > 4 * values.length + MIN_SLACK) return undefined;
  const keyOf = (value: unknown): number | undefined =>
    typeof value === "number" && value <= largest ? value : undefined;
  return { keyOf, ...groupByKey(keys, largest + 1) };
}

function groupAnyValues(values: readonly unknown[]): ValueGroups {
  const known = new Map<unknown, number>();
  const keys = new Int32Array(values.length);
  values.forEach((value, slot) => {
    keys[slot] = known.get(value) ?? known.set(value, known.size).size - 1;
  });
  return { keyOf: (value) => known.get(value), ...groupByKey(keys, known.size) };
}
