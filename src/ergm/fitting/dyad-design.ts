import type { Design } from "../../numeric/logistic.js";
import type { Report } from "../../platform/progress.js";
import { checkLimit } from "../../support/limits.js";
import { type Model, ModelStatistics } from "../model.js";
import { MutableGraph } from "../mutable-graph.js";
import { countDyads, sidesOf, type TieList } from "../sample-space.js";
import type { Changes } from "../terms/change-statistic.js";

const MAX_DYADS = 1e9;
/** As many as a Map can hold, and about 1 GB. */
const MAX_ROWS = 15e6;
const MAX_VALUES = 50e6;

/** A multiplicative hash of a change statistic, to about six decimals. */
function hashOf(column: number, value: number): number {
  const mixed = Math.imul(((value * 1_000_003) | 0) + column * 7919, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b + 2 * column) >>> 3;
}

/** Dyads with the same change statistics, pooled into one row each. */
class PooledDesign implements Design {
  readonly width: number;
  readonly starts: number[] = [0];
  readonly columns: number[] = [];
  readonly values: number[] = [];
  readonly trials: number[] = [];
  readonly successes: number[] = [];
  /** A row by its key. Rows whose keys clash take the next free number. */
  readonly #rows = new Map<number, number>();
  readonly #sums: Float64Array;
  readonly #used: Int32Array;
  #usedCount: number = 0;

  constructor(width: number) {
    this.width = width;
    this.#sums = new Float64Array(width);
    this.#used = new Int32Array(width);
  }

  add(changes: Changes, isTied: boolean): void {
    let key = this.#gather(changes);
    let row = this.#rows.get(key);
    while (row !== undefined && !this.#matches(row)) row = this.#rows.get(++key);
    row ??= this.#append(key);
    this.trials[row]++;
    if (isTied) this.successes[row]++;
    for (let at = 0; at < this.#usedCount; at++) this.#sums[this.#used[at]] = 0;
  }

  /** Sums the changes by statistic, and gives a key that does not depend on their order. */
  #gather(changes: Changes): number {
    const sums = this.#sums;
    const used = this.#used;
    changes.applyTo(sums);
    let count = 0;
    let key = 0;
    for (let at = 0; at < changes.length; at++) {
      const column = changes.statistics[at];
      if (Math.abs(sums[column]) < 1e-13 * Math.abs(changes.amounts[at])) sums[column] = 0;
      const isListed = count > 0 && used.lastIndexOf(column, count - 1) >= 0;
      if (sums[column] === 0 || isListed) continue;
      used[count++] = column;
      key += hashOf(column, sums[column]);
    }
    this.#usedCount = count;
    return key % 2 ** 29;
  }

  #matches(row: number): boolean {
    if (this.starts[row + 1] - this.starts[row] !== this.#usedCount) return false;
    for (let at = this.starts[row]; at < this.starts[row + 1]; at++) {
      const difference = Math.abs(this.values[at] - this.#sums[this.columns[at]]);
      if (difference > 1e-13 * Math.abs(this.values[at])) return false;
    }
    return true;
  }

  #append(key: number): number {
    const wayOut = "Round the covariates, so that more dyads are alike.";
    checkLimit(this.trials.length + 1, MAX_ROWS, "different dyad", wayOut);
    checkLimit(this.values.length, MAX_VALUES, "change statistic", wayOut);
    for (const column of this.#used.subarray(0, this.#usedCount)) {
      this.columns.push(column);
      this.values.push(this.#sums[column]);
    }
    this.starts.push(this.values.length);
    this.successes.push(0);
    this.#rows.set(key, this.trials.length);
    return this.trials.push(0) - 1;
  }
}

export function checkDyadCount(model: Model): void {
  checkLimit(countDyads(model.space), MAX_DYADS, "dyad", "Fit the model to a part of the graph.");
}

/**
 * The logistic regression of each observed dyad on its change statistics (Strauss and Ikeda 1990).
 * A dyad that `maxDegree` keeps empty says nothing, and is left out.
 */
export function* designOf(model: Model, edges: TieList, report: Report): Generator<void, Design> {
  const { space, constraints } = model;
  const statistics = new ModelStatistics(model);
  const graph = new MutableGraph(space, edges);
  const missing = new MutableGraph(space, model.missing);
  const [tails, heads] = sidesOf(space);
  const pooled = new PooledDesign(statistics.count);
  const maxDegree = constraints.maxDegree ?? Infinity;
  const isOrdered = space.directed || space.modes !== undefined;
  function addDyad(tail: number, head: number): void {
    const isTied = graph.has(tail, head);
    const isFull =
      graph.sizes[tail] >= maxDegree || graph.sizes[head + graph.inRowOffset] >= maxDegree;
    if (!isTied && isFull) return;
    if (isTied) graph.remove(tail, head);
    statistics.changes.length = 0;
    statistics.addChanges(graph, tail, head);
    pooled.add(statistics.changes, isTied);
    if (isTied) graph.add(tail, head);
  }
  for (const [done, tail] of tails.entries()) {
    for (let at = 0; at < (isOrdered ? heads.length : done); at++) {
      if (heads[at] !== tail && !missing.has(tail, heads[at])) addDyad(tail, heads[at]);
    }
    report(done + 1, tails.length);
    yield;
  }
  return pooled;
}
