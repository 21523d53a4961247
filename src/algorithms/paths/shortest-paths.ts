import { Heap } from "../../numeric/heap.js";
import type { Report } from "../../platform/progress.js";
import { type Adjacency, adjacencyOf, type Direction, type Network } from "../../record/network.js";

/**
 * Shortest paths from one source at a time: breadth first, or by Dijkstra (1959) if the edges have
 * lengths. A search costs what it reaches, and overwrites the one before.
 */
export class PathSearch {
  /** Infinity for a node that was not reached. */
  readonly distances: Float64Array;
  /** The node before each reached node, on one of its shortest paths. */
  readonly parents: Int32Array;
  private readonly order: Int32Array;
  private reachedCount: number = 0;
  private readonly adjacency: Adjacency;
  private readonly lengths: Float64Array | undefined;
  private heap: Heap | undefined;

  constructor(adjacency: Adjacency, lengths?: Float64Array) {
    this.adjacency = adjacency;
    this.lengths = lengths;
    this.distances = new Float64Array(adjacency.nodeCount).fill(Infinity);
    this.parents = new Int32Array(adjacency.nodeCount);
    this.order = new Int32Array(adjacency.nodeCount);
  }

  /** The nodes within `radius` of the source, nearest first. The next search overwrites them. */
  from(source: number, radius: number = Infinity): Int32Array {
    for (let at = 0; at < this.reachedCount; at++) this.distances[this.order[at]] = Infinity;
    this.distances[source] = 0;
    this.reachedCount = this.lengths
      ? this.dijkstra(source, radius, this.lengths)
      : this.breadthFirst(source, radius);
    return this.order.subarray(0, this.reachedCount);
  }

  /** The nodes from the last source to a target, or none if it was not reached. */
  pathTo(target: number): number[] {
    if (this.distances[target] === Infinity) return [];
    const path = [target];
    while (target !== this.order[0]) path.push((target = this.parents[target]));
    return path.reverse();
  }

  private breadthFirst(source: number, radius: number): number {
    const { distances, parents, order } = this;
    const { nodeCount, offsets, neighbors } = this.adjacency;
    let count = 0;
    order[count++] = source;
    for (let head = 0; head < count && count < nodeCount; head++) {
      const node = order[head];
      const distance = distances[node] + 1;
      if (distance > radius) break;
      for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
        const other = neighbors[at];
        if (distances[other] !== Infinity) continue;
        distances[other] = distance;
        parents[other] = node;
        order[count++] = other;
      }
    }
    return count;
  }

  private dijkstra(source: number, radius: number, lengths: Float64Array): number {
    const { distances, parents, order } = this;
    const { nodeCount, offsets, neighbors, edges } = this.adjacency;
    const heap = (this.heap ??= new Heap(nodeCount));
    let count = 0;
    heap.set(source, 0);
    while (heap.size > 0) {
      const node = heap.pop();
      order[count++] = node;
      for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
        const other = neighbors[at];
        const distance = distances[node] + lengths[edges[at]];
        if (distance >= distances[other] || distance > radius) continue;
        distances[other] = distance;
        parents[other] = node;
        heap.set(other, distance);
      }
    }
    return count;
  }
}

/** The distance from each source to each target, row after row. */
export function distanceTable(
  network: Network,
  direction: Direction,
  lengths: Float64Array | undefined,
  ends: { readonly sources: ArrayLike<number>; readonly targets: ArrayLike<number> },
  report?: Report,
): Float64Array {
  const { sources, targets } = ends;
  const search = new PathSearch(adjacencyOf(network, direction), lengths);
  const cells = new Float64Array(sources.length * targets.length);
  for (let row = 0, cell = 0; row < sources.length; row++) {
    search.from(sources[row]);
    for (let at = 0; at < targets.length; at++) cells[cell++] = search.distances[targets[at]];
    report?.(row + 1, sources.length);
  }
  return cells;
}
