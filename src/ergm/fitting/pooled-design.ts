import type { Design } from "../../numeric/logistic.js";
import { checkLimit } from "../../support/limits.js";
import { Changes } from "../terms/change-statistic.js";

/** About 1 GB together. */
const MAX_ROWS = 15e6;
const MAX_VALUES = 50e6;

export function checkDesignSize(rowCount: number, valueCount: number): void {
  const wayOut = "Round the covariates, so that more dyads are alike.";
  checkLimit(rowCount, MAX_ROWS, "different dyad", wayOut);
  checkLimit(valueCount, MAX_VALUES, "change statistic", wayOut);
}

const rounded = new Float32Array(1);
const roundedBits = new Int32Array(rounded.buffer);

/** A multiplicative hash of a change statistic, to about seven digits. */
function hashOf(column: number, value: number): number {
  rounded[0] = value;
  const mixed = Math.imul(
    roundedBits[0] ^ (roundedBits[0] >>> 16) ^ Math.imul(column, 0x27d4eb2f),
    0x9e3779b1,
  );
  const spread = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  return spread ^ (spread >>> 13);
}

/** Dyads with the same change statistics, pooled into one row each. */
export class PooledDesign implements Design {
  readonly width: number;
  readonly starts: number[] = [0];
  readonly columns: number[] = [];
  readonly values: number[] = [];
  readonly trials: number[] = [];
  readonly successes: number[] = [];
  /** A hash table with linear probing. A slot is a hash, and then its row plus 1. */
  private slots: Int32Array = new Int32Array(128);
  /** The dyad at hand: its change by statistic, and the statistics that change. */
  private readonly sums: Float64Array;
  private readonly used: Int32Array;
  private usedCount: number = 0;

  constructor(width: number) {
    this.width = width;
    this.sums = new Float64Array(width);
    this.used = new Int32Array(width);
  }

  add(changes: Changes, isTied: boolean): void {
    const row = this.rowFor(this.gather(changes));
    this.trials[row]++;
    if (isTied) this.successes[row]++;
    for (let at = 0; at < this.usedCount; at++) this.sums[this.used[at]] = 0;
  }

  /** Sums the changes by statistic, and gives a hash that does not depend on their order. */
  private gather(changes: Changes): number {
    const { sums, used } = this;
    changes.applyTo(sums);
    let count = 0;
    let hash = 0;
    for (let at = 0; at < changes.length; at++) {
      const column = changes.statistics[at];
      if (Math.abs(sums[column]) < 1e-13 * Math.abs(changes.amounts[at])) sums[column] = 0;
      let place = 0;
      while (place < count && used[place] !== column) place++;
      if (sums[column] === 0 || place < count) continue;
      used[count++] = column;
      hash = (hash + hashOf(column, sums[column])) | 0;
    }
    this.usedCount = count;
    return hash;
  }

  private rowFor(hash: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    let at = (hash << 1) & mask;
    for (; slots[at + 1] > 0; at = (at + 2) & mask) {
      if (slots[at] === hash && this.matches(slots[at + 1] - 1)) return slots[at + 1] - 1;
    }
    slots[at] = hash;
    slots[at + 1] = this.append();
    if (4 * this.trials.length > slots.length) this.slots = doubled(slots);
    return this.trials.length - 1;
  }

  private matches(row: number): boolean {
    if (this.starts[row + 1] - this.starts[row] !== this.usedCount) return false;
    for (let at = this.starts[row]; at < this.starts[row + 1]; at++) {
      const difference = Math.abs(this.values[at] - this.sums[this.columns[at]]);
      if (difference > 1e-13 * Math.abs(this.values[at])) return false;
    }
    return true;
  }

  /** Gives the new number of rows. */
  private append(): number {
    checkDesignSize(this.trials.length + 1, this.values.length);
    for (let at = 0; at < this.usedCount; at++) {
      this.columns.push(this.used[at]);
      this.values.push(this.sums[this.used[at]]);
    }
    this.starts.push(this.values.length);
    this.successes.push(0);
    return this.trials.push(0);
  }
}

function doubled(slots: Int32Array): Int32Array {
  const larger = new Int32Array(2 * slots.length);
  const mask = larger.length - 1;
  for (let old = 0; old < slots.length; old += 2) {
    if (slots[old + 1] === 0) continue;
    let at = (slots[old] << 1) & mask;
    while (larger[at + 1] > 0) at = (at + 2) & mask;
    larger[at] = slots[old];
    larger[at + 1] = slots[old + 1];
  }
  return larger;
}
