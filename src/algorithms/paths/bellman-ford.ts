// Shortest paths where lengths may be negative.
import { type Adjacency, adjacencyOf, type Direction, type Network } from "../../record/network.js";
import type { Ends } from "./distance-table.js";
import { roundingShare } from "./shortest-paths.js";

/** Lengths of 0 or more with the same shortest paths (Johnson 1977). */
export interface Reweighting {
  readonly lengths: Float64Array;
  /** A path's true length is its new one, less its first node's potential, plus its last node's. */
  readonly potentials: Float64Array;
}

/** Reweights the part that the sources reach, or gives the nodes of a negative cycle in it. */
export function reweighted(
  network: Network,
  direction: Direction,
  lengths: Float64Array,
  sources: ArrayLike<number>,
): Reweighting | { negativeCycle: number[] } {
  const tree = new ShortestPathTree(network, direction, lengths);
  const negativeCycle = tree.grow(sources);
  if (negativeCycle) return { negativeCycle };
  const potentials = tree.distances;
  const [tails, heads] =
    direction === "in" ? [network.to, network.from] : [network.from, network.to];
  // Where edges run both ways, a negative one is a cycle, so none has been reached.
  const isSymmetric = !network.directed || direction === "all";
  const reduced = lengths.map((length, edge) => {
    const tail = potentials[tails[edge]];
    if (tail === Infinity) return 0;
    if (isSymmetric) return length;
    const slack = tail + length - potentials[heads[edge]];
    return slack > tree.roundingError(tail, length) ? slack : 0;
  });
  return { lengths: reduced, potentials: isSymmetric ? potentials.fill(0) : potentials };
}

/** Turns a table of distances by the new lengths into one of true distances, in place. */
export function restoreDistances(cells: Float64Array, ends: Ends, potentials: Float64Array): void {
  let cell = 0;
  for (const source of ends.sources) {
    for (const target of ends.targets) cells[cell++] += potentials[target] - potentials[source];
  }
}

const OUTSIDE = -1;

/**
 * Bellman-Ford with Tarjan's subtree disassembly (Cherkassky and Goldberg 1999, "Negative-cycle
 * detection algorithms"). When a node's distance drops, its descendants leave the tree, so that
 * their stale distances are not passed on. A cycle is negative once a node improves an ancestor.
 */
class ShortestPathTree {
  readonly distances: Float64Array;
  private readonly rows: Adjacency;
  private readonly lengths: Float64Array;
  private readonly parents: Int32Array;
  /** The tree in preorder, as a circular list through a root that comes after the nodes. */
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly depths: Int32Array;

  constructor(network: Network, direction: Direction, lengths: Float64Array) {
    const root = network.nodeCount;
    this.rows = adjacencyOf(network, direction);
    this.lengths = lengths;
    this.distances = new Float64Array(root).fill(Infinity);
    this.parents = new Int32Array(root);
    this.next = new Int32Array(root + 1).fill(root);
    this.previous = this.next.slice();
    this.depths = new Int32Array(root + 1).fill(OUTSIDE, 0, root);
  }

  /** Finds each node's distance from the nearest source, or stops at a negative cycle. */
  grow(sources: ArrayLike<number>): number[] | undefined {
    let pass = new Set(Array.from(sources));
    for (const source of pass) this.attach(source, this.rows.nodeCount, 0);
    while (pass.size > 0) {
      const improved = new Set<number>();
      for (const node of pass) {
        improved.delete(node);
        const cycle = this.depths[node] === OUTSIDE ? undefined : this.scan(node, improved);
        if (cycle) return cycle;
      }
      pass = improved;
    }
    return undefined;
  }

  /** A cycle whose lengths cancel, such as 0.3, −0.1 and −0.2, must not count as negative. */
  roundingError(distance: number, length: number): number {
    return roundingShare(this.rows.nodeCount) * (Math.abs(distance) + Math.abs(length));
  }

  private scan(node: number, improved: Set<number>): number[] | undefined {
    const { distances, depths } = this;
    const { offsets, neighbors, edges } = this.rows;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const other = neighbors[at];
      const length = this.lengths[edges[at]];
      const distance = distances[node] + length;
      if (distance > distances[other]) continue;
      const isTie = distances[other] - distance <= this.roundingError(distances[node], length);
      if (isTie && depths[other] !== OUTSIDE) continue;
      this.detach(other);
      if (depths[node] === OUTSIDE) return this.pathBetween(other, node);
      this.attach(other, node, distance);
      improved.add(other);
    }
    return undefined;
  }

  /** Takes a node and its descendants out of the tree. */
  private detach(node: number): void {
    const { next, previous, depths } = this;
    if (depths[node] === OUTSIDE) return;
    let after = next[node];
    for (; depths[after] > depths[node]; after = next[after]) depths[after] = OUTSIDE;
    depths[node] = OUTSIDE;
    next[previous[node]] = after;
    previous[after] = previous[node];
  }

  private attach(node: number, parent: number, distance: number): void {
    const { next, previous } = this;
    this.distances[node] = distance;
    this.parents[node] = parent;
    this.depths[node] = this.depths[parent] + 1;
    next[node] = next[parent];
    previous[node] = parent;
    previous[next[parent]] = node;
    next[parent] = node;
  }

  private pathBetween(ancestor: number, node: number): number[] {
    const path = [node];
    while (node !== ancestor) path.push((node = this.parents[node]));
    return path.reverse();
  }
}
