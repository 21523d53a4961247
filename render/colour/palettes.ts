import * as chromatic from "d3-scale-chromatic";
import { clamp } from "../../src/numeric/vectors.js";
import { GraphError } from "../../src/support/errors.js";
import { range } from "../../src/support/lists.js";
import { counted } from "../../src/support/messages.js";
import { invalid, isList, listOf, oneOf, type Reader } from "../../src/support/options.js";
import { labOfRgb, rgbOfLab } from "./lab.js";
import { rgbOfHex } from "./hex.js";
import { x11Colors } from "./x11-colors.js";

const ORDERED = {
  Blues: chromatic.schemeBlues,
  BuGn: chromatic.schemeBuGn,
  BuPu: chromatic.schemeBuPu,
  GnBu: chromatic.schemeGnBu,
  Greens: chromatic.schemeGreens,
  Greys: chromatic.schemeGreys,
  Oranges: chromatic.schemeOranges,
  OrRd: chromatic.schemeOrRd,
  PuBu: chromatic.schemePuBu,
  PuBuGn: chromatic.schemePuBuGn,
  PuRd: chromatic.schemePuRd,
  Purples: chromatic.schemePurples,
  RdPu: chromatic.schemeRdPu,
  Reds: chromatic.schemeReds,
  YlGn: chromatic.schemeYlGn,
  YlGnBu: chromatic.schemeYlGnBu,
  YlOrBr: chromatic.schemeYlOrBr,
  YlOrRd: chromatic.schemeYlOrRd,
  BrBG: chromatic.schemeBrBG,
  PiYG: chromatic.schemePiYG,
  PRGn: chromatic.schemePRGn,
  PuOr: chromatic.schemePuOr,
  RdBu: chromatic.schemeRdBu,
  RdGy: chromatic.schemeRdGy,
  RdYlBu: chromatic.schemeRdYlBu,
  RdYlGn: chromatic.schemeRdYlGn,
  Spectral: chromatic.schemeSpectral,
};
const QUALITATIVE = {
  Accent: chromatic.schemeAccent,
  Dark2: chromatic.schemeDark2,
  Paired: chromatic.schemePaired,
  Pastel1: chromatic.schemePastel1,
  Pastel2: chromatic.schemePastel2,
  Set1: chromatic.schemeSet1,
  Set2: chromatic.schemeSet2,
  Set3: chromatic.schemeSet3,
};
const RAMPS = {
  viridis: chromatic.interpolateViridis,
  magma: chromatic.interpolateMagma,
  inferno: chromatic.interpolateInferno,
  plasma: chromatic.interpolatePlasma,
  cividis: chromatic.interpolateCividis,
};

type Ordered = keyof typeof ORDERED;
type Qualitative = keyof typeof QUALITATIVE;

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
  const labs = stops.map((hex) => labOfRgb(rgbOfHex(hex)));
  return (fraction) => {
    const place = fraction * (labs.length - 1);
    const below = clamp(Math.floor(place), 0, labs.length - 2);
    const lab = labs[below].map(
      (low, axis) => low + (place - below) * (labs[below + 1][axis] - low),
    );
    return toHex(`#${rgbOfLab(lab).map(byte).join("")}`);
  };
}

const sampled = (interpolate: (fraction: number) => string, count: number): string[] =>
  range(count).map((at) => toHex(interpolate(at / Math.max(1, count - 1))));

/** Brewer made 3 to about 10 steps of each: fewer take the ends, and more are blended. */
function orderedColors(name: Ordered, count: number): string[] {
  const sizes = ORDERED[name];
  const three = sizes[3];
  const few = count === 2 ? [three[0], three[2]] : three.slice(1, 1 + count);
  const colors = count < 3 ? few : (sizes[count] ?? sampled(ramp(sizes.at(-1)!), count));
  // d3 has this one palette the other way round from Brewer.
  return (name === "PuOr" ? colors.toReversed() : colors).map(toHex);
}

function qualitativeColors(name: Qualitative, count: number): string[] {
  const colors = QUALITATIVE[name];
  return count <= colors.length ? colors.slice(0, count).map(toHex) : sampled(ramp(colors), count);
}

function ownColors(colors: string[], count: number): string[] {
  if (colors.length >= count) return colors.slice(0, count);
  const found = `palette has ${counted(colors.length, "colour")} for ${counted(count, "group")}`;
  throw new GraphError("wrongLength", `${found}. Give more, or group the values with cutPoints.`);
}

const paletteName = oneOf(Object.keys({ ...ORDERED, ...QUALITATIVE, ...RAMPS }));

/** Reads a palette's name, or a list of colours. */
export const palette: Reader<Palette> = (value, option) => {
  if (isList(value)) {
    const colors = listOf(color)(value, `each colour in ${option}`);
    return (count) => ownColors(colors, count);
  }
  const name = paletteName(value, option);
  if (name in RAMPS) return (count) => sampled(RAMPS[name as keyof typeof RAMPS], count);
  if (name in QUALITATIVE) return (count) => qualitativeColors(name as Qualitative, count);
  return (count) => orderedColors(name as Ordered, count);
};
