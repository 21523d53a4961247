import type { LayoutName } from "../../src/algorithms/layouts/layout.js";
import type { Positions } from "../../src/algorithms/layouts/positions.js";
import { escapeDot, printable } from "../../src/formats/dot/escapes.js";
import { isRecordShape } from "../../src/formats/dot/graphviz-names.js";
import { valuesIfAny } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import type { GraphRecord } from "../../src/record/record.js";
import type { Html } from "../../src/support/html.js";
import { show } from "../../src/support/messages.js";
import { warnOfUnusedOptions } from "../../src/support/options.js";
import { GlobalAttributes } from "./global-attributes.js";
import type { Engine } from "./graphviz.js";
import { styleNodes } from "./node-styles.js";
import { placeByEngine, placeByLayout } from "./placement.js";
import { rowAttrsOf } from "./row-attributes.js";
import { clustersOf, ranksOf } from "./subgraphs.js";
import type { DotAttrs, DotEdge, DotGraph } from "./syntax.js";
import { warnOfUnknownAttributes } from "./unknown-attributes.js";
import { dotValue } from "./values.js";

export interface DotGraphSettings {
  /** A layout that has been worked out. Without one, an engine places the nodes. */
  readonly layout?: { readonly name: LayoutName; readonly positions: Positions };
  readonly engine?: Engine;
  readonly title?: string | Html;
  readonly seed?: number;
}

const RANDOM_ENGINES: readonly unknown[] = ["neato", "fdp", "sfdp"];

/** All that Graphviz is told of a graph. */
export function buildDotGraph(record: GraphRecord, settings: DotGraphSettings): DotGraph {
  warnOfUnknownAttributes(record);
  const globals = new GlobalAttributes(record.globalAttrs);
  const ids = record.nodes.ids();
  const nodeAttrs = rowAttrsOf(record.nodes, globals);
  const sizes = styleNodes(nodeAttrs, globals);
  const nodes = nodeAttrs.map((attrs, at) => ({ id: ids[at], attrs }));
  const edges = edgesOf(record, globals);
  const clusters = clustersOf(ids, valuesIfAny(record.nodes, "cluster"), globals);
  const ranks = ranksOf(ids, valuesIfAny(record.nodes, "rank"));
  if (clusters.length > 0 && ranks.length > 0) globals.setDefaults("graph", { newrank: "true" });
  if (edges.some(({ attrs }) => attrs.has("lhead") || attrs.has("ltail"))) {
    globals.setDefaults("graph", { compound: "true" });
  }
  const needsDot =
    clusters.length + ranks.length > 0 ||
    nodeAttrs.some((attrs) => isRecordShape(attrs.get("shape") ?? globals.get("node", "shape")));
  const input = { globals, nodes, sizes, network: networkOf(record), clusters, needsDot };
  const { layout, engine, title, seed } = settings;
  if (layout) placeByLayout(input, layout.name, layout.positions);
  else placeByEngine(input, record.nodes, engine);
  if (seed !== undefined && !layout) seedEngine(globals, seed);
  if (globals.hasTheme) globals.setDefaults("graph", { pad: 0.15 });
  const { name } = record.info;
  return {
    directed: record.directed,
    name: name === undefined ? undefined : escapeDot(printable(name)),
    defaults: globals.defaults,
    nodes,
    edges,
    subgraphs: [...clusters, ...ranks],
    trailingAttrs: title === undefined ? new Map() : titleAttrs(title, nodes.length),
  };
}

function seedEngine(globals: GlobalAttributes, seed: number): void {
  const engine = globals.get("graph", "layout") ?? "dot";
  if (RANDOM_ENGINES.includes(engine))
    globals.defaults.graph.set("start", Math.abs(seed % 2 ** 31));
  else warnOfUnusedOptions({ seed }, ["seed"], `the engine ${show(engine)}`);
}

function edgesOf({ edges }: GraphRecord, globals: GlobalAttributes): DotEdge[] {
  const from = edges.values("from") as number[];
  const to = edges.values("to") as number[];
  return rowAttrsOf(edges, globals).map((attrs, at) => ({ from: from[at], to: to[at], attrs }));
}

/** A large drawing is seen from afar, so its title grows with it. */
function titleAttrs(title: string | Html, nodeCount: number): DotAttrs {
  return new Map(
    Object.entries({
      label: dotValue("label", title, false),
      labelloc: "t",
      fontname: "Helvetica",
      fontsize: Math.round(Math.min(60, 12 + 1.5 * Math.sqrt(nodeCount))),
      fontcolor: "gray20",
    }),
  );
}
