// From the units of a layout to the pixels of a panel.
import { nearestDistances, removeOverlaps } from "../../src/algorithms/layouts/overlap-removal.js";
import { boundsOf, type Positions } from "../../src/algorithms/layouts/positions.js";
import { runStepsAsync } from "../../src/algorithms/layouts/steps.js";
import { clamp } from "../../src/numeric/vectors.js";
import type { Size } from "../export/svg.js";
import type { Point } from "../geometry.js";
import type { Placement } from "./placement.js";

/** Between two marks, as a share of their radii. */
const GAP = 0.15;

export interface Fit {
  readonly positions: Positions;
  readonly project: (point: Point) => Point;
}

/** Centres the layout in a panel, as large as its margins allow. */
export function fitInto(panel: Size, margin: Size, { positions, maxStretch }: Placement): Fit {
  const { left, bottom, width, height } = boundsOf(positions);
  const fullX = Math.max(1, panel.width - 2 * margin.width) / width;
  const fullY = Math.max(1, panel.height - 2 * margin.height) / height;
  const finite = (scale: number): number => (Number.isFinite(scale) ? scale : 0);
  const scaleX = finite(Math.min(fullX, maxStretch * fullY));
  const scaleY = finite(Math.min(fullY, maxStretch * fullX));
  const projectX = (x: number): number => panel.width / 2 + scaleX * (x - left - width / 2);
  const projectY = (y: number): number => panel.height / 2 - scaleY * (y - bottom - height / 2);
  return {
    positions: { x: positions.x.map(projectX), y: positions.y.map(projectY) },
    project: ({ x, y }) => ({ x: projectX(x), y: projectY(y) }),
  };
}

/** The radius of a plain mark in a panel of so many nodes. */
export function usualRadius({ width, height }: Size, nodeCount: number): number {
  return clamp(0.14 * Math.sqrt((width * height) / (nodeCount || 1)), 0.6, 7.5);
}

/** Less than the usual radius where most marks would then touch, as on a crowded circle. */
export function fittingRadius(positions: Positions, usual: number): number {
  const nearest = nearestDistances(positions, 3 * usual).sort();
  return clamp(0.42 * (nearest[nearest.length >> 1] ?? Infinity), 0.4 * usual, usual);
}

/** Pushes the marks apart, in place and within the panel. */
export async function partMarks(
  positions: Positions,
  reaches: Float64Array,
  panel: Size,
  signal: AbortSignal | undefined,
): Promise<void> {
  const radii = reaches.map((reach) => reach * (1 + GAP));
  const frame = { left: 0, bottom: 0, ...panel };
  await runStepsAsync(removeOverlaps(positions, { radii, frame }), { signal });
}
