import { hexOf } from "./x11-colors.js";

export const DARK_TEXT = "gray15";
/** The luminance at which white and near-black text have the same contrast (WCAG 2). */
const MIDDLE_LUMINANCE = 0.22;

/** The colour of text that can be read on a fill, through which the paper may show. */
export function textColorOn(fill: string, paper: string = "white"): string | undefined {
  const own = channelsOf(fill);
  if (own === undefined) return undefined;
  const behind = channelsOf(paper) ?? [1, 1, 1];
  const alpha = own[3];
  const linear = (at: number): number => (alpha * own[at] + (1 - alpha) * behind[at]) ** 2.2;
  const luminance = 0.2126 * linear(0) + 0.7152 * linear(1) + 0.0722 * linear(2);
  return luminance < MIDDLE_LUMINANCE ? "white" : DARK_TEXT;
}

/** Red, green, blue and alpha, from 0 to 1. Of a gradient, those of its first colour. */
function channelsOf(color: string): number[] | undefined {
  const hex = /^(transparent|none)($|[:;])/.test(color) ? "#ffffff00" : `${hexOf(color)}ff`;
  const bytes = /^#(\w\w)(\w\w)(\w\w)(\w\w)/.exec(hex)?.slice(1);
  return bytes?.map((byte) => Number.parseInt(byte, 16) / 255);
}
