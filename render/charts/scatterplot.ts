import { largest, smallest } from "../../src/numeric/vectors.js";
import { groupColor } from "../colour/group-colors.js";
import type { Picture } from "../picture.js";
import { chart } from "./chart.js";

export interface MapPoint {
  readonly x: number;
  readonly y: number;
  readonly label: string;
  /** From 0. */
  readonly group: number;
}

export interface MapStyle {
  readonly axisLabels: readonly string[];
  readonly title: string | undefined;
}

const SIDE = 560;
const MARGIN = 50;
const LETTER_WIDTH = 6;
const LINE_HEIGHT = 12;
const MAX_LABELS = 300;

/** Draws labelled points. Both axes have one scale, so that distances on the page are true. */
export function plotPoints(
  points: readonly MapPoint[],
  { axisLabels, title }: MapStyle,
): Promise<Picture> {
  const xs = points.map(({ x }) => x);
  const ys = points.map(({ y }) => y);
  const span =
    Math.max(...[xs, ys].map((values) => largest(values, -Infinity) - smallest(values))) || 1;
  const pixels = SIDE / span;
  const labelRoom = (LETTER_WIDTH * largest(points.map(({ label }) => label.length))) / 2;
  const xDomain = padded(xs, (labelRoom + 20) / pixels);
  const yDomain = padded(ys, 50 / pixels);
  const labels = points.length <= MAX_LABELS ? placeLabels(points, pixels) : [];
  const fill = (point: MapPoint): string => groupColor(2 * point.group);
  const axis = { labelAnchor: "center", labelArrow: false } as const;
  return chart(
    (Plot) => ({
      width: Math.round((xDomain[1] - xDomain[0]) * pixels) + 2 * MARGIN,
      height: Math.round((yDomain[1] - yDomain[0]) * pixels) + 2 * MARGIN,
      margin: MARGIN,
      x: { ...axis, domain: xDomain, label: axisLabels[0] },
      y: { ...axis, domain: yDomain, label: axisLabels[1] ?? null },
      color: { type: "identity" },
      marks: [
        Plot.frame({ stroke: "#cccccc" }),
        Plot.ruleX([0], { stroke: "#e4e4e4" }),
        Plot.ruleY([0], { stroke: "#e4e4e4" }),
        Plot.link(labels, { x1: "x", y1: "y", x2: "x", y2: "textY", stroke: "#dddddd" }),
        Plot.dot(points, { x: "x", y: "y", r: 3.5, fill }),
        Plot.text(labels, {
          x: "x",
          y: "textY",
          text: "label",
          fill: (point: MapPoint) => (point.group ? "#b5402e" : "#222222"),
        }),
      ],
    }),
    { title },
  );
}

const padded = (values: number[], room: number): number[] => [
  smallest(values) - room,
  largest(values, -Infinity) + room,
];

/** Puts each label on the nearest line, above or below its point, where it covers nothing. */
function placeLabels(
  points: readonly MapPoint[],
  pixels: number,
): (MapPoint & { textY: number })[] {
  const taken = points.map(({ x, y }) => ({ x, y, width: 6, height: 7 }));
  return points.map((point) => {
    const width = point.label.length * LETTER_WIDTH;
    const covers = (y: number): number =>
      taken.filter(
        (box) =>
          Math.abs(box.x - point.x) * pixels < (box.width + width) / 2 &&
          Math.abs(box.y - y) * pixels < (box.height + LINE_HEIGHT) / 2,
      ).length;
    const choices = [1, -1, 2, -2, 3, -3].map((line) => point.y + (line * LINE_HEIGHT) / pixels);
    const textY = choices.reduce((best, y) => (covers(y) < covers(best) ? y : best));
    taken.push({ x: point.x, y: textY, width, height: LINE_HEIGHT });
    return { ...point, textY };
  });
}
