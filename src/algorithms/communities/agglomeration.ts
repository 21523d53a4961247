import { Heap } from "../../numeric/heap.js";
import { edgesOf, type ModularityGraph, simplified } from "./modularity-graph.js";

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
  constructor(graph: ModularityGraph) {
    const { firsts, seconds, weights } = edgesOf(simplified(graph));
    this.heap = new Heap(weights.length);
    this.ends = [firsts, seconds];
    this.weights = weights;
    this.links = Array.from({ length: graph.nodeCount }, () => new Map<number, number>());
    for (let link = 0; link < weights.length; link++) {
      this.attach(link, firsts[link], seconds[link]);
    }
  }

  /**
   * Merges the groups of a link. The one with fewer neighbours hands them over, so that a link
   * moves seldom. `combined` are the links that took in a second one.
   */
  merge(link: number): { kept: number; absorbed: number; combined: number[] } {
    const { links, heap, weights } = this;
    const first = this.ends[0][link];
    const second = this.ends[1][link];
    const kept = links[first].size >= links[second].size ? first : second;
    const absorbed = first + second - kept;
    const combined: number[] = [];
    heap.remove(link);
    links[absorbed].forEach((moved, other) => {
      links[other].delete(absorbed);
      if (other === kept) return;
      const twin = links[kept].get(other);
      if (twin === undefined) return this.attach(moved, kept, other);
      weights[twin] += weights[moved];
      heap.remove(moved);
      combined.push(twin);
    });
    links[absorbed].clear();
    this.merges.push([kept, absorbed]);
    return { kept, absorbed, combined };
  }

  private attach(link: number, first: number, second: number): void {
    this.ends[0][link] = first;
    this.ends[1][link] = second;
    this.links[first].set(second, link);
    this.links[second].set(first, link);
  }
}
