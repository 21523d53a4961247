import { interpolateLab, piecewise } from "d3-interpolate";
import * as chromatic from "d3-scale-chromatic";
import { GraphError } from "../../src/support/errors.js";
import { range } from "../../src/support/lists.js";
import { counted } from "../../src/support/messages.js";
import { invalid, isList, listOf, oneOf, type Reader } from "../../src/support/options.js";
import { x11Colors } from "./x11-colors.js";

/* oxlint-disable import/namespace -- the compiler checks the computed names. */
const ORDERED = [
  "Blues",
  "BuGn",
  "BuPu",
  "GnBu",
  "Greens",
  "Greys",
  "Oranges",
  "OrRd",
  "PuBu",
  "PuBuGn",
  "PuRd",
  "Purples",
  "RdPu",
  "Reds",
  "YlGn",
  "YlGnBu",
  "YlOrBr",
  "YlOrRd",
  "BrBG",
  "PiYG",
  "PRGn",
  "PuOr",
  "RdBu",
  "RdGy",
  "RdYlBu",
  "RdYlGn",
  "Spectral",
] as const;
const QUALITATIVE = [
  "Accent",
  "Dark2",
  "Paired",
  "Pastel1",
  "Pastel2",
  "Set1",
  "Set2",
  "Set3",
] as const;
const RAMPS = {
  viridis: chromatic.interpolateViridis,
  magma: chromatic.interpolateMagma,
  inferno: chromatic.interpolateInferno,
  plasma: chromatic.interpolatePlasma,
  cividis: chromatic.interpolateCividis,
};

type Ordered = (typeof ORDERED)[number];
type Qualitative = (typeof QUALITATIVE)[number];

/** Cynthia Brewer's palettes, and the viridis family. */
export type PaletteName =
  Ordered | Qualitative | "viridis" | "magma" | "inferno" | "plasma" | "cividis";

/** Gives as many colours as are asked for, as `#RRGGBB`. */
export type Palette = (count: number) => string[];

/** Reads an X11 name or a hexadecimal colour as `#RRGGBB` or `#RRGGBBAA`. */
export const color: Reader<string> = (value, name) => {
  const given = typeof value === "string" ? value.toLowerCase() : "";
  const hex = given.startsWith("#")
    ? given.replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3")
    : x11Colors().get(given);
  if (hex !== undefined && /^#([\da-f]{2}){3,4}$/.test(hex)) return hex.toUpperCase();
  throw invalid(name, 'an X11 colour name or a code such as "#1E90FF"', value);
};

const byte = (value: number): string => Math.round(value).toString(16).padStart(2, "0");

/** d3 gives colours as `#rrggbb` or as `rgb(r, g, b)`. */
function toHex(css: string): string {
  const hex = css.startsWith("#")
    ? css
    : `#${css.match(/\d+/g)!.slice(0, 3).map(Number).map(byte).join("")}`;
  return hex.toUpperCase();
}

export function withAlpha(hex: string, percent: number): string {
  return hex.slice(0, 7) + byte((percent * 255) / 100).toUpperCase();
}

/** The colours from 0 to 1 along some others, in steps that look even (CIE L*a*b*). */
export function ramp(stops: readonly string[]): (fraction: number) => string {
  const blend = piecewise(interpolateLab, [...stops]);
  return (fraction) => toHex(blend(fraction));
}

const sampled = (interpolate: (fraction: number) => string, count: number): string[] =>
  range(count).map((at) => toHex(interpolate(at / Math.max(1, count - 1))));

/** Brewer made 3 to about 10 steps of each: fewer take the ends, and more are blended. */
function orderedColors(name: Ordered, count: number): string[] {
  const sizes = chromatic[`scheme${name}`];
  const three = sizes[3];
  const few = count === 2 ? [three[0], three[2]] : three.slice(1, 1 + count);
  const colors = count < 3 ? few : (sizes[count] ?? sampled(ramp(sizes.at(-1)!), count));
  // d3 has this one palette the other way round from Brewer.
  return (name === "PuOr" ? colors.toReversed() : colors).map(toHex);
}

function qualitativeColors(name: Qualitative, count: number): string[] {
  const colors = chromatic[`scheme${name}`];
  return count <= colors.length ? colors.slice(0, count).map(toHex) : sampled(ramp(colors), count);
}

function ownColors(colors: string[], count: number): string[] {
  if (colors.length >= count) return colors.slice(0, count);
  const found = `palette has ${counted(colors.length, "colour")} for ${counted(count, "group")}`;
  throw new GraphError("wrongLength", `${found}. Give more, or group the values with cutPoints.`);
}

const paletteName = oneOf([...ORDERED, ...QUALITATIVE, ...Object.keys(RAMPS)]);

/** Reads a palette's name, or a list of colours. */
export const palette: Reader<Palette> = (value, option) => {
  if (isList(value)) {
    const colors = listOf(color)(value, `each colour in ${option}`);
    return (count) => ownColors(colors, count);
  }
  const name = paletteName(value, option);
  if (name in RAMPS) return (count) => sampled(RAMPS[name as keyof typeof RAMPS], count);
  const qualitative = QUALITATIVE.find((other) => other === name);
  if (qualitative) return (count) => qualitativeColors(qualitative, count);
  return (count) => orderedColors(name as Ordered, count);
};
