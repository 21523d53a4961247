import { oneOf } from "../support/options.js";

/** Which edges of a node count: those that leave it, those that enter it, or both. */
export type Direction = "out" | "in" | "all";

/** Reads the `direction` option. */
export const direction = oneOf<Direction>(["out", "in", "all"]);

/**
 * The bare structure of a graph, as algorithms see it. Nodes and edges are positions from 0, in
 * table order. The arrays are shared: never write to them.
 */
export interface Network {
  readonly directed: boolean;
  readonly nodeCount: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
}

/**
 * Compressed rows: the arcs of a node run from `offsets[node]` up to `offsets[node + 1]`, in
 * edge-table order. Arc `at` leads to `neighbors[at]` along the edge `edges[at]`.
 */
export interface Adjacency {
  readonly nodeCount: number;
  readonly offsets: Int32Array;
  readonly neighbors: Int32Array;
  readonly edges: Int32Array;
}

const built = new WeakMap<Network, Partial<Record<Direction, Adjacency>>>();

/**
 * The arcs of each node, built once per network. Every direction of an undirected network is
 * `"all"`, in which each edge gives two arcs, so that a loop stands twice in its node's row.
 */
export function adjacencyOf(network: Network, wanted: Direction): Adjacency {
  const known = built.get(network) ?? {};
  built.set(network, known);
  const way = network.directed ? wanted : "all";
  return (known[way] ??= buildAdjacency(network, way !== "in", way !== "out"));
}

/** The arcs of each node, if they have been built. */
export function builtAdjacency(network: Network, wanted: Direction): Adjacency | undefined {
  return built.get(network)?.[network.directed ? wanted : "all"];
}

function buildAdjacency(network: Network, forward: boolean, backward: boolean): Adjacency {
  const { nodeCount, from, to } = network;
  const offsets = new Int32Array(nodeCount + 1);
  if (forward) for (let edge = 0; edge < from.length; edge++) offsets[from[edge] + 1]++;
  if (backward) for (let edge = 0; edge < to.length; edge++) offsets[to[edge] + 1]++;
  for (let node = 0; node < nodeCount; node++) offsets[node + 1] += offsets[node];
  const next = offsets.slice(0, nodeCount);
  const neighbors = new Int32Array(offsets[nodeCount]);
  const edges = new Int32Array(offsets[nodeCount]);
  for (let edge = 0; edge < from.length; edge++) {
    if (forward) {
      const at = next[from[edge]]++;
      neighbors[at] = to[edge];
      edges[at] = edge;
    }
    if (backward) {
      const at = next[to[edge]]++;
      neighbors[at] = from[edge];
      edges[at] = edge;
    }
  }
  return { nodeCount, offsets, neighbors, edges };
}

/** The number of edge ends at each node. A loop has two, unless `loops` leaves it out. */
export function degrees(network: Network, wanted: Direction, loops: boolean = true): Int32Array {
  const { from, to } = network;
  const way = network.directed ? wanted : "all";
  const counts = new Int32Array(network.nodeCount);
  for (let edge = 0; edge < from.length; edge++) {
    if (!loops && from[edge] === to[edge]) continue;
    if (way !== "in") counts[from[edge]]++;
    if (way !== "out") counts[to[edge]]++;
  }
  return counts;
}

/** The network in which each edge, undirected or not, runs from its `from` to its `to`. */
export function storedDirections(network: Network): Network {
  return network.directed ? network : { ...network, directed: true };
}
