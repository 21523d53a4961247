import type { ClusterAttributes } from "../../render/dot/attributes.js";
import { escapeDot } from "../../src/formats/dot/escapes.js";
import {
  clusterAttrName,
  clusterParts,
  GRAPHVIZ_CLUSTER_NAMES,
  HTML_LABEL,
  isTextAttribute,
} from "../../src/formats/dot/graphviz-names.js";
import { valuesIfAny } from "../../src/record/lookup.js";
import type { GlobalAttr, GraphRecord } from "../../src/record/record.js";
import { GraphError } from "../../src/support/errors.js";
import { Html } from "../../src/support/html.js";
import { show, suggest } from "../../src/support/messages.js";
import { anything, readOptions } from "../../src/support/options.js";
import { textOf } from "../../src/table/values.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";

const CLUSTER_OPTIONS = Object.fromEntries(GRAPHVIZ_CLUSTER_NAMES.map((name) => [name, anything]));

/**
 * Styles a cluster that the nodes' `cluster` attribute names, such as `"backend/db"`. The values
 * are kept among the global attributes, as `backend/db/fillcolor`; `null` removes one.
 * @example
 * graph.copyNodeAttrs("team", "cluster").setClusterAttrs("red", { fillcolor: "mistyrose" })
 */
export function setClusterAttrs<G extends Graph>(
  this: G,
  cluster: string | number,
  attrs: { [Name in keyof ClusterAttributes]?: ClusterAttributes[Name] | null },
): G {
  const record = recordOf(this);
  const path = clusterNamed(record, cluster);
  const given = Object.entries(readOptions(attrs, CLUSTER_OPTIONS)).filter(
    ([, value]) => value !== undefined,
  );
  const names = given.flatMap(([name]) => (name === "label" ? [name, HTML_LABEL] : [name]));
  const replaced = new Set(names.map((name) => clusterAttrName(path, name)));
  const added = given
    .filter(([, value]) => value !== null)
    .map(([name, value]) => clusterAttr(path, name, value));
  const kept = record.globalAttrs.filter(({ attr }) => !replaced.has(attr));
  return commit(this, "setClusterAttrs", { globalAttrs: [...kept, ...added] });
}

function clusterNamed({ nodes }: GraphRecord, cluster: unknown): string {
  const paths = [...new Set(valuesIfAny(nodes, "cluster"))].flatMap((name) =>
    clusterParts(textOf(name)).map((_, depth, parts) => parts.slice(0, depth + 1).join("/")),
  );
  const path = clusterParts(textOf(cluster)).join("/");
  if (paths.includes(path)) return path;
  const wayOut =
    paths.length > 0 ? suggest(path, [...new Set(paths)]) : 'Set "cluster" on some nodes first.';
  throw new GraphError("invalidArgument", `no node is in the cluster ${show(cluster)}. ${wayOut}`);
}

function clusterAttr(path: string, name: string, value: unknown): GlobalAttr {
  const isMarkup = name === "label" && value instanceof Html;
  return {
    attr: clusterAttrName(path, isMarkup ? HTML_LABEL : name),
    value: isTextAttribute(name) && !isMarkup ? escapeDot(textOf(value)) : textOf(value),
    attrType: "graph",
  };
}
