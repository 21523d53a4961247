// What the pictures of communities and of cohesive blocks share.
import type { PlacedNetwork } from "../../render/figure/hulls.js";
import type { Picture } from "../../render/picture.js";
import { groupedLayout } from "../../src/algorithms/layouts/grouped.js";
import { LAYOUT_NAMES, type LayoutName, layoutSteps } from "../../src/algorithms/layouts/layout.js";
import type { Positions } from "../../src/algorithms/layouts/positions.js";
import { runStepsAsync } from "../../src/algorithms/layouts/steps.js";
import type { Partition } from "../../src/numeric/partition.js";
import { onProgress, type ProgressOptions } from "../../src/platform/progress.js";
import { nodeNames } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import { modesOf } from "../../src/record/node-types.js";
import type { GraphRecord } from "../../src/record/record.js";
import { stopIfAborted } from "../../src/support/abort.js";
import { checkLimit } from "../../src/support/limits.js";
import {
  abortSignal,
  flag,
  oneOf,
  optional,
  type OptionsOf,
  readOptions,
  text,
} from "../../src/support/options.js";
import { seed } from "../../src/support/random.js";
import { loadPlots } from "../graph/late-parts.js";
import type { TitleOptions } from "../graph/measure-options.js";

/** The options of a picture of a graph with hulls. */
export interface HullPlotOptions extends TitleOptions, ProgressOptions {
  /**
   * Where the nodes go. By default they stay at their `x` and `y`, if all have them; if not,
   * communities are set apart from each other, and blocks are laid out `"nicely"`.
   */
  layout?: LayoutName;
  /** Chooses among equally good layouts: 1 by default. */
  seed?: number;
  /** Whether the nodes are labelled: by default they are, up to 150 of them. */
  labels?: boolean;
  /** Aborts the work. */
  signal?: AbortSignal;
}

export const HULL_PLOT_OPTIONS = {
  layout: optional(oneOf(LAYOUT_NAMES)),
  seed,
  labels: optional(flag),
  title: optional(text),
  signal: abortSignal,
  onProgress,
};

const MAX_LABELS = 150;
const MAX_DRAWN_NODES = 20_000;
const MAX_DRAWN_EDGES = 100_000;

export function checkDrawable({ nodes, edges }: GraphRecord): void {
  checkLimit(nodes.size, MAX_DRAWN_NODES, "drawn node", "Draw a part of the graph.");
  checkLimit(edges.size, MAX_DRAWN_EDGES, "drawn edge", "Draw a part of the graph.");
}

export async function placeNetwork(
  record: GraphRecord,
  given: OptionsOf<typeof HULL_PLOT_OPTIONS>,
  groups?: Partition,
): Promise<PlacedNetwork> {
  const { layout, signal, title, labels = record.nodes.size <= MAX_LABELS } = given;
  const network = networkOf(record);
  stopIfAborted(signal);
  const place = (part: typeof network): Promise<Positions> =>
    runStepsAsync(
      layoutSteps(part, layout ?? "nicely", { seed: given.seed, modes: modesOf(record) }),
      given,
    );
  const positions = layout
    ? await place(network)
    : (pinnedPositions(record) ??
      (await (groups ? groupedLayout(network, groups, place) : place(network))));
  return { network, positions, labels: labels ? nodeNames(record.nodes) : undefined, title };
}

function pinnedPositions({ nodes }: GraphRecord): Positions | undefined {
  const [x, y] = ["x", "y"].map((axis) => (nodes.has(axis) ? nodes.values(axis) : [undefined]));
  if (!x.every(Number.isFinite) || !y.every(Number.isFinite)) return undefined;
  return { x: new Float64Array(x as number[]), y: new Float64Array(y as number[]) };
}

export async function plotGroups(
  record: GraphRecord,
  partition: Partition,
  options: unknown,
): Promise<Picture> {
  const given = readOptions(options, HULL_PLOT_OPTIONS);
  checkDrawable(record);
  const placed = await placeNetwork(record, given, partition);
  const { plotGroupHulls } = await loadPlots();
  return plotGroupHulls(partition, placed);
}
