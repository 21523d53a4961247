import { decodeEntities } from "../../src/formats/text/entities.js";
import { largest } from "../../src/numeric/vectors.js";
import { Html } from "../../src/support/html.js";
import type { Size } from "../export/svg.js";
import { fontKindOf, textWidth } from "../text/measure.js";
import type { Style } from "./style.js";
import type { DotValue } from "./syntax.js";

export const POINTS_PER_INCH = 72;
const DEFAULT_FONT_SIZE = 14;
export const LINE_SPACING = 1.2;

/** The size of a label in inches, in the font of its node or edge. */
export function labelSize(label: DotValue, style: Style): Size {
  const family = style.text("fontname") || "Times";
  const font = {
    size: style.number("fontsize", DEFAULT_FONT_SIZE) / POINTS_PER_INCH,
    kind: fontKindOf(family),
    bold: /bold/i.test(family) || (label instanceof Html && /<b>/i.test(label.markup)),
  };
  const lines = plainText(label).replace(/\n$/, "").split("\n");
  return {
    width: largest(lines.map((line) => textWidth(line, font))),
    height: LINE_SPACING * lines.length * font.size,
  };
}

/** What a reader sees of a label. */
export function plainText(label: DotValue): string {
  if (label instanceof Html) return decodeEntities(withoutTags(label.markup));
  const escaped = typeof label === "object" ? label.word : String(label);
  const unescape = (_: string, next: string): string => ("nlr".includes(next) ? "\n" : next);
  return decodeEntities(escaped.replace(/\\(.)/gs, unescape));
}

function withoutTags(markup: string): string {
  return markup
    .replace(/\s+/g, " ")
    .replace(/<br[^>]*>|<\/tr>/gi, "\n")
    .replace(/<[^>]*>/g, "");
}
