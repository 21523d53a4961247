import type { Neighbors } from "../../record/network.js";

export const SOURCES_AT_ONCE = 32;

/** Hears how many nodes each of the searches has reached in exactly so many steps. */
export type LevelListener = (steps: number, counts: Int32Array) => void;

const LOW_BITS = 0x01010101;
/** A byte of a signed word counts this far. */
const MAX_LANE_COUNT = 127;

/**
 * Runs 32 breadth-first searches at once, one to a bit (Then et al. 2014, "The more the merrier").
 * A run costs what it reaches.
 */
export class MultiSourceSearch {
  private readonly rows: Neighbors;
  /** For each node, the searches that have reached it, and those that are arriving. */
  private readonly seen: Int32Array;
  private readonly arriving: Int32Array;
  /** The frontier's nodes, and for each the searches that have just got there. */
  private readonly frontier: Int32Array;
  private readonly searches: Int32Array;
  private readonly candidates: Int32Array;
  private readonly reached: Int32Array;
  private reachedCount: number = 0;
  private readonly counts: Int32Array = new Int32Array(SOURCES_AT_ONCE);

  constructor(rows: Neighbors) {
    const perNode = (): Int32Array => new Int32Array(rows.nodeCount + 1);
    this.rows = rows;
    this.seen = perNode();
    this.arriving = perNode();
    this.frontier = perNode();
    this.searches = perNode();
    this.candidates = perNode();
    this.reached = perNode();
  }

  /** Searches from up to 32 different sources. */
  from(sources: Int32Array, listen: LevelListener): void {
    this.candidates.set(sources);
    sources.forEach((source, at) => (this.arriving[source] = 1 << at));
    let size = this.enter(sources.length);
    for (let steps = 1; (size = this.enter(this.spread(size))) > 0; steps++) {
      listen(steps, this.countBySearch(size));
    }
    for (let at = 0; at < this.reachedCount; at++) this.seen[this.reached[at]] = 0;
    this.reachedCount = 0;
  }

  // Whether a node is new is as good as random, so these two write each one and count it by
  // arithmetic, which is much faster than a branch.
  private spread(size: number): number {
    const { arriving, frontier, searches, candidates } = this;
    const { offsets, neighbors } = this.rows;
    let count = 0;
    for (let index = 0; index < size; index++) {
      const bits = searches[index];
      for (let at = offsets[frontier[index]], end = offsets[frontier[index] + 1]; at < end; at++) {
        const other = neighbors[at];
        const earlier = arriving[other];
        arriving[other] = earlier | bits;
        candidates[count] = other;
        count += +(earlier === 0);
      }
    }
    return count;
  }

  private enter(candidateCount: number): number {
    const { seen, arriving, frontier, searches, candidates, reached } = this;
    let { reachedCount } = this;
    let size = 0;
    for (let index = 0; index < candidateCount; index++) {
      const node = candidates[index];
      const earlier = seen[node];
      const fresh = arriving[node] & ~earlier;
      arriving[node] = 0;
      seen[node] = earlier | fresh;
      reached[reachedCount] = frontier[size] = node;
      searches[size] = fresh;
      reachedCount += +(earlier === 0);
      size += +(fresh !== 0);
    }
    this.reachedCount = reachedCount;
    return size;
  }

  /** Counts four bits at a time, each in a byte of one word. */
  private countBySearch(size: number): Int32Array {
    const { searches, counts } = this;
    counts.fill(0);
    for (let first = 0; first < size; first += MAX_LANE_COUNT) {
      const end = Math.min(size, first + MAX_LANE_COUNT);
      for (let bit = 0; bit < 8; bit++) {
        let lanes = 0;
        for (let at = first; at < end; at++) {
          lanes = (lanes + ((searches[at] >> bit) & LOW_BITS)) | 0;
        }
        for (let lane = 0; lane < 4; lane++) counts[bit + 8 * lane] += (lanes >> (8 * lane)) & 0xff;
      }
    }
    return counts;
  }
}
