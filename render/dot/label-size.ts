import { Html } from "../../src/support/html.js";
import type { Size } from "../export/svg.js";
import type { DotValue } from "./syntax.js";

export const POINTS_PER_INCH = 72;
export const WIDE_LETTER =
  /[\u1100-\u11FF\u2E80-\uD7FF\uF900-\uFAFF\uFF00-\uFF60\u{1F000}-\u{3FFFF}]/u;

export function labelSize(label: DotValue, fontSize: number): Size {
  const text =
    label instanceof Html ? textIn(label) : typeof label === "object" ? label.word : String(label);
  const lines = text
    .replace(/\\(.)/gs, (_, next: string) => ("nlr".includes(next) ? "\n" : next))
    .split("\n");
  const widest = lines.reduce((max, line) => Math.max(max, widthInEms(line)), 0);
  const em = fontSize / POINTS_PER_INCH;
  return { width: widest * em, height: 1.2 * lines.length * em };
}

function textIn({ markup }: Html): string {
  return markup
    .replace(/\s+/g, " ")
    .replace(/<br[^>]*>|<\/tr>/gi, "\n")
    .replace(/<[^>]*>/g, "");
}

/** Helvetica's widths, by kind of letter. */
function widthInEms(line: string): number {
  let width = 0;
  for (const letter of line) {
    if (" fijltrI.,:;'!|()-/".includes(letter)) width += 0.29;
    else if ("CDGHNOQRU".includes(letter)) width += 0.76;
    else if ("mwMW@%".includes(letter)) width += 0.86;
    else if (letter > "\u1000" && WIDE_LETTER.test(letter)) width += 1;
    else width += letter === letter.toLowerCase() ? 0.556 : 0.7;
  }
  return width;
}
