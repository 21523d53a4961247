import { largest, sum } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import { degrees, type Direction, neighborRows, type Network } from "../../record/network.js";
import { distanceSums } from "../paths/distance-sums.js";
import { betweenness } from "./betweenness.js";
import { eigenvectorCentrality, MAX_EIGEN_ITERATIONS } from "./eigenvector.js";

/** The centralities that a centralization can be taken of. */
export type CentralizationMeasure = "degree" | "betweenness" | "closeness" | "eigen";

interface CentralityIndex {
  readonly defaultDirection: Direction;
  scores(network: Network, direction: Direction, report: Report): ArrayLike<number>;
  /** What a star of n nodes comes to. `oneWay` says that direction is followed. */
  theoreticalMax(n: number, oneWay: boolean, directed: boolean): number;
}

const INDICES: Record<CentralizationMeasure, CentralityIndex> = {
  degree: {
    defaultDirection: "all",
    scores: (network, direction) => degrees(network, direction, false),
    theoreticalMax: (n, oneWay, directed) =>
      (n - 1) * (oneWay ? n - 1 : (directed ? 2 : 1) * (n - 2)),
  },
  betweenness: {
    defaultDirection: "out",
    scores: (network, direction, report) =>
      betweenness(network, "node", { directed: direction !== "all", lengths: undefined }, report),
    theoreticalMax: (n, oneWay) => ((n - 1) ** 2 * (n - 2)) / (oneWay ? 1 : 2),
  },
  closeness: {
    defaultDirection: "out",
    scores(network, direction, report) {
      const { counts, totals } = distanceSums(neighborRows(network, direction), report);
      return counts.map((count, node) => count / totals[node]);
    },
    theoreticalMax: (n, oneWay) => (oneWay ? (n - 1) ** 2 / n : ((n - 1) * (n - 2)) / (2 * n - 3)),
  },
  eigen: {
    defaultDirection: "all",
    scores: (network, direction, report) =>
      eigenvectorCentrality(network, direction, { maxIterations: MAX_EIGEN_ITERATIONS }, report),
    theoreticalMax: (n, oneWay) => n - (oneWay ? 1 : 2),
  },
};

export const CENTRALIZATION_MEASURES = Object.keys(INDICES) as CentralizationMeasure[];

/** Freeman (1979), "Centrality in social networks: conceptual clarification". */
export function centralization(
  network: Network,
  measure: CentralizationMeasure,
  wanted: Direction | undefined,
  report: Report,
): number {
  const { nodeCount, directed } = network;
  const index = INDICES[measure];
  const direction = wanted ?? index.defaultDirection;
  const theoreticalMax = index.theoreticalMax(nodeCount, directed && direction !== "all", directed);
  if (nodeCount < 2 || theoreticalMax <= 0) return NaN;
  const scores = index.scores(network, direction, report);
  return (nodeCount * largest(scores) - sum(scores)) / theoreticalMax;
}
