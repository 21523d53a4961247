import { neighborsOf } from "../src/record/incidence.js";
import type { GraphRecord } from "../src/record/record.js";

/**
 * A node and those within `distance` edges of it, direction aside, nearest first. The search only
 * passes through nodes that `isAllowed` lets in, and costs what it visits.
 */
export function neighborhoodOf(
  record: GraphRecord,
  start: number,
  distance: number,
  isAllowed: (id: number) => boolean = () => true,
): number[] {
  const depths = new Map([[start, 0]]);
  for (const [node, depth] of depths) {
    if (depth >= distance) break;
    for (const next of neighborsOf(record, node, "all")) {
      if (!depths.has(next) && isAllowed(next)) depths.set(next, depth + 1);
    }
  }
  return [...depths.keys()];
}
