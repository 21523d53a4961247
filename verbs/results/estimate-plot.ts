import type { PicturePromise } from "../../render/picture-promise.js";
import { numberThat, optional } from "../../src/support/options.js";
import type { ChartOptions } from "../draw/channels.js";
import { promiseChart } from "../draw/promise-chart.js";

export interface IntervalOptions {
  /** The confidence level: 0.95 by default. */
  level?: number;
}

export interface EstimatePlotOptions extends IntervalOptions, ChartOptions {}

/** A coefficient with its confidence interval. */
export interface Interval {
  term: string;
  estimate: number;
  lower: number;
  upper: number;
}

export const level = optional(
  numberThat("above 0 and below 1", (value) => value > 0 && value < 1),
  0.95,
);

/** Draws the intervals that some models have at the level that the options ask for. */
export function plotIntervals(
  verb: string,
  options: unknown,
  intervalsAt: (level: number) => (readonly [string, Iterable<Interval>])[],
): PicturePromise {
  return promiseChart(verb, options, { level }, ({ plotCoefficients }, read) => {
    const rows = intervalsAt(read.level).flatMap(([model, intervals]) =>
      Array.from(intervals, (interval) => ({ ...interval, model })),
    );
    return plotCoefficients(rows, read.level, read);
  });
}
