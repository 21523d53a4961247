// From a record to DOT, and on to a picture.
import { LAYOUT_NAMES } from "../../src/algorithms/layouts/layout.js";
import { runSteps, runStepsAsync } from "../../src/algorithms/layouts/steps.js";
import { onProgress, type Progress } from "../../src/platform/progress.js";
import type { GraphRecord } from "../../src/record/record.js";
import { GraphError } from "../../src/support/errors.js";
import { Html } from "../../src/support/html.js";
import { checkLimit } from "../../src/support/limits.js";
import { show } from "../../src/support/messages.js";
import { checked, oneOf, optional, type OptionsOf } from "../../src/support/options.js";
import { LAYOUT_OPTIONS } from "../layout-options.js";
import { networkPage } from "../page/network-page.js";
import { Picture, PICTURE_OPTIONS } from "../picture.js";
import { buildDotGraph, type DotGraphSettings } from "./dot-graph.js";
import { withEdgesAroundNodes } from "./graphviz/edge-bends.js";
import { withLabelsByEdges } from "./graphviz/edge-labels.js";
import { BACKENDS, type Engine, ENGINES, svgOfDot } from "./graphviz/graphviz.js";
import { type DotGraph, writeDot } from "./syntax.js";

const MAX_NODES = 50_000;
const MAX_EDGES = 200_000;
/** These engines take time or memory for every pair of nodes. */
const QUADRATIC_ENGINES: readonly unknown[] = ["neato", "fdp", "circo"];
const MAX_NODES_FOR_QUADRATIC_ENGINES = 10_000;

export const DOT_OPTIONS = {
  layout: optional(oneOf([...LAYOUT_NAMES, "layered", ...ENGINES])),
  engine: optional(oneOf(ENGINES)),
  title: optional(
    checked<string | Html>("text", (value) => typeof value === "string" || value instanceof Html),
  ),
  ...LAYOUT_OPTIONS,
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
function dotGraphSettings(settings: DrawSettings): DotGraphSettings {
  const { engine, width, height } = settings;
  const layout = settings.layout === "layered" ? "dot" : settings.layout;
  if (layout !== undefined && engine !== undefined && layout !== engine) {
    const found = `layout ${show(settings.layout)} and engine ${show(engine)}`;
    throw new GraphError(
      "invalidArgument",
      `${found} would both place the nodes. Give one of them.`,
    );
  }
  const own = LAYOUT_NAMES.find((name) => name === layout);
  return {
    ...settings,
    layout: own,
    engine: own ? undefined : (engine ?? (layout as Engine | undefined)),
    aspectRatio: width && height && width / height,
  };
}

/** The DOT of a record, for a user who wants the text. */
export function toDotGraph(record: GraphRecord, settings: DotSettings = {}): DotGraph {
  return runSteps(buildDotGraph(record, { ...dotGraphSettings(settings), isTextOnly: true }), {});
}

/** Like {@link toDotGraph}, with a layout that reports its progress and can be aborted. */
export function toDotGraphAsync(record: GraphRecord, settings: DrawSettings): Promise<DotGraph> {
  const steps = buildDotGraph(record, { ...dotGraphSettings(settings), isTextOnly: true });
  return runStepsAsync(steps, settings);
}

/** Draws a record, as `renderGraph` does. */
export async function drawRecord(record: GraphRecord, settings: DrawSettings): Promise<Picture> {
  const { backend, signal, width, height, fonts, onProgress } = settings;
  const wayOut = "Use plot, which draws large graphs, or draw a part of this one.";
  checkLimit(record.nodes.size, MAX_NODES, "drawn node", wayOut);
  checkLimit(record.edges.size, MAX_EDGES, "drawn edge", wayOut);
  // The work is done only once Graphviz has run.
  const untilGraphviz = (progress: Progress): void => {
    if (progress.done < progress.total) onProgress?.(progress);
  };
  const steps = buildDotGraph(record, dotGraphSettings(settings));
  const drawing = await runStepsAsync(steps, { signal, onProgress: onProgress && untilGraphviz });
  const engine = drawing.defaults.graph.get("layout") ?? "dot";
  if (QUADRATIC_ENGINES.includes(engine)) {
    const noun = `${engine as string} node`;
    checkLimit(record.nodes.size, MAX_NODES_FOR_QUADRATIC_ENGINES, noun, wayOut);
  }
  const dot = writeDot(drawing);
  const drawn = await svgOfDot(dot, { backend, signal });
  // Only dot routes edges, and makes room for their labels.
  const svg =
    engine === "dot" ? drawn : withLabelsByEdges(withEdgesAroundNodes(drawn, drawing), drawing);
  onProgress?.({ task: "layout", done: 100, total: 100 });
  const title = typeof settings.title === "string" ? settings.title : record.info.name;
  const parts = { svg, dot, title, width, height, fonts };
  if (settings.output !== "visNetwork") return new Picture(parts);
  return new Picture({ ...parts, html: await networkPage(record, drawing, svg, parts) });
}
