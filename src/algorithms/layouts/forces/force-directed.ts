// Layouts in which nodes repel each other, and edges attract their ends.
import { mdsLayout } from "../pivot-mds.js";
import {
  atOrigin,
  jittered,
  type LayoutRun,
  type LayoutSteps,
  type Positions,
  type WeightedNetwork,
  withUnitEdgeLength,
} from "../positions.js";
import { addAttractiveForces, type Attraction } from "./attraction.js";
import { type Repulsion, repulsionOf } from "./barnes-hut.js";

interface ForceModel {
  readonly repulsion: Repulsion;
  readonly attraction: Attraction;
}

/** Fruchterman and Reingold 1991: a repulsive force of 1/d, and an attractive one of d². */
export function fruchtermanReingoldLayout(network: WeightedNetwork, run: LayoutRun): LayoutSteps {
  return forceDirectedLayout(network, run, {
    repulsion: { softening: 0, exponent: 1, inverseTheta: 1.2 },
    attraction: Math.sqrt,
  });
}

/** Schmuhl's graphopt: charges that repel with 1/d², and zero-length springs that pull with d. */
export function graphoptLayout(network: WeightedNetwork, run: LayoutRun): LayoutSteps {
  return forceDirectedLayout(network, run, {
    repulsion: { softening: 0, exponent: 1.5, inverseTheta: 1.2 },
    attraction: () => 1,
  });
}

/** Pivot MDS gives the overall shape, so that few iterations are needed and nothing is folded. */
function* forceDirectedLayout(
  network: WeightedNetwork,
  run: LayoutRun,
  model: ForceModel,
): LayoutSteps {
  const { nodeCount } = network;
  const { random, iterations = nodeCount <= 1000 ? 300 : 100 } = run;
  const initial = yield* mdsLayout(network, run);
  const positions = jittered(withUnitEdgeLength(initial, network), random);
  const forces = atOrigin(nodeCount);
  const repel = repulsionOf(new Float64Array(nodeCount).fill(1), model.repulsion, iterations);
  const initialTemperature = Math.sqrt(nodeCount) / 10;
  for (let iteration = 0; iteration < iterations; iteration++) {
    const progress = iteration / iterations;
    repel(positions, forces);
    addAttractiveForces(network, positions, model.attraction, forces);
    displace(positions, forces, initialTemperature * (1 - progress) ** 2);
    yield progress;
  }
  return positions;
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
