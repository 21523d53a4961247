// What the charts with two named axes share.
import type { ScaleOptions } from "@observablehq/plot";
import { largest } from "../../src/numeric/vectors.js";
import { COLORS, FONTS } from "../frame/theme.js";
import { labelText } from "../text/labels.js";
import { textWidth, truncated } from "../text/measure.js";

/** The least margins of a chart with both axes named. */
export const PANEL = { marginLeft: 48, marginTop: 12, marginBottom: 40, marginRight: 14 } as const;

export const OBSERVED_COLOR = COLORS.accent;
export const BOX_FILL = "#d5e4f1";

const MAX_NAME_WIDTH = 200;

/** An axis whose name stands under its middle. */
export function axisLabelled(label: string): ScaleOptions {
  return { label: label || null, labelAnchor: "center", labelArrow: false };
}

/** A name for a tick or a leaf, on one line of a bounded width. */
export function shortName(name: unknown): string {
  return truncated(labelText(name), MAX_NAME_WIDTH, FONTS.text);
}

export function widestName(names: readonly string[]): number {
  return Math.ceil(largest(names.map((name) => textWidth(name, FONTS.text))));
}
