// Searches outward from some nodes. They ask for each node's edges, and so cost what they visit.
import { neighborsOf } from "../src/record/incidence.js";
import type { Direction } from "../src/record/network.js";
import type { GraphRecord } from "../src/record/record.js";

/** The IDs that one step leads to from a node. */
export type Expand = (node: number) => readonly number[];

export function stepping(record: GraphRecord, direction: Direction): Expand {
  return (node) => neighborsOf(record, node, direction);
}

/** The other nodes within `maxSteps` of some nodes, nearest first. */
export function reachedFrom(starts: readonly number[], maxSteps: number, expand: Expand): number[] {
  const seen = new Set(starts);
  const startCount = seen.size;
  let frontier = [...seen];
  for (let steps = 0; steps < maxSteps && frontier.length > 0; steps++) {
    frontier = advance(frontier, seen, expand);
  }
  return [...seen].slice(startCount);
}

/** The nodes one step beyond a frontier that are not yet in `seen`, which gains them. */
function advance(frontier: readonly number[], seen: Set<number>, expand: Expand): number[] {
  const next: number[] = [];
  for (const node of frontier) {
    for (const other of expand(node)) {
      if (seen.has(other)) continue;
      seen.add(other);
      next.push(other);
    }
  }
  return next;
}

/**
 * Whether a path leads from one node to another, by a search from both ends (Pohl 1971,
 * "Bi-directional search"). The side that has seen less goes next, so a dead end is soon found.
 */
export function reaches(from: number, to: number, forward: Expand, backward: Expand): boolean {
  if (from === to) return true;
  const ahead = { seen: new Set([from]), frontier: [from], expand: forward };
  const behind = { seen: new Set([to]), frontier: [to], expand: backward };
  for (;;) {
    const side = ahead.seen.size <= behind.seen.size ? ahead : behind;
    const opposite = side === ahead ? behind : ahead;
    side.frontier = advance(side.frontier, side.seen, side.expand);
    if (side.frontier.length === 0) return false;
    if (side.frontier.some((node) => opposite.seen.has(node))) return true;
  }
}

/**
 * A node and those within `distance` edges of it, direction aside, nearest first. The search only
 * passes through nodes that `isAllowed` lets in.
 */
export function neighborhoodOf(
  record: GraphRecord,
  start: number,
  distance: number,
  isAllowed: (id: number) => boolean = () => true,
): number[] {
  const expand: Expand = (node) => neighborsOf(record, node, "all").filter(isAllowed);
  return [start].concat(reachedFrom([start], distance, expand));
}
