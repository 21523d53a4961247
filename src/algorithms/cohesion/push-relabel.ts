import { adjacencyOf, type Network } from "../../record/network.js";
import { mapList, range } from "../../support/lists.js";
import { type Preflow, returnExcess } from "./preflow.js";

const NONE = -1;
/** A preflow this many times the flow rounds away too many of its digits. */
const MAX_OVERSUPPLY = 2 ** 16;

export interface MaximumFlow {
  readonly value: number;
  /** The edges of a minimum cut. */
  cut(): number[];
  /** What each edge carries from its `from` to its `to`, with no flow round a cycle. */
  flows(): number[];
}

/**
 * One maximum flow, by Goldberg and Tarjan (1988), "A new approach to the maximum-flow problem".
 * Unlike augmenting paths, it moves many small amounts along a shared way together. An undirected
 * edge has its capacity in both directions.
 */
export function maximumFlow(
  network: Network,
  capacities: Float64Array | undefined,
  source: number,
  sink: number,
): MaximumFlow {
  let search = new PushRelabel(network, capacities, source, sink);
  const supply = search.run(Infinity);
  const estimate = search.excess[sink];
  if (estimate > 0 && supply > MAX_OVERSUPPLY * estimate) {
    search = new PushRelabel(network, capacities, source, sink);
    search.run(2 * estimate);
  }
  return {
    value: search.excess[sink],
    cut: () => search.cut(),
    flows() {
      returnExcess(search, source, sink);
      // Adding 0 turns the -0 of an emptied arc into 0.
      return mapList(search.forwardArcs, (arc) => search.sent[arc] + 0);
    },
  };
}

/** The highest node goes first, with global relabelling (Cherkassky and Goldberg 1997). */
class PushRelabel implements Preflow {
  readonly nodeCount: number;
  readonly offsets: Int32Array;
  readonly neighbors: Int32Array;
  readonly twins: Int32Array;
  readonly sent: Float64Array;
  readonly excess: Float64Array;
  /** The arc of each edge that leaves its `from`. */
  readonly forwardArcs: Int32Array;
  private readonly network: Network;
  private readonly source: number;
  private readonly sink: number;
  private readonly capacities: Float64Array;
  /** A lower bound on each node's steps to the sink, or the number of nodes if it has no way. */
  private readonly heights: Int32Array;
  private readonly heightCounts: Int32Array;
  private readonly nextArc: Int32Array;
  /** The nodes with excess, as a linked list for each height. */
  private readonly firstActive: Int32Array;
  private readonly nextActive: Int32Array;
  private top: number = NONE;
  private relabelWork: number = 0;

  constructor(
    network: Network,
    capacities: Float64Array | undefined,
    source: number,
    sink: number,
  ) {
    const { nodeCount, offsets, neighbors, edges } = adjacencyOf(network, "all");
    this.network = network;
    this.source = source;
    this.sink = sink;
    this.nodeCount = nodeCount;
    this.offsets = offsets;
    this.neighbors = neighbors;
    this.twins = new Int32Array(edges.length);
    this.sent = new Float64Array(edges.length);
    this.capacities = new Float64Array(edges.length);
    this.forwardArcs = new Int32Array(network.from.length);
    this.excess = new Float64Array(nodeCount);
    this.heights = new Int32Array(nodeCount);
    this.heightCounts = new Int32Array(nodeCount + 1);
    this.nextArc = offsets.slice(0, nodeCount);
    this.firstActive = new Int32Array(nodeCount);
    this.nextActive = new Int32Array(nodeCount);
    this.pairArcs(capacities);
  }

  /** Floods the source's arcs, each with at most `bound`. Returns what it supplied. */
  run(bound: number): number {
    const { offsets, capacities, firstActive, source } = this;
    for (let at = offsets[source]; at < offsets[source + 1]; at++) {
      this.push(source, at, Math.min(capacities[at], bound));
    }
    const supply = -this.excess[source];
    this.relabelAll();
    while (this.top > 0) {
      const node = firstActive[this.top];
      if (node === NONE) {
        this.top--;
        continue;
      }
      firstActive[this.top] = this.nextActive[node];
      this.discharge(node);
      if (this.relabelWork > this.nodeCount + capacities.length) this.relabelAll();
    }
    return supply;
  }

  /** The edges into the nodes that can still reach the sink. */
  cut(): number[] {
    const { heights, nodeCount } = this;
    const { directed, from, to } = this.network;
    this.relabelAll();
    const enters = (a: number, b: number): boolean =>
      heights[a] === nodeCount && heights[b] < nodeCount;
    return range(from.length).filter(
      (edge) => enters(from[edge], to[edge]) || (!directed && enters(to[edge], from[edge])),
    );
  }

  /** A row lists its edges in table order, so one pass over the edges meets their arcs. */
  private pairArcs(capacities: Float64Array | undefined): void {
    const { directed, from, to } = this.network;
    for (let edge = 0; edge < from.length; edge++) {
      const forward = this.nextArc[from[edge]]++;
      const backward = this.nextArc[to[edge]]++;
      this.twins[forward] = backward;
      this.twins[backward] = forward;
      this.forwardArcs[edge] = forward;
      if (from[edge] === to[edge]) continue;
      this.capacities[forward] = capacities ? capacities[edge] : 1;
      if (!directed) this.capacities[backward] = this.capacities[forward];
    }
  }

  private discharge(node: number): void {
    const { offsets, neighbors, capacities, sent, heights, excess, nextArc } = this;
    const end = offsets[node + 1];
    while (heights[node] < this.nodeCount) {
      const below = heights[node] - 1;
      for (let at = nextArc[node]; at < end; at++) {
        const other = neighbors[at];
        if (sent[at] >= capacities[at] || heights[other] !== below) continue;
        if (excess[other] === 0) this.activate(other);
        this.push(node, at, excess[node]);
        if (excess[node] > 0) continue;
        nextArc[node] = at;
        return;
      }
      this.relabel(node);
    }
  }

  /** An arc that is filled gets exactly its capacity, whatever the rounding. */
  private push(node: number, arc: number, most: number): void {
    const { sent, excess } = this;
    const room = this.capacities[arc] - sent[arc];
    sent[arc] = most < room ? sent[arc] + most : this.capacities[arc];
    sent[this.twins[arc]] = -sent[arc];
    excess[node] -= Math.min(most, room);
    excess[this.neighbors[arc]] += Math.min(most, room);
  }

  private relabel(node: number): void {
    const { offsets, neighbors, capacities, sent, heights, heightCounts } = this;
    let height = this.nodeCount;
    // No way to the sink leads across a height that no node has.
    if (--heightCounts[heights[node]] > 0) {
      for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
        if (sent[at] < capacities[at]) height = Math.min(height, heights[neighbors[at]] + 1);
      }
    }
    heights[node] = height;
    heightCounts[height]++;
    this.nextArc[node] = offsets[node];
    this.relabelWork += 1 + offsets[node + 1] - offsets[node];
  }

  /** Makes the heights exact, by a search back from the sink. */
  private relabelAll(): void {
    const { nodeCount, offsets, neighbors, twins, capacities, sent, heights } = this;
    heights.fill(nodeCount);
    heights[this.sink] = 0;
    this.heightCounts.fill(0);
    this.firstActive.fill(NONE);
    this.top = NONE;
    this.relabelWork = 0;
    const queue = new Int32Array(nodeCount);
    queue[0] = this.sink;
    for (let head = 0, tail = 1; head < tail; head++) {
      const node = queue[head];
      this.heightCounts[heights[node]]++;
      this.nextArc[node] = offsets[node];
      if (this.excess[node] > 0) this.activate(node);
      for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
        const other = neighbors[at];
        if (heights[other] < nodeCount || other === this.source) continue;
        if (-sent[at] >= capacities[twins[at]]) continue;
        heights[other] = heights[node] + 1;
        queue[tail++] = other;
      }
    }
  }

  private activate(node: number): void {
    const height = this.heights[node];
    this.nextActive[node] = this.firstActive[height];
    this.firstActive[height] = node;
    this.top = Math.max(this.top, height);
  }
}
