// The shapes of marks. At one radius, all have the area of the circle.
import { range } from "../src/support/lists.js";
import { rounded } from "./export/svg.js";
import { coordinates, isInPolygon, type Point, polygonPath } from "./geometry.js";

// prettier-ignore
export const SHAPES = [
  "circle", "square", "triangle", "diamond", "cross", "star", "triangleDown", "hexagon",
] as const;

/** The shapes of a figure's marks. */
export type ShapeName = (typeof SHAPES)[number];

/**
 * Corners at even angles clockwise from the top, after a turn in degrees, at these distances in
 * turn.
 */
function polygon(count: number, turn: number, distances: readonly number[] = [1]): Point[] {
  return range(count).map((at) => {
    const angle = (2 * Math.PI * at) / count + (turn * Math.PI) / 180;
    const distance = distances[at % distances.length];
    return { x: distance * Math.sin(angle), y: -distance * Math.cos(angle) };
  });
}

function withAreaOfUnitCircle(corners: readonly Point[]): Point[] {
  const twiceArea = corners.reduce((total, b, at) => {
    const a = corners.at(at - 1)!;
    return total + a.x * b.y - b.x * a.y;
  }, 0);
  const scale = Math.sqrt((2 * Math.PI) / twiceArea);
  return corners.map(({ x, y }) => ({ x: scale * x, y: scale * y }));
}

// prettier-ignore
const CROSS = [
  [-1, -3], [1, -3], [1, -1], [3, -1], [3, 1], [1, 1], [1, 3], [-1, 3], [-1, 1], [-3, 1], [-3, -1], [-1, -1],
];

const CORNERS: Record<Exclude<ShapeName, "circle">, readonly Point[]> = {
  square: withAreaOfUnitCircle(polygon(4, 45)),
  triangle: withAreaOfUnitCircle(polygon(3, 0)),
  diamond: withAreaOfUnitCircle(polygon(4, 0, [1.25, 1])),
  cross: withAreaOfUnitCircle(CROSS.map(([x, y]) => ({ x, y }))),
  star: withAreaOfUnitCircle(polygon(10, 0, [1, 0.5])),
  triangleDown: withAreaOfUnitCircle(polygon(3, 180)),
  hexagon: withAreaOfUnitCircle(polygon(6, 0)),
};

export interface Mark extends Point {
  readonly shape: ShapeName;
  readonly radius: number;
}

/** How far the farthest corner lies from the centre, in radii. */
export function reachOf(shape: ShapeName): number {
  return shape === "circle" ? 1 : Math.hypot(CORNERS[shape][0].x, CORNERS[shape][0].y);
}

export function isInMark(point: Point, { x, y, shape, radius }: Mark): boolean {
  const relative = { x: (point.x - x) / radius, y: (point.y - y) / radius };
  if (shape === "circle") return relative.x ** 2 + relative.y ** 2 < 1;
  return isInPolygon(relative, CORNERS[shape]);
}

/** The outline as the data of an SVG path. */
export function markPath({ x, y, shape, radius }: Mark): string {
  if (shape !== "circle") {
    return polygonPath(
      CORNERS[shape].map((at) => ({ x: x + radius * at.x, y: y + radius * at.y })),
    );
  }
  const arc = `A${rounded(radius)},${rounded(radius)} 0 0 0 `;
  const [left, right] = [x - radius, x + radius].map((side) => coordinates({ x: side, y }));
  return `M${left}${arc}${right}${arc}${left}Z`;
}
