import { largest, smallest } from "../../src/numeric/vectors.js";
import { range } from "../../src/support/lists.js";
import { formatNumber } from "../../src/table/print.js";
import type { ChartSettings } from "../frame/options.js";
import { COLORS } from "../frame/theme.js";
import type { Picture } from "../picture.js";
import { charts, type ChartSpec, type PlotLibrary } from "./chart.js";
import { axisLabelled, OBSERVED_COLOR, PANEL } from "./panels.js";

const BINS = 30;

export interface NullDistribution {
  readonly label: string;
  readonly observed: number;
  /** The statistic under the null hypothesis, or the degrees of freedom of its Student's t. */
  readonly replicates: Float64Array | { readonly degreesOfFreedom: number };
}

interface Bar {
  readonly x1: number;
  readonly x2: number;
  readonly y2: number;
}

/** A statistic with few values gets a bar for each, as bins would cut them unevenly. */
function barsOf(values: Float64Array, observed: number): Bar[] {
  const low = smallest(values);
  const high = largest(values, -Infinity);
  const levels = Float64Array.from(
    new Set(values.map((value) => Number(value.toPrecision(9)))),
  ).sort();
  const minGap = smallest(levels.subarray(1).map((level, at) => level - levels[at]));
  const spread = high - low || Math.abs(observed - low) || 1;
  const isLattice = levels.length > 1 && spread / minGap < 2 * BINS;
  const width = isLattice ? minGap : spread / BINS;
  const counts = new Map<number, number>();
  for (const value of values) {
    const bin = Math.round((value - low) / width);
    counts.set(bin, (counts.get(bin) ?? 0) + 1);
  }
  return [...counts].map(([bin, y2]) => ({
    x1: low + (bin - 0.46) * width,
    x2: low + (bin + 0.46) * width,
    y2,
  }));
}

function studentCurve(degreesOfFreedom: number): [number, number][] {
  const xs = range(161).map((step) => step / 20 - 4);
  return xs.map((x) => [x, (1 + x ** 2 / degreesOfFreedom) ** (-(degreesOfFreedom + 1) / 2)]);
}

function describe(Plot: PlotLibrary, one: NullDistribution, width: number): ChartSpec {
  const { label, observed, replicates } = one;
  const isDrawn = replicates instanceof Float64Array;
  const fill = COLORS.mark;
  const shape = isDrawn
    ? Plot.rectY(barsOf(replicates.filter(Number.isFinite), observed), {
        x1: "x1",
        x2: "x2",
        y2: "y2",
        fill,
      })
    : Plot.areaY(studentCurve(replicates.degreesOfFreedom), { x: "0", y: "1", fill });
  const line = [observed].filter(Number.isFinite);
  const text = (): string => `observed: ${formatNumber(observed, 3)}`;
  return {
    ...PANEL,
    marginTop: 26,
    width,
    height: 0.6 * width,
    x: { ...axisLabelled(label), inset: 30, ticks: 7 },
    y: { ...axisLabelled(isDrawn ? "Replicates" : "Relative density"), grid: true },
    marks: [
      shape,
      Plot.ruleY([0]),
      Plot.ruleX(line, { stroke: OBSERVED_COLOR, strokeWidth: 2 }),
      Plot.text(line, {
        x: (x: number) => x,
        text,
        frameAnchor: "top",
        dy: -14,
        fill: OBSERVED_COLOR,
      }),
    ],
  };
}

/** Draws each null distribution, with a line at the observed value. */
export function plotNulls(
  all: readonly NullDistribution[],
  settings: ChartSettings,
): Promise<Picture> {
  const width = all.length === 1 ? 600 : 420;
  return charts(
    all.map((one) => (Plot) => describe(Plot, one, width)),
    2,
    settings,
  );
}
