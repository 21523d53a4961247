// Layouts in which nodes push each other away, and edges pull them together.
import type { Network } from "../../record/network.js";
import type { Random } from "../../support/random.js";
import { type Falloff, repel } from "./barnes-hut.js";
import { mdsLayout } from "./pivot-mds.js";
import { atOrigin, jittered, type Positions, type Steps, withUnitEdges } from "./positions.js";

interface ForceModel {
  readonly push: Falloff;
  readonly pull: Falloff;
}

/** Fruchterman and Reingold 1991: a push of 1/d, and a pull of d². */
export function fruchtermanReingoldLayout(network: Network, random: Random): Steps {
  return settle(network, random, { push: (squared) => 1 / squared, pull: Math.sqrt });
}

/** Schmuhl's graphopt: charges that push with 1/d², and springs of no length that pull with d. */
export function graphoptLayout(network: Network, random: Random): Steps {
  const push: Falloff = (squared) => 1 / (squared * Math.sqrt(squared));
  return settle(network, random, { push, pull: () => 1 });
}

/** Scaling gives the overall shape, so that the forces need few rounds and meet no tangles. */
function* settle(network: Network, random: Random, model: ForceModel): Steps {
  const { nodeCount } = network;
  const positions = jittered(withUnitEdges(yield* mdsLayout(network, random), network), random);
  const forces = atOrigin(nodeCount);
  const rounds = nodeCount <= 1000 ? 300 : 100;
  const firstHeat = Math.sqrt(nodeCount) / 10;
  for (let round = 0; round < rounds; round++) {
    repel(positions, model.push, forces);
    attract(network, positions, model.pull, forces);
    move(positions, forces, firstHeat * (1 - round / rounds) ** 2);
    yield round / rounds;
  }
  return positions;
}

function attract(
  { from, to }: Network,
  { x, y }: Positions,
  pull: Falloff,
  forces: Positions,
): void {
  for (let edge = 0; edge < from.length; edge++) {
    const dx = x[to[edge]] - x[from[edge]];
    const dy = y[to[edge]] - y[from[edge]];
    const strength = pull(dx * dx + dy * dy);
    forces.x[from[edge]] += strength * dx;
    forces.y[from[edge]] += strength * dy;
    forces.x[to[edge]] -= strength * dx;
    forces.y[to[edge]] -= strength * dy;
  }
}

/** Each node follows its force, but no farther than the heat allows. */
function move({ x, y }: Positions, forces: Positions, heat: number): void {
  for (let node = 0; node < x.length; node++) {
    const share = Math.min(1, heat / Math.sqrt(forces.x[node] ** 2 + forces.y[node] ** 2));
    x[node] += share * forces.x[node];
    y[node] += share * forces.y[node];
  }
}
