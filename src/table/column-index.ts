import { groupByKey, type Groups, membersOf } from "../numeric/counting-sort.js";
import { mapList } from "../support/lists.js";

interface Snapshot {
  readonly length: number;
  toArray(): unknown[];
}

interface ValueGroups extends Groups {
  readonly keyOf: (value: unknown) => number | undefined;
}

const MIN_SLACK = 1024;

/**
 * Where values may be found in a column. One index serves a column and all that descend from it,
 * on any branch: it groups a snapshot on first use and notes every later write. So it may name too
 * many slots, never too few, and each version checks the candidates against its own values.
 */
export class ColumnIndex {
  readonly #snapshot: Snapshot;
  #groups: ValueGroups | undefined;
  #written: Map<unknown, Set<number>> | undefined;
  /** Writes wait here until somebody asks, so that building a graph does not pay for lookups. */
  readonly #pendingSlots: number[] = [];
  readonly #pendingValues: unknown[] = [];
  #writeCount = 0;

  constructor(snapshot: Snapshot) {
    this.#snapshot = snapshot;
  }

  recordWrites(slots: ArrayLike<number>, values: ArrayLike<unknown>): void {
    for (let at = 0; at < slots.length; at++) {
      this.#pendingSlots.push(slots[at]);
      this.#pendingValues.push(values[at]);
    }
    this.#writeCount += slots.length;
  }

  /** Whether so much has been written that a new snapshot pays for itself. */
  isStale(): boolean {
    return this.#writeCount > Math.max(MIN_SLACK, this.#snapshot.length);
  }

  /** The slots that held the value in some version, in rising order. */
  candidates(value: unknown): number[] {
    const slots = mapList(this.#inSnapshot(value), (slot) => slot);
    const later = this.#writeCount > 0 ? this.#laterWrites().get(value) : undefined;
    return later ? [...new Set([...slots, ...later])].sort((a, b) => a - b) : slots;
  }

  /** About how many candidates there are, without listing them. */
  estimate(value: unknown): number {
    return this.#inSnapshot(value).length + (this.#laterWrites().get(value)?.size ?? 0);
  }

  #inSnapshot(value: unknown): ArrayLike<number> {
    const groups = (this.#groups ??= groupValues(this.#snapshot.toArray()));
    const key = groups.keyOf(value);
    return key === undefined ? [] : membersOf(groups, key);
  }

  #laterWrites(): Map<unknown, Set<number>> {
    const written = (this.#written ??= new Map<unknown, Set<number>>());
    this.#pendingValues.forEach((value, at) => {
      written.set(value, (written.get(value) ?? new Set<number>()).add(this.#pendingSlots[at]));
    });
    this.#pendingSlots.length = this.#pendingValues.length = 0;
    return written;
  }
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
