import { degrees, type Direction, type Network } from "../../record/network.js";
import { strengths } from "../structure/strength.js";

/**
 * The mean total degree at the far ends of each node's edges, weighted by the edges (Barrat et al.
 * 2004, "The architecture of complex weighted networks").
 */
export function meanNeighborDegrees(
  network: Network,
  direction: Direction,
  weights: Float64Array | undefined,
): Float64Array {
  const { from, to } = network;
  const way = network.directed ? direction : "all";
  const counts = degrees(network, "all");
  const sums = new Float64Array(network.nodeCount);
  for (let edge = 0; edge < from.length; edge++) {
    const weight = weights ? weights[edge] : 1;
    if (way !== "in") sums[from[edge]] += weight * counts[to[edge]];
    if (way !== "out") sums[to[edge]] += weight * counts[from[edge]];
  }
  const totals = weights || way !== "all" ? strengths(network, way, weights) : counts;
  for (let node = 0; node < sums.length; node++) sums[node] /= totals[node];
  return sums;
}
