import { range, repeated } from "../support/lists.js";
import { Column } from "./column.js";

/**
 * The ID of each slot. IDs that came with a table are listed; those given out since then follow
 * one another from `firstFresh`, and take no memory.
 */
class Ids {
  private readonly listed: readonly number[];
  private readonly rangeStart: number;
  /** Deletions in any version with these IDs that have not yet paid for moving the rows up. */
  unspentDeletions: number = 0;
  #slots: Map<number, number> | undefined;

  constructor(listed: readonly number[], nextId: number) {
    let end = listed.length;
    while (end > 0 && listed[end - 1] === nextId - (listed.length - end) - 1) end--;
    this.listed = listed.slice(0, end);
    this.rangeStart = nextId - (listed.length - end);
  }

  get isRange(): boolean {
    return this.listed.length === 0;
  }

  idAt(slot: number): number {
    const { listed } = this;
    return slot < listed.length ? listed[slot] : slot - listed.length + this.rangeStart;
  }

  slotOf(id: number): number | undefined {
    if (id >= this.rangeStart) return id - this.rangeStart + this.listed.length;
    this.#slots ??= new Map(this.listed.map((listedId, slot) => [listedId, slot]));
    return this.#slots.get(id);
  }
}

/**
 * Which rows a table has. A row keeps its *slot* when others are deleted, so that deleting costs
 * little; its *position* is its place among the rows that are left.
 */
export class RowSlots {
  readonly size: number;
  readonly slotCount: number;
  /** The first slot of the rows that were added last. */
  readonly newestSlot: number;
  private readonly ids: Ids;
  private readonly deleted: Column | undefined;
  #slots: readonly number[] | undefined;
  #positions: Int32Array | undefined;

  private constructor(size: number, slotCount: number, newest: number, ids: Ids, deleted?: Column) {
    this.size = size;
    this.slotCount = slotCount;
    this.newestSlot = newest;
    this.ids = ids;
    this.deleted = deleted;
  }

  /** Rows with these distinct IDs, all below `nextId`. */
  static of(ids: readonly number[], nextId: number, newestSlot: number = 0): RowSlots {
    return new RowSlots(ids.length, ids.length, newestSlot, new Ids(ids, nextId));
  }

  /** Rows whose IDs count from 1. */
  static numbered(count: number): RowSlots {
    return new RowSlots(count, count, 0, new Ids([], 1));
  }

  get nextId(): number {
    return this.ids.idAt(this.slotCount);
  }

  /** Whether each row's ID is one more than that of the row before. */
  get isRange(): boolean {
    return this.ids.isRange && this.deleted === undefined;
  }

  /** Whether some slots are dead, so that slots and positions differ. */
  get hasGaps(): boolean {
    return this.size < this.slotCount;
  }

  /** What this version shares with those that it came from by appending and deleting. */
  get lineage(): object {
    return this.ids;
  }

  idAt(slot: number): number {
    return this.ids.idAt(slot);
  }

  slotOf(id: number): number | undefined {
    const slot = Number.isInteger(id) ? this.ids.slotOf(id) : undefined;
    return slot !== undefined && this.isLive(slot) ? slot : undefined;
  }

  isLive(slot: number): boolean {
    return slot < this.slotCount && this.deleted?.get(slot) === undefined;
  }

  /** The slot of each position. */
  slots(): readonly number[] {
    return (this.#slots ??= this.slotsFrom(0));
  }

  slotsFrom(first: number): number[] {
    const slots = range(this.slotCount - first, first);
    return this.deleted ? slots.filter((slot) => this.isLive(slot)) : slots;
  }

  positionOf(slot: number): number {
    if (this.deleted === undefined) return slot;
    if (this.#positions === undefined) {
      const positions = (this.#positions = new Int32Array(this.slotCount));
      this.slots().forEach((live, position) => (positions[live] = position));
    }
    return this.#positions[slot];
  }

  /** Whether both are known to descend from one table, so that an ID means the same row in each. */
  sharesIdsWith(other: RowSlots): boolean {
    return this.ids === other.ids;
  }

  /** Whether every row of the older version is sure to be here still. */
  keepsAllOf(older: RowSlots): boolean {
    return this.ids === older.ids && this.deleted === older.deleted;
  }

  append(count: number): RowSlots {
    if (count === 0) return this;
    const { size, slotCount } = this;
    return new RowSlots(size + count, slotCount + count, slotCount, this.ids, this.deleted);
  }

  /**
   * Whether the rows should now move up. Half the slots must be dead, and deletions must have paid
   * for it, or each of many branches from a table at that point would move them anew.
   */
  claimCompaction(): boolean {
    const isDue = 2 * this.size < this.slotCount && 4 * this.ids.unspentDeletions > this.slotCount;
    if (isDue) this.ids.unspentDeletions = 0;
    return isDue;
  }

  /** Without these distinct, live slots. */
  delete(slots: readonly number[]): RowSlots {
    this.ids.unspentDeletions += slots.length;
    const deleted = (this.deleted ?? Column.of([])).with(slots, repeated(true, slots.length));
    return new RowSlots(
      this.size - slots.length,
      this.slotCount,
      this.newestSlot,
      this.ids,
      deleted,
    );
  }
}
