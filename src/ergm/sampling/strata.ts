// Nodes with the same attributes form a class, and the dyads from one class to another a stratum.
// The terms that read those attributes alone change alike throughout a stratum, so a chain looks
// their changes up, and can propose each stratum as often as the model puts edges in it.

import { type Partition, partitionOf } from "../../numeric/partition.js";
import { sum } from "../../numeric/vectors.js";
import { range } from "../../support/lists.js";
import { type Model, ModelStatistics, type Term } from "../model.js";
import { MutableGraph } from "../mutable-graph.js";
import { Changes } from "../terms/change-statistic.js";

const MAX_STRATA = 2 ** 16;
const MAX_STRATA_PER_NODE = 16;

/** Splits each class by its nodes' keys. */
function refine({ groups }: Partition, keys: ArrayLike<number>): Partition {
  const numbers = new Map<string, number>();
  const refined = groups.map((group, node) => {
    const key = `${group} ${keys[node]}`;
    return numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  });
  return { count: numbers.size, groups: refined };
}

/** The classes of each block. Only those of one block have strata between them. */
function classesByBlock({ groups }: Partition, blocks: Int32Array | undefined): number[][] {
  const byBlock: Set<number>[] = [];
  groups.forEach((group, node) => (byBlock[blocks?.[node] ?? 0] ??= new Set()).add(group));
  return byBlock.map((classes) => [...classes]);
}

/**
 * Splits the nodes by one term after another, and passes over those that would make too many
 * strata.
 */
function classify(
  { space, constraints: { blocks } }: Model,
  candidates: readonly Term[],
): { classes: Partition; terms: Term[] } {
  const maxStrata = Math.min(MAX_STRATA, MAX_STRATA_PER_NODE * space.nodeCount);
  let classes = refine(partitionOf(blocks ?? new Int32Array(space.nodeCount)), space.modes ?? []);
  const terms: Term[] = [];
  for (const term of candidates) {
    if (!term.nodeKeys) continue;
    const refined = refine(classes, term.nodeKeys);
    const count = sum(classesByBlock(refined, blocks).map(({ length }) => length ** 2));
    if (count > maxStrata && refined.count > classes.count) continue;
    classes = refined;
    terms.push(term);
  }
  return { classes, terms };
}

export class Strata {
  /** The terms whose changes are looked up. */
  readonly terms: readonly Term[];
  /** For each stratum, the nodes that may be tails, and those that may be heads. */
  readonly tails: Int32Array[] = [];
  readonly heads: Int32Array[] = [];
  /** Its pairs of a tail and a head, or 0 if it has no dyad. */
  readonly sizes: Float64Array;
  /** A dyad's stratum is its tail's row plus its head's column. */
  private readonly rows: Int32Array;
  private readonly columns: Int32Array;
  /** The changes of a stratum run from `starts[stratum]` up to the next start. */
  private readonly starts: Int32Array;
  private readonly changes: Changes;

  constructor(model: Model, candidates: readonly Term[]) {
    const { nodeCount, modes } = model.space;
    const { classes, terms } = classify(model, candidates);
    this.terms = terms;
    this.rows = new Int32Array(nodeCount);
    this.columns = new Int32Array(nodeCount);
    const members = range(classes.count).map((): number[] => []);
    classes.groups.forEach((group, node) => members[group].push(node));
    for (const block of classesByBlock(classes, model.constraints.blocks)) {
      this.addBlock(block.map((group) => Int32Array.from(members[group])));
    }
    this.sizes = Float64Array.from(this.tails, (tails, at) => {
      const heads = this.heads[at];
      const hasDyad = modes
        ? modes[tails[0]] !== modes[heads[0]]
        : tails !== heads || tails.length > 1;
      return hasDyad ? tails.length * heads.length : 0;
    });
    const statistics = new ModelStatistics(
      model,
      model.terms.filter((term) => !terms.includes(term)),
    );
    const empty = new MutableGraph(model.space);
    this.changes = statistics.changes;
    this.starts = new Int32Array(this.sizes.length + 1);
    this.sizes.forEach((size, at) => {
      if (size > 0) statistics.addChanges(empty, this.tails[at][0], this.heads[at].at(-1)!);
      this.starts[at + 1] = this.changes.length;
    });
  }

  of(tail: number, head: number): number {
    return this.rows[tail] + this.columns[head];
  }

  /** Adds to the statistics what so many more edges in a stratum would. */
  applyTo(totals: Float64Array, stratum: number, edgeCount: number): void {
    const { statistics, amounts } = this.changes;
    for (let at = this.starts[stratum]; at < this.starts[stratum + 1]; at++) {
      totals[statistics[at]] += edgeCount * amounts[at];
    }
  }

  /** What these terms add to the log-odds of an edge in each stratum. */
  logOddsAt(eta: Float64Array): Float64Array {
    const { statistics, amounts } = this.changes;
    return this.sizes.map((_, stratum) => {
      let total = 0;
      for (let at = this.starts[stratum]; at < this.starts[stratum + 1]; at++) {
        total += eta[statistics[at]] * amounts[at];
      }
      return total;
    });
  }

  private addBlock(classes: readonly Int32Array[]): void {
    for (const [column, own] of classes.entries()) {
      for (const node of own) {
        this.rows[node] = this.tails.length;
        this.columns[node] = column;
      }
      for (const other of classes) {
        this.tails.push(own);
        this.heads.push(other);
      }
    }
  }
}
