import { hexOf } from "./x11-colors.js";

/** The luminance at which white and near-black text have the same contrast (WCAG 2). */
const MIDDLE_LUMINANCE = 0.22;

/** The colour of text that can be read on a fill, as that looks on white paper. */
export function textColorOn(fill: string): string | undefined {
  const bytes = /^#(\w\w)(\w\w)(\w\w)(\w\w)/.exec(`${hexOf(fill)}ff`)?.slice(1);
  if (bytes === undefined) return undefined;
  const [red, green, blue, alpha] = bytes.map((byte) => Number.parseInt(byte, 16) / 255);
  const linear = (channel: number): number => (1 - alpha + channel * alpha) ** 2.2;
  const luminance = 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
  return luminance < MIDDLE_LUMINANCE ? "white" : "gray15";
}
