// Zheng, Pawar and Goodman 2019, "Graph drawing by stochastic gradient descent", with the sparse
// stress model of Ortmann, Klimenta and Brandes 2017 for a large network.
import { identity } from "../../numeric/partition.js";
import { largest } from "../../numeric/vectors.js";
import type { Network } from "../../record/network.js";
import type { Random } from "../../support/random.js";
import { pivotMds } from "./pivot-mds.js";
import { maxMinPivots, type Pivots } from "./pivots.js";
import {
  jittered,
  type LayoutRun,
  type LayoutSteps,
  type Positions,
  withUnitEdgeLength,
} from "./positions.js";

/**
 * Up to this size every pair of nodes is a term of the stress; past it, pivots stand for regions.
 */
export const MAX_NODES_IN_FULL_MODEL = 600;
const PIVOT_COUNT = 100;
const EPOCHS = 30;
const FINAL_STEP_SIZE = 0.05;

interface InitialLayout {
  /** In the full model, every node is a pivot. */
  readonly pivots: Pivots;
  readonly positions: Positions;
}

export function* initialLayout(
  network: Network,
  random: Random,
): Generator<number, InitialLayout, void> {
  const isFull = network.nodeCount <= MAX_NODES_IN_FULL_MODEL;
  const pivots = yield* maxMinPivots(network, isFull ? Infinity : PIVOT_COUNT);
  const scaling = yield* pivotMds(pivots, random);
  return { pivots, positions: jittered(withUnitEdgeLength(scaling, network), random) };
}

/** Minimises the stress: the sum over pairs of (length on the page − distance)² / distance². */
export function* stressLayout(network: Network, run: LayoutRun): LayoutSteps {
  const { random, iterations: epochs = EPOCHS } = run;
  const { pivots, positions } = yield* initialLayout(network, random);
  const isFull = pivots.nodes.length === network.nodeCount;
  const regionSizes = regionSizesByRadius(pivots);
  const order = identity(pivots.nodes.length);
  const initialStepSize = largest(pivots.distances[0]) ** 2;
  for (let epoch = 0; epoch < epochs; epoch++) {
    const stepSize = annealedStepSize(initialStepSize, epochs > 1 ? epoch / (epochs - 1) : 1);
    for (const pivot of random.shuffle(order)) {
      const pivotNode = pivots.nodes[pivot];
      const distances = pivots.distances[pivot];
      for (let node = 0; node < distances.length; node++) {
        const distance = distances[node];
        if (distance === 0) continue;
        // A pivot stands for the part of its region that is within half the distance.
        const weight = regionSizes[pivot][distance >> 1] / (distance * distance);
        relaxPair(positions, node, pivotNode, distance, Math.min(1, weight * stepSize), isFull);
      }
      yield epoch / epochs;
    }
    if (!isFull) relaxEdges(positions, network, Math.min(1, stepSize));
  }
  return positions;
}

/** The paper's η, which decays exponentially. */
function annealedStepSize(initial: number, progress: number): number {
  return initial * (FINAL_STEP_SIZE / initial) ** progress;
}

/** A pivot's region is the nodes nearest to it. This counts those within each radius. */
function regionSizesByRadius({ distances }: Pivots): Float64Array[] {
  const sizes = distances.map((row) => new Float64Array(largest(row) + 1));
  for (let node = 0; node < distances[0].length; node++) {
    let nearest = 0;
    for (let pivot = 1; pivot < distances.length; pivot++) {
      if (distances[pivot][node] < distances[nearest][node]) nearest = pivot;
    }
    sizes[nearest][distances[nearest][node]]++;
  }
  for (const counts of sizes) {
    for (let radius = 1; radius < counts.length; radius++) counts[radius] += counts[radius - 1];
  }
  return sizes;
}

function relaxEdges(positions: Positions, { from, to }: Network, fraction: number): void {
  for (let edge = 0; edge < from.length; edge++) {
    relaxPair(positions, from[edge], to[edge], 1, fraction, true);
  }
}

/** Moves a node, and perhaps the other too, a fraction (μ) of the way to their ideal distance. */
function relaxPair(
  { x, y }: Positions,
  node: number,
  other: number,
  idealDistance: number,
  fraction: number,
  movesBoth: boolean,
): void {
  const dx = x[node] - x[other];
  const dy = y[node] - y[other];
  const length = Math.sqrt(dx * dx + dy * dy);
  if (length === 0) return;
  const step = (fraction * (length - idealDistance)) / (2 * length);
  x[node] -= step * dx;
  y[node] -= step * dy;
  if (!movesBoth) return;
  x[other] += step * dx;
  y[other] += step * dy;
}
