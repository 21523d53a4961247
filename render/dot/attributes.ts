// The attributes that are drawn. Their usual values complete in an editor, and any text is taken.
import type { ArrowType, Color, Compass, DirType, Style } from "ts-graphviz";
import {
  type GRAPHVIZ_CLUSTER_NAMES,
  GRAPHVIZ_EDGE_NAMES,
  GRAPHVIZ_NODE_NAMES,
} from "../../src/formats/dot/graphviz-names.js";
import type { Html } from "../../src/support/html.js";

/** The names that `nodeAes` takes. */
export const NODE_AES_NAMES = [
  ...GRAPHVIZ_NODE_NAMES,
  "display",
  "escapes",
  "cluster",
  "rank",
  "x",
  "y",
] as const;

/** The names that `edgeAes` takes. */
export const EDGE_AES_NAMES = [
  ...GRAPHVIZ_EDGE_NAMES,
  "display",
  "escapes",
  "layout_weight",
] as const;

/** These values, or any other text. */
type Suggested<Values> = Values | (string & {});

type Paint = Suggested<Color.ColorName | "transparent"> | number;
type Label = string | number | Html;
type Arrow = Suggested<ArrowType.aname>;
type Port = Suggested<Compass>;
type Switch = Suggested<boolean>;

// prettier-ignore
type Shape =
  | "box" | "polygon" | "ellipse" | "oval" | "circle" | "point" | "egg" | "triangle" | "plaintext"
  | "plain" | "diamond" | "trapezium" | "parallelogram" | "house" | "pentagon" | "hexagon"
  | "septagon" | "octagon" | "doublecircle" | "doubleoctagon" | "tripleoctagon" | "invtriangle"
  | "invtrapezium" | "invhouse" | "Mdiamond" | "Msquare" | "Mcircle" | "rect" | "rectangle"
  | "square" | "star" | "none" | "underline" | "cylinder" | "note" | "tab" | "folder" | "box3d"
  | "component" | "cds" | "rarrow" | "larrow" | "record" | "Mrecord";

interface KnownValues {
  label: Label;
  xlabel: Label;
  headlabel: Label;
  taillabel: Label;
  color: Paint;
  fillcolor: Paint;
  fontcolor: Paint;
  labelfontcolor: Paint;
  bgcolor: Paint;
  pencolor: Paint;
  fontname: Suggested<"Helvetica" | "Helvetica-Bold" | "Times" | "Courier">;
  style: Suggested<Style.styleItem | "filled,rounded">;
  shape: Suggested<Shape>;
  fixedsize: Switch | "shape";
  labelloc: Suggested<"t" | "c" | "b">;
  labeljust: Suggested<"l" | "c" | "r">;
  ordering: Suggested<"in" | "out">;
  /** A PNG, JPEG, GIF or SVG file: its path, or its bytes. */
  image: string | Uint8Array;
  imagescale: Switch | "width" | "height" | "both";
  imagepos: Suggested<`${"t" | "m" | "b"}${"l" | "c" | "r"}`>;
  dir: Suggested<DirType>;
  arrowhead: Arrow;
  arrowtail: Arrow;
  headport: Port;
  tailport: Port;
  /** The column to show in place of the label. */
  display: string;
  /** Lets Graphviz read `\l`, `\r`, `\N` and its other escapes in this row's text. */
  escapes: boolean;
  /** The box to draw the node in. `/` nests one in another. */
  cluster: string | number;
  /** Nodes with the same value share a row. */
  rank: Suggested<"min" | "max" | "source" | "sink"> | number;
  /** In inches, rightward. With `y`, it pins the node. */
  x: number;
  /** In inches, upward. With `x`, it pins the node. */
  y: number;
  /** What Graphviz gets as `weight`: a heavier edge is shorter and straighter. */
  layout_weight: number;
}

type ValuesOf<Name extends string> = {
  [Key in Name]: Key extends keyof KnownValues ? KnownValues[Key] : string | number | boolean;
};

/** The value of each drawn node attribute. */
export type NodeAttributes = ValuesOf<(typeof NODE_AES_NAMES)[number]>;

/** The value of each drawn edge attribute. */
export type EdgeAttributes = ValuesOf<(typeof EDGE_AES_NAMES)[number]>;

/** The value of each attribute of a cluster. */
export type ClusterAttributes = ValuesOf<(typeof GRAPHVIZ_CLUSTER_NAMES)[number]>;
