import { LAYOUT_OPTIONS, layoutSettingsOf } from "../../render/layout-options.js";
import { LAYOUT_NAMES, type LayoutName, layoutSteps } from "../../src/algorithms/layouts/layout.js";
import { runSteps } from "../../src/algorithms/layouts/steps.js";
import { onProgress, type ProgressOptions } from "../../src/platform/progress.js";
import { networkOf } from "../../src/record/network-cache.js";
import type { WeightOptions } from "../../src/record/weights.js";
import { GraphError } from "../../src/support/errors.js";
import { oneOf, readOptions } from "../../src/support/options.js";
import { type DataFrame, frameOf } from "../../src/table/data-frame.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { EdgeRow } from "../graph/types.js";

/** What tunes a layout, wherever one is worked out. */
export interface LayoutTuningOptions<Edge = object> {
  /** Chooses among equally good layouts. Without it, a graph always looks the same. */
  seed?: number;
  /** How long an iterative layout runs, at each of its levels: by default, to suit the size. */
  iterations?: number;
  /** The edge attribute by which edges pull harder in a force layout: none by default. */
  weightsAttr?: WeightOptions<Edge>["weightsAttr"];
}

export interface LayoutOptions<Edge = object> extends LayoutTuningOptions<Edge>, ProgressOptions {}

/**
 * A place for each node, with neighbours about 1 apart and `y` rising upward. Direction plays a
 * part only in `tree`. `bipartite` gives each `type` a row. Joined to the nodes, `x` and `y` pin
 * them in every drawing.
 * @example friends.joinNodeAttrs((g) => g.getLayout("stress", { seed: 7 }))
 */
export function getLayout<G extends Graph>(
  this: G,
  layout: LayoutName = "nicely",
  options?: LayoutOptions<EdgeRow<G>>,
): DataFrame<{ id: number; x: number; y: number }> {
  const name = readLayoutName(layout);
  const given = readOptions(options, { ...LAYOUT_OPTIONS, onProgress });
  const record = recordOf(this);
  const steps = layoutSteps(networkOf(record), name, layoutSettingsOf([record], name, given));
  const { x, y } = runSteps(steps, given);
  return frameOf({ id: record.nodes.ids(), x, y });
}

function readLayoutName(layout: unknown): LayoutName {
  if (layout !== "layered") return oneOf(LAYOUT_NAMES)(layout, "layout");
  const found = 'the layout "layered" comes from Graphviz, which runs only in a drawing';
  throw new GraphError("invalidArgument", `${found}. Give it to plot, or use "tree".`);
}
