// Barnes and Hut 1986, "A hierarchical O(N log N) force-calculation algorithm", on a k-d tree.
import { identity } from "../../numeric/partition.js";
import type { Positions } from "./positions.js";

/** A cell acts as one body on nodes that are farther away than this many times its size. */
const FAR = 1.2;
const LEAF_SIZE = 12;

interface Cell {
  readonly members: Int32Array;
  readonly x: number;
  readonly y: number;
  /** The squared distance past which the cell is one body. */
  readonly reach: number;
  readonly halves: readonly [Cell, Cell] | undefined;
}

/** The force between two nodes, divided by their distance, from the square of that distance. */
export type Falloff = (squaredDistance: number) => number;

/** Sets `forces` to the push of all nodes on each. */
export function repel(positions: Positions, falloff: Falloff, forces: Positions): void {
  const { x, y } = positions;
  const root = cellOf(positions, identity(x.length));
  const waiting: Cell[] = [];
  for (const node of root.members) {
    let [forceX, forceY] = [0, 0];
    for (let cell: Cell | undefined = root; cell; cell = waiting.pop()) {
      const dx = x[node] - cell.x;
      const dy = y[node] - cell.y;
      if (dx * dx + dy * dy > cell.reach) {
        const push = cell.members.length * falloff(dx * dx + dy * dy);
        forceX += push * dx;
        forceY += push * dy;
      } else if (cell.halves) {
        waiting.push(cell.halves[0], cell.halves[1]);
      } else {
        for (let at = 0; at < cell.members.length; at++) {
          const gapX = x[node] - x[cell.members[at]];
          const gapY = y[node] - y[cell.members[at]];
          const push = gapX === 0 && gapY === 0 ? 0 : falloff(gapX * gapX + gapY * gapY);
          forceX += push * gapX;
          forceY += push * gapY;
        }
      }
    }
    forces.x[node] = forceX;
    forces.y[node] = forceY;
  }
}

function cellOf(positions: Positions, members: Int32Array): Cell {
  const [x, width] = meanAndRange(positions.x, members);
  const [y, height] = meanAndRange(positions.y, members);
  const reach = FAR * FAR * (width * width + height * height) + Number.EPSILON;
  const below = width > height ? split(members, positions.x, x) : split(members, positions.y, y);
  const isLeaf = members.length <= LEAF_SIZE || below === 0 || below === members.length;
  const half = (start: number, end?: number): Cell =>
    cellOf(positions, members.subarray(start, end));
  return { members, x, y, reach, halves: isLeaf ? undefined : [half(0, below), half(below)] };
}

function meanAndRange(values: Float64Array, members: Int32Array): [number, number] {
  let [total, least, most] = [0, Infinity, -Infinity];
  for (let at = 0; at < members.length; at++) {
    const value = values[members[at]];
    total += value;
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  return [total / members.length, most - least];
}

/** Moves the members below a bound to the front, and counts them. */
function split(members: Int32Array, values: Float64Array, bound: number): number {
  let below = 0;
  for (let at = 0; at < members.length; at++) {
    const member = members[at];
    if (values[member] >= bound) continue;
    members[at] = members[below];
    members[below++] = member;
  }
  return below;
}
