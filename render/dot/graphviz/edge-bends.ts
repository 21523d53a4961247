// Every engine but dot draws an edge straight, even behind another node. Graphviz's own router
// takes seconds, and lays mutual edges on one line. So an edge that is hidden is bent in the SVG.
import { range } from "../../../src/support/lists.js";
import { rounded } from "../../export/svg.js";
import {
  between,
  type Box,
  boxOf,
  centreOf,
  coordinates,
  distance,
  distanceToBox,
  intersects,
  type Point,
  pointOnSpline,
  towards,
} from "../../geometry.js";
import type { DotEdge, DotGraph } from "../syntax.js";
import {
  EDGE_GROUP,
  frameOf,
  type Outline,
  outlinesIn,
  pointsIn,
  splineIn,
} from "./drawn-shapes.js";

const MAX_NODES = 300;
const MAX_EDGES = 1000;
/** In points. */
const SAMPLE_SPACING = 6;
const CLEARANCE = 3;
/**
 * Wide bends suit a sparse diagram, and would tangle a dense one: all edges share this many points.
 */
const TOTAL_DETOUR = 10_000;
const MIN_DETOUR = 30;
/** The attributes that tie an edge's ends or texts to the line that Graphviz chose. */
const FIXING_ATTRIBUTES = /^(?:pos|xlabel|(?:head|tail)(?:port|label|clip)|same(?:head|tail))$/;
const ARROW = /<(polygon|polyline|ellipse) ([^>]*?)( (?:points|cx)="[^>]*)\/>/g;

// prettier-ignore
const BEND_SHAPES = [[1, 1], [1, 0.4], [0.4, 1], [1, 0], [0, 1]];
/** How far the two control points lie to the side, as shares of the length; the gentlest first. */
const BENDS = range(9, 1)
  .flatMap((step) => [0.07 * step, -0.07 * step])
  .flatMap((bend) => BEND_SHAPES.map((shares) => shares.map((share) => share * bend)));

interface Drawing {
  readonly frame: Box;
  readonly maxDetour: number;
  readonly outlines: ReadonlyMap<number, Outline>;
  /** The middles of the edges that have been bent. */
  readonly middles: Point[];
}

export function withEdgesAroundNodes(svg: string, { nodes, edges, defaults }: DotGraph): string {
  const isFixed = (attrs: DotEdge["attrs"]): boolean =>
    [...attrs.keys()].some((name) => FIXING_ATTRIBUTES.test(name));
  if (nodes.length > MAX_NODES || edges.length > MAX_EDGES) return svg;
  if (defaults.graph.has("splines") || isFixed(defaults.edge)) return svg;
  const maxDetour = Math.max(MIN_DETOUR, TOTAL_DETOUR / edges.length);
  const drawing = { maxDetour, frame: frameOf(svg), outlines: outlinesIn(svg), middles: [] };
  return svg.replace(EDGE_GROUP, (group, number: string) => {
    const edge = edges[Number(number) - 1];
    const isOneLine = group.split("<path").length === 2 && edge.from !== edge.to;
    return isOneLine && !isFixed(edge.attrs) ? bent(group, edge, drawing) : group;
  });
}

function bent(group: string, { from, to }: DotEdge, drawing: Drawing): string {
  const { frame, maxDetour, outlines, middles } = drawing;
  const tail = outlines.get(from);
  const head = outlines.get(to);
  const others = [...outlines.values()].filter((other) => other !== tail && other !== head);
  const old = splineIn(group);
  if (!tail || !head || isClear(sampled(old), others, 0)) return group;
  const length = distance(centreOf(tail), centreOf(head));
  for (const bend of BENDS) {
    if (bend.some((share) => length * Math.abs(share) > maxDetour)) break;
    const curve = curveBetween(tail, head, old, bend);
    const points = sampled(curve);
    const middle = pointOnSpline(curve, 0.5);
    const isTaken = middles.some((other) => distance(other, middle) < 2 * CLEARANCE);
    if (isTaken || !isClear(points, others, CLEARANCE)) continue;
    if (points.some((point) => distanceToBox(point, frame) > 0)) continue;
    middles.push(middle);
    return redrawn(group, old, curve);
  }
  return group;
}

function sampled(curve: readonly Point[]): Point[] {
  const count = Math.ceil(distance(curve[0], curve.at(-1)!) / SAMPLE_SPACING) + 1;
  return range(count + 1).map((at) => pointOnSpline(curve, at / count));
}

function isClear(points: readonly Point[], outlines: readonly Outline[], margin: number): boolean {
  const box = boxOf(points, margin);
  return outlines
    .filter((outline) => intersects(box, outline))
    .every((outline) => {
      const centre = centreOf(outline);
      const touches = (point: Point): boolean =>
        distanceToBox(point, outline) <= margin && outline.holds(towards(point, centre, margin));
      return !points.some(touches);
    });
}

/** A cubic Bézier curve whose ends keep the room that the old ones left for arrowheads. */
function curveBetween(
  tail: Outline,
  head: Outline,
  old: readonly Point[],
  bend: number[],
): Point[] {
  const start = centreOf(tail);
  const end = centreOf(head);
  const [first, second] = bend.map((share, at) => {
    const { x, y } = between(start, end, (at + 1) / 3);
    return { x: x + share * (end.y - start.y), y: y - share * (end.x - start.x) };
  });
  const endAt = (outline: Outline, control: Point, oldEnd: Point): Point =>
    towards(rimTowards(outline, control), control, distance(rimTowards(outline, oldEnd), oldEnd));
  return [endAt(tail, first, old[0]), first, second, endAt(head, second, old.at(-1)!)];
}

/** Where the line from a shape's centre to a point leaves the shape, by bisection. */
function rimTowards(outline: Outline, target: Point): Point {
  let inside = centreOf(outline);
  let outside = target;
  while (distance(inside, outside) > 0.05) {
    const middle = between(inside, outside, 0.5);
    if (outline.holds(middle)) inside = middle;
    else outside = middle;
  }
  return outside;
}

/** The edge on its new curve. Each arrowhead is carried along with the end that it is nearer to. */
function redrawn(group: string, old: readonly Point[], curve: readonly Point[]): string {
  const [start, ...rest] = curve.map(coordinates);
  return group
    .replace(/(<path[^>]* d=")[^"]*/, `$1M${start}C${rest.join(" ")}`)
    .replace(ARROW, (_, tag: string, style: string, geometry: string) => {
      const [corner] = pointsIn(geometry);
      const isAtTail = distance(corner, old[0]) < distance(corner, old.at(-1)!);
      const motion = isAtTail ? carry(old, curve) : carry(old.toReversed(), curve.toReversed());
      return `<${tag} transform="${motion}" ${style}${geometry}/>`;
    });
}

/** The transform that takes the start of one curve, and its direction, to those of another. */
function carry(old: readonly Point[], curve: readonly Point[]): string {
  const angleOf = (points: readonly Point[]): number => {
    const ahead = pointOnSpline(points, 0.01);
    return (Math.atan2(ahead.y - points[0].y, ahead.x - points[0].x) * 180) / Math.PI;
  };
  const shift = `${rounded(curve[0].x - old[0].x)} ${rounded(curve[0].y - old[0].y)}`;
  const turn = rounded(angleOf(curve) - angleOf(old));
  return `translate(${shift}) rotate(${turn} ${old[0].x} ${old[0].y})`;
}
