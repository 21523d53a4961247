// Barnes and Hut 1986, "A hierarchical O(N log N) force-calculation algorithm", on a k-d tree.
import { identity } from "../../numeric/partition.js";
import type { Positions } from "./positions.js";

/** 1/θ: a cell acts as one body on nodes that are farther away than this many of its diagonals. */
const INVERSE_THETA = 1.2;
const LEAF_SIZE = 12;

interface Cell {
  readonly members: Int32Array;
  /** The centre of mass. */
  readonly x: number;
  readonly y: number;
  /** Nearer than this, the cell is opened. */
  readonly squaredOpeningRadius: number;
  readonly children: readonly [Cell, Cell] | undefined;
}

/** The force between two nodes, divided by their distance, from the square of that distance. */
export type ForceLaw = (squaredDistance: number) => number;

/** Sets `forces` to the repulsion of all nodes on each. */
export function setRepulsiveForces(positions: Positions, law: ForceLaw, forces: Positions): void {
  const { x, y } = positions;
  const root = buildTree(positions, identity(x.length));
  const stack: Cell[] = [];
  for (const node of root.members) {
    let forceX = 0;
    let forceY = 0;
    for (let cell: Cell | undefined = root; cell; cell = stack.pop()) {
      const dx = x[node] - cell.x;
      const dy = y[node] - cell.y;
      const squaredDistance = dx * dx + dy * dy;
      if (squaredDistance > cell.squaredOpeningRadius) {
        const strength = cell.members.length * law(squaredDistance);
        forceX += strength * dx;
        forceY += strength * dy;
      } else if (cell.children) {
        stack.push(cell.children[0], cell.children[1]);
      } else {
        for (let at = 0; at < cell.members.length; at++) {
          const pairX = x[node] - x[cell.members[at]];
          const pairY = y[node] - y[cell.members[at]];
          const strength = pairX === 0 && pairY === 0 ? 0 : law(pairX * pairX + pairY * pairY);
          forceX += strength * pairX;
          forceY += strength * pairY;
        }
      }
    }
    forces.x[node] = forceX;
    forces.y[node] = forceY;
  }
}

/** Splits each cell at its centre of mass, across its longer side. It reorders `members`. */
function buildTree(positions: Positions, members: Int32Array): Cell {
  const [x, width] = meanAndRange(positions.x, members);
  const [y, height] = meanAndRange(positions.y, members);
  const squaredDiagonal = width * width + height * height;
  const squaredOpeningRadius = INVERSE_THETA * INVERSE_THETA * squaredDiagonal + Number.EPSILON;
  const cut =
    width > height ? partition(members, positions.x, x) : partition(members, positions.y, y);
  if (members.length <= LEAF_SIZE || cut === 0 || cut === members.length) {
    return { members, x, y, squaredOpeningRadius, children: undefined };
  }
  const lower = buildTree(positions, members.subarray(0, cut));
  const upper = buildTree(positions, members.subarray(cut));
  return { members, x, y, squaredOpeningRadius, children: [lower, upper] };
}

function meanAndRange(values: Float64Array, members: Int32Array): [number, number] {
  let total = 0;
  let min = Infinity;
  let max = -Infinity;
  for (let at = 0; at < members.length; at++) {
    const value = values[members[at]];
    total += value;
    min = Math.min(min, value);
    max = Math.max(max, value);
  }
  return [total / members.length, max - min];
}

/** Moves the members below a bound to the front, and counts them. */
function partition(members: Int32Array, values: Float64Array, bound: number): number {
  let below = 0;
  for (let at = 0; at < members.length; at++) {
    const member = members[at];
    if (values[member] >= bound) continue;
    members[at] = members[below];
    members[below++] = member;
  }
  return below;
}
