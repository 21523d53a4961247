import type { PaletteName } from "../../render/colour/palettes.js";
import type { Graph } from "../graph/graph.js";
import type { CellOf, EdgeAttr, Grown, NodeAttr, Rewritten, Selecting } from "../graph/types.js";
import { edit, editSelected } from "./edits.js";
import { colorizing, rescaling } from "./scale-edits.js";

export interface ColorizeOptions {
  /** Colours numbers by bins, each from one point up to, but not including, the next. */
  cutPoints?: readonly number[];
  /** A Brewer or viridis palette, `"Spectral"` by default, or a list of colours. */
  palette?: PaletteName | readonly string[];
  /** Opacity, in percent. */
  alpha?: number;
  /** Runs through the palette backwards. False by default. */
  reversePalette?: boolean;
  /** The colour for a missing value, or one in no bin: `"#D9D9D9"` by default. */
  defaultColor?: string;
}

export interface RescaleOptions<Bound extends number | string = number | string> {
  /** What the least value becomes: a number, 0 by default, or a colour. */
  toLowerBound?: Bound;
  /** What the greatest value becomes: a number, 1 by default, or a colour. */
  toUpperBound?: Bound;
  /** The value that counts as the least, in place of the least there is. */
  fromLowerBound?: number;
  /** The value that counts as the greatest, in place of the greatest there is. */
  fromUpperBound?: number;
}

/**
 * Gives each value of a node attribute a colour, in the sorted order of the values.
 * @example graph.colorizeNodeAttrs("age", "color", { palette: "viridis" })
 */
export function colorizeNodeAttrs<G extends Graph, To extends string>(
  this: G,
  nodeAttrFrom: NodeAttr<G>,
  nodeAttrTo: To,
  options?: ColorizeOptions,
): Rewritten<G, Record<To, string>> {
  return edit(this, "colorizeNodeAttrs", "node", colorizing(nodeAttrFrom, nodeAttrTo, options));
}

/**
 * Gives each value of an edge attribute a colour, in the sorted order of the values.
 * @example graph.colorizeEdgeAttrs("hours", "color", { palette: "viridis" })
 */
export function colorizeEdgeAttrs<G extends Graph, To extends string>(
  this: G,
  edgeAttrFrom: EdgeAttr<G>,
  edgeAttrTo: To,
  options?: ColorizeOptions,
): Rewritten<G, {}, Record<To, string>> {
  return edit(this, "colorizeEdgeAttrs", "edge", colorizing(edgeAttrFrom, edgeAttrTo, options));
}

/**
 * Maps a numeric node attribute linearly onto two numbers or two colours, in place or into
 * `nodeAttrTo`. If all values are equal, they land in the middle.
 * @example
 * graph.rescaleNodeAttrs("age", { toLowerBound: 1, toUpperBound: 3, nodeAttrTo: "penwidth" })
 */
export function rescaleNodeAttrs<
  G extends Graph,
  From extends NodeAttr<G>,
  To extends string = From,
  Bound extends number | string = number,
>(
  this: G,
  nodeAttrFrom: From,
  options?: RescaleOptions<Bound> & { nodeAttrTo?: To },
): Rewritten<G, Record<To, CellOf<Bound>>> {
  return edit(this, "rescaleNodeAttrs", "node", rescaling(nodeAttrFrom, options));
}

/**
 * Maps a numeric edge attribute linearly onto two numbers or two colours, in place or into
 * `edgeAttrTo`. If all values are equal, they land in the middle.
 * @example
 * graph.rescaleEdgeAttrs("hours", { toLowerBound: 1, toUpperBound: 3, edgeAttrTo: "penwidth" })
 */
export function rescaleEdgeAttrs<
  G extends Graph,
  From extends EdgeAttr<G>,
  To extends string = From,
  Bound extends number | string = number,
>(
  this: G,
  edgeAttrFrom: From,
  options?: RescaleOptions<Bound> & { edgeAttrTo?: To },
): Rewritten<G, {}, Record<To, CellOf<Bound>>> {
  return edit(this, "rescaleEdgeAttrs", "edge", rescaling(edgeAttrFrom, options));
}

/**
 * Like `rescaleNodeAttrs`, over the selected nodes alone.
 * @example graph.selectNodesById(["Ada", "Bo"]).rescaleNodeAttrsWs("age")
 */
export function rescaleNodeAttrsWs<
  G extends Graph,
  From extends NodeAttr<G>,
  To extends string = From,
  Bound extends number | string = number,
>(
  this: Selecting<G, "nodes">,
  nodeAttrFrom: From,
  options?: RescaleOptions<Bound> & { nodeAttrTo?: To },
): Grown<G, Record<To, CellOf<Bound>>> {
  return editSelected(this, "rescaleNodeAttrsWs", "node", rescaling(nodeAttrFrom, options));
}

/**
 * Like `rescaleEdgeAttrs`, over the selected edges alone.
 * @example graph.selectEdgesByEdgeId([1, 2]).rescaleEdgeAttrsWs("hours")
 */
export function rescaleEdgeAttrsWs<
  G extends Graph,
  From extends EdgeAttr<G>,
  To extends string = From,
  Bound extends number | string = number,
>(
  this: Selecting<G, "edges">,
  edgeAttrFrom: From,
  options?: RescaleOptions<Bound> & { edgeAttrTo?: To },
): Grown<G, {}, Record<To, CellOf<Bound>>> {
  return editSelected(this, "rescaleEdgeAttrsWs", "edge", rescaling(edgeAttrFrom, options));
}
