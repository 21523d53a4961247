import { adjacencyOf, type Network } from "../../record/network.js";
import { strongComponents } from "../structure/components.js";

/**
 * Maximum flows by Dinitz (1970), "Algorithm for solution of a problem of maximum flow". A flow
 * goes to a set of sinks and costs only what it explores, so that many small flows are cheap.
 */
export class Flow {
  /** Marks the nodes at which a flow ends. */
  readonly sinks: Uint8Array;
  private readonly network: Network;
  private readonly capacities: Float64Array;
  private readonly offsets: Int32Array;
  private readonly neighbors: Int32Array;
  /** Each arc's place in `residuals`: twice its edge, and 1 more if it runs against the edge. */
  private readonly residualArcs: Int32Array;
  private readonly residuals: Float64Array;
  private readonly levels: Int32Array;
  private readonly nextArc: Int32Array;
  private readonly usedEdges: number[] = [];

  /** An undirected edge has its capacity in both directions. */
  constructor(network: Network, capacities?: Float64Array) {
    const { nodeCount, offsets, neighbors, edges } = adjacencyOf(network, "all");
    this.network = network;
    this.capacities = capacities ?? new Float64Array(network.from.length).fill(1);
    this.offsets = offsets;
    this.neighbors = neighbors;
    this.residualArcs = edges.map(
      (edge, at) => 2 * edge + Number(network.to[edge] !== neighbors[at]),
    );
    this.sinks = new Uint8Array(nodeCount);
    this.levels = new Int32Array(nodeCount).fill(-1);
    this.nextArc = new Int32Array(nodeCount);
    this.residuals = new Float64Array(2 * network.from.length);
    for (let edge = 0; edge < network.from.length; edge++) this.resetEdge(edge);
  }

  /** The largest flow from a source to the sinks, up to `limit`. It replaces the flow before. */
  from(source: number, limit: number = Infinity): number {
    while (this.usedEdges.length > 0) this.resetEdge(this.usedEdges.pop()!);
    let total = 0;
    for (let hasPath = true; hasPath && total < limit;) {
      const { nodes, hasSink } = this.buildLevelGraph(source);
      if (hasSink) total += this.blockingFlow(source, limit - total);
      for (const node of nodes) this.levels[node] = -1;
      hasPath = hasSink;
    }
    return total;
  }

  between(source: number, sink: number, limit?: number): number {
    this.sinks[sink] = 1;
    const total = this.from(source, limit);
    this.sinks[sink] = 0;
    return total;
  }

  /**
   * After a maximum flow, tells which edges lie in some minimum cut: the saturated ones whose ends
   * are in different strong components of the residual graph (Picard and Queyranne 1980).
   */
  minimumCutEdges(isSink: (node: number) => boolean, someSink: number): (edge: number) => boolean {
    const { network, residuals } = this;
    const merged = (node: number): number => (isSink(node) ? someSink : node);
    const from = new Int32Array(residuals.length);
    const to = new Int32Array(residuals.length);
    let count = 0;
    for (let arc = 0; arc < residuals.length; arc++) {
      if (residuals[arc] === 0) continue;
      from[count] = merged((arc & 1 ? network.to : network.from)[arc >> 1]);
      to[count++] = merged((arc & 1 ? network.from : network.to)[arc >> 1]);
    }
    const residualEdges = { from: from.subarray(0, count), to: to.subarray(0, count) };
    const { groups } = strongComponents({
      ...residualEdges,
      directed: true,
      nodeCount: network.nodeCount,
    });
    return (edge) =>
      residuals[2 * edge] === 0 &&
      groups[merged(network.from[edge])] !== groups[merged(network.to[edge])];
  }

  private resetEdge(edge: number): void {
    this.residuals[2 * edge] = this.capacities[edge];
    this.residuals[2 * edge + 1] = this.network.directed ? 0 : this.capacities[edge];
  }

  /** Numbers the nodes by their steps from the source, as far as the nearest sinks. */
  private buildLevelGraph(source: number): { nodes: number[]; hasSink: boolean } {
    const { offsets, neighbors, residualArcs, residuals, levels, nextArc, sinks } = this;
    const nodes = [source];
    let sinkLevel = Infinity;
    levels[source] = 0;
    for (let head = 0; head < nodes.length; head++) {
      const node = nodes[head];
      const isLast = levels[node] >= sinkLevel;
      nextArc[node] = offsets[isLast ? node + 1 : node];
      for (let at = nextArc[node]; at < offsets[node + 1]; at++) {
        const other = neighbors[at];
        if (levels[other] >= 0 || residuals[residualArcs[at]] === 0) continue;
        levels[other] = levels[node] + 1;
        nodes.push(other);
        if (sinks[other]) sinkLevel = levels[other];
      }
    }
    return { nodes, hasSink: sinkLevel < Infinity };
  }

  /** Augments along paths of the level graph, until none is left. */
  private blockingFlow(source: number, limit: number): number {
    const { offsets, neighbors, residualArcs, residuals, levels, nextArc, sinks } = this;
    const path: number[] = [];
    let total = 0;
    while (total < limit) {
      const node = path.length > 0 ? neighbors[path[path.length - 1]] : source;
      const at = nextArc[node];
      if (sinks[node]) {
        total += this.augment(path.splice(0), limit - total);
      } else if (at === offsets[node + 1]) {
        if (path.pop() === undefined) break;
        levels[node] = -1;
      } else if (residuals[residualArcs[at]] > 0 && levels[neighbors[at]] === levels[node] + 1) {
        path.push(at);
      } else {
        nextArc[node]++;
      }
    }
    return total;
  }

  private augment(path: readonly number[], limit: number): number {
    const { residualArcs, residuals } = this;
    const amount = path.reduce(
      (bottleneck, at) => Math.min(bottleneck, residuals[residualArcs[at]]),
      limit,
    );
    for (const at of path) {
      residuals[residualArcs[at]] -= amount;
      residuals[residualArcs[at] ^ 1] += amount;
      this.usedEdges.push(residualArcs[at] >> 1);
    }
    return amount;
  }
}
