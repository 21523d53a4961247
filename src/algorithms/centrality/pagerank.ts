import { divide, sum } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import { adjacencyOf, type Network } from "../../record/network.js";
import { GraphError } from "../../support/errors.js";
import { counted } from "../../support/messages.js";
import type { Neighbors } from "../structure/neighbors.js";
import { arcWeights, strengths } from "../structure/strength.js";

export interface PagerankSettings {
  readonly directed: boolean;
  readonly damping: number;
  readonly tol: number;
  readonly maxIterations: number;
}

interface Walk {
  readonly sources: Neighbors;
  readonly weights: Float64Array | undefined;
  /** The damping over the weight that leaves each node, or 0 at a dead end. */
  readonly rates: Float64Array;
  readonly ranks: Float64Array;
  /** What each node passes on along one unit of weight. */
  readonly outflows: Float64Array;
}

/**
 * PageRank (Brin and Page 1998) by Gauss-Seidel sweeps, which take about half the steps of the
 * power method (Arasu et al. 2002, "PageRank computation and the structure of the web").
 */
export function pagerank(
  network: Network,
  edgeWeights: Float64Array | undefined,
  { directed, damping, tol, maxIterations }: PagerankSettings,
  report: Report,
): Float64Array {
  const { nodeCount } = network;
  const sources = adjacencyOf(network, directed ? "in" : "all");
  const rates = strengths(network, directed ? "out" : "all", edgeWeights);
  const ranks = new Float64Array(nodeCount).fill(1 / nodeCount);
  const outflows = new Float64Array(nodeCount);
  let teleportedRank = 0;
  for (let node = 0; node < nodeCount; node++) {
    teleportedRank += ranks[node] * (rates[node] > 0 ? 1 - damping : 1);
    if (rates[node] > 0) rates[node] = damping / rates[node];
    outflows[node] = ranks[node] * rates[node];
  }
  const weights = edgeWeights && arcWeights(sources, edgeWeights);
  const walk = { sources, weights, rates, ranks, outflows };
  for (let round = 0; round < maxIterations; round++) {
    const { change, total, danglingRank } = gaussSeidelSweep(walk, teleportedRank / nodeCount);
    if (change <= tol * total && (total > 0 || nodeCount === 0)) {
      return divide(ranks, sum(ranks));
    }
    teleportedRank = (1 - damping) * (total - danglingRank) + danglingRank;
    report(Math.max(0, Math.log(change / total) / Math.log(tol)), 1);
  }
  const found = `the ranks did not settle in ${counted(maxIterations, "iteration")}`;
  throw new GraphError("notConverged", `${found}. Lower damping, or raise maxIterations or tol.`);
}

function gaussSeidelSweep(
  walk: Walk,
  teleport: number,
): Record<"change" | "total" | "danglingRank", number> {
  const { weights, rates, ranks, outflows } = walk;
  const { nodeCount, offsets, neighbors } = walk.sources;
  let change = 0;
  let total = 0;
  let danglingRank = 0;
  for (let node = 0, at = 0; node < nodeCount; node++) {
    const end = offsets[node + 1];
    let rank = teleport;
    if (weights) for (; at < end; at++) rank += weights[at] * outflows[neighbors[at]];
    else for (; at < end; at++) rank += outflows[neighbors[at]];
    change += Math.abs(rank - ranks[node]);
    total += rank;
    if (rates[node] === 0) danglingRank += rank;
    ranks[node] = rank;
    outflows[node] = rank * rates[node];
  }
  return { change, total, danglingRank };
}
