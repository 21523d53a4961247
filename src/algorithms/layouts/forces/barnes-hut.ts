// Barnes and Hut 1986, "A hierarchical O(N log N) force-calculation algorithm", on a k-d tree.
import type { Positions } from "../positions.js";
import { type KdTree, rebuildTree } from "./kd-tree.js";

const BLOCK_SIZE = 512;

/** Two unit masses at a distance d repel each other with d / (softening + d²)^exponent. */
export interface Repulsion {
  readonly softening: number;
  readonly exponent: 1 | 1.5 | 2;
  /**
   * 1/θ: a cell acts as one body on nodes that are farther away than this many of its diagonals.
   */
  readonly inverseTheta: number;
}

/** Sets `forces` to the repulsion of all nodes on each. `tree` is room to work in. */
export function setRepulsiveForces(
  tree: KdTree,
  positions: Positions,
  masses: Float64Array,
  law: Repulsion,
  forces: Positions,
): void {
  rebuildTree(tree, positions, masses);
  for (let start = 0; start < masses.length; start += BLOCK_SIZE) {
    repelBlock(tree, law, start, Math.min(masses.length, start + BLOCK_SIZE), forces);
  }
}

/** A block of bodies writes its own forces and no others, so blocks may run in any order. */
function repelBlock(
  { nodes, x, y, masses, cells, links }: KdTree,
  { softening, exponent, inverseTheta }: Repulsion,
  start: number,
  end: number,
  forces: Positions,
): void {
  const cellCount = links[2];
  const openingRatio = inverseTheta * inverseTheta;
  for (let body = start; body < end; body++) {
    const bodyX = x[body];
    const bodyY = y[body];
    let forceX = 0;
    let forceY = 0;
    let cell = 0;
    while (cell < cellCount) {
      const dx = bodyX - cells[4 * cell];
      const dy = bodyY - cells[4 * cell + 1];
      const squaredDistance = dx * dx + dy * dy;
      const next = links[3 * cell + 2];
      if (squaredDistance > openingRatio * cells[4 * cell + 3] + Number.EPSILON) {
        const strength = cells[4 * cell + 2] * inversePower(softening + squaredDistance, exponent);
        forceX += strength * dx;
        forceY += strength * dy;
        cell = next;
        continue;
      }
      const isLeaf = next === cell + 1;
      const leafEnd = isLeaf ? links[3 * cell + 1] : 0;
      for (let other = links[3 * cell]; other < leafEnd; other++) {
        const pairX = bodyX - x[other];
        const pairY = bodyY - y[other];
        const squared = pairX * pairX + pairY * pairY;
        if (squared === 0) continue;
        const strength = masses[other] * inversePower(softening + squared, exponent);
        forceX += strength * pairX;
        forceY += strength * pairY;
      }
      cell++;
    }
    forces.x[nodes[body]] = masses[body] * forceX;
    forces.y[nodes[body]] = masses[body] * forceY;
  }
}

/** Many times as fast as `**`. */
function inversePower(base: number, exponent: Repulsion["exponent"]): number {
  if (exponent === 1) return 1 / base;
  return 1 / (base * (exponent === 2 ? base : Math.sqrt(base)));
}
