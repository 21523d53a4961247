import { smallest } from "../../numeric/vectors.js";
import { type Adjacency, adjacencyOf, type Network } from "../../record/network.js";
import { checkLimit } from "../../support/limits.js";
import { range } from "../../support/lists.js";
import { topologicalDepths } from "../paths/topological-order.js";
import { firstParallels } from "../structure/parallel-edges.js";

/** A node's set of targets has this many words, of 32 targets each. */
const WORDS = 8;
const BATCH_SIZE = 32 * WORDS;
const MAX_STEPS = 500_000_000;

/**
 * The edges of a DAG for which there is no detour (Aho, Garey and Ullman 1972, "The transitive
 * reduction of a directed graph"), and of parallel edges the first. An edge to the next layer has
 * none. Where a tree of longest paths shows none either, the heads are searched for in batches.
 */
export function essentialEdges(network: Network, order: Int32Array): number[] {
  const { from, to } = network;
  const depths = topologicalDepths(network, order);
  const search = new DetourSearch(adjacencyOf(network, "in"), depths);
  const isAncestor = longestPathTree(network, order, depths);
  // The depth of the shallowest tail among the edges into each node that are still in doubt.
  const leastDepths = depths.slice();
  from.forEach((tail, edge) => {
    const head = to[edge];
    if (depths[tail] === depths[head] - 1) return;
    if (isAncestor(tail, head)) search.hasDetour[edge] = 1;
    else leastDepths[head] = Math.min(leastDepths[head], depths[tail]);
  });
  const targets = order.filter((node) => leastDepths[node] < depths[node]);
  for (let start = 0; start < targets.length; start += BATCH_SIZE) {
    const batch = targets.subarray(start, start + BATCH_SIZE);
    search.markDetours(batch, smallest(batch.map((node) => leastDepths[node])));
  }
  const firsts = firstParallels(network);
  return range(firsts.length).filter((edge) => firsts[edge] === edge && !search.hasDetour[edge]);
}

/** Numbers the nodes in preorder, so that those below one are an interval. */
function longestPathTree(
  { nodeCount, from, to }: Network,
  order: Int32Array,
  depths: Int32Array,
): (upper: number, lower: number) => boolean {
  // The sources hang from one more node.
  const parents = new Int32Array(nodeCount).fill(nodeCount);
  from.forEach((tail, edge) => depths[tail] === depths[to[edge]] - 1 && (parents[to[edge]] = tail));
  const sizes = new Int32Array(nodeCount + 1).fill(1);
  for (const node of order.toReversed()) sizes[parents[node]] += sizes[node];
  const starts = new Int32Array(nodeCount);
  const ends = new Int32Array(nodeCount + 1);
  for (const node of order) {
    starts[node] = ends[parents[node]];
    ends[parents[node]] += sizes[node];
    ends[node] = starts[node] + 1;
  }
  return (upper, lower) => starts[upper] < starts[lower] && starts[lower] < ends[upper];
}

/** Searches back from a batch of targets, with a bit for each. */
class DetourSearch {
  readonly hasDetour: Uint8Array;
  private readonly rows: Adjacency;
  private readonly depths: Int32Array;
  /** The targets that each node has an edge to. */
  private readonly near: Int32Array;
  /** The targets that each node reaches by two edges or more. */
  private readonly far: Int32Array;
  /** How many of a node's edges have yet to pass their targets back to it. */
  private readonly pending: Int32Array;
  private readonly isSeen: Uint8Array;
  private steps: number = 0;

  constructor(rows: Adjacency, depths: Int32Array) {
    this.hasDetour = new Uint8Array(rows.edges.length);
    this.rows = rows;
    this.depths = depths;
    this.near = new Int32Array(WORDS * rows.nodeCount);
    this.far = new Int32Array(WORDS * rows.nodeCount);
    this.pending = new Int32Array(rows.nodeCount);
    this.isSeen = new Uint8Array(rows.nodeCount);
  }

  /** Marks the edges into some targets that have a detour. None starts above `leastDepth`. */
  markDetours(targets: Int32Array, leastDepth: number): void {
    const { near, far } = this;
    const ancestors = this.ancestorsOf(targets, leastDepth);
    this.forEachEdgeInto(targets, (word, bit) => (near[word] |= bit));
    this.passBack(targets, leastDepth);
    this.forEachEdgeInto(targets, (word, bit, edge) => {
      if (far[word] & bit) this.hasDetour[edge] = 1;
    });
    for (const node of ancestors) {
      this.isSeen[node] = 0;
      for (let word = WORDS * node; word < WORDS * (node + 1); word++) near[word] = far[word] = 0;
    }
  }

  /** `word` and `bit` are the target's place in the set of the edge's tail. */
  private forEachEdgeInto(
    targets: Int32Array,
    visit: (word: number, bit: number, edge: number) => void,
  ): void {
    const { offsets, neighbors, edges } = this.rows;
    targets.forEach((target, place) => {
      for (let at = offsets[target]; at < offsets[target + 1]; at++) {
        visit(WORDS * neighbors[at] + (place >> 5), 1 << (place & 31), edges[at]);
      }
    });
  }

  private ancestorsOf(targets: Int32Array, leastDepth: number): number[] {
    const { offsets, neighbors } = this.rows;
    const { depths, pending, isSeen } = this;
    const ancestors = Array.from(targets);
    for (const target of targets) isSeen[target] = 1;
    for (let head = 0; head < ancestors.length; head++) {
      const node = ancestors[head];
      this.steps += 1 + offsets[node + 1] - offsets[node];
      for (let at = offsets[node]; at < offsets[node + 1]; at++) {
        const tail = neighbors[at];
        if (depths[tail] < leastDepth) continue;
        pending[tail]++;
        if (!isSeen[tail]) ancestors.push(tail);
        isSeen[tail] = 1;
      }
    }
    checkLimit(this.steps, MAX_STEPS, "search step", "Reduce a part of the graph at a time.");
    return ancestors;
  }

  /** Visits the ancestors in reverse topological order. */
  private passBack(targets: Int32Array, leastDepth: number): void {
    const { offsets, neighbors } = this.rows;
    const { depths, pending, near, far } = this;
    const ready = Array.from(targets).filter((target) => pending[target] === 0);
    for (let head = 0; head < ready.length; head++) {
      const node = ready[head];
      for (let at = offsets[node]; at < offsets[node + 1]; at++) {
        const tail = neighbors[at];
        if (depths[tail] < leastDepth) continue;
        for (let word = 0; word < WORDS; word++) {
          far[WORDS * tail + word] |= near[WORDS * node + word] | far[WORDS * node + word];
        }
        if (--pending[tail] === 0) ready.push(tail);
      }
    }
  }
}
