// From a record to DOT, and on to a picture.
import {
  layOut,
  LAYOUT_NAMES,
  layOutAsync,
  type LayoutName,
} from "../../src/algorithms/layouts/layout.js";
import { onProgress, withProgress } from "../../src/platform/progress.js";
import { networkOf } from "../../src/record/network-cache.js";
import { modesOf } from "../../src/record/node-types.js";
import type { GraphRecord } from "../../src/record/record.js";
import { GraphError } from "../../src/support/errors.js";
import { Html } from "../../src/support/html.js";
import { show } from "../../src/support/messages.js";
import { checked, oneOf, optional, type OptionsOf } from "../../src/support/options.js";
import { seed } from "../../src/support/random.js";
import { networkPage } from "../page/network-page.js";
import { Picture, PICTURE_OPTIONS } from "../picture.js";
import { buildDotGraph, type DotGraphSettings } from "./dot-graph.js";
import { BACKENDS, type Engine, ENGINES, svgOfDot } from "./graphviz.js";
import { type DotGraph, writeDot } from "./syntax.js";

export const DOT_OPTIONS = {
  layout: optional(oneOf([...LAYOUT_NAMES, ...ENGINES])),
  engine: optional(oneOf(ENGINES)),
  title: optional(
    checked<string | Html>("text", (value) => typeof value === "string" || value instanceof Html),
  ),
  seed,
};

export const DRAW_OPTIONS = {
  ...DOT_OPTIONS,
  ...PICTURE_OPTIONS,
  output: optional(oneOf(["graph", "visNetwork"])),
  backend: optional(oneOf(BACKENDS)),
  onProgress,
};

export type DotSettings = Partial<OptionsOf<typeof DOT_OPTIONS>>;
export type DrawSettings = Partial<OptionsOf<typeof DRAW_OPTIONS>>;

/** Sorts `layout` into one of the library's own and an engine of Graphviz's. */
function layoutOrEngine({ layout, engine }: DotSettings): { name?: LayoutName; engine?: Engine } {
  if (layout !== undefined && engine !== undefined && layout !== engine) {
    const found = `layout ${show(layout)} and engine ${show(engine)} would both place the nodes`;
    throw new GraphError("invalidArgument", `${found}. Give one of them.`);
  }
  const name = LAYOUT_NAMES.find((own) => own === layout);
  return name ? { name } : { engine: engine ?? (layout as Engine | undefined) };
}

/** What Graphviz is to be told of a record. */
export function toDotGraph(record: GraphRecord, settings: DotSettings = {}): DotGraph {
  const { name, engine } = layoutOrEngine(settings);
  const layoutSettings = { seed: settings.seed, modes: modesOf(record) };
  const placed = name && { name, positions: layOut(networkOf(record), name, layoutSettings) };
  return buildDotGraph(record, { ...settings, engine, layout: placed });
}

/** Like {@link toDotGraph}, with a layout that reports its progress and can be aborted. */
export async function toDotGraphAsync(
  record: GraphRecord,
  settings: DrawSettings,
): Promise<DotGraph> {
  const { name, engine } = layoutOrEngine(settings);
  let placed: DotGraphSettings["layout"];
  if (name) {
    const layoutSettings = { seed: settings.seed, modes: modesOf(record) };
    const positions = await withProgress("layout", settings.onProgress, (report) =>
      layOutAsync(networkOf(record), name, { ...layoutSettings, report }, settings.signal),
    );
    placed = { name, positions };
  }
  return buildDotGraph(record, { ...settings, engine, layout: placed });
}

/** Draws a record, as `renderGraph` does. */
export async function drawRecord(
  record: GraphRecord,
  settings: DrawSettings = {},
): Promise<Picture> {
  const drawing = await toDotGraphAsync(record, settings);
  const dot = writeDot(drawing);
  const { backend, signal, width, height, fonts } = settings;
  const svg = await svgOfDot(dot, { backend, signal });
  const title = typeof settings.title === "string" ? settings.title : record.info.name;
  if (!layoutOrEngine(settings).name) settings.onProgress?.({ task: "layout", done: 1, total: 1 });
  const parts = { svg, dot, title, width, height, fonts };
  if (settings.output !== "visNetwork") return new Picture(parts);
  return new Picture({ ...parts, html: await networkPage(record, drawing, svg, parts) });
}
