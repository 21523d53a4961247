// Charts by Observable Plot, in the frame of a figure, with margins that fit their texts.
import type * as PlotModule from "@observablehq/plot";
import { printable } from "../../src/formats/dot/escapes.js";
import { stopIfAborted } from "../../src/support/abort.js";
import { escapeMarkup } from "../../src/support/html.js";
import { textOf } from "../../src/table/values.js";
import type { Size } from "../export/svg.js";
import { Frame } from "../frame/frame.js";
import { group, translated } from "../frame/markup.js";
import type { ChartSettings } from "../frame/options.js";
import { COLORS, FONTS } from "../frame/theme.js";
import type { Box, Point } from "../geometry.js";
import type { Picture } from "../picture.js";
import type { Legend } from "../scales/scale.js";
import { labelText } from "../text/labels.js";
import { truncated } from "../text/measure.js";
import { overflowOf, removeOverlapping, textsOf } from "./chart-texts.js";

const MAX_FITTING_ROUNDS = 4;
const SIDES = ["left", "top", "right", "bottom"] as const;
/** Margins grow with their texts, but leave this much of a chart to its marks. */
const MIN_INNER_SIZE = { width: 150, height: 70 };

/** Observable Plot, as {@link chart} hands it over once it is loaded. */
export type PlotLibrary = typeof PlotModule;

/** The room between a chart's axes, and where a pair of values lies in it. */
export interface PlotArea {
  readonly box: Box;
  readonly project: (x: unknown, y: unknown) => Point;
}

export interface ChartSpec extends PlotModule.PlotOptions {
  /** The size that suits it, where the caller gives none. */
  width: number;
  height: number;
  /** Markup to lay over the marks. */
  overlay?: (area: PlotArea) => string;
}

/** `inner` is the room between the axes, once that is known. */
export type Describe = (Plot: PlotLibrary, inner?: Size) => ChartSpec;

/** Draws a chart. `color: { legend: true }` gives a legend of the colours that it lists. */
export function chart(
  describe: Describe,
  settings: ChartSettings,
  legends: readonly Legend[] = [],
): Promise<Picture> {
  return charts([describe], 1, settings, legends);
}

/** Draws charts of one size in rows. */
export async function charts(
  all: readonly Describe[],
  maxColumns: number,
  settings: ChartSettings,
  legends: readonly Legend[] = [],
): Promise<Picture> {
  stopIfAborted(settings.signal);
  const [Plot, { parseHTML }] = await Promise.all([
    import("@observablehq/plot"),
    import("linkedom"),
  ]);
  const { document } = parseHTML("<!doctype html><html><body></body></html>");
  const columns = Math.min(maxColumns, all.length);
  const rows = Math.ceil(all.length / columns);
  const first = all[0](Plot);
  const natural = { width: columns * first.width, height: rows * first.height };
  const minimum = {
    width: columns * minSide(first, "width"),
    height: rows * minSide(first, "height"),
  };
  const frame = new Frame(settings, [...legends, ...colorLegends(first)], natural, minimum);
  const cell = { width: frame.body.width / columns, height: frame.body.height / rows };
  const cells = all.map((describe, at) => {
    const corner = { x: (at % columns) * cell.width, y: Math.floor(at / columns) * cell.height };
    return translated(corner, fittedChart(Plot, document, describe, cell));
  });
  return frame.picture(cells.join(""));
}

function minSide(spec: ChartSpec, side: keyof Size): number {
  const { left, top, right, bottom } = marginsOf(spec);
  return Math.min(
    spec[side],
    MIN_INNER_SIZE[side] + (side === "width" ? left + right : top + bottom),
  );
}

function marginsOf({ margin = 20, ...spec }: ChartSpec): Box {
  const {
    marginLeft = margin,
    marginTop = margin,
    marginRight = margin,
    marginBottom = margin,
  } = spec;
  return { left: marginLeft, top: marginTop, right: marginRight, bottom: marginBottom };
}

function colorLegends({ color }: ChartSpec): Legend[] {
  if (!color?.legend) return [];
  const colors = [...color.range!] as string[];
  const entries = [...color.domain!].map((value: unknown, at) => ({
    label: textOf(value),
    swatch: { color: colors[at] },
  }));
  return [{ title: color.label ?? "", entries }];
}

/** Draws a chart again with wider margins until its texts fit. */
function fittedChart(
  Plot: PlotLibrary,
  document: Document,
  describe: Describe,
  size: Size,
): string {
  const margins = { ...marginsOf(describe(Plot)) };
  for (let round = 1; ; round++) {
    const box = {
      ...margins,
      right: size.width - margins.right,
      bottom: size.height - margins.bottom,
    };
    const inner = { width: box.right - box.left, height: box.bottom - box.top };
    const { overlay, ...spec } = describe(Plot, inner);
    const root = Plot.plot({ ...plotOptions(spec, margins, inner), ...size, document });
    root.querySelector("style")?.remove();
    root.setAttribute("font-size", String(FONTS.text.size));
    const texts = textsOf(root);
    const overflow = overflowOf(texts, size);
    if (round === MAX_FITTING_ROUNDS || SIDES.every((side) => overflow[side] < 0.5)) {
      removeOverlapping(texts);
      const project = (x: unknown, y: unknown): Point => ({
        x: root.scale("x")!.apply(x) as number,
        y: root.scale("y")!.apply(y) as number,
      });
      const style = { "font-size": FONTS.text.size, "text-anchor": "middle" };
      return group(style, [marksOf(root)]) + (overlay?.({ box, project }) ?? "");
    }
    for (const side of SIDES) margins[side] += Math.ceil(overflow[side]);
  }
}

function plotOptions(
  spec: PlotModule.PlotOptions,
  margins: Box,
  inner: Size,
): PlotModule.PlotOptions {
  const axis = (scale: PlotModule.ScaleOptions | undefined, room: number): typeof scale =>
    scale?.label
      ? { ...scale, label: truncated(labelText(scale.label), room + 40, FONTS.text) }
      : scale;
  return {
    ...spec,
    x: axis(spec.x, inner.width),
    y: axis(spec.y, inner.height),
    color: spec.color && { ...spec.color, legend: false },
    marginLeft: margins.left,
    marginTop: margins.top,
    marginRight: margins.right,
    marginBottom: margins.bottom,
  };
}

/** The marks as XML, with the colours that only a browser resolves spelt out. */
function marksOf(parent: Element): string {
  const parts = [...parent.childNodes].map((node) => {
    if (node.nodeType !== node.ELEMENT_NODE) return escapeMarkup(printable(node.textContent ?? ""));
    const { localName, attributes } = node as Element;
    const pairs = [...attributes].map(({ name, value }) => ` ${name}="${plainValue(value)}"`);
    const tag = localName.replace(/^clippath$/, "clipPath");
    return `<${tag}${pairs.join("")}>${marksOf(node as Element)}</${tag}>`;
  });
  return parts.join("");
}

function plainValue(value: string): string {
  const plain = value
    .replace(/light-dark\(([^,]+),[^)]+\)/, "$1")
    .replace("var(--plot-background)", "white")
    .replace("currentColor", COLORS.text);
  return plain.replace(/[&<"]/g, escapeMarkup);
}
