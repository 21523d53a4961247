import type { Report } from "../../platform/progress.js";
import type { Merges } from "./hierarchy.js";

/** How the distance between two clusters follows from those between their members. */
export type Linkage = "single" | "complete" | "average" | "ward";

/** The distance from a third cluster to a and b together (Lance and Williams 1967). */
type LanceWilliamsUpdate = (toA: number, toB: number, between: number, sizes: Sizes) => number;
type Sizes = Record<"a" | "b" | "third", number>;

const UPDATES: Record<Linkage, LanceWilliamsUpdate> = {
  single: (toA, toB) => Math.min(toA, toB),
  complete: (toA, toB) => Math.max(toA, toB),
  average: (toA, toB, _, { a, b }) => (a * toA + b * toB) / (a + b),
  ward: (toA, toB, between, { a, b, third }) =>
    ((a + third) * toA + (b + third) * toB - third * between) / (a + b + third),
};

export const LINKAGES = Object.keys(UPDATES) as Linkage[];

/**
 * Merges the nearest two clusters until one is left, with a list of nearest neighbours (Anderberg
 * 1973). Of pairs that are equally near, the first in the matrix goes. Ward's rule works on squared
 * distances (Murtagh and Legendre 2014).
 */
export function agglomerate(
  cells: Float64Array,
  count: number,
  linkage: Linkage,
  report: Report,
): { merges: Merges; heights: number[] } {
  const clusters = new Clusters(cells, count, linkage === "ward");
  const merges: [number, number][] = [];
  const heights: number[] = [];
  while (merges.length < count - 1) {
    const [a, b, distance] = clusters.nearestPair();
    clusters.merge(a, b, UPDATES[linkage]);
    heights.push(linkage === "ward" ? Math.sqrt(distance) : distance);
    merges.push([a, b]);
    report(merges.length, count - 1);
  }
  return { merges, heights };
}

/** Each cluster goes by its first member, and looks only at the clusters after it. */
class Clusters {
  /** The upper triangle, row after row. */
  private readonly distances: Float64Array;
  private readonly sizes: Int32Array;
  private readonly nearest: Int32Array;
  private readonly nearestDistances: Float64Array;

  constructor(cells: Float64Array, count: number, squared: boolean) {
    this.distances = new Float64Array(Math.abs(count * (count - 1)) / 2);
    this.sizes = new Int32Array(count).fill(1);
    this.nearest = new Int32Array(count);
    this.nearestDistances = new Float64Array(count);
    for (let row = 0, at = 0; row < count; row++) {
      for (let cell = row * count + row + 1; cell < (row + 1) * count; cell++) {
        this.distances[at++] = squared ? cells[cell] * cells[cell] : cells[cell];
      }
      this.findNearest(row);
    }
  }

  nearestPair(): [number, number, number] {
    const { nearestDistances } = this;
    let first = 0;
    for (let row = 1; row < nearestDistances.length; row++) {
      if (nearestDistances[row] < nearestDistances[first]) first = row;
    }
    return [first, this.nearest[first], nearestDistances[first]];
  }

  merge(a: number, b: number, update: LanceWilliamsUpdate): void {
    const { distances, sizes, nearest, nearestDistances } = this;
    const between = nearestDistances[a];
    const counts = { a: sizes[a], b: sizes[b], third: 0 };
    sizes[a] += sizes[b];
    sizes[b] = 0;
    nearestDistances[b] = Infinity;
    for (let third = 0; third < sizes.length; third++) {
      if (third === a || sizes[third] === 0) continue;
      counts.third = sizes[third];
      const at = this.placeOf(a, third);
      distances[at] = update(distances[at], distances[this.placeOf(b, third)], between, counts);
      if (third < a && distances[at] < nearestDistances[third]) {
        nearest[third] = a;
        nearestDistances[third] = distances[at];
      } else if (
        nearest[third] === b ||
        (nearest[third] === a && distances[at] > nearestDistances[third])
      ) {
        this.findNearest(third);
      }
    }
    this.findNearest(a);
  }

  private findNearest(row: number): void {
    const { distances, sizes } = this;
    const start = this.placeOf(row, row + 1) - row - 1;
    let best = -1;
    let minDistance = Infinity;
    for (let other = row + 1; other < sizes.length; other++) {
      if (sizes[other] > 0 && distances[start + other] < minDistance) {
        best = other;
        minDistance = distances[start + other];
      }
    }
    this.nearest[row] = best;
    this.nearestDistances[row] = minDistance;
  }

  private placeOf(first: number, second: number): number {
    const row = Math.min(first, second);
    return row * this.sizes.length - (row * (row + 1)) / 2 + Math.max(first, second) - row - 1;
  }
}
