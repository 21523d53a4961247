// The options of a diagram, and its DOT.
import { LAYOUT_NAMES } from "../../src/algorithms/layouts/layout.js";
import { runSteps, runStepsAsync } from "../../src/algorithms/layouts/steps.js";
import { onProgress } from "../../src/platform/progress.js";
import type { GraphRecord } from "../../src/record/record.js";
import { GraphError } from "../../src/support/errors.js";
import { Html } from "../../src/support/html.js";
import { show } from "../../src/support/messages.js";
import { checked, oneOf, optional, type OptionsOf } from "../../src/support/options.js";
import { LAYOUT_OPTIONS } from "../layout-options.js";
import { PICTURE_OPTIONS } from "../picture.js";
import { buildDotGraph, type DotGraphSettings } from "./dot-graph.js";
import { BACKENDS, type Engine, ENGINES } from "./graphviz/engine-names.js";
import type { DotGraph } from "./syntax.js";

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
export function dotGraphSettings(settings: DrawSettings): DotGraphSettings {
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
