import type { Adjacency } from "../../record/network.js";
import { GraphError } from "../../support/errors.js";
import { BucketQueue } from "../paths/bucket-queue.js";
import { roundingShare, type SearchRows } from "../paths/shortest-paths.js";

/** The arcs of a graph both ways, and which of its shortest paths count. */
export interface CountedPaths {
  /** Lengths must be above 0. */
  readonly forward: Adjacency & SearchRows;
  /** The same arcs, turned round. Only a search without lengths reads them. */
  readonly backward: Adjacency;
  /** Longer paths do not count. */
  readonly cutoff: number;
}

/**
 * Adds up betweenness source by source, after Brandes (2001), "A faster algorithm for betweenness
 * centrality". The search lists the arcs that lie on shortest paths, so that the way back reads
 * those alone. It takes each level from whichever side has fewer arcs, top down from the
 * frontier or bottom up from the nodes not yet reached (Beamer, Asanović and Patterson 2012).
 */
export class Dependencies {
  private readonly forward: Adjacency & SearchRows;
  private readonly backward: Adjacency;
  private readonly cutoff: number;
  /** A path ties with one that is this many times as long. Whole numbers add up exactly. */
  private readonly slack: number;
  /** Only a search with lengths has these two. A node that was not reached is at Infinity. */
  private readonly distances: Float64Array;
  private readonly queue: BucketQueue | undefined;
  /** The nodes reached, nearest first. */
  private readonly order: Int32Array;
  private reachedCount: number = 0;
  /** A node's steps from the source, or with lengths its place in `order`; -1 if not reached. */
  private readonly levels: Int32Array;
  private readonly pathCounts: Float64Array;
  /** For each node, its dependency over its number of paths. */
  private readonly dependencyPerPath: Float64Array;
  /** The arcs on shortest paths, each after all arcs that lead to its tail. */
  private readonly tails: Int32Array;
  private readonly heads: Int32Array;
  private readonly edges: Int32Array;
  private arcCount: number = 0;

  constructor({ forward, backward, cutoff }: CountedPaths) {
    const { nodeCount, neighbors, lengths } = forward;
    this.forward = forward;
    this.backward = backward;
    this.cutoff = cutoff;
    this.slack = lengths?.every(Number.isInteger) ? 1 : 1 + roundingShare(nodeCount);
    this.distances = new Float64Array(lengths ? nodeCount : 0).fill(Infinity);
    this.queue = lengths && new BucketQueue(this.distances, lengths);
    this.order = new Int32Array(nodeCount + 1);
    this.levels = new Int32Array(nodeCount).fill(-1);
    this.pathCounts = new Float64Array(nodeCount);
    this.dependencyPerPath = new Float64Array(nodeCount);
    this.tails = new Int32Array(neighbors.length + 1);
    this.heads = new Int32Array(neighbors.length + 1);
    this.edges = new Int32Array(neighbors.length + 1);
  }

  /** Adds to each node or edge its share of the shortest paths from a source. */
  add(source: number, kind: "node" | "edge", scores: Float64Array): void {
    const { order, levels, pathCounts, dependencyPerPath, tails, heads, edges } = this;
    this.arcCount = 0;
    if (this.queue) this.listByLength(source, this.queue);
    else this.listBySteps(source);
    const { arcCount, reachedCount } = this;
    const ofEdges = kind === "edge";
    pathCounts[source] = 1;
    for (let at = 0; at < arcCount; at++) pathCounts[heads[at]] += pathCounts[tails[at]];
    for (let at = arcCount - 1; at >= 0; at--) {
      const share = 1 / pathCounts[heads[at]] + dependencyPerPath[heads[at]];
      dependencyPerPath[tails[at]] += share;
      if (ofEdges) scores[edges[at]] += pathCounts[tails[at]] * share;
    }
    for (let index = 0; index < reachedCount; index++) {
      const node = order[index];
      if (pathCounts[node] === Infinity) throw tooManyPaths();
      if (!ofEdges && index > 0) scores[node] += pathCounts[node] * dependencyPerPath[node];
      levels[node] = -1;
      pathCounts[node] = dependencyPerPath[node] = 0;
    }
  }

  private listBySteps(source: number): void {
    const { nodeCount } = this.forward;
    this.order[0] = source;
    this.levels[source] = 0;
    this.reachedCount = 1;
    for (let first = 0, level = 0; level + 1 <= this.cutoff; level++) {
      const { reachedCount, arcCount } = this;
      if (first === reachedCount || reachedCount === nodeCount) break;
      // Finding the rest takes a look at every node, which costs about an eighth of reading a row.
      if (reachedCount - first > nodeCount - reachedCount + nodeCount / 8) this.listBottomUp(level);
      else this.listTopDown(first);
      this.enterHeads(arcCount, level + 1);
      first = reachedCount;
    }
  }

  // Whether an arc belongs is as good as random, so these write each one and count it by a sign
  // bit, which is much faster than a branch.
  private listTopDown(first: number): void {
    const { order, levels, tails, heads, edges, reachedCount } = this;
    const { offsets, neighbors, edges: rowEdges } = this.forward;
    let { arcCount } = this;
    for (let index = first; index < reachedCount; index++) {
      const node = order[index];
      for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
        const other = neighbors[at];
        tails[arcCount] = node;
        heads[arcCount] = other;
        edges[arcCount] = rowEdges[at];
        arcCount += levels[other] >>> 31;
      }
    }
    this.arcCount = arcCount;
  }

  private listBottomUp(level: number): void {
    const { levels, tails, heads, edges } = this;
    const { nodeCount, offsets, neighbors, edges: rowEdges } = this.backward;
    let { arcCount } = this;
    for (let node = 0; node < nodeCount; node++) {
      if (levels[node] >= 0) continue;
      for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
        const other = neighbors[at];
        tails[arcCount] = other;
        heads[arcCount] = node;
        edges[arcCount] = rowEdges[at];
        arcCount += (level - 1 - levels[other]) >>> 31;
      }
    }
    this.arcCount = arcCount;
  }

  private enterHeads(firstArc: number, level: number): void {
    const { order, levels, heads, arcCount } = this;
    let { reachedCount } = this;
    for (let at = firstArc; at < arcCount; at++) {
      const head = heads[at];
      order[reachedCount] = head;
      reachedCount += levels[head] >>> 31;
      levels[head] = level;
    }
    this.reachedCount = reachedCount;
  }

  /** Dijkstra's search, which notes each arc that is at least as short a way as any before it. */
  private listByLength(source: number, queue: BucketQueue): void {
    const { order, levels, distances, tails, edges, slack } = this;
    const { offsets, neighbors } = this.forward;
    const lengths = this.forward.lengths!;
    const radius = this.cutoff * slack;
    for (let index = 0; index < this.reachedCount; index++) distances[order[index]] = Infinity;
    distances[source] = 0;
    let reachedCount = 0;
    let count = 0;
    for (let node = source; node >= 0; node = queue.pop()) {
      const own = distances[node];
      order[reachedCount] = node;
      levels[node] = reachedCount++;
      for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
        const other = neighbors[at];
        const distance = own + lengths[at];
        if (distance > distances[other] * slack) continue;
        tails[count] = node;
        edges[count++] = at;
        if (distance >= distances[other] || distance > radius) continue;
        distances[other] = distance;
        queue.set(other, distance);
      }
    }
    this.reachedCount = reachedCount;
    this.keepShortestArcs(count);
  }

  /**
   * Of the noted arcs, which `edges` names by their places in the rows, keeps those that are still
   * shortest and lead to a later node: not loops, not those past the cutoff, and not those that
   * rounding made tie.
   */
  private keepShortestArcs(count: number): void {
    const { levels, distances, tails, heads, edges, forward, slack } = this;
    const lengths = forward.lengths!;
    let arcCount = 0;
    for (let at = 0; at < count; at++) {
      const tail = tails[at];
      const arc = edges[at];
      const head = forward.neighbors[arc];
      const isShortest = +(distances[tail] + lengths[arc] <= distances[head] * slack);
      tails[arcCount] = tail;
      heads[arcCount] = head;
      edges[arcCount] = forward.edges[arc];
      arcCount += isShortest & +(levels[head] > levels[tail]);
    }
    this.arcCount = arcCount;
  }
}

function tooManyPaths(): GraphError {
  const found = "two nodes have more than 1e308 shortest paths between them, which is the limit";
  return new GraphError("tooLarge", `${found}. Merge parallel edges, or use a smaller graph.`);
}
