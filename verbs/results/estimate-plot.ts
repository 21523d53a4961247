import { Picture } from "../../render/picture.js";
import { numberThat, optional, readOptions, text } from "../../src/support/options.js";
import { loadPlots } from "../graph/late-parts.js";
import type { TitleOptions } from "../graph/measure-options.js";

export interface IntervalOptions {
  /** The confidence level: 0.95 by default. */
  level?: number;
}

export interface EstimatePlotOptions extends IntervalOptions, TitleOptions {}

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
export async function plotIntervals(
  options: unknown,
  intervalsAt: (level: number) => (readonly [string, Iterable<Interval>])[],
): Promise<Picture> {
  const read = readOptions(options, { level, title: optional(text) });
  const rows = intervalsAt(read.level).flatMap(([model, intervals]) =>
    Array.from(intervals, (interval) => ({ ...interval, model })),
  );
  const { plotCoefficients } = await loadPlots();
  return plotCoefficients(rows, read.level, read.title);
}
