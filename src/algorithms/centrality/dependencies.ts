import type { Adjacency } from "../../record/network.js";
import { GraphError } from "../../support/errors.js";
import { PathSearch, roundingShare, type SearchRows } from "../paths/shortest-paths.js";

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
  private readonly search: PathSearch | undefined;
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
    this.search = lengths && new PathSearch(forward);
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
    if (this.search) this.listByLength(source, this.search);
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

  private listByLength(source: number, search: PathSearch): void {
    const { order, levels, tails, edges, slack } = this;
    const { offsets, neighbors } = this.forward;
    const lengths = this.forward.lengths!;
    const nodes = search.from(source, this.cutoff * slack);
    const { distances } = search;
    order.set(nodes);
    this.reachedCount = nodes.length;
    let count = 0;
    for (let index = 0; index < nodes.length; index++) {
      const node = order[index];
      const own = distances[node];
      levels[node] = index;
      for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
        tails[count] = node;
        edges[count] = at;
        count += +(own + lengths[at] <= distances[neighbors[at]] * slack);
      }
    }
    this.keepOnwardArcs(count);
  }

  /**
   * Of the arcs that tie, which `edges` names by their places in the rows, keeps those that lead to
   * a later node: not loops, not those past the cutoff, and not those that rounding made tie.
   */
  private keepOnwardArcs(count: number): void {
    const { levels, tails, heads, edges, forward } = this;
    let arcCount = 0;
    for (let at = 0; at < count; at++) {
      const head = forward.neighbors[edges[at]];
      if (levels[head] <= levels[tails[at]]) continue;
      tails[arcCount] = tails[at];
      heads[arcCount] = head;
      edges[arcCount++] = forward.edges[edges[at]];
    }
    this.arcCount = arcCount;
  }
}

function tooManyPaths(): GraphError {
  const found = "two nodes have more than 1e308 shortest paths between them, which is the limit";
  return new GraphError("tooLarge", `${found}. Merge parallel edges, or use a smaller graph.`);
}
