import { largest, smallest } from "../../numeric/vectors.js";
import type { Network } from "../../record/network.js";
import type { Random } from "../../support/random.js";
import type { Steps } from "./steps.js";

/** The position of each node, with `y` rising upward. */
export interface Positions {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** A layout in progress. */
export type LayoutSteps = Steps<Positions>;

/** A heavier edge pulls harder. Without weights, every edge has 1. */
export interface WeightedNetwork extends Network {
  readonly weights?: Float64Array;
}

export interface LayoutRun {
  readonly random: Random;
  /** In place of the number that the method would choose. */
  readonly iterations?: number;
}

/** Lays out a connected, undirected network of three nodes or more. */
export type ConnectedLayout = (network: WeightedNetwork, run: LayoutRun) => LayoutSteps;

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
  const left = smallest(x);
  const bottom = smallest(y);
  return { left, bottom, width: largest(x, left) - left, height: largest(y, bottom) - bottom };
}

export function scaled({ x, y }: Positions, factor: number): Positions {
  return { x: x.map((value) => value * factor), y: y.map((value) => value * factor) };
}

/** Separates nodes that have the same neighbours, and so the same position. */
export function jittered({ x, y }: Positions, random: Random, amplitude: number = 0.1): Positions {
  const shift = (value: number): number => value + (random.float() - 0.5) * amplitude;
  return { x: x.map(shift), y: y.map(shift) };
}

/** Scaled so that an edge has a mean length of 1. */
export function withUnitEdgeLength(positions: Positions, { from, to }: Network): Positions {
  const { x, y } = positions;
  let totalLength = 0;
  let edgeCount = 0;
  for (let edge = 0; edge < from.length; edge++) {
    totalLength += Math.hypot(x[from[edge]] - x[to[edge]], y[from[edge]] - y[to[edge]]);
    if (from[edge] !== to[edge]) edgeCount++;
  }
  return totalLength > 0 ? scaled(positions, edgeCount / totalLength) : positions;
}
