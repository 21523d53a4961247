import { countBits, largest } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import type { Network } from "../../record/network.js";
import { checkLimit } from "../../support/limits.js";
import {
  distinctNeighbors,
  laterNeighbors,
  type Neighbors,
  rowLengths,
} from "../structure/neighbors.js";
import { cores } from "./cores.js";

/** A graph of 3k nodes can have 3ᵏ maximal cliques, so even counting them has to stop somewhere. */
const MOST_CLIQUES = 50_000_000;
/** The sizes of the cliques in a list, together. */
const MOST_LISTED_MEMBERS = 20_000_000;

/** Hears of a clique: the first `size` of `members`. It may return a new least size. */
export type CliqueVisitor = (members: Int32Array, size: number) => number | void;

/**
 * Visits the maximal cliques of `minSize` nodes or more, with direction, loops and repeats ignored.
 * It is Bron-Kerbosch with the pivot of Tomita et al. (2006), started from each node in degeneracy
 * order (Eppstein, Löffler and Strash 2010), on bit sets of that node's later neighbours.
 */
export function forEachMaximalClique(
  network: Network,
  minSize: number,
  visit: CliqueVisitor,
  report: Report,
): void {
  const rows = distinctNeighbors(network, "all");
  const { order, ranks } = cores(rows, rowLengths(rows));
  const search = new CliqueSearch(rows, ranks, minSize, visit);
  // The dense end comes first, where a search for the largest clique soon finds a good bound.
  for (let done = 1; done <= order.length; done++) {
    search.from(order[order.length - done]);
    if (done % 64 === 0 || done === order.length) report(done, order.length);
  }
}

export function cliqueNumber(network: Network, report: Report): number {
  let best = 0;
  forEachMaximalClique(network, 1, (_, size) => (best = size) + 1, report);
  return best;
}

/** The maximal cliques, each in rising order: the largest first, then by their members. */
export function maximalCliques(network: Network, minSize: number, report: Report): number[][] {
  const [listed, ends]: number[][] = [[], [0]];
  const keep: CliqueVisitor = (members, size) => {
    const wayOut = "Raise minSize, or count them with getCliqueCensus.";
    checkLimit(listed.length + size, MOST_LISTED_MEMBERS, "clique member", wayOut);
    const start = listed.length;
    for (let index = 0; index < size; index++) insertSorted(listed, start, members[index]);
    ends.push(listed.length);
  };
  forEachMaximalClique(network, minSize, keep, report);
  return ends
    .slice(1)
    .map((end, at) => listed.slice(ends[at], end))
    .sort(compareCliques);
}

function insertSorted(list: number[], start: number, value: number): void {
  let at = list.push(value) - 1;
  for (; at > start && list[at - 1] > value; at--) list[at] = list[at - 1];
  list[at] = value;
}

function compareCliques(a: readonly number[], b: readonly number[]): number {
  if (a.length !== b.length) return b.length - a.length;
  let at = 0;
  while (at < a.length - 1 && a[at] === b[at]) at++;
  return a[at] - b[at];
}

/** One step of the search. The sets hold candidates, which are numbered within the root's row. */
interface Step {
  /** The candidates that are joined to the whole clique so far. */
  readonly open: Int32Array;
  /** Those of them that are still to be tried. */
  readonly untried: Int32Array;
  /** The nodes that are joined to the whole clique, but whose cliques have been found. */
  readonly closed: number[];
  closedCount: number;
}

const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

class CliqueSearch {
  private readonly rows: Neighbors;
  private readonly later: Neighbors;
  private readonly visit: CliqueVisitor;
  private minSize: number;
  private found: number = 0;
  private readonly members: Int32Array;
  /** Each candidate's number, and -1 for other nodes. */
  private readonly places: Int32Array;
  private readonly steps: Step[] = [];
  private readonly mostWords: number;
  private readonly spare: readonly [Int32Array, Int32Array];
  /** For each candidate, then for each earlier neighbour, the candidates that it is joined to. */
  private links: Int32Array = new Int32Array(0);
  private words: number = 0;

  constructor(rows: Neighbors, ranks: Int32Array, minSize: number, visit: CliqueVisitor) {
    this.rows = rows;
    this.later = laterNeighbors(rows, ranks);
    this.minSize = minSize;
    this.visit = visit;
    this.places = new Int32Array(rows.nodeCount).fill(-1);
    const longest = largest(rowLengths(this.later));
    this.members = new Int32Array(longest + 1);
    this.mostWords = (longest + 31) >> 5;
    this.spare = [new Int32Array(this.mostWords), new Int32Array(this.mostWords)];
  }

  /** Finds the cliques whose earliest node is the root. */
  from(root: number): void {
    const first = this.later.offsets[root];
    const count = this.later.offsets[root + 1] - first;
    if (count + 1 < this.minSize) return;
    this.members[0] = root;
    if (count === 0) {
      if (this.rows.offsets[root] === this.rows.offsets[root + 1]) this.announce(1);
      return;
    }
    this.linkNeighbors(root, first, count);
    for (let depth = this.enter(0) ? 0 : -1; depth >= 0;) {
      const candidate = this.branch(depth);
      if (candidate < 0) {
        depth--;
      } else {
        this.members[depth + 1] = this.later.neighbors[first + candidate];
        if (this.enter(depth + 1)) depth++;
      }
    }
  }

  private linkNeighbors(root: number, first: number, count: number): void {
    const { rows, later, places } = this;
    const words = (this.words = (count + 31) >> 5);
    const needed = (rows.offsets[root + 1] - rows.offsets[root]) * words;
    if (this.links.length < needed) this.links = new Int32Array(2 * needed);
    const links = this.links.fill(0, 0, needed);
    const step = this.stepAt(0);
    step.closedCount = 0;
    for (let word = 0; word < words; word++) step.open[word] = 0;
    for (let place = 0; place < count; place++) {
      places[later.neighbors[first + place]] = place;
      step.open[place >> 5] |= 1 << place;
    }
    for (let at = rows.offsets[root]; at < rows.offsets[root + 1]; at++) {
      const node = rows.neighbors[at];
      const place = places[node] < 0 ? count + step.closedCount : places[node];
      let isLinked = false;
      for (let arc = later.offsets[node], end = later.offsets[node + 1]; arc < end; arc++) {
        const other = places[later.neighbors[arc]];
        if (other < 0) continue;
        isLinked = true;
        links[place * words + (other >> 5)] |= 1 << other;
        if (place < count) links[other * words + (place >> 5)] |= 1 << place;
      }
      if (isLinked && place >= count) step.closed[step.closedCount++] = place;
    }
    for (let place = 0; place < count; place++) places[later.neighbors[first + place]] = -1;
  }

  /** Tells whether a step has candidates to try, and announces its clique if that is maximal. */
  private enter(depth: number): boolean {
    const { words, links } = this;
    const step = this.steps[depth];
    let openCount = 0;
    for (let word = 0; word < words; word++) openCount += countBits(step.open[word]);
    const lacking = this.minSize - depth - 1;
    if (openCount < lacking || (lacking > 2 && !this.needsColors(step.open, lacking))) return false;
    if (openCount === 0) {
      if (step.closedCount === 0) this.announce(depth + 1);
      return false;
    }
    const pivot = this.pivotOf(step, openCount);
    for (let word = 0; word < words; word++) {
      step.untried[word] = step.open[word] & ~links[pivot * words + word];
    }
    return true;
  }

  /** The node that is joined to most candidates, which then need no turn of their own. */
  private pivotOf({ open, closed, closedCount }: Step, openCount: number): number {
    let pivot = -1;
    let most = -1;
    for (let at = 0; at < closedCount && most < openCount; at++) {
      const joined = this.countJoined(closed[at], open);
      if (joined <= most) continue;
      most = joined;
      pivot = closed[at];
    }
    for (let word = 0; word < this.words; word++) {
      for (let bits = open[word]; bits !== 0 && most < openCount - 1; bits &= bits - 1) {
        const candidate = 32 * word + lowestBit(bits);
        const joined = this.countJoined(candidate, open);
        if (joined <= most) continue;
        most = joined;
        pivot = candidate;
      }
    }
    return pivot;
  }

  private countJoined(place: number, set: Int32Array): number {
    const { words, links } = this;
    let count = 0;
    for (let word = 0; word < words; word++) {
      count += countBits(set[word] & links[place * words + word]);
    }
    return count;
  }

  /** Sets up the next step for one more candidate, and returns that; -1 once all are tried. */
  private branch(depth: number): number {
    const { words, links } = this;
    const step = this.steps[depth];
    let home = 0;
    while (home < words && step.untried[home] === 0) home++;
    if (home === words) return -1;
    const candidate = 32 * home + lowestBit(step.untried[home]);
    const bit = 1 << candidate;
    const next = this.stepAt(depth + 1);
    for (let word = 0; word < words; word++) {
      next.open[word] = step.open[word] & links[candidate * words + word];
    }
    next.closedCount = 0;
    for (let at = 0; at < step.closedCount; at++) {
      const place = step.closed[at];
      if (links[place * words + home] & bit) next.closed[next.closedCount++] = place;
    }
    step.untried[home] ^= bit;
    step.open[home] ^= bit;
    step.closed[step.closedCount++] = candidate;
    return candidate;
  }

  /** Whether a greedy colouring takes `count` colours; if not, the set has no clique that large. */
  private needsColors(set: Int32Array, count: number): boolean {
    const { words, links } = this;
    const [uncolored, free] = this.spare;
    uncolored.set(set);
    for (let color = 0; color < count; color++) {
      let isUsed = false;
      free.set(uncolored);
      for (let home = 0; home < words; home++) {
        while (free[home] !== 0) {
          const node = 32 * home + lowestBit(free[home]);
          isUsed = true;
          uncolored[home] ^= 1 << node;
          free[home] ^= 1 << node;
          for (let word = home; word < words; word++) free[word] &= ~links[node * words + word];
        }
      }
      if (!isUsed) return false;
    }
    return true;
  }

  private stepAt(depth: number): Step {
    return (this.steps[depth] ??= {
      open: new Int32Array(this.mostWords),
      untried: new Int32Array(this.mostWords),
      closed: [],
      closedCount: 0,
    });
  }

  private announce(size: number): void {
    checkLimit(++this.found, MOST_CLIQUES, "clique", "Raise minSize, or use getCliqueNumber.");
    this.minSize = this.visit(this.members, size) ?? this.minSize;
  }
}
