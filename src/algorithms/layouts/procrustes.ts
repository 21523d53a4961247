// Schönemann 1966, "A generalized solution of the orthogonal Procrustes problem", in the plane.
import { dot } from "../../numeric/vectors.js";
import type { Positions } from "./positions.js";
import { rotated } from "./rotation.js";

interface Rotation {
  readonly angle: number;
  /** The inner product with the target, after rotating. */
  readonly fit: number;
}

/** Rotates, and perhaps reflects, some points to fit a target best. Both must be centred. */
export function alignedTo(points: Positions, target: Positions): Positions {
  const reflected = { x: points.x, y: points.y.map((value) => -value) };
  const direct = bestRotation(points, target);
  const indirect = bestRotation(reflected, target);
  return direct.fit >= indirect.fit
    ? rotated(points, direct.angle)
    : rotated(reflected, indirect.angle);
}

function bestRotation({ x, y }: Positions, target: Positions): Rotation {
  const inner = dot(x, target.x) + dot(y, target.y);
  const cross = dot(x, target.y) - dot(y, target.x);
  return { angle: Math.atan2(cross, inner), fit: Math.hypot(inner, cross) };
}
