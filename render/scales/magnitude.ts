// The scales whose looks are numbers: a mark's radius, a line's width, and opacity.
import { mean } from "../../src/numeric/moments.js";
import { clamp } from "../../src/numeric/vectors.js";
import {
  fraction,
  invalid,
  nonNegative,
  positive,
  type Reader,
} from "../../src/support/options.js";
import { categoricalScale, isCategorical } from "./categories.js";
import { type Channel, readChannel, warnOfUnused } from "./channel.js";
import { continuousScale, type Continuum, continuumOf } from "./continuous.js";
import type { Rows } from "./rows.js";
import { constant, type Scale } from "./scale.js";

/** More steps of one look than this cannot be told apart. */
const MAX_STEPS = 6;

type Look = "radius" | "width" | "opacity";

/** The looks that suit a picture, where the channel has no range of its own. */
export interface Magnitude {
  /** The look where there is no channel, near which the mean look is kept. */
  readonly usual: number;
  readonly min: number;
  readonly max: number;
}

export type MagnitudeScale = (magnitude: Magnitude) => Scale<number>;

/** Reads a channel, or a number that every row gets. */
export function readMagnitude(
  rows: Rows,
  given: unknown,
  name: string,
  look: Look,
): MagnitudeScale {
  if (given === undefined) return ({ usual }) => constant(usual);
  const reader = look === "opacity" ? fraction : positive;
  if (typeof given === "number") {
    const scale = constant(reader(given, name));
    return () => scale;
  }
  const channel = readChannel(rows, given, name);
  warnOfUnused(channel, ["palette"]);
  const ends = channel.range && readEnds(channel, look === "opacity" ? fraction : nonNegative);
  return isCategorical(channel)
    ? ordinalScale(channel, look, ends)
    : amountScale(channel, look, ends);
}

/** The eye judges a mark by its area, which is the square of its radius. */
const powerOf = (look: Look): number => (look === "radius" ? 2 : 1);

function interpolated([low, high]: readonly number[], share: number, look: Look): number {
  const power = powerOf(look);
  return (low ** power + share * (high ** power - low ** power)) ** (1 / power);
}

/** Values that are spread evenly keep a mean near the usual look. */
function usualEnds({ usual, min, max }: Magnitude, look: Look): number[] {
  return [min, look === "opacity" ? max : Math.min(max, 4 ** (1 / powerOf(look)) * usual)];
}

function ordinalScale(channel: Channel, look: Look, given: number[] | undefined): MagnitudeScale {
  return (magnitude) => {
    const ends = given ?? usualEnds(magnitude, look);
    const shareOf = (at: number, count: number): number =>
      given ? at / (count - 1 || 1) : (at + 1) / count;
    return categoricalScale(channel, {
      capacity: MAX_STEPS,
      looksFor: (labels) =>
        labels.map((_, at) => interpolated(ends, shareOf(at, labels.length), look)),
      others: Math.min(...ends),
      missing: Math.min(...ends),
      swatchOf: (value) => ({ [look]: value }),
    });
  };
}

function amountScale(channel: Channel, look: Look, given: number[] | undefined): MagnitudeScale {
  const continuum = continuumOf(channel);
  const hasZero = continuum.type === "linear" && continuum.min >= 0 && continuum.max > 0;
  const hasDates = channel.values.some((value) => value instanceof Date);
  const isProportional = hasZero && !hasDates && !given && !channel.domain && look !== "opacity";
  return (magnitude) => {
    const ends = given ?? usualEnds(magnitude, look);
    return continuousScale(channel, continuum, {
      lookOf: isProportional
        ? proportionalLook(continuum, magnitude, powerOf(look))
        : (value) => interpolated(ends, continuum.fractionOf(value), look),
      missing: Math.min(...ends),
      swatchOf: (value) => ({ [look]: value }),
    });
  };
}

function readEnds({ name, range }: Channel, reader: Reader<number>): number[] {
  if (range!.length !== 2) throw invalid(`the range of ${name}`, "two numbers", range);
  return range!.map((end) => reader(end, `each end of the range of ${name}`));
}

/** Twice the value gets twice the ink, down to the least that can be seen. */
function proportionalLook(
  { numbers, max }: Continuum,
  magnitude: Magnitude,
  power: number,
): (value: number) => number {
  const meanShare = mean(numbers.filter(Number.isFinite)) / max;
  const top = Math.min(magnitude.max, (1.15 * magnitude.usual) / meanShare ** (1 / power));
  return (value) => Math.max(magnitude.min, top * clamp(value / max, 0, 1) ** (1 / power));
}
