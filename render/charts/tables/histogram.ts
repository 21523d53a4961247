import type { ScaleOptions } from "@observablehq/plot";
import { group, tickStep } from "d3-array";
import { clamp, largest } from "../../../src/numeric/vectors.js";
import { range } from "../../../src/support/lists.js";
import type { ChartSettings } from "../../frame/options.js";
import type { Picture } from "../../picture.js";
import { isCategorical } from "../../scales/categories.js";
import type { Channel } from "../../scales/channel.js";
import type { Scale } from "../../scales/scale.js";
import { chart, type Describe } from "../chart.js";
import { axisLabelled, PANEL } from "../panels.js";
import { categoryAxis, numberAxis, slantFor } from "./axes.js";

const SIZE = { width: 620, height: 380 };
const MAX_BINS = 40;

interface Bins {
  /** NaN for a row that is not drawn. */
  readonly binOfRow: ArrayLike<number>;
  readonly endsOf: (bin: number) => number[];
  readonly scaleFor: (width: number) => ScaleOptions;
}

interface Bar {
  readonly x1: number;
  readonly x2: number;
  readonly y1: number;
  readonly y2: number;
  readonly fill: string;
}

/** Counts the rows in bins of a number, or in each category. Colours are stacked. */
export function plotHistogram(
  channel: Channel,
  color: Scale<string>,
  settings: ChartSettings,
): Promise<Picture> {
  const bins = isCategorical(channel) ? categoryBins(channel) : numberBins(channel);
  const bars = stackedBars(bins, color);
  const highest = largest(
    bars.map(({ y2 }) => y2),
    1,
  );
  const describe: Describe = (Plot, inner = SIZE) => ({
    ...PANEL,
    ...SIZE,
    x: bins.scaleFor(inner.width),
    y: {
      ...axisLabelled("count"),
      domain: [0, highest],
      ticks: Math.min(highest, 7),
      tickFormat: "d",
      grid: true,
    },
    color: { type: "identity" },
    marks: [
      Plot.rect(bars, {
        x1: "x1",
        x2: "x2",
        y1: "y1",
        y2: "y2",
        fill: "fill",
        insetLeft: 0.5,
        insetRight: 0.5,
      }),
      Plot.ruleY([0]),
    ],
  });
  return chart(describe, settings, color.key ? [color.key] : []);
}

function categoryBins(channel: Channel): Bins {
  const axis = categoryAxis(channel);
  return {
    binOfRow: axis.places,
    endsOf: (bin) => [bin - 0.4, bin + 0.4],
    scaleFor: (width) => ({ ...axis.scale, ...slantFor(axis, width) }),
  };
}

/** Bins of a round width, by Rice's rule. Whole numbers lie in the middles of theirs. */
function numberBins(channel: Channel): Bins {
  const { numbers, min, max, scale } = numberAxis(channel);
  const isLog = channel.type === "log";
  const forward = isLog ? Math.log10 : Number;
  const isWhole =
    !isLog && numbers.every((value) => Number.isNaN(value) || Number.isInteger(value));
  const count = clamp(2 * Math.cbrt(numbers.length), 8, MAX_BINS);
  const round = min < max ? tickStep(forward(min), forward(max), count) : 1;
  const step = isWhole && max - min <= MAX_BINS ? 1 : round;
  const shift = isWhole || min === max ? -0.5 : 0;
  // Rounding must not put a value on a bin's edge into the bin below.
  const binOf = (value: number): number => Math.floor((forward(value) - shift) / step + 1e-9);
  const endsOf = (bin: number): number[] =>
    [bin, bin + 1].map((edge) => edge * step + shift).map((edge) => (isLog ? 10 ** edge : edge));
  const domain = [endsOf(binOf(min))[0], endsOf(binOf(max))[1]];
  const ticks = isWhole && max - min < 12 ? range(max - min + 1, min) : undefined;
  return { binOfRow: numbers.map(binOf), endsOf, scaleFor: () => ({ ...scale, domain, ticks }) };
}

function stackedBars({ binOfRow, endsOf }: Bins, color: Scale<string>): Bar[] {
  const entryOf = (row: number): number => color.key?.entryOf(row) ?? 0;
  const rows = range(binOfRow.length).filter((row) => !Number.isNaN(binOfRow[row]));
  const bins = group(rows, (row) => binOfRow[row], entryOf);
  return [...bins].flatMap(([bin, entries]) => {
    const [x1, x2] = endsOf(bin);
    let top = 0;
    return [...entries]
      .sort(([a], [b]) => a - b)
      .map(([entry, own]) => {
        const fill = color.key?.entries[entry].swatch.color ?? color.at(own[0]);
        top += own.length;
        return { x1, x2, y1: top - own.length, y2: top, fill };
      });
  });
}
