import { sum } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import type { Network } from "../../record/network.js";
import { distanceSums } from "../paths/distance-sums.js";
import { searchRows } from "../paths/shortest-paths.js";

/** How far the sum of all finite distances, direction ignored, drops without each node. */
export function closenessVitality(
  network: Network,
  lengths: Float64Array | undefined,
  report: Report,
): Float64Array {
  const totalOf = (variant: Network): number =>
    sum(distanceSums(searchRows(variant, "all", lengths)).totals);
  const whole = totalOf(network);
  return new Float64Array(network.nodeCount).map((_, node) => {
    // The node's edges turn into loops, so that all other edges keep their places and lengths.
    const from = network.from.map((tail, edge) => (network.to[edge] === node ? node : tail));
    const to = network.to.map((head, edge) => (network.from[edge] === node ? node : head));
    const drop = whole - totalOf({ ...network, from, to });
    report(node + 1, network.nodeCount);
    return drop;
  });
}
