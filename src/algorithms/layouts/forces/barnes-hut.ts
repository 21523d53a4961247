// Barnes and Hut 1986, "A hierarchical O(N log N) force-calculation algorithm", on a k-d tree.
import type { Kernel } from "../../../platform/threads/board.js";
import { ParallelJob } from "../../../platform/threads/parallel-job.js";
import type { Positions } from "../positions.js";
import { emptyTree, type KdTree, rebuildTree } from "./kd-tree.js";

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

interface Bodies {
  readonly tree: KdTree;
  readonly law: Repulsion;
}

/** A body meets about so many cells and other bodies. */
const STEPS_PER_BODY = 100;

export const REPULSION: Kernel<Bodies> = {
  name: "repulsion",
  start(bodies) {
    const forces = new Float64Array(2 * Math.min(BLOCK_SIZE, bodies.tree.x.length));
    return (block) => {
      const end = Math.min(bodies.tree.x.length, (block + 1) * BLOCK_SIZE);
      return repelBlock(bodies, block * BLOCK_SIZE, end, forces);
    };
  },
};

/** Gives a function that sets `forces` to the repulsion of all nodes on each, once an iteration. */
export function repulsionOf(
  masses: Float64Array,
  law: Repulsion,
  iterations: number,
): (positions: Positions, forces: Positions) => void {
  const size = {
    blockCount: Math.ceil(masses.length / BLOCK_SIZE),
    resultLength: 2 * BLOCK_SIZE,
    steps: iterations * masses.length * STEPS_PER_BODY,
  };
  const job = new ParallelJob(REPULSION, { tree: emptyTree(masses.length), law }, size);
  const { tree } = job.input;
  return (positions, forces) => {
    rebuildTree(tree, positions, masses);
    job.run((result, block) => {
      for (let at = 0, body = block * BLOCK_SIZE; at < result.length; at += 2, body++) {
        forces.x[tree.nodes[body]] = result[at];
        forces.y[tree.nodes[body]] = result[at + 1];
      }
    });
  };
}

/** The x and the y of the force on each body from `start` up to `end`. */
function repelBlock(
  bodies: Bodies,
  start: number,
  end: number,
  forces: Float64Array,
): Float64Array {
  const { x, y, masses, cells, links } = bodies.tree;
  const { softening, exponent, inverseTheta } = bodies.law;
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
    forces[2 * (body - start)] = masses[body] * forceX;
    forces[2 * (body - start) + 1] = masses[body] * forceY;
  }
  return forces.subarray(0, 2 * (end - start));
}

/** Many times as fast as `**`. */
function inversePower(base: number, exponent: Repulsion["exponent"]): number {
  if (exponent === 1) return 1 / base;
  return 1 / (base * (exponent === 2 ? base : Math.sqrt(base)));
}
