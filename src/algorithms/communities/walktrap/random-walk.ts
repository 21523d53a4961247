import { sum } from "../../../numeric/vectors.js";
import { degrees, type Network } from "../../../record/network.js";
import { strengths } from "../../structure/strength.js";
import type { Ties } from "../modularity-graph.js";

/** How a random walk moves. A walk is held as each node's probability over its strength. */
export interface WalkRules {
  readonly ties: Ties;
  /** For each node, the weight of staying there. */
  readonly stays: Float64Array;
  /** 1 over each node's strength. */
  readonly inverses: Float64Array;
}

/** The inner products of the walk of one group at a time with those of other groups. */
export interface WalkProducts {
  /** Single nodes come first, in table order. */
  setOut(group: number, members: readonly number[]): void;
  productWith(members: readonly number[]): number;
  /** Hears that a group has been merged into another, and makes up `share` of it. */
  blend?(kept: number, gone: number, share: number): void;
}

/** Each node gets one more loop, of the mean weight of its edges. */
export function rulesOf(
  network: Network,
  weights: Float64Array | undefined,
  ties: Ties,
): WalkRules {
  const counts = degrees(network, "all");
  const totals = strengths(network, "all", weights).map((own, node) =>
    own > 0 ? own + own / counts[node] : 1,
  );
  const leaving = (node: number): number =>
    sum(ties.weights.subarray(ties.offsets[node], ties.offsets[node + 1]));
  return {
    ties,
    stays: totals.map((total, node) => total - leaving(node)),
    inverses: totals.map((total) => 1 / total),
  };
}
