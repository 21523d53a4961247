import type { Report } from "../../platform/progress.js";
import { blockOf, type Kernel } from "../../platform/threads/board.js";
import { ParallelJob } from "../../platform/threads/parallel-job.js";
import type { Direction, Network } from "../../record/network.js";
import { reversed } from "../structure/neighbors.js";
import { PathSearch, type SearchRows, searchRows } from "./shortest-paths.js";

export interface Ends {
  readonly sources: Int32Array;
  readonly targets: Int32Array;
}

const SOURCES_PER_BLOCK = 8;

export const DISTANCE_ROWS: Kernel<Ends & { rows: SearchRows }> = {
  name: "distance rows",
  start({ rows, sources, targets }) {
    const search = new PathSearch(rows);
    const cells = new Float64Array(Math.min(SOURCES_PER_BLOCK, sources.length) * targets.length);
    return (block) => {
      let count = 0;
      for (const source of blockOf(sources, block, SOURCES_PER_BLOCK)) {
        search.from(source);
        for (let at = 0; at < targets.length; at++) cells[count++] = search.distances[targets[at]];
      }
      return cells.subarray(0, count);
    };
  },
};

/** The distance from each source to each target, row after row. It searches from the fewer. */
export function distanceTable(
  network: Network,
  direction: Direction,
  lengths: Float64Array | undefined,
  { sources, targets }: Ends,
  report: Report,
): Float64Array {
  if (sources.length <= targets.length) {
    return rowsFrom(searchRows(network, direction, lengths), { sources, targets }, report);
  }
  const backward = searchRows(network, reversed(direction), lengths);
  const columns = rowsFrom(backward, { sources: targets, targets: sources }, report);
  return targets.length > 1 ? transposed(columns, targets.length, sources.length) : columns;
}

function rowsFrom(rows: SearchRows, ends: Ends, report: Report): Float64Array {
  const { sources, targets } = ends;
  const cells = new Float64Array(sources.length * targets.length);
  const blockCount = Math.ceil(sources.length / SOURCES_PER_BLOCK);
  const resultLength = SOURCES_PER_BLOCK * targets.length;
  const size = { blockCount, resultLength, steps: sources.length * rows.neighbors.length };
  new ParallelJob(DISTANCE_ROWS, { ...ends, rows }, size).run((result, block) => {
    cells.set(result, block * resultLength);
    report((block + 1) * SOURCES_PER_BLOCK, sources.length);
  });
  return cells;
}

function transposed(cells: Float64Array, rowCount: number, columnCount: number): Float64Array {
  const result = new Float64Array(cells.length);
  for (let row = 0; row < rowCount; row++) {
    for (let column = 0; column < columnCount; column++) {
      result[column * rowCount + row] = cells[row * columnCount + column];
    }
  }
  return result;
}
