import { addMultiple, divide, sum } from "../../../numeric/vectors.js";
import type { Network } from "../../../record/network.js";
import { strengths } from "../../structure/strength.js";
import { type ModularityGraph, modularityGraphOf } from "../modularity-graph.js";

const DAMPING = 0.85;
const TOLERANCE = 1e-13;

/**
 * The graph whose weights are a random walk's flows, which add up to 1. A node's in-strength is
 * then the share of the steps that visit it.
 */
export function flowGraphOf(network: Network, weights: Float64Array | undefined): ModularityGraph {
  const own = weights?.slice() ?? new Float64Array(network.from.length).fill(1);
  const shares = divide(own, sum(own) || 1);
  const flows = network.directed ? directedFlows(network, shares) : shares;
  return modularityGraphOf(network, flows, 0);
}

/**
 * The walk jumps to a random edge, now and then and from dead ends, and its jumps are not coded
 * (Lambiotte and Rosvall 2012, "Ranking and clustering of nodes in networks with smart
 * teleportation").
 */
function directedFlows(network: Network, shares: Float64Array): Float64Array {
  const { from, to } = network;
  const jumps = strengths(network, "out", shares);
  const chances = shares.map((share, edge) => share && share / jumps[from[edge]]);
  // The expected visits between two jumps, which are proportional to the visit rates.
  const visits = jumps.slice();
  let arrivals = jumps.slice();
  while (sum(arrivals) > TOLERANCE) {
    const next = new Float64Array(network.nodeCount);
    for (let edge = 0; edge < from.length; edge++) {
      next[to[edge]] += DAMPING * chances[edge] * arrivals[from[edge]];
    }
    addMultiple(visits, 1, next);
    arrivals = next;
  }
  const flows = chances.map((chance, edge) => chance * visits[from[edge]]);
  return divide(flows, sum(flows) || 1);
}
