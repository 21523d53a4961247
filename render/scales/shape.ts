import { oneOf } from "../../src/support/options.js";
import { type ShapeName, SHAPES } from "../symbols.js";
import { categoricalScale } from "./categories.js";
import { readChannel, warnOfUnused } from "./channel.js";
import type { Rows } from "./rows.js";
import { constant, type Scale } from "./scale.js";

/** The last two shapes are kept for the small groups, and for missing values. */
const GROUP_SHAPES = SHAPES.slice(0, -2);

export function readShapeScale(rows: Rows, given: unknown): Scale<ShapeName> {
  if (given === undefined || given === null) return constant("circle");
  const channel = readChannel(rows, given, "shape");
  warnOfUnused(channel, channel.type === "categorical" ? ["palette"] : ["palette", "type"]);
  const own = channel.range?.map((name) => oneOf(SHAPES)(name, "a shape"));
  const isShape = (label: string): label is ShapeName => SHAPES.some((shape) => shape === label);
  return categoricalScale<ShapeName>(channel, {
    capacity: (own ?? GROUP_SHAPES).length,
    looksFor: (labels) => own ?? (labels.every(isShape) ? labels : GROUP_SHAPES),
    others: "triangleDown",
    missing: "hexagon",
    swatchOf: (shape) => ({ shape }),
  });
}
