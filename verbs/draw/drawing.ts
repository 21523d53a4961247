import { DOT_OPTIONS, DRAW_OPTIONS, drawRecord, toDotGraph } from "../../render/dot/draw.js";
import type { Backend, Engine } from "../../render/dot/graphviz.js";
import { metagraphOf } from "../../render/dot/metagraph.js";
import { writeDot } from "../../render/dot/syntax.js";
import type { Picture, PictureOptions } from "../../render/picture.js";
import type { LayoutName } from "../../src/algorithms/layouts/layout.js";
import type { ProgressOptions } from "../../src/platform/progress.js";
import type { Html } from "../../src/support/html.js";
import { readOptions } from "../../src/support/options.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";

export interface DotOptions {
  /**
   * A layout of `getLayout`, or an engine. By default `x` and `y` pin nodes, and an engine places
   * the rest.
   */
  layout?: LayoutName | Engine;
  /**
   * The Graphviz engine: by default the graph's own, `dot` for clusters, and `sfdp` if it is large.
   */
  engine?: Engine;
  /** A heading above the drawing: none by default. */
  title?: string | Html;
  /** Chooses among equally good layouts. Without it, a graph always looks the same. */
  seed?: number;
}

export interface RenderOptions extends DotOptions, PictureOptions, ProgressOptions {
  /** `"visNetwork"` makes the picture's `html` a page to explore; `"graph"` by default. */
  output?: "graph" | "visNetwork";
  /** `"system"` runs an installed Graphviz; `"wasm"`, the default, the one inside the package. */
  backend?: Backend;
}

/**
 * The DOT text that `renderGraph` gives to Graphviz. A column with the name of a Graphviz
 * attribute is drawn, and the others are left out. Text stays text, whatever it holds.
 * @example graph.generateDot({ title: "Advice" })
 */
export function generateDot(this: Graph, options?: DotOptions): string {
  return writeDot(toDotGraph(recordOf(this), readOptions(options, DOT_OPTIONS)));
}

/**
 * Draws the graph. Graphviz's warnings go to the warning channel.
 * @example const { svg } = await graph.renderGraph({ layout: "circle", title: "Advice" });
 */
export async function renderGraph(this: Graph, options?: RenderOptions): Promise<Picture> {
  return drawRecord(recordOf(this), readOptions(options, DRAW_OPTIONS));
}

/**
 * Draws the schema of a property graph: a node for each `type`, and an edge for each `rel` between
 * two types, each with its count.
 * @example await graph.displayMetagraph()
 */
export async function displayMetagraph(this: Graph, options?: RenderOptions): Promise<Picture> {
  return drawRecord(metagraphOf(recordOf(this)), readOptions(options, DRAW_OPTIONS));
}
