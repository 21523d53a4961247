// Where a theme's small, pale circle would serve a node badly, the node departs from it.
import { isRecordShape } from "../../src/formats/dot/graphviz-names.js";
import { Html } from "../../src/support/html.js";
import { textColorOn } from "../colour/contrast.js";
import type { Size } from "../export/svg.js";
import type { GlobalAttributes } from "./global-attributes.js";
import { labelSize, WIDE_LETTER } from "./label-size.js";
import type { DotAttrs, DotValue } from "./syntax.js";

/** Past this many nodes no label could be read, so nodes are dots with tooltips. */
const MOST_LABELLED_NODES = 1000;
const DOT_SIZE = 0.1;

/** Adjusts the nodes' attributes, and gives about the size that each will have, in inches. */
export function styleNodes(nodes: readonly DotAttrs[], globals: GlobalAttributes): Size[] {
  const isCrowded = nodes.length > MOST_LABELLED_NODES && globals.isFromTheme("node", "shape");
  if (isCrowded) suggestDots(globals);
  // Where no node has a label, Graphviz shows the IDs.
  const hidesIds =
    !globals.isFromUser("node", "label") && nodes.some((attrs) => attrs.has("label"));
  if (hidesIds && globals.hasTheme) globals.setDefaults("node", { label: "" });
  return nodes.map((attrs) => {
    keepOwnSize(attrs, globals);
    if (isCrowded && !attrs.has("shape")) return asDot(attrs);
    if (isCrowded && !attrs.has("width")) attrs.set("width", 0.5);
    keepReadable(attrs, globals);
    return fitLabel(attrs, globals);
  });
}

function suggestDots(globals: GlobalAttributes): void {
  globals.setDefaults("node", {
    shape: "point",
    width: DOT_SIZE,
    fillcolor: "steelblue",
    penwidth: 0,
  });
  globals.setDefaults("edge", { color: "gray65", arrowsize: 0.3 });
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
function keepOwnSize(attrs: DotAttrs, globals: GlobalAttributes): void {
  const isRound = !attrs.has("shape") && globals.isFromTheme("node", "shape");
  if (
    isRound &&
    attrs.has("height") &&
    !attrs.has("width") &&
    globals.isFromTheme("node", "width")
  ) {
    attrs.set("width", attrs.get("height")!);
  }
}

function keepReadable(attrs: DotAttrs, globals: GlobalAttributes): void {
  if (attrs.has("fontcolor") || !globals.isFromTheme("node", "fontcolor")) return;
  if (!attrs.has("fillcolor") && !globals.isFromUser("node", "fillcolor")) return;
  const [fill, style] = ["fillcolor", "style"].map(
    (name) => attrs.get(name) ?? globals.get("node", name),
  );
  if (typeof fill !== "string" || typeof style !== "string" || !style.includes("filled")) return;
  const ink = textColorOn(fill);
  if (ink) attrs.set("fontcolor", ink);
}

function fitLabel(attrs: DotAttrs, globals: GlobalAttributes): Size {
  const get = (name: string): DotValue | undefined => attrs.get(name) ?? globals.get("node", name);
  const isFree = (name: string): boolean => !attrs.has(name) && !globals.isFromUser("node", name);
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
  if (!globals.isFromTheme("node", "fixedsize")) return get("fixedsize") === "true" ? given : grown;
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
  if (!attrs.has("shape") && globals.isFromTheme("node", "shape")) reshape(attrs, label, isFree);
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
