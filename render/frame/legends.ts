// Legends, in as many columns as they need.
import { largest } from "../../src/numeric/vectors.js";
import { rounded, type Size } from "../export/svg.js";
import type { Point } from "../geometry.js";
import type { Legend, LegendEntry, Swatch } from "../scales/scale.js";
import { markPath, reachOf } from "../symbols.js";
import { textWidth, truncated, wrapped } from "../text/measure.js";
import { element, group, textLine, translated } from "./markup.js";
import { COLORS, FONTS, LINE_HEIGHT } from "./theme.js";

const MAX_TEXT_WIDTH = 170;
const ROW_HEIGHT = 17;
const SWATCH_RADIUS = 5;
const LINE_LENGTH = 22;
const RAMP = { width: 12, height: 110 };
const TEXT_GAP = 7;
const LEGEND_GAP = 16;

/** Some markup whose top left corner is the origin. */
export interface Fragment extends Size {
  readonly markup: string;
}

export function legendsFragment(legends: readonly Legend[], maxHeight: number): Fragment {
  const parts: string[] = [];
  let left = 0;
  let top = 0;
  let width = 0;
  let height = 0;
  for (const fragment of legends.map(legendFragment)) {
    if (top > 0 && top + fragment.height > maxHeight) {
      left = width + LEGEND_GAP;
      top = 0;
    }
    parts.push(translated({ x: left, y: top }, fragment.markup));
    width = Math.max(width, left + fragment.width);
    height = Math.max(height, top + fragment.height);
    top += fragment.height + LEGEND_GAP;
  }
  return { width, height, markup: parts.join("") };
}

function legendFragment(legend: Legend): Fragment {
  const ticks = legend.ramp ? legend.entries.filter(({ fraction }) => fraction !== undefined) : [];
  const rows = legend.entries.filter((entry) => !ticks.includes(entry));
  const fragments = [
    titleFragment(legend.title),
    ...(legend.ramp ? [rampFragment(legend.ramp, ticks)] : []),
    ...rowFragments(rows, legend.isOfEdges ?? false),
  ];
  let height = 0;
  const placed = fragments.map((fragment) => {
    height += fragment.height;
    return translated({ x: 0, y: height - fragment.height }, fragment.markup);
  });
  const width = largest(fragments.map((fragment) => fragment.width));
  return { width, height, markup: group({ class: "legend" }, placed) };
}

function titleFragment(title: string): Fragment {
  const font = FONTS.heading;
  const lines = title === "" ? [] : wrapped(title, MAX_TEXT_WIDTH, font);
  const step = LINE_HEIGHT * font.size;
  return {
    width: largest(lines.map((line) => textWidth(line, font))),
    height: lines.length * step + 3,
    markup: lines.map((line, at) => textLine(line, { x: 0, y: (at + 0.5) * step }, font)).join(""),
  };
}

function rowFragments(entries: readonly LegendEntry[], isOfEdges: boolean): Fragment[] {
  const reachOfSwatch = ({ radius = SWATCH_RADIUS, shape = "circle", width }: Swatch): number =>
    width === undefined ? radius * reachOf(shape) : width / 2;
  const reaches = entries.map(({ swatch }) => reachOfSwatch(swatch));
  const swatchWidth = isOfEdges ? LINE_LENGTH : 2 * largest(reaches, SWATCH_RADIUS);
  return entries.map(({ label, swatch }, at) => {
    const height = Math.max(ROW_HEIGHT, 2 * reaches[at] + 4);
    const text = truncated(label.replace(/\s+/g, " "), MAX_TEXT_WIDTH, FONTS.text);
    const sample = swatchMarkup(swatch, { x: swatchWidth / 2, y: height / 2 }, isOfEdges);
    const start = { x: swatchWidth + TEXT_GAP, y: height / 2 };
    const width = start.x + textWidth(text, FONTS.text);
    return { width, height, markup: sample + textLine(text, start, FONTS.text) };
  });
}

export function swatchMarkup(swatch: Swatch, centre: Point, isOfEdges: boolean): string {
  const { shape = "circle", radius = SWATCH_RADIUS, width = 2.5, opacity } = swatch;
  const { color = "#70757b" } = swatch;
  if (!isOfEdges) {
    return element("path", { d: markPath({ ...centre, shape, radius }), fill: color, opacity });
  }
  const d = `M${centre.x - LINE_LENGTH / 2},${centre.y}h${LINE_LENGTH}`;
  return element("path", { d, stroke: color, "stroke-width": width, opacity });
}

/** Strips of colour, since not every format has gradients. Each covers the seam of the last. */
function rampFragment(colors: readonly string[], ticks: readonly LegendEntry[]): Fragment {
  const top = ROW_HEIGHT / 2;
  const strips = colors.map((fill, at) => {
    const height = RAMP.height * (1 - at / colors.length);
    return element("rect", { y: top, width: RAMP.width, height, fill });
  });
  let lastY = Infinity;
  const labels = ticks.flatMap(({ label, fraction }) => {
    const y = top + RAMP.height * (1 - fraction!);
    if (lastY - y < LINE_HEIGHT * FONTS.text.size) return [];
    lastY = y;
    const tick = element("path", { d: `M${RAMP.width},${rounded(y)}h3`, stroke: COLORS.line });
    return [tick, textLine(label, { x: RAMP.width + TEXT_GAP, y }, FONTS.text)];
  });
  const widest = largest(ticks.map(({ label }) => textWidth(label, FONTS.text)));
  const markup = [...strips, ...labels].join("");
  return { width: RAMP.width + TEXT_GAP + widest, height: RAMP.height + ROW_HEIGHT, markup };
}
