// The line and the arrowheads of an edge, from rim to rim. The page draws by this too.
import {
  between,
  coordinates,
  distance,
  type Point,
  pointOnSpline,
  polygonPath,
  towards,
} from "../geometry.js";
import { isInMark, type Mark } from "../symbols.js";

const BISECTIONS = 14;
const MIN_LOOP_SIZE = 32;

/** How an edge runs between its marks. */
export interface Course {
  /** How far its middle lies to the left of the straight line; for a loop, its number from 1. */
  readonly bend: number;
  /** In place of a bend, the control points of a spline between the two ends. */
  readonly route?: readonly Point[];
  /** The direction in which a loop stands, in radians. */
  readonly loopAngle?: number;
  /** The lengths of the arrowheads; 0 for none. */
  readonly tailArrow: number;
  readonly headArrow: number;
}

/** The control points of a cubic spline from centre to centre. */
export function splineOf(tail: Mark, head: Mark, { bend, route, loopAngle }: Course): Point[] {
  if (loopAngle !== undefined) {
    const reach = 2 * tail.radius + MIN_LOOP_SIZE * (0.5 + bend / 2);
    const control = (angle: number): Point => ({
      x: tail.x + reach * Math.cos(angle),
      y: tail.y + reach * Math.sin(angle),
    });
    return [tail, control(loopAngle - 0.65), control(loopAngle + 0.65), head];
  }
  if (route) return [tail, ...route, head];
  // The middle of a cubic curve lies three quarters of the way to its control points.
  const share = bend / (0.75 * distance(tail, head) || 1);
  const control = (fraction: number): Point => {
    const { x, y } = between(tail, head, fraction);
    return { x: x + share * (head.y - tail.y), y: y - share * (head.x - tail.x) };
  };
  return [tail, control(1 / 3), control(2 / 3), head];
}

/** The data of two SVG paths: the line, and the arrowheads if there are any. */
export function edgePaths(
  tail: Mark,
  head: Mark,
  course: Course,
): { line: string; arrows: string } {
  const isStraight = course.bend === 0 && !course.route;
  const hasArrows = course.tailArrow + course.headArrow > 0;
  if (isStraight && !hasArrows && tail.shape === "circle" && head.shape === "circle") {
    return {
      line: straightPath(towards(tail, head, tail.radius), towards(head, tail, head.radius)),
      arrows: "",
    };
  }
  const atTail = trimStart(splineOf(tail, head, course), tail, course.tailArrow);
  const atHead = trimStart(atTail.spline.toReversed(), head, course.headArrow);
  const [start, ...rest] = atHead.spline.toReversed();
  const line = isStraight
    ? straightPath(start, rest.at(-1)!)
    : `M${coordinates(start)}C${rest.map(coordinates).join(" ")}`;
  return { line, arrows: atTail.arrow + atHead.arrow };
}

function straightPath(start: Point, end: Point): string {
  return `M${coordinates(start)}L${coordinates(end)}`;
}

/** Cuts off what lies within a mark and under its arrowhead, whose tip is on the rim. */
function trimStart(
  whole: Point[],
  mark: Mark,
  arrowLength: number,
): { spline: Point[]; arrow: string } {
  const fromRim = after(whole, (point) => isInMark(point, mark));
  if (arrowLength === 0) return { spline: fromRim, arrow: "" };
  const [tip] = fromRim;
  const spline = after(fromRim, (point) => distance(point, tip) < arrowLength);
  const [base] = spline;
  const across = { x: 0.36 * (tip.y - base.y), y: 0.36 * (base.x - tip.x) };
  const corners = [1, -1].map((side) => ({
    x: base.x + side * across.x,
    y: base.y + side * across.y,
  }));
  return { spline, arrow: polygonPath([tip, ...corners]) };
}

/** The spline from where its first curve leaves a region. */
function after(spline: readonly Point[], isInside: (point: Point) => boolean): Point[] {
  const curve = spline.slice(0, 4);
  let inside = 0;
  let outside = 1;
  for (let step = 0; step < BISECTIONS; step++) {
    const t = (inside + outside) / 2;
    if (isInside(pointOnSpline(curve, t))) inside = t;
    else outside = t;
  }
  const [, b, c, d] = curve;
  const last = between(c, d, outside);
  const middle = between(between(b, c, outside), last, outside);
  return [pointOnSpline(curve, outside), middle, last, ...spline.slice(3)];
}
