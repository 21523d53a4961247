// Burt 1992, "Structural holes". Only a triangle makes a tie redundant, so both measures list the
// triangles and never a hub's pairs of neighbours.
import type { Network } from "../../record/network.js";
import { strengths } from "../structure/strength.js";
import { forEachTriangle } from "../structure/triangles.js";
import { forEachTie, type TieRows, tieRows } from "./tie-rows.js";

/** The weight between the ends of each arc, in both directions together. */
function tieWeights(rows: TieRows, weights: Float64Array | undefined): Float64Array {
  const totals = new Float64Array(rows.neighbors.length);
  rows.arcOfEdge.forEach((arc, edge) => arc >= 0 && (totals[arc] += weights?.[edge] ?? 1));
  return totals;
}

/** Σⱼ (pᵢⱼ + Σₖ pᵢₖ pₖⱼ)² over the neighbours j, where pᵢⱼ is j's share of the ties of i. */
export function constraint(network: Network, weights: Float64Array | undefined): Float64Array {
  const rows = tieRows(network);
  const ties = tieWeights(rows, weights);
  const totals = strengths(network, "all", weights, false);
  // A tie's own weight and its weights through third nodes are the same from either end.
  const investments = ties.slice();
  forEachTriangle(rows, (a, ab, ac, bc) => {
    if (ties[ab] === 0 || ties[ac] === 0 || ties[bc] === 0) return;
    investments[bc] += ties[ab] * (ties[ac] / totals[a]);
    investments[ac] += ties[ab] * (ties[bc] / totals[rows.neighbors[ab]]);
    investments[ab] += ties[ac] * (ties[bc] / totals[rows.neighbors[ac]]);
  });
  const scores = totals.map((total) => (total > 0 ? 0 : NaN));
  forEachTie(rows, (tail, head, arc) => {
    scores[tail] += (investments[arc] / totals[tail]) ** 2;
    scores[head] += (investments[arc] / totals[head]) ** 2;
  });
  return scores;
}

/** Σⱼ (1 − Σₖ pᵢₖ mⱼₖ), where mⱼₖ is the tie from j to k over the strongest tie of j. */
export function effectiveSize(network: Network, weights: Float64Array | undefined): Float64Array {
  const rows = tieRows(network);
  const ties = tieWeights(rows, weights);
  const totals = strengths(network, "all", weights, false);
  const strongest = new Float64Array(network.nodeCount);
  const sizes = totals.map((total) => (total > 0 ? 0 : NaN));
  const meet = (node: number, weight: number): void => {
    strongest[node] = Math.max(strongest[node], weight);
    if (weight > 0) sizes[node]++;
  };
  forEachTie(rows, (tail, head, arc) => {
    meet(tail, ties[arc]);
    meet(head, ties[arc]);
  });
  const discount = (i: number, j: number, k: number, ij: number, ik: number, jk: number): void => {
    sizes[i] -= (ties[ik] / totals[i]) * (ties[jk] / strongest[j]);
    sizes[i] -= (ties[ij] / totals[i]) * (ties[jk] / strongest[k]);
  };
  forEachTriangle(rows, (a, ab, ac, bc) => {
    if (ties[ab] === 0 || ties[ac] === 0 || ties[bc] === 0) return;
    const b = rows.neighbors[ab];
    const c = rows.neighbors[ac];
    discount(a, b, c, ab, ac, bc);
    discount(b, a, c, ab, bc, ac);
    discount(c, a, b, ac, bc, ab);
  });
  return sizes;
}
