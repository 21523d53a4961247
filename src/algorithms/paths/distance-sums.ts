import { identity } from "../../numeric/partition.js";
import type { Report } from "../../platform/progress.js";
import { blockOf, type Kernel } from "../../platform/threads/board.js";
import { ParallelJob } from "../../platform/threads/parallel-job.js";
import { MultiSourceSearch, SOURCES_AT_ONCE } from "./multi-source-search.js";
import { PathSearch, type SearchRows } from "./shortest-paths.js";

/** What each source's distances to the other nodes that it reaches come to. */
export interface DistanceSums {
  readonly counts: Float64Array;
  readonly totals: Float64Array;
  readonly inverseTotals: Float64Array;
  readonly eccentricities: Float64Array;
}

/** A block's result has these four for each source, in the order above. */
const SUM_COUNT = 4;
/** A search among 32 costs about this share of one that runs alone. */
const SHARED_SEARCH_COST = 1 / 4;

export const DISTANCE_SUMS: Kernel<{ rows: SearchRows; sources: Int32Array }> = {
  name: "distance sums",
  start({ rows, sources }) {
    const search = rows.lengths ? new PathSearch(rows) : new MultiSourceSearch(rows);
    const sums = new Float64Array(SUM_COUNT * SOURCES_AT_ONCE);
    return (block) => {
      const own = blockOf(sources, block, SOURCES_AT_ONCE);
      if (search instanceof MultiSourceSearch) sumSteps(search, own, sums.fill(0));
      else own.forEach((source, at) => sums.set(sumLengths(search, source), SUM_COUNT * at));
      return sums.subarray(0, SUM_COUNT * own.length);
    };
  },
};

function sumSteps(search: MultiSourceSearch, sources: Int32Array, sums: Float64Array): void {
  search.from(sources, (steps, counts) => {
    for (let source = 0, at = 0; source < sources.length; source++, at += SUM_COUNT) {
      if (counts[source] === 0) continue;
      sums[at] += counts[source];
      sums[at + 1] += counts[source] * steps;
      sums[at + 2] += counts[source] / steps;
      sums[at + 3] = steps;
    }
  });
}

function sumLengths(search: PathSearch, source: number): number[] {
  const reached = search.from(source);
  let total = 0;
  let inverseTotal = 0;
  let eccentricity = 0;
  for (let at = 1; at < reached.length; at++) {
    const distance = search.distances[reached[at]];
    total += distance;
    inverseTotal += 1 / distance;
    eccentricity = Math.max(eccentricity, distance);
  }
  return [reached.length - 1, total, inverseTotal, eccentricity];
}

/** Sums up the distances from some different sources, or from all, in linear memory. */
export function distanceSums(
  rows: SearchRows,
  report?: Report,
  sources: Int32Array = identity(rows.nodeCount),
): DistanceSums {
  const columns = Array.from({ length: SUM_COUNT }, () => new Float64Array(sources.length));
  const blockCount = Math.ceil(sources.length / SOURCES_AT_ONCE);
  const steps = sources.length * rows.neighbors.length * (rows.lengths ? 1 : SHARED_SEARCH_COST);
  const size = { blockCount, resultLength: SUM_COUNT * SOURCES_AT_ONCE, steps };
  new ParallelJob(DISTANCE_SUMS, { rows, sources }, size).run((sums, block) => {
    for (let at = 0; at < sums.length; at++) {
      columns[at % SUM_COUNT][block * SOURCES_AT_ONCE + Math.floor(at / SUM_COUNT)] = sums[at];
    }
    report?.((block + 1) * SOURCES_AT_ONCE, sources.length);
  });
  const [counts, totals, inverseTotals, eccentricities] = columns;
  return { counts, totals, inverseTotals, eccentricities };
}
