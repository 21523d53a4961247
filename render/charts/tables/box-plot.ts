import type { Markish } from "@observablehq/plot";
import { groupByKey, membersOf } from "../../../src/numeric/counting-sort.js";
import { quantile } from "../../../src/numeric/moments.js";
import { clamp } from "../../../src/numeric/vectors.js";
import { range } from "../../../src/support/lists.js";
import type { ChartSettings } from "../../frame/options.js";
import { COLORS } from "../../frame/theme.js";
import type { Picture } from "../../picture.js";
import { isCategorical } from "../../scales/categories.js";
import type { Channel } from "../../scales/channel.js";
import type { Scale } from "../../scales/scale.js";
import { chart, type Describe, type PlotLibrary } from "../chart.js";
import { BOX_FILL, PANEL } from "../panels.js";
import { categoryAxis, numberAxis, slantFor } from "./axes.js";

const HALF_WIDTH = 0.3;
/** Tukey's whiskers end at the last values within this many boxes of the box. */
const WHISKER_REACH = 1.5;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

interface Summary {
  readonly place: number;
  readonly low: number;
  readonly lower: number;
  readonly median: number;
  readonly upper: number;
  readonly high: number;
  readonly rows: readonly number[];
}

/**
 * A box for each category, upright if those are `x`. Where colours vary in a box, its rows are
 * dots.
 */
export function plotBoxes(
  x: Channel,
  y: Channel,
  color: Scale<string>,
  settings: ChartSettings,
): Promise<Picture> {
  const isUpright = isCategorical(x);
  const groups = categoryAxis(isUpright ? x : y);
  const { numbers, scale } = numberAxis(isUpright ? y : x);
  const byPlace = groupByKey(groups.places, groups.names.length);
  const boxes = range(groups.names.length).flatMap((place) => {
    const rows = Array.from(membersOf(byPlace, place)).filter((row) => !Number.isNaN(numbers[row]));
    return rows.length > 0 ? [summaryOf(place, rows, numbers)] : [];
  });
  const isMixed = boxes.some(({ rows }) => rows.some((row) => color.at(row) !== color.at(rows[0])));
  const dots = boxes.flatMap(({ place, low, high, rows }) =>
    rows
      .filter((row) => isMixed || numbers[row] < low || numbers[row] > high)
      .map((row) => ({
        place: place + (isMixed ? jitter(row) : 0),
        value: numbers[row],
        fill: color.at(row),
      })),
  );
  const fillOf = ({ rows }: Summary): string => (isMixed ? BOX_FILL : color.at(rows[0]));
  const [across, along] = isUpright ? ["x", "y"] : ["y", "x"];
  const length = clamp(120 + (isUpright ? 55 : 30) * groups.names.length, 260, 6000);
  const size = isUpright
    ? { width: Math.min(1200, length + 100), height: 400 }
    : { width: 620, height: length };
  const describe: Describe = (Plot, inner = size) => ({
    ...PANEL,
    ...size,
    [across]: {
      ...groups.scale,
      ...(isUpright ? slantFor(groups, inner.width) : { reverse: true }),
    },
    [along]: { ...scale, grid: true, inset: 10 },
    color: { type: "identity" },
    marks: [
      boxMarks(Plot, boxes, fillOf, across, along),
      Plot.dot(dots, {
        [across]: "place",
        [along]: "value",
        fill: "fill",
        r: 2.5,
        fillOpacity: 0.8,
      }),
    ],
  });
  return chart(describe, settings, color.key ? [color.key] : []);
}

function summaryOf(place: number, rows: readonly number[], numbers: Float64Array): Summary {
  const sorted = Float64Array.from(rows, (row) => numbers[row]).sort();
  const [lower, median, upper] = [0.25, 0.5, 0.75].map((share) => quantile(sorted, share));
  const reach = WHISKER_REACH * (upper - lower);
  const low = sorted.find((value) => value >= lower - reach)!;
  const high = sorted.findLast((value) => value <= upper + reach)!;
  return { place, low, lower, median, upper, high, rows };
}

/** Evenly spread, and the same each time. */
function jitter(row: number): number {
  return 1.6 * HALF_WIDTH * (((row * GOLDEN_RATIO) % 1) - 0.5);
}

function boxMarks(
  Plot: PlotLibrary,
  boxes: readonly Summary[],
  fill: (box: Summary) => string,
  across: string,
  along: string,
): Markish {
  const span = (halfWidth: number, start: keyof Summary, end: keyof Summary): object => ({
    [`${across}1`]: ({ place }: Summary) => place - halfWidth,
    [`${across}2`]: ({ place }: Summary) => place + halfWidth,
    [`${along}1`]: start,
    [`${along}2`]: end,
    stroke: COLORS.line,
  });
  return [
    Plot.link(boxes, span(0, "low", "lower")),
    Plot.link(boxes, span(0, "upper", "high")),
    Plot.rect(boxes, { ...span(HALF_WIDTH, "lower", "upper"), fill, fillOpacity: 0.45 }),
    Plot.link(boxes, {
      ...span(HALF_WIDTH, "median", "median"),
      strokeWidth: 2,
      strokeLinecap: "butt",
    }),
  ];
}
