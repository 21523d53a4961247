// Edits that map a column onto a range of numbers or colours.
import { color, palette, ramp, withAlpha } from "../../render/colour/palettes.js";
import { largest, smallest } from "../../src/numeric/vectors.js";
import { GraphError } from "../../src/support/errors.js";
import { show } from "../../src/support/messages.js";
import {
  anything,
  finite,
  flag,
  invalid,
  listOf,
  numberThat,
  optional,
  type Reader,
  readOptions,
  text,
} from "../../src/support/options.js";
import type { Table } from "../../src/table/table.js";
import { isMissing, levelsOf, textOf } from "../../src/table/values.js";
import { attrName, type Edit, write } from "./edits.js";

function numbersIn(table: Table, name: string, slots?: readonly number[]): number[] {
  return table.values(name, slots).map((value, at) => {
    if (value === undefined || typeof value === "number") return value ?? NaN;
    const found = `${table.kind} ${table.ids(slots)[at]} has ${show(value)} for ${show(name)}`;
    throw new GraphError("invalidValue", `${found}, which is no number. Recode it first.`);
  });
}

export function rescaling(from: unknown, options: unknown): Edit {
  return (table, slots) => {
    const target = `${table.kind}AttrTo`;
    const read = readOptions(options, {
      toLowerBound: anything,
      toUpperBound: anything,
      fromLowerBound: optional(finite),
      fromUpperBound: optional(finite),
      ...({ [target]: optional(text) } as {}),
    });
    const scale = scaleBetween(read.toLowerBound ?? 0, read.toUpperBound ?? 1);
    const values = numbersIn(table, attrName(from), slots);
    const known = values.filter(Number.isFinite);
    const low = read.fromLowerBound ?? smallest(known);
    const high = read.fromUpperBound ?? largest(known, -Infinity);
    const shareOf = (value: number): number => (high === low ? 0.5 : (value - low) / (high - low));
    const scaled = values.map((value) =>
      Number.isFinite(value) ? scale(shareOf(value)) : undefined,
    );
    return write(table, (read as Record<string, unknown>)[target] ?? from, slots, scaled);
  };
}

function scaleBetween(lower: unknown, upper: unknown): (share: number) => number | string {
  if (typeof lower === "string" || typeof upper === "string") {
    const blend = ramp([color(lower, "toLowerBound"), color(upper, "toUpperBound")]);
    return (share) => blend(Math.min(1, Math.max(0, share)));
  }
  const start = finite(lower, "toLowerBound");
  const end = finite(upper, "toUpperBound");
  return (share) => start * (1 - share) + end * share;
}

const risingNumbers: Reader<number[]> = (value, name) => {
  const points = listOf(numberThat("numbers", (point) => !Number.isNaN(point)))(value, name);
  if (points.length > 1 && points.every((point, at) => at === 0 || point > points[at - 1])) {
    return points;
  }
  throw invalid(name, "two or more numbers in rising order", value);
};

const COLORIZE_OPTIONS = {
  cutPoints: optional(risingNumbers),
  palette: optional(palette, palette("Spectral", "palette")),
  alpha: optional(numberThat("a percentage", (value) => value >= 0 && value <= 100)),
  reversePalette: optional(flag, false),
  defaultColor: optional(color, "#D9D9D9"),
};

export function colorizing(from: unknown, to: unknown, options: unknown): Edit {
  const read = readOptions(options, COLORIZE_OPTIONS);
  return (table) => {
    const { count, groups } = read.cutPoints
      ? binned(numbersIn(table, attrName(from)), read.cutPoints)
      : byLevel(table.values(attrName(from)));
    const colors = read.reversePalette ? read.palette(count).reverse() : read.palette(count);
    const shown = colors
      .concat(read.defaultColor)
      .map((hex) => (read.alpha === undefined ? hex : withAlpha(hex, read.alpha)));
    return write(
      table,
      to,
      undefined,
      groups.map((group) => shown.at(group)),
    );
  };
}

/** Each row's group from 0, or -1 for none. */
interface Grouping {
  readonly count: number;
  readonly groups: number[];
}

function binned(values: readonly number[], cutPoints: readonly number[]): Grouping {
  const binOf = (value: number): number =>
    cutPoints.findIndex((point, at) => point <= value && value < cutPoints[at + 1]);
  return { count: cutPoints.length - 1, groups: values.map(binOf) };
}

function byLevel(values: readonly unknown[]): Grouping {
  const levels = [...new Set(levelsOf(values).map(textOf))];
  const places = new Map(levels.map((level, at) => [level, at]));
  return {
    count: levels.length,
    groups: values.map((value) => (isMissing(value) ? -1 : places.get(textOf(value))!)),
  };
}
