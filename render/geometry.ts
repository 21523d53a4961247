// Points and boxes on a page, where y runs down.
import { clamp, largest, smallest } from "../src/numeric/vectors.js";
import { rounded } from "./export/svg.js";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function boxAround({ x, y }: Point, width: number, height: number): Box {
  return { left: x - width / 2, top: y - height / 2, right: x + width / 2, bottom: y + height / 2 };
}

/** The box that holds some points, with a margin. */
export function boxOf(points: readonly Point[], margin: number = 0): Box {
  const xs = points.map(({ x }) => x);
  const ys = points.map(({ y }) => y);
  return {
    left: smallest(xs) - margin,
    top: smallest(ys) - margin,
    right: largest(xs, -Infinity) + margin,
    bottom: largest(ys, -Infinity) + margin,
  };
}

export function centreOf({ left, top, right, bottom }: Box): Point {
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}

export function intersects(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function contains(outer: Box, inner: Box): boolean {
  const isWithinSides = inner.left >= outer.left && inner.right <= outer.right;
  return isWithinSides && inner.top >= outer.top && inner.bottom <= outer.bottom;
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

/** 0 for a point inside the box. */
export function distanceToBox(point: Point, { left, top, right, bottom }: Box): number {
  return distance(point, { x: clamp(point.x, left, right), y: clamp(point.y, top, bottom) });
}

/** The point at a fraction of the way from `a` to `b`. */
export function between(a: Point, b: Point, fraction: number): Point {
  return { x: a.x + (b.x - a.x) * fraction, y: a.y + (b.y - a.y) * fraction };
}

/** The point at a distance from `start`, on the way to `target` but not past it. */
export function towards(start: Point, target: Point, length: number): Point {
  return between(start, target, Math.min(1, length / (distance(start, target) || 1)));
}

/** A point of a spline of cubic Bézier curves, by de Casteljau's method, for `t` from 0 to 1. */
export function pointOnSpline(controls: readonly Point[], t: number): Point {
  const curveCount = Math.floor((controls.length - 1) / 3);
  const curve = Math.min(curveCount - 1, Math.floor(t * curveCount));
  const fraction = t * curveCount - curve;
  const [a, b, c, d] = controls.slice(3 * curve, 3 * curve + 4);
  const middle = between(b, c, fraction);
  const first = between(between(a, b, fraction), middle, fraction);
  const second = between(middle, between(c, d, fraction), fraction);
  return between(first, second, fraction);
}

/** By the even-odd rule. */
export function isInPolygon({ x, y }: Point, corners: readonly Point[]): boolean {
  const crossings = corners.filter((a, at) => {
    const b = corners.at(at - 1)!;
    return a.y > y !== b.y > y && x < a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y);
  });
  return crossings.length % 2 === 1;
}

/** A point in the data of an SVG path. */
export function coordinates({ x, y }: Point): string {
  return `${rounded(x)},${rounded(y)}`;
}

export function polygonPath(corners: readonly Point[]): string {
  return `M${corners.map(coordinates).join("L")}Z`;
}
