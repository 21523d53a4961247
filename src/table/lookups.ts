import { mapList, range } from "../support/lists.js";
import { Column } from "./column.js";
import type { RowSlots } from "./row-slots.js";

/** The slots before `end` that held a value when it was last looked up. */
interface Found {
  readonly slots: readonly number[];
  readonly end: number;
}

/** So few candidates are checked sooner than anything could be done about them. */
const FEW = 16;
/** Indexing a pair of ends costs about as much as checking this many candidates. */
const PAIR_COST = 4;

/** Different pairs may share a key. There are few enough keys for one `Map`. */
const pairKey = (from: unknown, to: unknown): number =>
  Math.imul(Math.imul(from as number, 0x9e3779b1) ^ (to as number), 0x85ebca6b) >>> 10;

/**
 * What one version of a table has learnt from its lookups, and hands on to those that only add and
 * delete rows. It keeps a lookup at the cost of its result, where a column's index alone would not.
 */
export class Lookups {
  /** For the values whose candidates were mostly deleted rows, or rows of other branches. */
  #found: ReadonlyMap<string, Found> | undefined;
  /** A key for each edge's two ends, once edges between hubs have been looked for often. */
  #pairs: Column | undefined;
  /** The work that `#pairs` would have saved. All branches share it, so each build is paid for. */
  readonly #scanned: { count: number };

  constructor(older?: Lookups) {
    this.#found = older && older.#found;
    this.#pairs = older && older.#pairs;
    this.#scanned = older ? older.#scanned : { count: 0 };
  }

  /** Takes note of new edges, if their pairs of ends are indexed. */
  addPairs(slots: readonly number[], from?: ArrayLike<unknown>, to?: ArrayLike<unknown>): void {
    this.#pairs &&= this.#pairs.with(
      slots,
      slots.map((_, at) => pairKey(from![at], to![at])),
    );
  }

  /** The live slots at which a column holds a value, in rising order. */
  slotsOf(rows: RowSlots, name: string, column: Column, value: unknown): number[] {
    const key = (): string => `${name} ${typeof value} ${String(value)}`;
    const known = this.#found?.get(key());
    const later = column.candidates(value, known?.end ?? 0);
    const candidates = known ? known.slots.concat(later) : later;
    const slots = candidates.filter((slot) => column.get(slot) === value && rows.isLive(slot));
    // The waste must also pay for the copy of the map.
    if (candidates.length > 2 * slots.length + FEW + (this.#found?.size ?? 0)) {
      this.#found = new Map(this.#found).set(key(), { slots: slots.slice(), end: rows.slotCount });
    }
    return slots;
  }

  /** The live slots of the edges that are stored as running from one node to another. */
  slotsBetween(rows: RowSlots, from: Column, to: Column, source: number, target: number): number[] {
    const joins = (slot: number): boolean => from.get(slot) === source && to.get(slot) === target;
    if (this.#pairs) {
      return this.slotsOf(rows, "id", this.#pairs, pairKey(source, target)).filter(joins);
    }
    const leaving = from.estimate(source);
    const entering = to.estimate(target);
    this.#scanned.count += Math.max(0, Math.min(leaving, entering) - FEW);
    if (this.#scanned.count > PAIR_COST * rows.slotCount) {
      const keys = mapList(range(rows.slotCount), (slot) => pairKey(from.get(slot), to.get(slot)));
      this.#pairs = Column.of(keys, true);
      this.#scanned.count = 0;
    }
    return leaving <= entering
      ? this.slotsOf(rows, "from", from, source).filter(joins)
      : this.slotsOf(rows, "to", to, target).filter(joins);
  }
}
