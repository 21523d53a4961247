// Where a theme's small, pale circle would serve a node badly, the node departs from it.
import { isRecordShape } from "../../src/formats/dot/graphviz-names.js";
import { Html } from "../../src/support/html.js";
import { textColorOn } from "../colour/contrast.js";
import type { Size } from "../export/svg.js";
import type { GlobalAttributes } from "./global-attributes.js";
import { labelSize, WIDE_LETTER } from "./label-size.js";
import { Style } from "./style.js";
import type { DotAttrs, DotValue } from "./syntax.js";

/** Past this many nodes no label could be read, so nodes are dots with tooltips. */
const MAX_LABELLED_NODES = 1000;
const DOT_SIZE = 0.1;
/** Graphviz's own defaults, in inches and points. */
const DEFAULT_SIZE = { width: 0.75, height: 0.5 };
const DEFAULT_FONT_SIZE = 14;

/** Adjusts the nodes' attributes, and gives about the size that each will have, in inches. */
export function styleNodes(nodes: readonly DotAttrs[], globals: GlobalAttributes): Size[] {
  const isCrowded = nodes.length > MAX_LABELLED_NODES && globals.isFromTheme("node", "shape");
  if (isCrowded) drawAsDots(globals);
  // Where no node has a label, Graphviz shows the IDs.
  const hasLabels = nodes.some((attrs) => attrs.has("label"));
  if (hasLabels && globals.hasTheme) globals.setDefaults("node", { label: "" });
  return nodes.map((attrs) => {
    const node = new Style("node", attrs, globals);
    keepOwnHeight(node);
    if (isCrowded && !attrs.has("shape")) return asDot(node);
    if (isCrowded) node.setDefault("width", 0.5);
    keepTextReadable(node);
    return fitLabel(node);
  });
}

function drawAsDots(globals: GlobalAttributes): void {
  const node = { shape: "point", width: DOT_SIZE, fillcolor: "steelblue", penwidth: 0 };
  globals.setDefaults("node", node);
  globals.setDefaults("edge", { color: "gray65", arrowsize: 0.3 });
}

function asDot(node: Style): Size {
  const label = node.own.get("label");
  if (typeof label === "string") node.setDefault("tooltip", label.replaceAll("\\\\", "\\\\\\\\"));
  const side = node.number("width", DOT_SIZE);
  return { width: side, height: side };
}

/** A circle takes the larger of its sides, so the theme's width would overrule a smaller height. */
function keepOwnHeight(node: Style): void {
  const height = node.own.get("height");
  if (height !== undefined && node.isFromTheme("shape") && node.isFromTheme("width")) {
    node.own.set("width", height);
  }
}

function keepTextReadable(node: Style): void {
  if (!node.isFromTheme("fontcolor") || !node.isFromUser("fillcolor")) return;
  if (!node.text("style").includes("filled")) return;
  const color = textColorOn(node.text("fillcolor"));
  if (color) node.own.set("fontcolor", color);
}

function fitLabel(node: Style): Size {
  const label = node.get("label") ?? "";
  const text = labelSize(label, node.number("fontsize", DEFAULT_FONT_SIZE));
  const given = givenSize(node);
  const grown = {
    width: Math.max(given.width, 1.15 * text.width + 0.2),
    height: Math.max(given.height, 1.4 * text.height),
  };
  if (!node.isFromTheme("fixedsize")) return node.text("fixedsize") === "true" ? given : grown;
  if (node.isFromUser("width") || node.isFromUser("height")) {
    // The shape keeps the size that was asked for, and the label may stand out of it.
    if (text.width > given.width || text.height > given.height) node.own.set("fixedsize", "shape");
    return given;
  }
  const isStructured = label instanceof Html || isRecordShape(node.get("shape"));
  if (!isStructured && fitsInCircle(text, given)) return given;
  node.own.set("fixedsize", "false");
  if (node.isFromTheme("shape")) reshape(node, label);
  // The embedded Graphviz takes East Asian letters for narrower than they are.
  if (WIDE_LETTER.test(node.text("label"))) node.own.set("width", Number(grown.width.toFixed(2)));
  return grown;
}

function givenSize(node: Style): Size {
  const width = node.number("width", DEFAULT_SIZE.width);
  const isCircle = node.get("shape") === "circle";
  return { width, height: node.number("height", isCircle ? width : DEFAULT_SIZE.height) };
}

/** Letters fill only the middle of their line, so the corners of its box may stand out. */
function fitsInCircle(text: Size, circle: Size): boolean {
  const diagonal = Math.hypot(text.width, 0.6 * text.height);
  return diagonal <= 0.97 * circle.width && text.height <= 0.8 * circle.height;
}

function reshape(node: Style, label: DotValue): void {
  const isTable = label instanceof Html && /<table/i.test(label.markup);
  node.own.set("shape", isTable ? "plain" : "ellipse");
  if (!isTable) node.setDefault("margin", "0.04,0.03");
}
