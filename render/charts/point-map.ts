import { clamp, largest, smallest } from "../../src/numeric/vectors.js";
import { range } from "../../src/support/lists.js";
import { groupColor } from "../colour/group-colors.js";
import type { Size } from "../export/svg.js";
import type { ChartSettings } from "../frame/options.js";
import { COLORS } from "../frame/theme.js";
import type { Picture } from "../picture.js";
import type { ShapeName } from "../symbols.js";
import { labelText } from "../text/labels.js";
import { chart, type Describe, type PlotArea } from "./chart.js";
import { dotsMarkup } from "./dots.js";
import { axisLabelled, PANEL } from "./panels.js";

export interface MapPoint {
  readonly x: number;
  readonly y: number;
  readonly label: string;
  /** 0 for a row, and 1 for a column. */
  readonly group: number;
}

const WIDTH = 640;
/** Around the points, for their labels, in pixels. */
const PADDING = { width: 50, height: 26 };
const GROUP_NAMES = ["rows", "columns"];
const GROUP_SHAPES = ["circle", "triangle"] as const;

/** Draws labelled points. Both axes have one scale, so that distances on the page are true. */
export function plotPoints(
  points: readonly MapPoint[],
  axisLabels: readonly string[],
  settings: ChartSettings,
): Promise<Picture> {
  const xs = extentOf(points.map(({ x }) => x));
  const ys = extentOf(points.map(({ y }) => y));
  const natural = {
    width: WIDTH,
    height: Math.round(WIDTH * clamp(ys.span / xs.span || 0, 0.4, 1)),
  };
  const lookOf = (group: number): { color: string; shape: ShapeName } => ({
    color: groupColor(5 * group),
    shape: GROUP_SHAPES[group],
  });
  const overlay = ({ box, project }: PlotArea): string => {
    const dots = points.map(({ x, y, group }) => ({
      ...project(x, y),
      ...lookOf(group),
      radius: 3.5,
    }));
    const texts = points.map(({ label }) => labelText(label));
    return dotsMarkup(dots, box, { texts, order: range(points.length), top: undefined });
  };
  const entries = GROUP_NAMES.map((label, group) => ({ label, swatch: lookOf(group) }));
  const legends = points.some(({ group }) => group > 0) ? [{ title: "", entries }] : [];
  const describe: Describe = (Plot, inner = natural) => {
    const unitsPerPixel =
      Math.max(unitsFor(xs, inner, "width"), unitsFor(ys, inner, "height")) || 1 / WIDTH;
    const domain = ({ middle }: Extent, pixels: number): number[] =>
      [-1, 1].map((side) => middle + (side * unitsPerPixel * pixels) / 2);
    const rule = { stroke: COLORS.rule };
    return {
      ...PANEL,
      ...natural,
      x: { ...axisLabelled(axisLabels[0]), domain: domain(xs, inner.width) },
      y: {
        ...axisLabelled(axisLabels[1] ?? ""),
        domain: domain(ys, inner.height),
        tickSpacing: 60,
      },
      marks: [Plot.frame(rule), Plot.ruleX([0], rule), Plot.ruleY([0], rule)],
      overlay,
    };
  };
  return chart(describe, settings, legends);
}

interface Extent {
  readonly middle: number;
  readonly span: number;
}

function extentOf(values: readonly number[]): Extent {
  const min = smallest(values, 0);
  const max = largest(values);
  return { middle: (min + max) / 2, span: max - min };
}

function unitsFor({ span }: Extent, inner: Size, side: keyof Size): number {
  return span / Math.max(inner[side] / 2, inner[side] - 2 * PADDING[side]);
}
