import {
  type Adjacency,
  adjacencyOf,
  degrees,
  type Direction,
  neighborRows,
  type Neighbors,
  type Network,
} from "../../record/network.js";

/**
 * The sum of the weights at each node's edge ends. A loop has two, unless `loops` leaves it out.
 */
export function strengths(
  network: Network,
  wanted: Direction,
  weights: Float64Array | undefined,
  loops: boolean = true,
): Float64Array {
  if (!weights) return new Float64Array(degrees(network, wanted, loops));
  const { from, to } = network;
  const leaving = !network.directed || wanted !== "in";
  const entering = !network.directed || wanted !== "out";
  const totals = new Float64Array(network.nodeCount);
  for (let edge = 0; edge < from.length; edge++) {
    if (!loops && from[edge] === to[edge]) continue;
    if (leaving) totals[from[edge]] += weights[edge];
    if (entering) totals[to[edge]] += weights[edge];
  }
  return totals;
}

/** Compressed rows, with the weight of each arc unless all are 1. */
export function weightedRows(
  network: Network,
  direction: Direction,
  edgeWeights: Float64Array | undefined,
): Neighbors & { readonly weights: Float64Array | undefined } {
  const weights = edgeWeights && arcWeights(adjacencyOf(network, direction), edgeWeights);
  const { nodeCount, offsets, neighbors } = neighborRows(network, direction);
  return { nodeCount, offsets, neighbors, weights };
}

/** The edges' weights in the order of the arcs, so that a loop over rows reads them in a line. */
export function arcWeights({ edges }: Adjacency, weights: Float64Array | undefined): Float64Array {
  const byArc = new Float64Array(edges.length);
  if (!weights) return byArc.fill(1);
  for (let at = 0; at < edges.length; at++) byArc[at] = weights[edges[at]];
  return byArc;
}
