// Settings under which each of Graphviz's engines suits the theme's nodes.
import { rounded } from "../../export/svg.js";
import { type LayoutTuning, usesOption, warnOfUnusedTuning } from "../../layout-options.js";
import type { Engine } from "../graphviz/engine-names.js";
import { plainText } from "../label-size.js";
import type { Diagram } from "./placement.js";
import { meanSize } from "./spacing.js";

/** The sizes past which an engine, or a stage of one, takes more than a second or two. */
export const MAX_NODES_FOR = { neato: 300, dot: 1000, overlapRemoval: 1000 };

/** Leaves the nodes to an engine: the given one, or else the graph's own. */
export function useEngine(diagram: Diagram, given: Engine | undefined, tuning: LayoutTuning): void {
  const { globals, nodes } = diagram;
  if (given !== undefined) globals.defaults.graph.set("layout", given);
  const engine = plainText(globals.get("graph", "layout") ?? "dot");
  warnOfUnusedTuning(engine, tuning);
  if (tuning.seed !== undefined && usesOption(engine, "seed")) {
    globals.defaults.graph.set("start", Math.abs(tuning.seed % 2 ** 31));
  }
  const hasPins = nodes.some(({ attrs }) => attrs.has("pos"));
  const placesFreely = !["dot", "osage", "patchwork"].includes(engine);
  if (globals.hasTheme && !hasPins && placesFreely) tuneEngine(diagram, engine);
}

function tuneEngine({ globals, nodes, sizes }: Diagram, engine: string): void {
  const length = rounded(meanSize(sizes).width + 0.7);
  // Wide nodes can stand closer than their width, one above another.
  if (length > 1.5) globals.setDefaults("edge", { len: rounded((length + 1.5) / 2) });
  if (engine === "neato") globals.setDefaults("graph", { pack: "true" });
  if (engine === "sfdp") globals.setDefaults("graph", { K: length, overlap: "true" });
  if (engine === "fdp" || nodes.length > MAX_NODES_FOR.overlapRemoval) return;
  globals.setDefaults("graph", { overlap: "vpsc", sep: nodes.length > 100 ? "+3" : "+7" });
}
