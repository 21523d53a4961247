import { largest, smallest } from "../../numeric/vectors.js";
import { adjacencyOf, type Network } from "../../record/network.js";
import type { Random } from "../../support/random.js";
import { PathSearch } from "../paths/shortest-paths.js";

/** The place of each node, with `y` rising upward. */
export interface Positions {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** A layout at work. It pauses now and then, to tell what share of the work is done. */
export type Steps = Generator<number, Positions, void>;

/** Lays out a connected, undirected network of three nodes or more. */
export type ConnectedLayout = (network: Network, random: Random) => Steps;

export function atOrigin(nodeCount: number): Positions {
  return { x: new Float64Array(nodeCount), y: new Float64Array(nodeCount) };
}

export interface Bounds {
  readonly left: number;
  readonly bottom: number;
  readonly width: number;
  readonly height: number;
}

export function boundsOf({ x, y }: Positions): Bounds {
  const [left, bottom] = [smallest(x), smallest(y)];
  return { left, bottom, width: largest(x, left) - left, height: largest(y, bottom) - bottom };
}

export function scaled({ x, y }: Positions, factor: number): Positions {
  return { x: x.map((value) => value * factor), y: y.map((value) => value * factor) };
}

/** Parts nodes that have the same neighbours, and so the same place. */
export function jittered({ x, y }: Positions, random: Random, reach: number = 0.1): Positions {
  const shift = (value: number): number => value + (random.float() - 0.5) * reach;
  return { x: x.map(shift), y: y.map(shift) };
}

/** Scaled so that an edge has a mean length of 1. */
export function withUnitEdges(positions: Positions, { from, to }: Network): Positions {
  const { x, y } = positions;
  let [total, count] = [0, 0];
  for (let edge = 0; edge < from.length; edge++) {
    total += Math.hypot(x[from[edge]] - x[to[edge]], y[from[edge]] - y[to[edge]]);
    if (from[edge] !== to[edge]) count++;
  }
  return total > 0 ? scaled(positions, count / total) : positions;
}

/** Some nodes, and the number of steps from each of them to every node. */
export interface Pivots {
  readonly nodes: number[];
  readonly distances: Float32Array[];
}

/** Pivots of a connected network, each as far as can be from those before it. */
export function* spreadPivots(network: Network, count: number): Generator<number, Pivots, void> {
  const search = new PathSearch(adjacencyOf(network, "all"));
  const nearest = new Float32Array(network.nodeCount).fill(Infinity);
  const pivots: Pivots = { nodes: [], distances: [] };
  for (let next = 0; pivots.nodes.length < Math.min(count, network.nodeCount); yield 0) {
    search.from(next);
    pivots.nodes.push(next);
    pivots.distances.push(Float32Array.from(search.distances));
    for (let node = 0; node < nearest.length; node++) {
      nearest[node] = Math.min(nearest[node], search.distances[node]);
    }
    next = nearest.indexOf(largest(nearest));
  }
  return pivots;
}
