import { Heap } from "../../numeric/heap.js";
import { pairsOf, type Ties, withoutRepeats } from "./modularity-graph.js";

/**
 * Groups that merge along links. Two groups that touch have one link, which waits in a heap under
 * the cost of merging them. A group is known by one of its nodes.
 */
export class Agglomeration {
  readonly heap: Heap;
  readonly merges: [number, number][] = [];
  /** For each group, its link to each of its neighbours. */
  readonly links: Map<number, number>[];
  /** The two groups of each link. */
  readonly ends: readonly [Int32Array, Int32Array];
  readonly weights: Float64Array;

  /** The heap starts empty. */
  constructor(ties: Ties) {
    const { firsts, seconds, weights } = pairsOf(withoutRepeats(ties));
    this.heap = new Heap(weights.length);
    this.ends = [firsts, seconds];
    this.weights = weights;
    this.links = Array.from({ length: ties.nodeCount }, () => new Map<number, number>());
    for (let link = 0; link < weights.length; link++) {
      this.attach(link, firsts[link], seconds[link]);
    }
  }

  /**
   * Merges the groups of a link. The one with fewer neighbours hands them over, so that a link
   * moves seldom. `doubled` are the links that took in a second one.
   */
  merge(link: number): { kept: number; gone: number; doubled: number[] } {
    const { links, heap, weights } = this;
    const [first, second] = [this.ends[0][link], this.ends[1][link]];
    const kept = links[first].size >= links[second].size ? first : second;
    const gone = first + second - kept;
    const doubled: number[] = [];
    heap.remove(link);
    links[gone].forEach((moved, other) => {
      links[other].delete(gone);
      if (other === kept) return;
      const twin = links[kept].get(other);
      if (twin === undefined) return this.attach(moved, kept, other);
      weights[twin] += weights[moved];
      heap.remove(moved);
      doubled.push(twin);
    });
    links[gone].clear();
    this.merges.push([kept, gone]);
    return { kept, gone, doubled };
  }

  private attach(link: number, first: number, second: number): void {
    this.ends[0][link] = first;
    this.ends[1][link] = second;
    this.links[first].set(second, link);
    this.links[second].set(first, link);
  }
}
