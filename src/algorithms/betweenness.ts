import { GraphError } from "../errors.js";
import type { Report } from "../platform/progress.js";
import { type Adjacency, adjacencyOf, type Network } from "./network.js";
import { PathSearch } from "./shortest-paths.js";
import { divide } from "./vectors.js";

/** Path lengths that differ by a smaller share are equal: 0.1 + 0.2 ties with 0.3. */
const TIE = 1e-10;

/**
 * Adds up betweenness source by source, after Brandes (2001), "A faster algorithm for betweenness
 * centrality". The search lists the arcs that lie on shortest paths, so that the way back reads
 * those alone.
 */
export class Dependencies {
  private readonly adjacency: Adjacency;
  private readonly lengths: Float64Array | undefined;
  private readonly search: PathSearch | undefined;
  private readonly order: Int32Array;
  /** A node's steps from the source, or with lengths its place in `order`; -1 if not reached. */
  private readonly levels: Int32Array;
  private readonly pathCounts: Float64Array;
  /** For each node, (1 + its dependency) / its number of paths. */
  private readonly shares: Float64Array;
  /** The arcs on shortest paths. Those from `order[index]` start at `starts[index]`. */
  private readonly arcs: Int32Array;
  private readonly starts: Int32Array;

  /** Lengths must be above 0. */
  constructor(adjacency: Adjacency, lengths?: Float64Array) {
    const { nodeCount } = adjacency;
    this.adjacency = adjacency;
    this.lengths = lengths;
    this.search = lengths && new PathSearch(adjacency, lengths);
    this.order = new Int32Array(nodeCount + 1);
    this.levels = new Int32Array(nodeCount).fill(-1);
    this.pathCounts = new Float64Array(nodeCount);
    this.shares = new Float64Array(nodeCount);
    this.arcs = new Int32Array(adjacency.neighbors.length + 1);
    this.starts = new Int32Array(nodeCount + 1);
  }

  /** Adds to each node or edge its share of the shortest paths from a source. */
  add(source: number, kind: "node" | "edge", scores: Float64Array): void {
    const { order, levels, pathCounts, shares, arcs, starts } = this;
    const { neighbors, edges } = this.adjacency;
    const ofEdges = kind === "edge";
    pathCounts[source] = 1;
    const count = this.search ? this.listByLength(source) : this.listBySteps(source);
    for (let index = count - 1; index >= 0; index--) {
      const node = order[index];
      const paths = pathCounts[node];
      if (paths === Infinity) throw tooManyPaths();
      let beyond = 0;
      for (let at = starts[index], end = starts[index + 1]; at < end; at++) {
        const share = shares[neighbors[arcs[at]]];
        beyond += share;
        if (ofEdges) scores[edges[arcs[at]]] += paths * share;
      }
      shares[node] = 1 / paths + beyond;
      if (!ofEdges && index > 0) scores[node] += paths * beyond;
      levels[node] = -1;
      pathCounts[node] = 0;
    }
  }

  private listBySteps(source: number): number {
    const { order, levels, pathCounts, arcs, starts } = this;
    const { nodeCount, offsets, neighbors } = this.adjacency;
    let count = 1;
    let listed = 0;
    let head = 0;
    order[0] = source;
    levels[source] = 0;
    for (; head < count; head++) {
      const node = order[head];
      const level = levels[node] + 1;
      // Once every node is found, the deepest level has no arc that leads further.
      if (count === nodeCount && level > levels[order[count - 1]]) break;
      starts[head] = listed;
      // Whether an arc leads on is as good as random, so a sum is much faster than a branch.
      for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
        const otherLevel = levels[neighbors[at]];
        arcs[listed] = at;
        listed += (otherLevel | (level - 1 - otherLevel)) >>> 31;
      }
      const paths = pathCounts[node];
      for (let at = starts[head]; at < listed; at++) {
        const other = neighbors[arcs[at]];
        order[count] = other;
        count += levels[other] >>> 31;
        levels[other] = level;
        pathCounts[other] += paths;
      }
    }
    starts.fill(listed, head, count + 1);
    return count;
  }

  private listByLength(source: number): number {
    const { order, levels, pathCounts, arcs, starts } = this;
    const { offsets, neighbors, edges } = this.adjacency;
    const [search, lengths] = [this.search!, this.lengths!];
    const reached = search.from(source);
    const { distances } = search;
    order.set(reached);
    for (let index = 0; index < reached.length; index++) levels[order[index]] = index;
    let listed = 0;
    for (let index = 0; index < reached.length; index++) {
      const node = order[index];
      for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
        const other = neighbors[at];
        if (distances[node] + lengths[edges[at]] > distances[other] * (1 + TIE)) continue;
        if (levels[other] <= index) continue;
        arcs[listed++] = at;
        pathCounts[other] += pathCounts[node];
      }
      starts[index + 1] = listed;
    }
    return reached.length;
  }
}

function tooManyPaths(): GraphError {
  const found = "two nodes have more than 1e308 shortest paths between them, which is the limit";
  return new GraphError("tooLarge", `${found}. Merge parallel edges, or use a smaller graph.`);
}

/** The betweenness of every node or edge. Without direction, a pair of nodes counts once. */
export function betweenness(
  network: Network,
  kind: "node" | "edge",
  { directed, lengths }: { directed: boolean; lengths: Float64Array | undefined },
  report: Report,
): Float64Array {
  const dependencies = new Dependencies(adjacencyOf(network, directed ? "out" : "all"), lengths);
  const scores = new Float64Array(kind === "node" ? network.nodeCount : network.from.length);
  for (let source = 0; source < network.nodeCount; source++) {
    dependencies.add(source, kind, scores);
    report(source + 1, network.nodeCount);
  }
  return directed && network.directed ? scores : divide(scores, 2);
}
