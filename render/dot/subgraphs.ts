// Clusters and ranks, as subgraphs.
import { escapeDot, printable } from "../../src/formats/dot/escapes.js";
import { clusterParts } from "../../src/formats/dot/graphviz-names.js";
import { checkLimit } from "../../src/support/limits.js";
import { isMissing, textOf } from "../../src/table/values.js";
import { textColorOn } from "../colour/contrast.js";
import type { GlobalAttributes } from "./global-attributes.js";
import type { DotAttrs, DotSubgraph, DotValue } from "./syntax.js";
import { dotValue } from "./values.js";

const MAX_CLUSTER_DEPTH = 100;
const RANK_KINDS = ["min", "max", "source", "sink"];

const THEMED_CLUSTER: Record<string, DotValue> = {
  style: "rounded,filled",
  color: "gray70",
  fillcolor: "#00000008",
  fontname: "Helvetica",
  fontsize: 10,
  fontcolor: "gray30",
  labelloc: "t",
};

export function clusterId(path: string): string {
  return escapeDot(printable(`cluster_${clusterParts(path).join("/")}`));
}

export function clustersOf(
  ids: readonly number[],
  paths: readonly unknown[],
  globals: GlobalAttributes,
): DotSubgraph[] {
  const root: DotSubgraph = { attrs: new Map(), members: [], subgraphs: [] };
  const known = new Map<string, DotSubgraph>();
  paths.forEach((path, at) => {
    const parts = isMissing(path) ? [] : clusterParts(textOf(path));
    checkLimit(parts.length, MAX_CLUSTER_DEPTH, "nested cluster", "Use fewer slashes in the name.");
    const innermost = parts.reduce((outer, part, depth) => {
      const own = parts.slice(0, depth + 1).join("/");
      if (!known.has(own)) {
        const attrs = clusterAttrs(own, part, globals);
        known.set(own, { name: clusterId(own), attrs, members: [], subgraphs: [] });
        outer.subgraphs.push(known.get(own)!);
      }
      return known.get(own)!;
    }, root);
    innermost.members.push(ids[at]);
  });
  return root.subgraphs;
}

function clusterAttrs(path: string, name: string, globals: GlobalAttributes): DotAttrs {
  const themed = globals.hasTheme ? Object.entries(THEMED_CLUSTER) : [];
  const isOnDark = globals.hasTheme && textColorOn(globals.background) === "white";
  if (isOnDark) themed.push(["fontcolor", "white"]);
  const label: [string, DotValue] = ["label", dotValue("label", name, false)];
  return new Map([label, ...themed, ...(globals.clusters.get(path) ?? [])]);
}

export function ranksOf(ids: readonly number[], ranks: readonly unknown[]): DotSubgraph[] {
  const groups = new Map<string, DotSubgraph>();
  ranks.forEach((rank, at) => {
    const name = isMissing(rank) ? "" : textOf(rank);
    if (name === "") return;
    const kind = RANK_KINDS.includes(name) ? name : "same";
    if (!groups.has(name)) {
      groups.set(name, { attrs: new Map([["rank", kind]]), members: [], subgraphs: [] });
    }
    groups.get(name)!.members.push(ids[at]);
  });
  return [...groups.values()];
}
