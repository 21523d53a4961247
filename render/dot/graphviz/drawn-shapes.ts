// What Graphviz drew, read back from its SVG, in points with y running down.
import { range } from "../../../src/support/lists.js";
import {
  type Box,
  boxAround,
  boxOf,
  distanceToBox,
  isInPolygon,
  type Point,
} from "../../geometry.js";

/** It captures the number of the edge, from 1. */
export const EDGE_GROUP = /<g id="edge(\d+)" class="edge[^]*?(?=<g id="(?:edge|node)|<\/svg>)/g;
const NODE_GROUP = /class="node[^>]*>\s*<title>(\d+)<\/title>([^]*?)<\/g>/g;
const SHAPE = /<(ellipse|polygon|path) [^>]*?( (?:cx|points|d)="[^>]*)\/>/g;

export interface Outline extends Box {
  readonly holds: (point: Point) => boolean;
}

/** The largest shape of each node, or the point at which its text stands if it has none, by ID. */
export function outlinesIn(svg: string): Map<number, Outline> {
  const area = (box: Box): number => (box.right - box.left) * (box.bottom - box.top);
  const outlines = new Map<number, Outline>();
  for (const [, id, group] of svg.matchAll(NODE_GROUP)) {
    const shapes = Array.from(group.matchAll(SHAPE), ([, tag, rest]) => outlineOf(tag, rest));
    const text = outlineOf("text", / x="[^"]*" y="[^"]*"/.exec(group)?.[0] ?? "0,0");
    outlines.set(Number(id), shapes.sort((a, b) => area(b) - area(a))[0] ?? text);
  }
  return outlines;
}

function outlineOf(tag: string, geometry: string): Outline {
  const points = pointsIn(geometry);
  if (tag === "ellipse") {
    const [centre, radii] = points;
    const holds = ({ x, y }: Point): boolean =>
      ((x - centre.x) / radii.x) ** 2 + ((y - centre.y) / radii.y) ** 2 < 1;
    return { ...boxAround(centre, 2 * radii.x, 2 * radii.y), holds };
  }
  const box = boxOf(points);
  if (tag === "polygon") return { ...box, holds: (point) => isInPolygon(point, points) };
  return { ...box, holds: (point) => distanceToBox(point, box) === 0 };
}

/** The data URL of each node's image, by ID. */
export function nodeImagesIn(svg: string): Map<number, string> {
  const images = new Map<number, string>();
  for (const [, id, shapes] of svg.matchAll(NODE_GROUP)) {
    const url = /<image xlink:href="(data:[^"]*)"/.exec(shapes)?.[1];
    if (url) images.set(Number(id), url);
  }
  return images;
}

/** The control points of an edge: its start, and three more for each cubic Bézier curve. */
export function splineIn(edgeGroup: string): Point[] {
  return pointsIn(/<path[^>]* d="([^"]*)"/.exec(edgeGroup)?.[1] ?? "");
}

/** What the SVG shows, in the coordinates of its shapes. */
export function frameOf(svg: string): Box {
  const numbersIn = (pattern: RegExp): number[] => pattern.exec(svg)![1].split(" ").map(Number);
  const [, , width, height] = numbersIn(/viewBox="([^"]*)"/);
  const [scale] = numbersIn(/scale\(([^)]*)\)/);
  const [x, y] = numbersIn(/translate\(([^)]*)\)/);
  return { left: -x, top: -y, right: width / scale - x, bottom: height / scale - y };
}

export function pointsIn(text: string): Point[] {
  const numbers = text.match(/-?[\d.]+/g)?.map(Number) ?? [];
  return range(numbers.length >> 1).map((at) => ({ x: numbers[2 * at], y: numbers[2 * at + 1] }));
}
