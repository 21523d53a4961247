import type { Direction, Neighbors, Network } from "../../record/network.js";
import { weightedRows } from "../structure/strength.js";
import { BucketQueue } from "./bucket-queue.js";

/** Compressed rows, with the length of each arc unless all are 1. */
export interface SearchRows extends Neighbors {
  readonly lengths?: Float64Array;
}

export function searchRows(
  network: Network,
  direction: Direction,
  edgeLengths: Float64Array | undefined,
): SearchRows {
  const { weights: lengths, ...rows } = weightedRows(network, direction, edgeLengths);
  return { ...rows, lengths };
}

/**
 * The share by which rounding may part the lengths of two equal paths, such as 0.1 + 0.2 and 0.3.
 * The error of a sum grows with the root of its terms (Higham and Mary 2019).
 */
export function roundingShare(nodeCount: number): number {
  return 8 * Number.EPSILON * Math.sqrt(nodeCount);
}

/**
 * Shortest paths from one source at a time: breadth first, or by Dijkstra (1959) if the arcs have
 * lengths. A search costs what it reaches, and overwrites the one before.
 */
export class PathSearch {
  /** Infinity for a node that was not reached. */
  readonly distances: Float64Array;
  /** The node before each reached node, on one of its shortest paths. */
  readonly parents: Int32Array;
  private readonly order: Int32Array;
  private reachedCount: number = 0;
  private readonly rows: SearchRows;
  private readonly queue: BucketQueue | undefined;

  constructor(rows: SearchRows) {
    this.rows = rows;
    this.distances = new Float64Array(rows.nodeCount).fill(Infinity);
    this.parents = new Int32Array(rows.nodeCount);
    this.order = new Int32Array(rows.nodeCount);
    this.queue = rows.lengths && new BucketQueue(this.distances, rows.lengths);
  }

  /**
   * The nodes within `radius` of the source, each after all that lie on its shortest paths. Without
   * lengths the nearest come first. The next search overwrites them.
   */
  from(source: number, radius: number = Infinity): Int32Array {
    const { distances, order, reachedCount, queue } = this;
    for (let at = 0; at < reachedCount; at++) distances[order[at]] = Infinity;
    distances[source] = 0;
    this.reachedCount = queue
      ? this.dijkstra(source, radius, queue)
      : this.breadthFirst(source, radius);
    return order.subarray(0, this.reachedCount);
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
    const { nodeCount, offsets, neighbors } = this.rows;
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

  private dijkstra(source: number, radius: number, queue: BucketQueue): number {
    const { distances, parents, order } = this;
    const { offsets, neighbors } = this.rows;
    const lengths = this.rows.lengths!;
    let count = 0;
    for (let node = source; node >= 0; node = queue.pop()) {
      order[count++] = node;
      const own = distances[node];
      for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
        const other = neighbors[at];
        const distance = own + lengths[at];
        if (distance >= distances[other] || distance > radius) continue;
        distances[other] = distance;
        parents[other] = node;
        queue.set(other, distance);
      }
    }
    return count;
  }
}
