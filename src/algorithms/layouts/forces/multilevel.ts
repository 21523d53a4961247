// A force model is solved on a small summary of the network, and refined level by level.
import type { Partition } from "../../../numeric/partition.js";
import { clamp, sum } from "../../../numeric/vectors.js";
import { nearestDistances, removeOverlaps } from "../overlap-removal.js";
import { mdsLayout } from "../pivot-mds.js";
import {
  atOrigin,
  jittered,
  type LayoutRun,
  type LayoutSteps,
  type Positions,
  scaled,
  type WeightedNetwork,
  withUnitEdgeLength,
} from "../positions.js";
import { withSmallestBox } from "../rotation.js";
import { partOfWork } from "../steps.js";
import { addAttractiveForces } from "./attraction.js";
import { repulsionOf } from "./barnes-hut.js";
import { clusterNeighbors, contracted, type Level } from "./coarsening.js";
import type { ForceModel } from "./models.js";

export const MAX_SMALL_NODES = 20;
/** Pivot MDS finds the shape of a network of this size. */
const MAX_COARSEST_NODES = 30;
const MOMENTUM = 0.85;
const STEP_SIZE = 0.6;
/** The longest step at the start and at the end of a level, in node spacings. */
const INITIAL_TEMPERATURE = 3;
const FINAL_TEMPERATURE = 0.03;

/**
 * Lays out a connected network in units of the model's spacing, so that nodes are 1 or more apart.
 */
export function* multilevelLayout(
  network: WeightedNetwork,
  run: LayoutRun,
  model: ForceModel,
): LayoutSteps {
  const levels = [model.levelOf(network)];
  const clusterings: Partition[] = [];
  while (levels[0].nodeCount > MAX_COARSEST_NODES) {
    clusterings.unshift(clusterNeighbors(levels[0], run.random));
    levels.unshift(contracted(levels[0], clusterings[0]));
    yield 0;
  }
  const totalSize = sum(levels.map(({ nodeCount }) => nodeCount));
  let done = 0;
  let positions = yield* coarsestPositions(levels[0], run, model);
  for (const [depth, level] of levels.entries()) {
    if (depth > 0) {
      positions = jittered(prolonged(positions, clusterings[depth - 1]), run.random, model.spacing);
    }
    const share = level.nodeCount / totalSize;
    const iterations = run.iterations ?? iterationsFor(level.nodeCount);
    yield* partOfWork(relax(level, positions, model, iterations), done, share);
    done += share;
  }
  positions = scaled(positions, 1 / spacingOf(positions, model));
  const radii = new Float64Array(network.nodeCount).fill(0.5);
  yield* partOfWork(removeOverlaps(positions, { radii }), 1, 0);
  return withSmallestBox(positions);
}

/** A small component has no crowd that needs room, so it is made as compact as its shape allows. */
function spacingOf(positions: Positions, model: ForceModel): number {
  const nodeCount = positions.x.length;
  if (nodeCount > MAX_SMALL_NODES) return model.spacing;
  return nearestDistances(positions, Infinity).sort()[nodeCount >> 2];
}

/** A fine level starts near its equilibrium, and each of its iterations costs more. */
function iterationsFor(nodeCount: number): number {
  return Math.round(clamp(7000 / Math.sqrt(nodeCount), 40, 300));
}

function* coarsestPositions(level: Level, run: LayoutRun, model: ForceModel): LayoutSteps {
  if (level.nodeCount === 1) return atOrigin(1);
  const scaling = withUnitEdgeLength(yield* mdsLayout(level, run), level);
  return scaled(jittered(scaling, run.random), clusterSpacing(level, model));
}

/** About how far apart the nodes of a level lie, since each takes room for its mass. */
function clusterSpacing({ masses, nodeCount }: Level, model: ForceModel): number {
  return model.spacing * Math.sqrt(sum(masses) / nodeCount);
}

/** Each node starts where its cluster lies. */
function prolonged({ x, y }: Positions, { groups }: Partition): Positions {
  return {
    x: Float64Array.from(groups, (cluster) => x[cluster]),
    y: Float64Array.from(groups, (cluster) => y[cluster]),
  };
}

/** Gradient descent with momentum, in place. Each node's step is its force over its stiffness. */
function* relax(
  level: Level,
  positions: Positions,
  model: ForceModel,
  iterations: number,
): LayoutSteps {
  const repel = repulsionOf(level.masses, model.repulsion, iterations);
  const forces = atOrigin(level.nodeCount);
  const velocities = atOrigin(level.nodeCount);
  const stiffness = new Float64Array(level.nodeCount);
  const initialTemperature = INITIAL_TEMPERATURE * clusterSpacing(level, model);
  for (let iteration = 0; iteration < iterations; iteration++) {
    const progress = iteration / iterations;
    repel(positions, forces);
    applyGravity(level, positions, model, forces, stiffness);
    addAttractiveForces(level, positions, model.attraction, forces, stiffness);
    const temperature = initialTemperature * (1 - progress) + FINAL_TEMPERATURE * model.spacing;
    advance(positions, velocities, forces, stiffness, temperature);
    yield progress;
  }
  return positions;
}

/** Adds the pull of the origin to the forces, and starts each node's stiffness with it. */
function applyGravity(
  { masses }: Level,
  { x, y }: Positions,
  { gravity }: ForceModel,
  forces: Positions,
  stiffness: Float64Array,
): void {
  const totalMass = sum(masses);
  for (let node = 0; node < masses.length; node++) {
    stiffness[node] = masses[node] * gravity(x[node] * x[node] + y[node] * y[node], totalMass);
    forces.x[node] -= stiffness[node] * x[node];
    forces.y[node] -= stiffness[node] * y[node];
  }
}

function advance(
  { x, y }: Positions,
  velocities: Positions,
  forces: Positions,
  stiffness: Float64Array,
  temperature: number,
): void {
  for (let node = 0; node < x.length; node++) {
    const stepX = MOMENTUM * velocities.x[node] + (STEP_SIZE * forces.x[node]) / stiffness[node];
    const stepY = MOMENTUM * velocities.y[node] + (STEP_SIZE * forces.y[node]) / stiffness[node];
    const scale = Math.min(1, temperature / Math.sqrt(stepX * stepX + stepY * stepY));
    x[node] += velocities.x[node] = scale * stepX;
    y[node] += velocities.y[node] = scale * stepY;
  }
}
