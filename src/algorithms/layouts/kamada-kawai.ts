import { largest } from "../../numeric/vectors.js";
import type { Network } from "../../record/network.js";
import type { LayoutRun, LayoutSteps, Positions } from "./positions.js";
import { initialLayout, MAX_NODES_IN_FULL_MODEL, stressLayout } from "./stress.js";

const MAX_SWEEPS = 300;
/** The sweeps end when no node moves farther than this, in edge lengths. */
const TOLERANCE = 1e-3;

/**
 * The springs of Kamada and Kawai 1989, relaxed one node at a time by the localized majorization of
 * Gansner, Koren and North 2004. A large network gets the sparse model of the same energy.
 */
export function* kamadaKawaiLayout(network: Network, run: LayoutRun): LayoutSteps {
  const { random, iterations: maxSweeps = MAX_SWEEPS } = run;
  if (network.nodeCount > MAX_NODES_IN_FULL_MODEL) return yield* stressLayout(network, run);
  const { pivots, positions } = yield* initialLayout(network, random);
  for (let sweep = 0; sweep < maxSweeps; sweep++) {
    const displacements = pivots.nodes.map((node, pivot) =>
      majorizeNode(positions, node, pivots.distances[pivot]),
    );
    yield sweep / maxSweeps;
    if (largest(displacements) <= TOLERANCE) break;
  }
  return positions;
}

/**
 * Moves a node to the weighted mean of the points that lie at the ideal distance from each other
 * node. Returns its displacement.
 */
function majorizeNode({ x, y }: Positions, node: number, distances: Float32Array): number {
  let sumX = 0;
  let sumY = 0;
  let totalWeight = 0;
  for (let other = 0; other < x.length; other++) {
    const dx = x[node] - x[other];
    const dy = y[node] - y[other];
    const length = Math.sqrt(dx * dx + dy * dy);
    if (length === 0) continue;
    const weight = 1 / (distances[other] * distances[other]);
    sumX += weight * (x[other] + (distances[other] * dx) / length);
    sumY += weight * (y[other] + (distances[other] * dy) / length);
    totalWeight += weight;
  }
  const nextX = sumX / totalWeight;
  const nextY = sumY / totalWeight;
  const displacement = Math.hypot(nextX - x[node], nextY - y[node]);
  x[node] = nextX;
  y[node] = nextY;
  return displacement;
}
