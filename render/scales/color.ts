import { GraphError } from "../../src/support/errors.js";
import { range } from "../../src/support/lists.js";
import { show } from "../../src/support/messages.js";
import { isList } from "../../src/support/options.js";
import { GROUP_COLORS } from "../colour/group-colors.js";
import { color, palette, ramp } from "../colour/palettes.js";
import { x11Colors } from "../colour/x11-colors.js";
import { COLORS } from "../frame/theme.js";
import { categoricalScale, isCategorical } from "./categories.js";
import { type Channel, readChannel, warnOfUnused } from "./channel.js";
import { continuousScale, continuumOf } from "./continuous.js";
import type { Rows } from "./rows.js";
import { constant, type Scale, type Swatch } from "./scale.js";

const RAMP_STEPS = 64;
const DIVERGING_STOPS = ["#2166ac", "#67a9cf", "#dcdad5", "#ef8a62", "#b2182b"];

const swatchOf = (look: string): Swatch => ({ color: look });

/** Reads a colour channel, or a colour's code. */
export function readColorScale(rows: Rows, given: unknown, name: string): Scale<string> {
  if (typeof given === "string" && /^#[\da-f]+$/i.test(given)) return constant(opaque(given, name));
  if (typeof given === "string" && !rows.has(given) && x11Colors().has(given.toLowerCase())) {
    const fault = `for ${name}, the ${rows.noun}s have no column ${show(given)}`;
    const wayOut = `For that one colour, give its code: ${show(opaque(given, name))}.`;
    throw new GraphError("unknownColumn", `${fault}. ${wayOut}`);
  }
  return colorScale(readChannel(rows, given, name));
}

function colorScale(channel: Channel): Scale<string> {
  if (channel.palette) warnOfUnused(channel, ["range"]);
  const colors = channel.palette ?? channel.range;
  return isCategorical(channel) ? groupColors(channel, colors) : rampColors(channel, colors);
}

/** Not every format has colours with an alpha. */
function opaque(given: unknown, name: string): string {
  return color(given, name).slice(0, 7).toLowerCase();
}

function colorsOf(given: unknown, count: number, { name }: Channel): string[] {
  const colors = palette(given, `the palette of ${name}`)(isList(given) ? given.length : count);
  return colors.map((each) => opaque(each, name));
}

function groupColors(channel: Channel, given: unknown): Scale<string> {
  const isColor = (label: string): boolean =>
    x11Colors().has(label.toLowerCase()) || /^#(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.test(label);
  const looksFor = (labels: readonly string[]): readonly string[] => {
    if (given !== undefined) return colorsOf(given, labels.length, channel);
    return labels.every(isColor)
      ? labels.map((label) => opaque(label, channel.name))
      : GROUP_COLORS;
  };
  const capacity = isList(given) ? given.length : GROUP_COLORS.length;
  const { others, missing } = COLORS;
  return categoricalScale(channel, { capacity, looksFor, others, missing, swatchOf });
}

function rampColors(channel: Channel, given: unknown): Scale<string> {
  const signs = new Set(channel.values.map((value) => Math.sign(Number(value))));
  const diverges = (signs.has(-1) && signs.has(1)) || channel.domain?.length === 3;
  const continuum = continuumOf(channel, diverges ? "diverging" : "linear");
  const stops =
    given === undefined ? defaultStops(channel, continuum.type) : colorsOf(given, 9, channel);
  const blend = ramp(stops.length > 1 ? stops : [stops[0], stops[0]]);
  const steps = range(RAMP_STEPS + 1).map((step) => blend(step / RAMP_STEPS).toLowerCase());
  const lookOf = (value: number): string =>
    steps[Math.round(RAMP_STEPS * continuum.fractionOf(value))];
  const looks = { lookOf, missing: COLORS.missing, swatchOf };
  const { at, key } = continuousScale(channel, continuum, looks);
  return { at, key: { ...key, ramp: continuum.min < continuum.max ? steps : undefined } };
}

/** Viridis from light to dark, so that high values stand out on white, less its palest yellow. */
function defaultStops(channel: Channel, type: string): string[] {
  return type === "diverging"
    ? DIVERGING_STOPS
    : colorsOf("viridis", 13, channel).reverse().slice(1);
}
