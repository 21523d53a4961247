import { layOut, LAYOUT_NAMES, type LayoutName } from "../../src/algorithms/layouts/layout.js";
import { onProgress, type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { networkOf } from "../../src/record/network-cache.js";
import { modesOf } from "../../src/record/node-types.js";
import { oneOf, readOptions } from "../../src/support/options.js";
import { seed } from "../../src/support/random.js";
import { type DataFrame, frameOf } from "../../src/table/data-frame.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";

export interface LayoutOptions extends ProgressOptions {
  /** Chooses among equally good layouts: 1 unless given. */
  seed?: number;
}

/**
 * A place for each node, with neighbours about 1 apart and `y` rising upward. Weights play no part,
 * and direction only in `tree`. `bipartite` gives each `type` a row. Joined to the nodes, `x` and
 * `y` pin them in every drawing.
 * @example friends.joinNodeAttrs((g) => g.getLayout("stress", { seed: 7 }))
 */
export function getLayout(
  this: Graph,
  layout: LayoutName = "nicely",
  options?: LayoutOptions,
): DataFrame<{ id: number; x: number; y: number }> {
  const name = oneOf(LAYOUT_NAMES)(layout, "layout");
  const settings = readOptions(options, { seed, onProgress });
  const record = recordOf(this);
  const { x, y } = withProgress("layout", settings.onProgress, (report) =>
    layOut(networkOf(record), name, { seed: settings.seed, modes: modesOf(record), report }),
  );
  return frameOf({ id: record.nodes.ids(), x, y });
}
