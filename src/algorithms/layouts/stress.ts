// Layouts in which distance on the page follows distance in the graph.
import { identity } from "../../numeric/partition.js";
import { largest } from "../../numeric/vectors.js";
import type { Network } from "../../record/network.js";
import type { Random } from "../../support/random.js";
import { scaleFromPivots } from "./pivot-mds.js";
import {
  jittered,
  type Pivots,
  type Positions,
  spreadPivots,
  type Steps,
  withUnitEdges,
} from "./positions.js";

/** Up to this size every pair of nodes counts; past it, pivots stand in for the far ones. */
const MOST_NODES_IN_FULL = 600;
const PIVOT_COUNT = 100;
const EPOCHS = 30;
const LAST_STEP_SIZE = 0.05;
const MOST_SWEEPS = 300;
const SETTLED = 1e-3;

function* start(network: Network, random: Random): Generator<number, [Pivots, Positions], void> {
  const inFull = network.nodeCount <= MOST_NODES_IN_FULL;
  const pivots = yield* spreadPivots(network, inFull ? Infinity : PIVOT_COUNT);
  return [pivots, jittered(withUnitEdges(yield* scaleFromPivots(pivots, random), network), random)];
}

/**
 * Zheng, Pawar and Goodman 2019, "Graph drawing by stochastic gradient descent", with the sparse
 * model of Ortmann, Klimenta and Brandes 2017 for a large network.
 */
export function* stressLayout(network: Network, random: Random): Steps {
  const [pivots, positions] = yield* start(network, random);
  const isSparse = pivots.nodes.length < network.nodeCount;
  const shares = pivotShares(pivots);
  const order = identity(pivots.nodes.length);
  const firstStepSize = largest(pivots.distances[0]) ** 2;
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    const stepSize = firstStepSize * (LAST_STEP_SIZE / firstStepSize) ** (epoch / (EPOCHS - 1));
    for (const pivot of random.shuffle(order)) {
      const [centre, distances] = [pivots.nodes[pivot], pivots.distances[pivot]];
      for (let node = 0; node < distances.length; node++) {
        const distance = distances[node];
        if (distance === 0) continue;
        const weight = shares[pivot][distance >> 1] / (distance * distance);
        pull(positions, node, centre, distance, Math.min(1, weight * stepSize), !isSparse);
      }
      yield epoch / EPOCHS;
    }
    if (isSparse) pullEdges(positions, network, Math.min(1, stepSize));
  }
  return positions;
}

/** For each pivot and radius, how many of the nodes that it stands for lie within that radius. */
function pivotShares({ distances }: Pivots): Float64Array[] {
  const shares = distances.map((row) => new Float64Array(largest(row) + 1));
  for (let node = 0; node < distances[0].length; node++) {
    let nearest = 0;
    for (let pivot = 1; pivot < distances.length; pivot++) {
      if (distances[pivot][node] < distances[nearest][node]) nearest = pivot;
    }
    shares[nearest][distances[nearest][node]]++;
  }
  for (const counts of shares) {
    for (let radius = 1; radius < counts.length; radius++) counts[radius] += counts[radius - 1];
  }
  return shares;
}

function pullEdges(positions: Positions, { from, to }: Network, strength: number): void {
  for (let edge = 0; edge < from.length; edge++) {
    pull(positions, from[edge], to[edge], 1, strength, true);
  }
}

/** Moves a node, and perhaps the other too, a share of the way to their wanted distance. */
function pull(
  { x, y }: Positions,
  node: number,
  other: number,
  wanted: number,
  strength: number,
  movesBoth: boolean,
): void {
  const dx = x[node] - x[other];
  const dy = y[node] - y[other];
  const length = Math.sqrt(dx * dx + dy * dy);
  if (length === 0) return;
  const move = (strength * (length - wanted)) / (2 * length);
  x[node] -= move * dx;
  y[node] -= move * dy;
  if (!movesBoth) return;
  x[other] += move * dx;
  y[other] += move * dy;
}

/**
 * The springs of Kamada and Kawai 1989, relaxed one node at a time by the majorization of Gansner,
 * Koren and North 2004. A large network gets the sparse model of the same energy.
 */
export function* kamadaKawaiLayout(network: Network, random: Random): Steps {
  if (network.nodeCount > MOST_NODES_IN_FULL) return yield* stressLayout(network, random);
  const [{ nodes, distances }, positions] = yield* start(network, random);
  for (let sweep = 0, moved = Infinity; sweep < MOST_SWEEPS && moved > SETTLED; sweep++) {
    moved = largest(nodes.map((node, pivot) => relax(positions, node, distances[pivot])));
    yield sweep / MOST_SWEEPS;
  }
  return positions;
}

/** Puts a node at the weighted mean of where each other node wants it. Returns how far it went. */
function relax({ x, y }: Positions, node: number, distances: Float32Array): number {
  let [sumX, sumY, total] = [0, 0, 0];
  for (let other = 0; other < x.length; other++) {
    const dx = x[node] - x[other];
    const dy = y[node] - y[other];
    const length = Math.sqrt(dx * dx + dy * dy);
    if (length === 0) continue;
    const weight = 1 / (distances[other] * distances[other]);
    sumX += weight * (x[other] + (distances[other] * dx) / length);
    sumY += weight * (y[other] + (distances[other] * dy) / length);
    total += weight;
  }
  const moved = Math.hypot(sumX / total - x[node], sumY / total - y[node]);
  [x[node], y[node]] = [sumX / total, sumY / total];
  return moved;
}
