// Every engine but dot drops an edge's label wherever there is room, often beside another edge.
// So the labels are moved in the SVG, each to the best of some places along its own edge.
import { decodeEntities } from "../../../src/formats/text/entities.js";
import { largest, smallest } from "../../../src/numeric/vectors.js";
import { Html } from "../../../src/support/html.js";
import { range } from "../../../src/support/lists.js";
import { rounded, type Size } from "../../export/svg.js";
import {
  type Box,
  boxAround,
  contains,
  distance,
  distanceToBox,
  intersects,
  type Point,
  pointOnSpline,
} from "../../geometry.js";
import { fontKindOf, textWidth } from "../../text/measure.js";
import { LINE_SPACING } from "../label-size.js";
import type { DotAttrs, DotGraph } from "../syntax.js";
import { EDGE_GROUP, frameOf, outlinesIn, splineIn } from "./drawn-shapes.js";

/** Each label is compared with every edge. */
const MAX_EDGES = 500;
const SAMPLES_PER_EDGE = 40;
const FRACTIONS = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];
const GAP = 1.5;
/** From the middle of a line down to its baseline, in ems. */
const BASELINE = 0.3;
const COSTS = { overlap: 100, nearerToOther: 20, struckThrough: 6, onOwnEdge: 2 };
const TEXT = /<text[^>]*>([^<]*)<\/text>/g;

interface Drawing {
  readonly frame: Box;
  /** The nodes, and the labels that have their places. */
  readonly taken: Box[];
  readonly curves: readonly Point[][];
}

export function withLabelsByEdges(svg: string, { edges, defaults }: DotGraph): string {
  const all = [defaults.edge, ...edges.map(({ attrs }) => attrs)];
  const hasLabels = all.some((attrs) => attrs.has("label"));
  if (!hasLabels || edges.length > MAX_EDGES || !hasOnlyPlainLabel(defaults.edge)) return svg;
  const curves = Array.from(svg.matchAll(EDGE_GROUP), ([group]) => sampled(splineIn(group)));
  const drawing = { frame: frameOf(svg), taken: [...outlinesIn(svg).values()], curves };
  const background = /<polygon fill="([#\w]+)"/.exec(svg)?.[1] ?? "white";
  let edge = -1;
  return svg.replace(EDGE_GROUP, (group, number: string) => {
    edge++;
    const isMovable = hasOnlyPlainLabel(edges[Number(number) - 1].attrs);
    return isMovable ? withLabelMoved(group, edge, drawing, background) : group;
  });
}

/** The SVG does not tell the texts of an edge apart. */
function hasOnlyPlainLabel(attrs: DotAttrs): boolean {
  const hasOthers = ["xlabel", "headlabel", "taillabel", "decorate"].some((name) =>
    attrs.has(name),
  );
  return !hasOthers && !(attrs.get("label") instanceof Html);
}

function sampled(controls: readonly Point[]): Point[] {
  if (controls.length < 4) return [];
  return range(SAMPLES_PER_EDGE + 1).map((at) => pointOnSpline(controls, at / SAMPLES_PER_EDGE));
}

function withLabelMoved(group: string, edge: number, drawing: Drawing, background: string): string {
  const lines = Array.from(group.matchAll(TEXT), ([, line]) => decodeEntities(line));
  if (lines.length === 0 || drawing.curves[edge].length === 0) return group;
  const font = {
    size: Number(/ font-size="([^"]*)"/.exec(group)![1]),
    kind: fontKindOf(/ font-family="([^"]*)"/.exec(group)![1]),
    bold: group.includes('font-weight="bold"'),
  };
  const lineHeight = LINE_SPACING * font.size;
  const width = largest(lines.map((line) => textWidth(line, font)));
  const box = bestPlace(edge, { width, height: lines.length * lineHeight }, drawing);
  drawing.taken.push(box);
  const xs = { start: box.left, middle: (box.left + box.right) / 2, end: box.right };
  const isStruck = drawing.curves.some((curve) => crosses(curve, box));
  let line = 0;
  return group.replace(TEXT, (text) => {
    const x = xs[/text-anchor="(\w+)"/.exec(text)![1] as keyof typeof xs];
    const y = box.top + (line++ + 0.5) * lineHeight + BASELINE * font.size;
    const moved = text.replace(/ x="[^"]*" y="[^"]*"/, ` x="${rounded(x)}" y="${rounded(y)}"`);
    return (isStruck && line === 1 ? backdrop(box, background) : "") + moved;
  });
}

function backdrop({ left, top, right, bottom }: Box, color: string): string {
  const corner = `x="${rounded(left)}" y="${rounded(top)}"`;
  const size = `width="${rounded(right - left)}" height="${rounded(bottom - top)}"`;
  return `<rect ${corner} ${size} fill="${color}" fill-opacity="0.85"/>`;
}

function bestPlace(edge: number, size: Size, drawing: Drawing): Box {
  const curve = drawing.curves[edge];
  const candidates = FRACTIONS.flatMap((fraction) => centresAt(curve, fraction, size));
  const boxes = candidates.map((centre) => boxAround(centre, size.width, size.height));
  const costs = boxes.map(
    (box, at) => at / boxes.length + costOf(box, candidates[at], edge, drawing),
  );
  return boxes[costs.indexOf(smallest(costs))];
}

/** Just clear of the curve on either side, and on it. */
function centresAt(curve: readonly Point[], fraction: number, { width, height }: Size): Point[] {
  const at = Math.round(fraction * SAMPLES_PER_EDGE);
  const { x, y } = curve[at];
  const length = distance(curve[at - 1], curve[at + 1]) || 1;
  const normalX = (curve[at + 1].y - curve[at - 1].y) / length;
  const normalY = (curve[at - 1].x - curve[at + 1].x) / length;
  const clearance = (Math.abs(normalX) * width + Math.abs(normalY) * height) / 2 + GAP;
  return [clearance, -clearance, 0].map((offset) => ({
    x: x + offset * normalX,
    y: y + offset * normalY,
  }));
}

function costOf(box: Box, centre: Point, edge: number, { frame, taken, curves }: Drawing): number {
  const distanceTo = (curve: readonly Point[]): number =>
    curve.reduce((min, point) => Math.min(min, distance(point, centre)), Infinity);
  const ownDistance = distanceTo(curves[edge]);
  const overlaps = taken.filter((other) => intersects(box, other)).length;
  let cost = COSTS.overlap * (overlaps + (contains(frame, box) ? 0 : 2));
  curves.forEach((curve, other) => {
    if (crosses(curve, box)) cost += other === edge ? COSTS.onOwnEdge : COSTS.struckThrough;
    if (other !== edge && distanceTo(curve) < ownDistance + 2 * GAP) cost += COSTS.nearerToOther;
  });
  return cost;
}

function crosses(curve: readonly Point[], box: Box): boolean {
  return curve.some((point) => distanceToBox(point, box) === 0);
}
