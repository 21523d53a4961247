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

/** Compressed rows: a node's neighbours run from `offsets[node]` up to `offsets[node + 1]`. */
export interface Neighbors {
  readonly nodeCount: number;
  readonly offsets: Int32Array;
  readonly neighbors: Int32Array;
}

/** Rows in edge-table order, in which arc `at` leads along the edge `edges[at]`. */
export interface Adjacency extends Neighbors {
  readonly edges: Int32Array;
}

const built = new WeakMap<Network, Partial<Record<Direction, Neighbors | Adjacency>>>();

/**
 * The neighbours of each node, once for each edge, built once per network. Every direction of an
 * undirected network is `"all"`, in which each edge gives two arcs, so that a loop stands twice in
 * its node's row.
 */
export function neighborRows(network: Network, wanted: Direction): Neighbors {
  const way = network.directed ? wanted : "all";
  return built.get(network)?.[way] ?? remember(network, way, buildRows(network, way, false));
}

/** The {@link neighborRows} with their edges, which take half as long again to list. */
export function adjacencyOf(network: Network, wanted: Direction): Adjacency {
  const way = network.directed ? wanted : "all";
  const known = builtAdjacency(network, way);
  return known ?? remember(network, way, buildRows(network, way, true) as Adjacency);
}

/** The arcs of each node, if they have been built. */
export function builtAdjacency(network: Network, wanted: Direction): Adjacency | undefined {
  const rows = built.get(network)?.[network.directed ? wanted : "all"];
  return rows && "edges" in rows ? rows : undefined;
}

function remember<Rows extends Neighbors>(network: Network, way: Direction, rows: Rows): Rows {
  built.set(network, { ...built.get(network), [way]: rows });
  return rows;
}

function buildRows(network: Network, way: Direction, withEdges: boolean): Neighbors | Adjacency {
  const { nodeCount } = network;
  const offsets = new Int32Array(nodeCount + 1);
  offsets.set(degrees(network, way), 1);
  for (let node = 0; node < nodeCount; node++) offsets[node + 1] += offsets[node];
  const neighbors = new Int32Array(offsets[nodeCount]);
  const edges = new Int32Array(withEdges ? neighbors.length : 0);
  dealArcs(network, way, offsets.slice(), neighbors, edges);
  return withEdges ? { nodeCount, offsets, neighbors, edges } : { nodeCount, offsets, neighbors };
}

/** Puts each arc at the `next` free place of its row. The list of edges may be empty. */
function dealArcs(
  { from, to }: Network,
  way: Direction,
  next: Int32Array,
  neighbors: Int32Array,
  edges: Int32Array,
): void {
  const isForward = way !== "in";
  const isBackward = way !== "out";
  const withEdges = edges.length > 0;
  for (let edge = 0; edge < from.length; edge++) {
    if (isForward) {
      if (withEdges) edges[next[from[edge]]] = edge;
      neighbors[next[from[edge]]++] = to[edge];
    }
    if (isBackward) {
      if (withEdges) edges[next[to[edge]]] = edge;
      neighbors[next[to[edge]]++] = from[edge];
    }
  }
}

/** The number of edge ends at each node. A loop has two, unless `loops` leaves it out. */
export function degrees(network: Network, wanted: Direction, loops: boolean = true): Int32Array {
  const { from, to } = network;
  const way = network.directed ? wanted : "all";
  const counts = new Int32Array(network.nodeCount);
  if (way !== "in") countEnds(from, counts);
  if (way !== "out") countEnds(to, counts);
  if (loops) return counts;
  for (let edge = 0; edge < from.length; edge++) {
    if (from[edge] === to[edge]) counts[from[edge]] -= way === "all" ? 2 : 1;
  }
  return counts;
}

function countEnds(ends: Int32Array, counts: Int32Array): void {
  for (let edge = 0; edge < ends.length; edge++) counts[ends[edge]]++;
}

/** The network in which each edge, undirected or not, runs from its `from` to its `to`. */
export function storedDirections(network: Network): Network {
  return network.directed ? network : { ...network, directed: true };
}
