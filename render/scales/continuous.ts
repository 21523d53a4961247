import { ticks } from "d3-array";
import { clamp, largest, smallest } from "../../src/numeric/vectors.js";
import { GraphError } from "../../src/support/errors.js";
import { range } from "../../src/support/lists.js";
import { show } from "../../src/support/messages.js";
import { invalid } from "../../src/support/options.js";
import { isMissing } from "../../src/table/values.js";
import type { Channel, ScaleType } from "./channel.js";
import { type Key, type LegendEntry, MISSING_LABEL, type Scale, type Swatch } from "./scale.js";

const MAX_TICKS = 5;
const DAY = 86_400_000;

/** The numbers of a channel, and where each lies between the ends of its domain. */
export interface Continuum {
  readonly type: ScaleType;
  /** NaN for a missing value. */
  readonly numbers: Float64Array;
  readonly min: number;
  readonly max: number;
  /** From 0 to 1. */
  readonly fractionOf: (value: number) => number;
  readonly ticks: readonly number[];
  readonly format: (value: number) => string;
}

export function continuumOf(channel: Channel, defaultType: ScaleType = "linear"): Continuum {
  const { type = defaultType } = channel;
  const numbers = numbersOf(channel, type === "log");
  const stops = channel.domain ? givenDomain(channel, type) : domainOf(numbers, type);
  const min = stops[0];
  const max = stops.at(-1)!;
  const hasDates = channel.values.some((value) => value instanceof Date);
  const within = {
    min: Math.max(min, smallest(numbers, max)),
    max: Math.min(max, largest(numbers, min)),
  };
  const shown = channel.domain || type === "diverging" ? { min, max } : within;
  const isWhole = numbers.every((value) => Number.isNaN(value) || Number.isInteger(value));
  return {
    type,
    numbers,
    min,
    max,
    fractionOf: (value) => fractionAlong(stops, value, type === "log" ? Math.log : Number),
    ticks: hasDates ? [...new Set([min, max])] : ticksBetween(shown.min, shown.max, type, isWhole),
    format: hasDates ? (time) => formatTime(time, max - min) : formatAmount,
  };
}

/** The values as numbers. A log scale takes none at or below 0. */
function numbersOf({ name, values, rows }: Channel, isLog: boolean): Float64Array {
  return Float64Array.from(values, (value, row) => {
    if (isMissing(value)) return NaN;
    const isAmount =
      ["number", "boolean", "bigint"].includes(typeof value) || value instanceof Date;
    if (isAmount && !(isLog && Number(value) <= 0)) return Number(value);
    const found = `${name} has ${show(value)} for ${rows.noun} ${rows.ids[row]}`;
    const wayOut = isAmount
      ? 'and a log scale needs values above 0. Use type: "linear", or a function that adds 1.'
      : 'which is no number. Use type: "categorical".';
    throw new GraphError("invalidValue", `${found}, ${wayOut}`);
  });
}

function domainOf(numbers: Float64Array, type: ScaleType): number[] {
  const finite = numbers.filter(Number.isFinite);
  if (finite.length === 0) return [1, 1];
  const min = smallest(finite);
  const max = largest(finite, min);
  const reach = Math.max(-min, max);
  return type === "diverging" ? [-reach, 0, reach] : [min, max];
}

function givenDomain({ name, domain }: Channel, type: ScaleType): number[] {
  const stops = domain!.map((stop) => (typeof stop === "string" ? NaN : Number(stop)));
  const floor = type === "log" ? 0 : -Infinity;
  const isRising = stops.every((stop, at) => stop > (stops[at - 1] ?? floor) && stop < Infinity);
  if (isRising && (stops.length === 2 || (stops.length === 3 && type === "diverging"))) {
    return stops;
  }
  throw invalid(
    `the domain of ${name}`,
    `two rising numbers${type === "log" ? " above 0" : ""}`,
    domain,
  );
}

/** The stops are evenly spaced from 0 to 1. Where they are one value, it lies in the middle. */
function fractionAlong(
  stops: number[],
  value: number,
  transform: (value: number) => number,
): number {
  const piece = stops.length === 3 && value > stops[1] ? 1 : 0;
  const start = transform(stops[piece]);
  const length = transform(stops[piece + 1]) - start;
  if (length === 0) return 0.5;
  return (piece + clamp((transform(value) - start) / length, 0, 1)) / (stops.length - 1);
}

function ticksBetween(min: number, max: number, type: ScaleType, isWhole: boolean): number[] {
  if (type === "log" && max / min >= 10) return logTicks(min, max);
  const choices = [6, 4, 3, 2].map((count) => ticks(min, max, count));
  const round = choices.find(
    (all) => all.length <= MAX_TICKS && (!isWhole || all.every(Number.isInteger)),
  );
  if (round === undefined || round.length < 2) return [...new Set([min, max])];
  // Two ticks in the upper half would leave the many small values of a skewed measure unexplained.
  return round.length === 2 && round[0] / 5 > min ? [round[0] / 5, ...round] : round;
}

function logTicks(min: number, max: number): number[] {
  const first = Math.floor(Math.log10(min));
  const powers = range(Math.ceil(Math.log10(max)) - first + 1, first);
  const digits = max / min < 1000 ? [1, 3] : [1];
  const all = powers
    .flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`)))
    .filter((tick) => tick >= min && tick <= max);
  return all.filter((_, at) => at % Math.ceil(all.length / (MAX_TICKS + 1)) === 0);
}

function formatAmount(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e9 || (size > 0 && size < 1e-4)) return Number(value.toPrecision(3)).toExponential();
  // Years have no comma.
  const options = { maximumSignificantDigits: size < 1000 ? 6 : 9, useGrouping: size >= 10_000 };
  return value.toLocaleString("en-US", options).replace("-", "−");
}

function formatTime(time: number, span: number): string {
  return new Date(time)
    .toISOString()
    .slice(0, span > 0 && span < 2 * DAY ? 16 : 10)
    .replace("T", " ");
}

export interface ContinuousLooks<Look> {
  readonly lookOf: (value: number) => Look;
  readonly missing: Look;
  readonly swatchOf: (look: Look) => Swatch;
}

/** A look for each number, and an entry in the legend for each tick. */
export function continuousScale<Look>(
  { title, values }: Channel,
  { numbers, ticks, format, fractionOf }: Continuum,
  { lookOf, missing, swatchOf }: ContinuousLooks<Look>,
): Required<Scale<Look>> {
  const entries = ticks.map((tick): LegendEntry => ({
    label: format(tick),
    swatch: swatchOf(lookOf(tick)),
    fraction: fractionOf(tick),
  }));
  if (numbers.some(Number.isNaN)) entries.push({ label: MISSING_LABEL, swatch: swatchOf(missing) });
  const entryOf: Key["entryOf"] = (row) => {
    if (Number.isNaN(numbers[row])) return ticks.length;
    const gaps = ticks.map((tick) => Math.abs(fractionOf(tick) - fractionOf(numbers[row])));
    return gaps.indexOf(smallest(gaps));
  };
  const at = (row: number): Look => (Number.isNaN(numbers[row]) ? missing : lookOf(numbers[row]));
  return { at, key: { title, values, entries, entryOf } };
}
