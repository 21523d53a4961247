// SVG elements as text.
import { printable } from "../../src/formats/dot/escapes.js";
import { escapeMarkup } from "../../src/support/html.js";
import { rounded } from "../export/svg.js";
import type { Point } from "../geometry.js";
import type { Font } from "../text/measure.js";
import { BASELINE } from "./theme.js";

/** Those that are undefined are left out. */
export type Attributes = Record<string, string | number | undefined>;

/** `content` is markup already. */
export function element(name: string, attributes: Attributes, content?: string): string {
  let start = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value === undefined) continue;
    start += ` ${key}="${typeof value === "number" ? rounded(value) : escapeMarkup(value)}"`;
  }
  return content === undefined ? `${start}/>\n` : `${start}>${content}</${name}>\n`;
}

export function group(attributes: Attributes, children: readonly string[]): string {
  return element("g", attributes, `\n${children.join("")}`);
}

export function translated({ x, y }: Point, content: string): string {
  return group({ transform: `translate(${rounded(x)},${rounded(y)})` }, [content]);
}

/** A line of text whose middle is at the height of the point, and which by default starts there. */
export function textLine(text: string, at: Point, font: Font, attributes: Attributes = {}): string {
  const style = { "font-size": font.size, "font-weight": font.bold ? "bold" : undefined };
  const place = { x: at.x, y: at.y + BASELINE * font.size };
  return element("text", { ...attributes, ...place, ...style }, escapeMarkup(printable(text)));
}

/** Text in a group with these attributes stands clear of the lines behind it. */
export const HALO: Attributes = {
  stroke: "white",
  "stroke-width": 2.6,
  "stroke-opacity": 0.85,
  "stroke-linejoin": "round",
  "paint-order": "stroke",
};
