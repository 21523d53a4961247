// Where a theme's small, pale circle would serve a node badly, the node departs from it.
import { isRecordShape } from "../../src/formats/dot/graphviz-names.js";
import { Html } from "../../src/support/html.js";
import { readableOn } from "../colour/contrast.js";
import type { Size } from "../export/svg.js";
import type { Globals } from "./global-attributes.js";
import type { DotAttrs, DotValue } from "./syntax.js";

export const POINTS_PER_INCH = 72;
/** Past this many nodes no label could be read, so nodes are dots with tooltips. */
const MOST_LABELLED_NODES = 1000;
const DOT_SIZE = 0.1;
const WIDE_LETTER = /[\u1100-\u11FF\u2E80-\uD7FF\uF900-\uFAFF\uFF00-\uFF60\u{1F000}-\u{3FFFF}]/u;

/** Adjusts the nodes' attributes, and gives about the size that each will have, in inches. */
export function styleNodes(nodes: readonly DotAttrs[], globals: Globals): Size[] {
  const isCrowded = nodes.length > MOST_LABELLED_NODES && globals.isPreset("node", "shape");
  if (isCrowded) suggestDots(globals);
  // Where no node has a label, Graphviz shows the IDs.
  const hidesIds = !globals.isChosen("node", "label") && nodes.some((attrs) => attrs.has("label"));
  if (hidesIds && globals.isThemed) globals.suggest("node", { label: "" });
  return nodes.map((attrs) => {
    keepOwnSize(attrs, globals);
    if (isCrowded && !attrs.has("shape")) return asDot(attrs);
    if (isCrowded && !attrs.has("width")) attrs.set("width", 0.5);
    keepReadable(attrs, globals);
    return fitLabel(attrs, globals);
  });
}

function suggestDots(globals: Globals): void {
  globals.suggest("node", { shape: "point", width: DOT_SIZE, fillcolor: "steelblue", penwidth: 0 });
  globals.suggest("edge", { color: "gray65", arrowsize: 0.3 });
}

function asDot(attrs: DotAttrs): Size {
  const label = attrs.get("label");
  if (typeof label === "string" && !attrs.has("tooltip")) {
    attrs.set("tooltip", label.replaceAll("\\\\", "\\\\\\\\"));
  }
  const side = Number(attrs.get("width")) || DOT_SIZE;
  return { width: side, height: side };
}

/** A circle takes the larger of its sides, so the theme's width would overrule a smaller height. */
function keepOwnSize(attrs: DotAttrs, globals: Globals): void {
  const isRound = !attrs.has("shape") && globals.isPreset("node", "shape");
  if (isRound && attrs.has("height") && !attrs.has("width") && globals.isPreset("node", "width")) {
    attrs.set("width", attrs.get("height")!);
  }
}

function keepReadable(attrs: DotAttrs, globals: Globals): void {
  if (attrs.has("fontcolor") || !globals.isPreset("node", "fontcolor")) return;
  if (!attrs.has("fillcolor") && !globals.isChosen("node", "fillcolor")) return;
  const [fill, style] = ["fillcolor", "style"].map(
    (name) => attrs.get(name) ?? globals.get("node", name),
  );
  if (typeof fill !== "string" || typeof style !== "string" || !style.includes("filled")) return;
  const ink = readableOn(fill);
  if (ink) attrs.set("fontcolor", ink);
}

function fitLabel(attrs: DotAttrs, globals: Globals): Size {
  const get = (name: string): DotValue | undefined => attrs.get(name) ?? globals.get("node", name);
  const isFree = (name: string): boolean => !attrs.has(name) && !globals.isChosen("node", name);
  const width = Number(get("width")) || 0.75;
  const given = {
    width,
    height: Number(get("height")) || (get("shape") === "circle" ? width : 0.5),
  };
  const label = get("label") ?? "";
  const text = labelSize(label, Number(get("fontsize")) || 14);
  const grown = {
    width: Math.max(given.width, 1.15 * text.width + 0.2),
    height: Math.max(given.height, 1.4 * text.height),
  };
  if (!globals.isPreset("node", "fixedsize")) return get("fixedsize") === "true" ? given : grown;
  const isStructured = label instanceof Html || isRecordShape(get("shape"));
  const fits = !isStructured && Math.hypot(text.width, 0.6 * text.height) <= 0.97 * given.width;
  if (!isFree("fixedsize")) return given;
  if (!isFree("width") || !isFree("height")) {
    // The shape keeps the size that was asked for, and the label may stand out of it.
    if (text.width > given.width || text.height > given.height) attrs.set("fixedsize", "shape");
    return given;
  }
  if (fits && text.height <= 0.8 * given.height) return given;
  attrs.set("fixedsize", "false");
  if (!attrs.has("shape") && globals.isPreset("node", "shape")) reshape(attrs, label, isFree);
  // The embedded Graphviz takes East Asian letters for narrower than they are.
  if (typeof label === "string" && WIDE_LETTER.test(label)) {
    attrs.set("width", Number(grown.width.toFixed(2)));
  }
  return grown;
}

function reshape(attrs: DotAttrs, label: DotValue, isFree: (name: string) => boolean): void {
  const isTable = label instanceof Html && /<table/i.test(label.markup);
  attrs.set("shape", isTable ? "plain" : "ellipse");
  if (!isTable && isFree("margin")) attrs.set("margin", "0.04,0.03");
}

function labelSize(label: DotValue, fontSize: number): Size {
  const text =
    label instanceof Html ? textIn(label) : typeof label === "object" ? label.word : String(label);
  const lines = text
    .replace(/\\(.)/gs, (_, next: string) => ("nlr".includes(next) ? "\n" : next))
    .split("\n");
  const widest = lines.reduce((most, line) => Math.max(most, widthInEms(line)), 0);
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
