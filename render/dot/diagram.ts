// From a record, through Graphviz, to a picture.
import { runStepsAsync } from "../../src/algorithms/layouts/steps.js";
import type { Progress } from "../../src/platform/progress.js";
import type { GraphRecord } from "../../src/record/record.js";
import { checkLimit } from "../../src/support/limits.js";
import { networkPage } from "../page/network-page.js";
import { Picture } from "../picture.js";
import { buildDotGraph } from "./dot-graph.js";
import { dotGraphSettings, type DrawSettings } from "./draw.js";
import { withEdgesAroundNodes } from "./graphviz/edge-bends.js";
import { withLabelsByEdges } from "./graphviz/edge-labels.js";
import { svgOfDot } from "./graphviz/graphviz.js";
import { writeDot } from "./syntax.js";

const MAX_NODES = 50_000;
const MAX_EDGES = 200_000;
/** These engines take time or memory for every pair of nodes. */
const QUADRATIC_ENGINES: readonly unknown[] = ["neato", "fdp", "circo"];
const MAX_NODES_FOR_QUADRATIC_ENGINES = 10_000;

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
