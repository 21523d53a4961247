import { identity } from "../../numeric/partition.js";
import { dot } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import type { Network } from "../../record/network.js";
import { strongComponents } from "../structure/components.js";
import { type EigenSettings, eigenvectorCentrality } from "./eigenvector.js";

/** The spectral radius of the adjacency matrix, as the Rayleigh quotient of its eigenvector. */
export function leadingEigenvalue(
  whole: Network,
  directed: boolean,
  settings: EigenSettings,
  report: Report,
): number {
  const isOneWay = directed && whole.directed;
  const { network, weights } = isOneWay
    ? withinStrongComponents(whole, settings.weights)
    : { network: whole, weights: settings.weights };
  const { from, to } = network;
  if (from.length === 0) return 0;
  const scores = eigenvectorCentrality(
    network,
    isOneWay ? "in" : "all",
    { ...settings, weights },
    report,
  );
  let total = 0;
  for (let edge = 0; edge < from.length; edge++) {
    total += (weights?.[edge] ?? 1) * scores[from[edge]] * scores[to[edge]];
  }
  return ((isOneWay ? 1 : 2) * total) / dot(scores, scores);
}

/** The other edges change no eigenvalue, but can keep the eigenvector from settling. */
function withinStrongComponents(
  whole: Network,
  weights: Float64Array | undefined,
): { network: Network; weights: Float64Array | undefined } {
  const { groups } = strongComponents(whole);
  const kept = identity(whole.from.length).filter(
    (edge) => groups[whole.from[edge]] === groups[whole.to[edge]],
  );
  const [from, to] = [whole.from, whole.to].map((ends) => kept.map((edge) => ends[edge]));
  return {
    network: { ...whole, from, to },
    weights: weights && Float64Array.from(kept, (edge) => weights[edge]),
  };
}
