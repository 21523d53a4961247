import { correlation } from "../../numeric/correlation.js";
import type { Report } from "../../platform/progress.js";

export type EquivalenceMethod = "hamming" | "euclidean" | "correlation";

type ProfileMeasure = (a: Float64Array, b: Float64Array) => number;

const hamming: ProfileMeasure = (a, b) => {
  let total = 0;
  for (let at = 0; at < a.length; at++) total += Math.abs(a[at] - b[at]);
  return total;
};

const euclidean: ProfileMeasure = (a, b) => {
  let total = 0;
  for (let at = 0; at < a.length; at++) total += (a[at] - b[at]) ** 2;
  return Math.sqrt(total);
};

const MEASURES: Record<EquivalenceMethod, ProfileMeasure> = {
  hamming,
  euclidean,
  correlation: (a, b) => correlation(a, b) || 0,
};

/**
 * Compares the ties of every two nodes with all the others, sent and received (Lorrain and White
 * 1971, "Structural equivalence of individuals in social networks").
 */
export function structuralEquivalence(
  cells: Float64Array,
  size: number,
  method: EquivalenceMethod,
  report: Report,
): Float64Array {
  const profiles = Array.from({ length: size }, (_, node) =>
    new Float64Array(2 * size).map((__, at) =>
      at % 2 === 0 ? cells[node * size + at / 2] : cells[(at >> 1) * size + node],
    ),
  );
  const first = new Float64Array(2 * size);
  const second = new Float64Array(2 * size);
  const result = new Float64Array(size * size);
  for (let low = 0; low < size; low++) {
    for (let high = low; high < size; high++) {
      const a = without(profiles[low], low, high, first);
      const b = without(profiles[high], low, high, second);
      result[low * size + high] = result[high * size + low] = MEASURES[method](a, b);
    }
    report(size ** 2 - (size - low - 1) ** 2, size ** 2);
  }
  return result;
}

/** A profile less the ties with the two nodes that are compared. */
function without(
  profile: Float64Array,
  low: number,
  high: number,
  room: Float64Array,
): Float64Array {
  const gap = low === high ? 2 : 4;
  room.set(profile.subarray(0, 2 * low));
  room.set(profile.subarray(2 * low + 2, 2 * high), 2 * low);
  room.set(profile.subarray(2 * high + 2), 2 * high + 2 - gap);
  return room.subarray(0, profile.length - gap);
}
