import type { Steps } from "../../src/algorithms/layouts/steps.js";
import { escapeDot, printable } from "../../src/formats/dot/escapes.js";
import { isRecordShape } from "../../src/formats/dot/graphviz-names.js";
import { valuesIfAny } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import type { GraphRecord } from "../../src/record/record.js";
import type { Html } from "../../src/support/html.js";
import { DARK_TEXT, textColorOn } from "../colour/contrast.js";
import { GlobalAttributes } from "./global-attributes.js";
import { styleNodes } from "./node-styles.js";
import { type PlacementSettings, placeNodes } from "./placement/placement.js";
import { rowAttrsOf } from "./row-attributes.js";
import { clustersOf, ranksOf } from "./subgraphs.js";
import type { DotAttrs, DotEdge, DotGraph, DotValue } from "./syntax.js";
import { warnOfUnknownAttributes } from "./unknown-attributes.js";
import { dotValue } from "./values.js";

export interface DotGraphSettings extends PlacementSettings {
  readonly title?: string | Html;
}

/** All that Graphviz is told of a graph. */
export function* buildDotGraph(record: GraphRecord, settings: DotGraphSettings): Steps<DotGraph> {
  warnOfUnknownAttributes(record);
  const globals = new GlobalAttributes(record.globalAttrs);
  if (globals.hasTheme) sharpenTheme(globals);
  const ids = record.nodes.ids();
  const nodes = rowAttrsOf(record.nodes, globals).map((attrs, at) => ({ id: ids[at], attrs }));
  const sizes = styleNodes(nodes, globals);
  const edges = edgesOf(record, globals);
  const clusters = clustersOf(ids, valuesIfAny(record.nodes, "cluster"), globals);
  const ranks = ranksOf(ids, valuesIfAny(record.nodes, "rank"));
  if (clusters.length > 0 && ranks.length > 0) globals.setDefaults("graph", { newrank: "true" });
  if (edges.some(({ attrs }) => attrs.has("lhead") || attrs.has("ltail"))) {
    globals.setDefaults("graph", { compound: "true" });
  }
  const needsDot =
    clusters.length + ranks.length > 0 ||
    nodes.some(({ attrs }) => isRecordShape(attrs.get("shape") ?? globals.get("node", "shape")));
  const diagram = { globals, nodes, edges, sizes, network: networkOf(record), clusters, needsDot };
  yield* placeNodes(record, diagram, settings);
  const { name } = record.info;
  return {
    directed: record.directed,
    name: name === undefined ? undefined : escapeDot(printable(name)),
    defaults: globals.defaults,
    nodes,
    edges,
    subgraphs: [...clusters, ...ranks],
    trailingAttrs: titleAttrs(settings.title, nodes.length, globals),
  };
}

/** The theme's grey text and pale edges are too faint to read in print. */
function sharpenTheme(globals: GlobalAttributes): void {
  globals.setDefaults("graph", { pad: 0.15 });
  globals.replaceTheme("node", { fontcolor: DARK_TEXT, color: "gray60" });
  globals.replaceTheme("edge", { color: "gray60" });
  if (textColorOn(globals.background) === "white") {
    globals.setDefaults("edge", { fontcolor: "white" });
    globals.setDefaults("graph", { fontcolor: "white" });
  }
}

function edgesOf({ edges }: GraphRecord, globals: GlobalAttributes): DotEdge[] {
  const from = edges.values("from") as number[];
  const to = edges.values("to") as number[];
  return rowAttrsOf(edges, globals).map((attrs, at) => ({ from: from[at], to: to[at], attrs }));
}

/** A large drawing is seen from afar, so its title grows with it. */
function titleAttrs(
  title: string | Html | undefined,
  nodeCount: number,
  globals: GlobalAttributes,
): DotAttrs {
  if (title === undefined) return new Map();
  const own = (name: string): DotValue | undefined =>
    globals.isFromUser("graph", name) ? globals.get("graph", name) : undefined;
  return new Map(
    Object.entries({
      label: dotValue("label", title, false),
      labelloc: own("labelloc") ?? "t",
      fontname: own("fontname") ?? "Helvetica",
      fontsize: own("fontsize") ?? Math.round(Math.min(60, 12 + 1.5 * Math.sqrt(nodeCount))),
      fontcolor: own("fontcolor") ?? textColorOn(globals.background) ?? DARK_TEXT,
    }),
  );
}
