import { polygonHull } from "d3-polygon";
import { groupByKey, membersOf } from "../../src/numeric/counting-sort.js";
import { range } from "../../src/support/lists.js";
import { COLORS } from "../frame/theme.js";
import type { Point } from "../geometry.js";
import { categoriesOf } from "../scales/categories.js";
import { reachOf } from "../symbols.js";
import type { Hull, NodeMark } from "./scene.js";

const POINTS_ON_A_CIRCLE = 24;
const NESTING_GAP = 5;

/** Some nodes that are to be outlined. */
export interface Outlined {
  readonly rows: ArrayLike<number>;
  readonly name?: string;
  /** By default, the colour of its nodes. */
  readonly color?: string;
  /** How many outlines nest inside this one, each of which needs a little more room. */
  readonly nesting?: number;
}

/** The groups of two nodes or more. */
export function outlinedGroups(values: readonly unknown[]): Outlined[] {
  const { labels, groups } = categoriesOf(values);
  const byGroup = groupByKey(
    groups.map((group) => group + 1),
    labels.length + 1,
  );
  return labels
    .map((name, group) => ({ name, rows: membersOf(byGroup, group + 1) }))
    .filter(({ rows }) => rows.length > 1);
}

/** How far a hull lies outside its marks. */
export function hullPadding({ nesting = 0 }: Outlined, usualRadius: number): number {
  return 1.5 + usualRadius + NESTING_GAP * nesting;
}

/**
 * Convex hulls with round corners. They are grey, and named, unless the colours show the groups.
 */
export function hullsAround(
  all: readonly Outlined[],
  nodes: readonly NodeMark[],
  usualRadius: number,
  colorOf: ((row: number) => string) | undefined,
): Hull[] {
  const markOf = new Map(all.length > 0 ? nodes.map((mark) => [mark.row, mark]) : []);
  const isOneColor = ({ rows }: Outlined): boolean =>
    Array.from(rows).every((row) => colorOf?.(row) === colorOf?.(rows[0]));
  const takesColors = colorOf !== undefined && all.every(isOneColor);
  return all.flatMap((outlined) => {
    const members = Array.from(outlined.rows).flatMap((row) => markOf.get(row) ?? []);
    if (members.length === 0) return [];
    const corners = cornersAround(members, hullPadding(outlined, usualRadius));
    const color = outlined.color ?? (takesColors ? colorOf(outlined.rows[0]) : undefined);
    return color ? { corners, color } : { corners, color: COLORS.missing, name: outlined.name };
  });
}

/** The hull of a ring of points around each mark. */
function cornersAround(members: readonly NodeMark[], padding: number): Point[] {
  const points = range(POINTS_ON_A_CIRCLE).flatMap((at) => {
    const angle = (2 * Math.PI * at) / POINTS_ON_A_CIRCLE;
    return members.map(({ x, y, radius, shape }): [number, number] => {
      const reach = radius * reachOf(shape) + padding;
      return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
    });
  });
  return polygonHull(points)!.map(([x, y]) => ({ x, y }));
}
