// The widths of text in the package's fonts, which are those of Helvetica, Times and Courier too.
import { FONT_WIDTHS } from "./font-widths.js";

export type FontKind = "sans" | "serif" | "mono";

export interface Font {
  readonly size: number;
  /** Sans by default. */
  readonly kind?: FontKind;
  readonly bold?: boolean;
}

const MONO_WIDTH = 0.6;
/** The fonts of other scripts are the reader's, so these widths err on the wide side. */
const OTHER_WIDTH = 0.7;
const EMOJI_WIDTH = 1.25;
const ZERO_WIDTH = /[\p{Mn}\p{Cf}]/u;
const EMOJI = /\p{Emoji_Presentation}/u;
const FULL_WIDTH =
  /[—…\u1100-\u11FF\u2190-\u27BF\u2E80-\uD7FF\uF900-\uFAFF\uFF00-\uFF60\u{20000}-\u{3FFFF}]/u;

/** The kind of font that stands in for a name, or for a CSS list of names. */
export function fontKindOf(family: string): FontKind {
  if (/mono|courier|consol|cousine/i.test(family)) return "mono";
  return /times|tinos|georgia|(^|,)\s*serif/i.test(family) ? "serif" : "sans";
}

/** The width of one line, in the unit of the font's size. */
export function textWidth(line: string, { size, kind = "sans", bold }: Font): number {
  const widths = FONT_WIDTHS[`${kind === "serif" ? kind : "sans"}${bold ? "Bold" : ""}`];
  let ems = 0;
  for (const character of line) {
    const code = character.codePointAt(0)!;
    if (code >= widths.length) ems += estimatedWidth(character);
    else ems += kind === "mono" ? MONO_WIDTH : (widths.charCodeAt(code) - 35) / 64;
  }
  return ems * size;
}

function estimatedWidth(character: string): number {
  if (ZERO_WIDTH.test(character)) return 0;
  if (EMOJI.test(character)) return EMOJI_WIDTH;
  return FULL_WIDTH.test(character) ? 1 : OTHER_WIDTH;
}

/** The line, or as much of it as fits with an ellipsis. */
export function truncated(line: string, maxWidth: number, font: Font): string {
  if (textWidth(line, font) <= maxWidth) return line;
  return `${fittingStart(line, maxWidth - textWidth("…", font), font).trimEnd()}…`;
}

/** Lines that fit, broken at spaces, or within a word that is too long by itself. */
export function wrapped(text: string, maxWidth: number, font: Font): string[] {
  const lines: string[] = [];
  for (let rest of text.split(/\r?\n/)) {
    do {
      const start = fittingStart(rest, maxWidth, font);
      const space = start.length < rest.length ? rest.lastIndexOf(" ", start.length) : -1;
      const end = space > 0 ? space : start.length;
      lines.push(rest.slice(0, end));
      rest = rest.slice(end).trimStart();
    } while (rest !== "");
  }
  return lines;
}

/** It has one character at least. */
function fittingStart(line: string, maxWidth: number, font: Font): string {
  let start = "";
  let width = 0;
  for (const character of line) {
    width += textWidth(character, font);
    if (width > maxWidth && start !== "") break;
    start += character;
  }
  return start;
}
