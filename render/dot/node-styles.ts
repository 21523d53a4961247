// Where a theme's small, pale circle would serve a node badly, the node departs from it.
import { isRecordShape } from "../../src/formats/dot/graphviz-names.js";
import { escapeMarkup, Html } from "../../src/support/html.js";
import { textColorOn } from "../colour/contrast.js";
import type { Size } from "../export/svg.js";
import type { GlobalAttributes } from "./global-attributes.js";
import { labelSize, plainText, POINTS_PER_INCH } from "./label-size.js";
import { isRegular, polygonFactor, shapeAround } from "./shape-size.js";
import { Style } from "./style.js";
import type { DotNode, DotValue } from "./syntax.js";

/** Past this many nodes no label could be read, so nodes are dots with tooltips. */
const MAX_LABELLED_NODES = 1000;
const DOT_SIZE = 0.1;
const IMAGE_SIZE = 0.6;
/** Graphviz's own defaults, in inches. */
const DEFAULT_SIZE = { width: 0.75, height: 0.5 };
const DEFAULT_MARGIN = "0.11,0.055";
const NARROW_MARGIN = "0.04,0.03";
const RING_WIDTH = 0.06;
const OVAL_SHAPES = ["oval", "ellipse", "egg"];

/** Adjusts the nodes' attributes, and gives about the room that each will take, in inches. */
export function styleNodes(nodes: readonly DotNode[], globals: GlobalAttributes): Size[] {
  const isCrowded = nodes.length > MAX_LABELLED_NODES && globals.isFromTheme("node", "shape");
  if (isCrowded) drawAsDots(globals);
  // Where no node has a label, Graphviz shows the IDs.
  const hasLabels = nodes.some(({ attrs }) => attrs.has("label"));
  if (hasLabels && globals.hasTheme) globals.setDefaults("node", { label: "" });
  return nodes.map(({ id, attrs }) => {
    const node = new Style("node", attrs, globals);
    keepOwnHeight(node);
    if (isCrowded && !attrs.has("shape")) return asDot(node);
    if (node.get("shape") === "point") return asPoint(node);
    if (isCrowded) node.setDefault("width", 0.5);
    const label = node.get("label") ?? id;
    if (node.text("image") !== "" && node.isFromTheme("shape")) {
      return asImageAboveLabel(node, label, globals.background);
    }
    if (OVAL_SHAPES.includes(node.text("shape"))) makeOval(node);
    keepTextReadable(node, globals.background);
    return withRings(node, fitLabel(node, label));
  });
}

function drawAsDots(globals: GlobalAttributes): void {
  const node = { shape: "point", width: DOT_SIZE, fillcolor: "steelblue", penwidth: 0 };
  globals.setDefaults("node", node);
  globals.setDefaults("edge", { color: "#80808070", arrowsize: 0.3 });
}

function asDot(node: Style): Size {
  const label = node.own.get("label");
  if (typeof label === "string") node.setDefault("tooltip", label.replaceAll("\\\\", "\\\\\\\\"));
  const side = node.number("width", DOT_SIZE);
  return { width: side, height: side };
}

/** A point is small and solid, which the theme's width and fill would undo. */
function asPoint(node: Style): Size {
  if (node.isFromTheme("width")) node.own.set("width", node.number("height", DOT_SIZE));
  if (node.isFromTheme("color") && node.isFromTheme("fillcolor")) node.own.set("color", "gray20");
  if (node.isFromTheme("fillcolor")) node.own.set("fillcolor", node.text("color"));
  const side = node.number("width", DOT_SIZE);
  return { width: side, height: side };
}

/** At the theme's width, an oval would be a circle. */
function makeOval(node: Style): void {
  if (node.isFromTheme("width")) node.own.set("width", DEFAULT_SIZE.width);
}

/** Graphviz would write the label across the image, so a table holds the two. */
function asImageAboveLabel(node: Style, label: DotValue, background: string): Size {
  const width = node.isFromUser("width") ? node.number("width", IMAGE_SIZE) : IMAGE_SIZE;
  const height = node.number("height", width);
  const [cellWidth, cellHeight] = [width, height].map((side) => Math.round(side * POINTS_PER_INCH));
  const cell = `<td fixedsize="true" width="${cellWidth}" height="${cellHeight}">`;
  const image = `<img scale="true" src="${escapeMarkup(plainText(node.get("image")!))}"/>`;
  const caption = label instanceof Html ? label.markup : markupOf(plainText(label));
  const rows = `<tr>${cell}${image}</td></tr>${caption && `<tr><td>${caption}</td></tr>`}`;
  node.own.set(
    "label",
    new Html(`<table border="0" cellspacing="0" cellpadding="1">${rows}</table>`),
  );
  node.own.set("image", "").set("shape", "plain").set("fixedsize", "false");
  if (!node.isFromUser("fillcolor")) node.setDefault("style", "solid");
  keepTextReadable(node, background);
  const text = labelSize(label, node);
  return { width: Math.max(width, text.width), height: height + text.height };
}

function markupOf(text: string): string {
  return escapeMarkup(text).replaceAll("\\", "\\\\").replaceAll("\n", "<br/>");
}

/** A circle takes the larger of its sides, so the theme's width would overrule a smaller height. */
function keepOwnHeight(node: Style): void {
  const height = node.own.get("height");
  if (height !== undefined && isRegular(node.text("shape")) && node.isFromTheme("width")) {
    node.own.set("width", height);
  }
}

function keepTextReadable(node: Style, background: string): void {
  if (!node.isFromTheme("fontcolor")) return;
  const fill = /filled|radial/.test(node.text("style")) ? node.text("fillcolor") : background;
  const color = textColorOn(fill, background);
  if (color && color !== node.get("fontcolor")) node.own.set("fontcolor", color);
}

function fitLabel(node: Style, label: DotValue): Size {
  const text = labelSize(label, node);
  const given = givenSize(node);
  const withText = {
    width: Math.max(given.width, text.width),
    height: Math.max(given.height, text.height),
  };
  if (!node.isFromTheme("fixedsize")) {
    return /true|shape/.test(node.text("fixedsize")) ? withText : grow(node, label, text);
  }
  if (node.isSizedByUser) {
    // The shape keeps the size that was asked for, and the label may stand out of it.
    if (text.width > given.width || text.height > given.height) node.own.set("fixedsize", "shape");
    return withText;
  }
  const isStructured = label instanceof Html || isRecordShape(node.get("shape"));
  if (!isStructured && fitsInside(text, given, node.text("shape"))) return given;
  node.own.set("fixedsize", "false");
  reshape(node, label);
  return grow(node, label, text);
}

function givenSize(node: Style): Size {
  const width = node.number("width", DEFAULT_SIZE.width);
  const height = node.number("height", isRegular(node.text("shape")) ? width : DEFAULT_SIZE.height);
  return { width, height };
}

/** Letters fill only the middle of their line, so the corners of its box may stand out. */
function fitsInside(text: Size, size: Size, shape: string): boolean {
  const reach = Math.hypot(text.width / size.width, (0.6 * text.height) / size.height);
  return reach * polygonFactor(shape) <= 0.97 && text.height <= 0.8 * size.height;
}

function reshape(node: Style, label: DotValue): void {
  const isTable = label instanceof Html && /<table/i.test(label.markup);
  if (node.isFromTheme("shape")) node.own.set("shape", isTable ? "plain" : "ellipse");
  if (/circle|ellipse|oval/.test(node.text("shape"))) node.setDefault("margin", NARROW_MARGIN);
}

function grow(node: Style, label: DotValue, text: Size): Size {
  const [marginX, marginY = marginX] = plainText(node.get("margin") ?? DEFAULT_MARGIN)
    .split(",")
    .map((side) => Number(side) || 0);
  const content = { width: text.width + 2 * marginX, height: text.height + 2 * marginY };
  const size = shapeAround(node.text("shape"), content, givenSize(node));
  // The embedded Graphviz knows the widths of ASCII alone, and not those of every bold font.
  const isMisjudged = /[^\0-~]/.test(plainText(label)) || /bold/i.test(node.text("fontname"));
  if (isMisjudged && !node.isSizedByUser && size.width > givenSize(node).width) {
    node.own.set("width", Math.ceil(100 * size.width) / 100);
  }
  return size;
}

/** The further outlines of a shape lie outside its size. */
function withRings(node: Style, { width, height }: Size): Size {
  const rings = node.number("peripheries", node.text("shape").startsWith("double") ? 2 : 1) - 1;
  return { width: width + 2 * rings * RING_WIDTH, height: height + 2 * rings * RING_WIDTH };
}
