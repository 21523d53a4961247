import { Heap } from "../../numeric/heap.js";
import type { Report } from "../../platform/progress.js";
import { checkLimit } from "../../support/limits.js";
import { range } from "../../support/lists.js";
import { allowedPairs } from "../generators/pairs.js";
import { countArcs } from "../structure/sorted-rows.js";
import { type RankedRows, SCORE_RULES, type ScoreRule } from "./link-scores.js";

const MAX_LINKS = 5_000_000;
/** Sums of the same credits in another order may differ by this share. */
const ROUNDING = 1e-12;

/** Positions, of which `from` comes first in table order. */
export interface ScoredLink {
  readonly from: number;
  readonly to: number;
  readonly score: number;
}

/** The unjoined pairs with the highest scores, best first. A tie for the last places is cut off. */
export function bestLinks(
  rows: RankedRows,
  rule: ScoreRule,
  top: number,
  report: Report,
): ScoredLink[] {
  const pairCount = allowedPairs(rows.nodeCount, { directed: false, loops: false });
  const count = Math.min(top, pairCount - rows.neighbors.length / 2);
  checkLimit(count, MAX_LINKS, "pair", "Give a lower top.");
  if (count === 0) return [];
  const best = new BestPairs(count);
  if (rule === SCORE_RULES.preferentialAttachment) {
    offerByDegree(rows, best);
  } else {
    const search = new SharedNeighborSearch(rows, rule, best);
    for (let node = 0; node < rows.nodeCount; node++) {
      search.from(node);
      report(node + 1, rows.nodeCount);
    }
    if (!best.isFull) fillWithStrangers(rows, best);
  }
  return best.sorted(rows.nodes);
}

/** The best pairs so far, with the worst of them at the top of a heap. */
class BestPairs {
  /** The score that a pair must beat to get in. */
  threshold: number = -1;
  readonly lows: Int32Array;
  readonly highs: Int32Array;
  readonly heap: Heap;

  constructor(capacity: number) {
    this.lows = new Int32Array(capacity);
    this.highs = new Int32Array(capacity);
    this.heap = new Heap(capacity);
  }

  get isFull(): boolean {
    return this.heap.size === this.lows.length;
  }

  offer(low: number, high: number, score: number): void {
    if (score <= this.threshold) return;
    const { heap } = this;
    const place = this.isFull ? heap.peek() : heap.size;
    this.lows[place] = low;
    this.highs[place] = high;
    heap.set(place, score);
    if (this.isFull) this.threshold = heap.keys[heap.peek()] * (1 + ROUNDING);
  }

  sorted(nodes: Int32Array): ScoredLink[] {
    const links = range(this.heap.size).map((place) => {
      const a = nodes[this.lows[place]];
      const b = nodes[this.highs[place]];
      return { from: Math.min(a, b), to: Math.max(a, b), score: this.heap.keys[place] };
    });
    return links.sort((a, b) => b.score - a.score || a.from - b.from || a.to - b.to);
  }
}

function offerByDegree(rows: RankedRows, best: BestPairs): void {
  const { nodeCount, degrees } = rows;
  for (let low = nodeCount - 2; low >= 0; low--) {
    for (let high = nodeCount - 1; high > low; high--) {
      const score = degrees[low] * degrees[high];
      if (score <= best.threshold) break;
      if (countArcs(rows, low, high) === 0) best.offer(low, high, score);
    }
  }
}

/** Once every pair with a shared neighbour is in, any other unjoined pair scores 0. */
function fillWithStrangers(rows: RankedRows, best: BestPairs): void {
  const { nodeCount } = rows;
  const taken = new Set(
    range(best.heap.size).map((at) => best.lows[at] * nodeCount + best.highs[at]),
  );
  for (let high = 1; high < nodeCount; high++) {
    for (let low = 0; low < high; low++) {
      if (taken.has(low * nodeCount + high) || countArcs(rows, low, high) > 0) continue;
      best.offer(low, high, 0);
      if (best.isFull) return;
    }
  }
}

/**
 * MaxScore (Turtle and Flood 1995, "Query evaluation: strategies and optimizations"). A pair that
 * shares only hubs whose credits cannot beat the threshold is never looked at.
 */
class SharedNeighborSearch {
  private readonly rows: RankedRows;
  private readonly rule: ScoreRule;
  private readonly best: BestPairs;
  private readonly credits: Float64Array;
  /** The credits that each candidate shares with the current node so far. */
  private readonly sums: Float64Array;

  constructor(rows: RankedRows, rule: ScoreRule, best: BestPairs) {
    this.rows = rows;
    this.rule = rule;
    this.best = best;
    this.credits = Float64Array.from(rows.degrees, (degree) => rule.credit(degree));
    this.sums = new Float64Array(rows.nodeCount);
  }

  /** Offers the pairs of a node with those of higher rank. */
  from(node: number): void {
    const { rows, rule, best, credits, sums } = this;
    const { offsets, neighbors, degrees } = rows;
    const degree = degrees[node];
    let firstHub = offsets[node + 1];
    let hubCredits = 0;
    for (; firstHub > offsets[node]; firstHub--) {
      const more = hubCredits + credits[neighbors[firstHub - 1]];
      if (rule.score(more, degree, degree) > best.threshold) break;
      hubCredits = more;
    }
    for (const other of this.gather(node, firstHub)) {
      let sum = sums[other];
      sums[other] = 0;
      if (rule.score(sum + hubCredits, degree, degrees[other]) <= best.threshold) continue;
      if (countArcs(rows, node, other) > 0) continue;
      for (let at = firstHub; at < offsets[node + 1]; at++) {
        if (countArcs(rows, other, neighbors[at]) > 0) sum += credits[neighbors[at]];
      }
      best.offer(node, other, rule.score(sum, degree, degrees[other]));
    }
  }

  /** The later nodes that share one of a node's neighbours before the arc `end`. */
  private gather(node: number, end: number): number[] {
    const { offsets, neighbors } = this.rows;
    const { credits, sums } = this;
    const candidates: number[] = [];
    for (let arc = offsets[node]; arc < end; arc++) {
      const shared = neighbors[arc];
      for (let at = offsets[shared + 1] - 1; neighbors[at] > node; at--) {
        if (sums[neighbors[at]] === 0) candidates.push(neighbors[at]);
        sums[neighbors[at]] += credits[shared];
      }
    }
    return candidates;
  }
}
