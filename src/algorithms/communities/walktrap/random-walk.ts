import { degrees, type Network } from "../../../record/network.js";
import { strengths } from "../../structure/strength.js";
import { type ModularityGraph, weightToNeighbors } from "../modularity-graph.js";

/** How a random walk moves. A walk is held as each node's probability over its strength. */
export interface RandomWalk {
  readonly graph: ModularityGraph;
  /** For each node, the weight of staying there. */
  readonly loopWeights: Float64Array;
  /** 1 over each node's strength. */
  readonly inverseStrengths: Float64Array;
}

/** The inner products of the walk of one group at a time with those of other groups. */
export interface WalkProducts {
  /** Single nodes come first, in table order. */
  startFrom(group: number, members: readonly number[]): void;
  productWith(members: readonly number[]): number;
  /** Hears that a group has been merged into another, and makes up `share` of it. */
  merge?(kept: number, absorbed: number, share: number): void;
}

/** Each node gets one more loop, of the mean weight of its edges. */
export function randomWalkOf(
  network: Network,
  weights: Float64Array | undefined,
  graph: ModularityGraph,
): RandomWalk {
  const counts = degrees(network, "all");
  const totals = strengths(network, "all", weights).map((own, node) =>
    own > 0 ? own + own / counts[node] : 1,
  );
  const leaving = weightToNeighbors(graph);
  return {
    graph,
    loopWeights: totals.map((total, node) => total - leaving[node]),
    inverseStrengths: totals.map((total) => 1 / total),
  };
}
