import type { Adjacency, Direction, Network } from "../../record/network.js";

/**
 * The sum of the weights at each node's edge ends. A loop has two, unless `loops` leaves it out.
 */
export function strengths(
  network: Network,
  wanted: Direction,
  weights: Float64Array | undefined,
  loops: boolean = true,
): Float64Array {
  const { from, to } = network;
  const leaving = !network.directed || wanted !== "in";
  const entering = !network.directed || wanted !== "out";
  const totals = new Float64Array(network.nodeCount);
  for (let edge = 0; edge < from.length; edge++) {
    if (!loops && from[edge] === to[edge]) continue;
    const weight = weights ? weights[edge] : 1;
    if (leaving) totals[from[edge]] += weight;
    if (entering) totals[to[edge]] += weight;
  }
  return totals;
}

/** The edges' weights in the order of the arcs, so that a loop over rows reads them in a line. */
export function arcWeights({ edges }: Adjacency, weights: Float64Array | undefined): Float64Array {
  const byArc = new Float64Array(edges.length);
  if (!weights) return byArc.fill(1);
  for (let at = 0; at < edges.length; at++) byArc[at] = weights[edges[at]];
  return byArc;
}
