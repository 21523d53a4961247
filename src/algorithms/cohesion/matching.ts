import { type Adjacency, adjacencyOf, type Network } from "../../record/network.js";

const NONE = -1;

/**
 * The edges of a largest matching, in table order, by Hopcroft and Karp (1973), "An n^5/2 algorithm
 * for maximum matchings in bipartite graphs". Every edge must join side 0 to side 1.
 */
export function maximumMatching(network: Network, sides: ArrayLike<number>): Int32Array {
  const search = new HopcroftKarp(adjacencyOf(network, "all"));
  let free: number[] = [];
  for (let node = 0; node < network.nodeCount; node++) if (sides[node] === 0) free.push(node);
  while (search.buildLevels(free)) free = free.filter((root) => !search.augment(root));
  return search.matchedEdges.filter((edge) => edge !== NONE).sort();
}

class HopcroftKarp {
  /** The edge that matches each node of side 0. */
  readonly matchedEdges: Int32Array;
  private readonly rows: Adjacency;
  /** The partner of each node of side 1. */
  private readonly partners: Int32Array;
  private readonly levels: Int32Array;
  private readonly nextArc: Int32Array;
  /** The queue of the search by levels, and then the path of the search in depth. */
  private readonly nodes: Int32Array;

  constructor(rows: Adjacency) {
    this.rows = rows;
    this.matchedEdges = new Int32Array(rows.nodeCount).fill(NONE);
    this.partners = new Int32Array(rows.nodeCount).fill(NONE);
    this.levels = new Int32Array(rows.nodeCount);
    this.nextArc = new Int32Array(rows.nodeCount);
    this.nodes = new Int32Array(rows.nodeCount);
  }

  /**
   * Numbers side 0 by its alternating steps from the free nodes, and tells whether any such path
   * can be augmented. It goes on past the shortest, since that saves phases.
   */
  buildLevels(free: readonly number[]): boolean {
    const { offsets, neighbors } = this.rows;
    const { partners, levels, nextArc, nodes } = this;
    levels.fill(NONE);
    nodes.set(free);
    for (const root of free) levels[root] = 0;
    let hasPath = false;
    for (let head = 0, end = free.length; head < end; head++) {
      const node = nodes[head];
      nextArc[node] = offsets[node];
      for (let at = offsets[node], last = offsets[node + 1]; at < last; at++) {
        const partner = partners[neighbors[at]];
        if (partner === NONE) {
          hasPath = true;
        } else if (levels[partner] === NONE) {
          levels[partner] = levels[node] + 1;
          nodes[end++] = partner;
        }
      }
    }
    return hasPath;
  }

  /** Looks down the levels for a path from a free node to another, and swaps its edges. */
  augment(root: number): boolean {
    const { offsets, neighbors } = this.rows;
    const { partners, levels, nextArc, nodes } = this;
    nodes[0] = root;
    for (let depth = 0; depth >= 0;) {
      const node = nodes[depth];
      if (nextArc[node] === offsets[node + 1]) {
        depth--;
        continue;
      }
      const partner = partners[neighbors[nextArc[node]++]];
      if (partner === NONE) {
        for (; depth >= 0; depth--) this.matchByLastArc(nodes[depth]);
        return true;
      }
      if (levels[partner] !== depth + 1) continue;
      levels[partner] = NONE;
      nodes[++depth] = partner;
    }
    return false;
  }

  private matchByLastArc(node: number): void {
    const at = this.nextArc[node] - 1;
    this.partners[this.rows.neighbors[at]] = node;
    this.matchedEdges[node] = this.rows.edges[at];
  }
}
