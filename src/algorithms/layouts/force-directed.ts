// Layouts in which nodes repel each other, and edges attract their ends.
import type { Network } from "../../record/network.js";
import type { Random } from "../../support/random.js";
import { type ForceLaw, setRepulsiveForces } from "./barnes-hut.js";
import { mdsLayout } from "./pivot-mds.js";
import {
  atOrigin,
  jittered,
  type LayoutSteps,
  type Positions,
  withUnitEdgeLength,
} from "./positions.js";

interface ForceModel {
  readonly repulsion: ForceLaw;
  readonly attraction: ForceLaw;
}

/** Fruchterman and Reingold 1991: a repulsive force of 1/d, and an attractive one of d². */
export function fruchtermanReingoldLayout(network: Network, random: Random): LayoutSteps {
  return forceDirectedLayout(network, random, {
    repulsion: (squaredDistance) => 1 / squaredDistance,
    attraction: Math.sqrt,
  });
}

/** Schmuhl's graphopt: charges that repel with 1/d², and zero-length springs that pull with d. */
export function graphoptLayout(network: Network, random: Random): LayoutSteps {
  return forceDirectedLayout(network, random, {
    repulsion: (squaredDistance) => 1 / (squaredDistance * Math.sqrt(squaredDistance)),
    attraction: () => 1,
  });
}

/** Pivot MDS gives the overall shape, so that few iterations are needed and nothing is folded. */
function* forceDirectedLayout(network: Network, random: Random, model: ForceModel): LayoutSteps {
  const { nodeCount } = network;
  const initial = yield* mdsLayout(network, random);
  const positions = jittered(withUnitEdgeLength(initial, network), random);
  const forces = atOrigin(nodeCount);
  const iterations = nodeCount <= 1000 ? 300 : 100;
  const initialTemperature = Math.sqrt(nodeCount) / 10;
  for (let iteration = 0; iteration < iterations; iteration++) {
    const progress = iteration / iterations;
    setRepulsiveForces(positions, model.repulsion, forces);
    addAttractiveForces(network, positions, model.attraction, forces);
    displace(positions, forces, initialTemperature * (1 - progress) ** 2);
    yield progress;
  }
  return positions;
}

function addAttractiveForces(
  { from, to }: Network,
  { x, y }: Positions,
  attraction: ForceLaw,
  forces: Positions,
): void {
  for (let edge = 0; edge < from.length; edge++) {
    const dx = x[to[edge]] - x[from[edge]];
    const dy = y[to[edge]] - y[from[edge]];
    const strength = attraction(dx * dx + dy * dy);
    forces.x[from[edge]] += strength * dx;
    forces.y[from[edge]] += strength * dy;
    forces.x[to[edge]] -= strength * dx;
    forces.y[to[edge]] -= strength * dy;
  }
}

/** Each node follows its force, with its displacement limited to the temperature. */
function displace({ x, y }: Positions, forces: Positions, temperature: number): void {
  for (let node = 0; node < x.length; node++) {
    const magnitude = Math.sqrt(forces.x[node] ** 2 + forces.y[node] ** 2);
    const scale = Math.min(1, temperature / magnitude);
    x[node] += scale * forces.x[node];
    y[node] += scale * forces.y[node];
  }
}
