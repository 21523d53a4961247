import { DOT_OPTIONS, DRAW_OPTIONS, toDotGraph } from "../../render/dot/draw.js";
import type { Backend, Engine } from "../../render/dot/graphviz/engine-names.js";
import { metagraphOf } from "../../render/dot/metagraph.js";
import { writeDot } from "../../render/dot/syntax.js";
import { type PicturePromise, promisePicture } from "../../render/picture-promise.js";
import type { PictureOptions } from "../../render/picture.js";
import type { LayoutName } from "../../src/algorithms/layouts/layout.js";
import type { ProgressOptions } from "../../src/platform/progress.js";
import type { Html } from "../../src/support/html.js";
import { readOptions } from "../../src/support/options.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { loadPlots } from "../graph/late-parts.js";
import type { EdgeRow } from "../graph/types.js";
import type { LayoutTuningOptions } from "./layouts.js";

export interface DotOptions<Edge = object> extends LayoutTuningOptions<Edge> {
  /**
   * A layout of `getLayout`, or an engine; `"layered"` is `dot`. By default `x` and `y` pin nodes,
   * a DAG or a tree is drawn in layers, and any other graph `"nicely"`.
   */
  layout?: LayoutName | "layered" | Engine;
  /**
   * The Graphviz engine that places the nodes. Clusters, ranks and records get `dot` by default.
   */
  engine?: Engine;
  /** A heading above the drawing: none by default. */
  title?: string | Html;
}

export interface RenderOptions<Edge = object>
  extends DotOptions<Edge>, PictureOptions, ProgressOptions {
  /** `"visNetwork"` makes the picture's `html` a page to explore; `"graph"` by default. */
  output?: "graph" | "visNetwork";
  /** `"system"` runs an installed Graphviz; `"wasm"`, the default, the one inside the package. */
  backend?: Backend;
}

/**
 * The DOT text that `renderGraph` gives to Graphviz. A column with the name of a Graphviz
 * attribute is drawn, and the others are left out. Text stays text, whatever it holds. Past 300
 * nodes, the text leaves the placing to `sfdp` unless a `layout` is named.
 * @example graph.generateDot({ title: "Advice" })
 */
export function generateDot<G extends Graph>(this: G, options?: DotOptions<EdgeRow<G>>): string {
  return writeDot(toDotGraph(recordOf(this), readOptions(options, DOT_OPTIONS)));
}

/**
 * Draws the graph as a diagram, of up to 50,000 nodes and 200,000 edges. Graphviz's warnings go to
 * the warning channel.
 * @example const { svg } = await graph.renderGraph({ layout: "circle", title: "Advice" });
 */
export function renderGraph<G extends Graph>(
  this: G,
  options?: RenderOptions<EdgeRow<G>>,
): PicturePromise {
  return promisePicture("renderGraph", async () =>
    (await loadPlots()).drawRecord(recordOf(this), readOptions(options, DRAW_OPTIONS)),
  );
}

/**
 * Draws the schema of a property graph: a node for each `type`, and an edge for each `rel` between
 * two types, each with its count.
 * @example await graph.displayMetagraph()
 */
export function displayMetagraph(this: Graph, options?: RenderOptions): PicturePromise {
  return promisePicture("displayMetagraph", async () =>
    (await loadPlots()).drawRecord(metagraphOf(recordOf(this)), readOptions(options, DRAW_OPTIONS)),
  );
}
