import type { ScaleOptions } from "@observablehq/plot";
import { checkLimit } from "../../../src/support/limits.js";
import { categoriesOf, withMissingLast } from "../../scales/categories.js";
import type { Channel } from "../../scales/channel.js";
import { continuumOf } from "../../scales/continuous.js";
import { axisLabelled, shortName, widestName } from "../panels.js";

const MAX_CATEGORIES = 200;

export interface NumberAxis {
  /** NaN for a row that is missing, infinite or outside the domain. */
  readonly numbers: Float64Array;
  readonly min: number;
  readonly max: number;
  readonly scale: ScaleOptions;
}

export function numberAxis(channel: Channel): NumberAxis {
  const { numbers, min, max, type, format } = continuumOf(channel);
  const hasDates = channel.values.some((value) => value instanceof Date);
  const isLog = type === "log";
  const single = isLog ? [min / 2, max * 2] : [min - 1, max + 1];
  return {
    numbers: numbers.map((value) => (value >= min && value <= max ? value : NaN)),
    min,
    max,
    scale: {
      ...axisLabelled(channel.title),
      type: hasDates ? "utc" : isLog ? "log" : "linear",
      domain: min < max ? [min, max] : single,
      tickFormat: hasDates ? format : isLog ? "~g" : format,
      tickSpacing: channel.name === "x" ? 90 : 50,
    },
  };
}

export interface CategoryAxis {
  /** For each row, its place on the axis. Missing values have the last. */
  readonly places: Int32Array;
  readonly names: readonly string[];
  readonly scale: ScaleOptions;
}

export function categoryAxis({ values, domain, title }: Channel): CategoryAxis {
  const { labels, groups } = withMissingLast(categoriesOf(values, domain));
  const names = labels.map(shortName);
  checkLimit(names.length, MAX_CATEGORIES, "group", "Draw a column with fewer values.");
  return {
    places: groups,
    names,
    scale: {
      ...axisLabelled(title),
      domain: [-0.6, Math.max(1, names.length) - 0.4],
      ticks: [...names.keys()],
      tickFormat: (place: number) => names[place],
    },
  };
}

/** Names that would not fit side by side are slanted. */
export function slantFor({ names }: CategoryAxis, width: number): ScaleOptions {
  return { tickRotate: (widestName(names) + 6) * (names.length + 0.2) > width ? -40 : 0 };
}
