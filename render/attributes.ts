import type { Html } from "../src/html.js";

const SHARED = [
  "label",
  "xlabel",
  "color",
  "fillcolor",
  "fontcolor",
  "fontname",
  "fontsize",
  "penwidth",
  "style",
  "tooltip",
  "URL",
  "href",
  "target",
  "class",
  "colorscheme",
  "display",
] as const;

/** The names that `nodeAes` takes. */
export const NODE_AES_NAMES = [
  ...SHARED,
  "shape",
  "width",
  "height",
  "fixedsize",
  "peripheries",
  "sides",
  "skew",
  "distortion",
  "orientation",
  "gradientangle",
  "group",
  "image",
  "labelloc",
  "margin",
  "cluster",
  "rank",
  "x",
  "y",
] as const;

/** The names that `edgeAes` takes. */
export const EDGE_AES_NAMES = [
  ...SHARED,
  "arrowhead",
  "arrowtail",
  "arrowsize",
  "dir",
  "len",
  "minlen",
  "constraint",
  "decorate",
  "headlabel",
  "taillabel",
  "headport",
  "tailport",
  "labelfontcolor",
  "labelfontname",
  "labelfontsize",
  "layout_weight",
] as const;

/** The value of each drawn node attribute. */
export type NodeAttributes = Record<
  (typeof NODE_AES_NAMES)[number],
  string | number | boolean | Html
>;

/** The value of each drawn edge attribute. */
export type EdgeAttributes = Record<
  (typeof EDGE_AES_NAMES)[number],
  string | number | boolean | Html
>;
