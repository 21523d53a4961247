// From a parsed DOT file to attributes, clusters and ranks that draw as the file does.
import { DisjointSets } from "../../algorithms/structure/disjoint-sets.js";
import type { GlobalAttr } from "../../record/record.js";
import { Html } from "../../support/html.js";
import type { AttributeTable, GraphBuilder, ReadSettings } from "../graphs/builder.js";
import { numberOrCode, numberOrName } from "../text/numbers.js";
import { unescapeDot } from "./escapes.js";
import {
  clusterAttrName,
  GRAPHVIZ_CLUSTER_NAMES,
  HTML_LABEL,
  isRecordShape,
  isTextAttribute,
} from "./graphviz-names.js";
import { expandNameEscapes, withNames } from "./name-escapes.js";
import { DotParser, type DotScope, nameOf } from "./parser.js";
import type { DotToken } from "./scanner.js";

/** Where an attribute is not drawn as it is, its value stands beside it under this prefix. */
export const DATA_PREFIX = "data_";
/** Without quotes, that such a value is missing. */
export const NO_DATA = "NA";

type Tokens = (DotToken | undefined)[];

export function readDot(text: string, { hasNotes }: ReadSettings): GraphBuilder {
  const { graph, scopes } = new DotParser(text, !hasNotes);
  if (hasNotes) {
    for (const table of [graph.nodes, graph.edges]) takeData(table);
    return graph;
  }
  const clusters = clusterPaths(scopes);
  expandNameEscapes(graph);
  for (const table of [graph.nodes, graph.edges]) takeValues(table);
  graph.edges.columns
    .get("weight")
    ?.forEach((weight, edge) => graph.edges.set(edge, "layout_weight", weight));
  readClusters(graph, clusters);
  readRanks(graph.nodes, scopes);
  graph.globalAttrs = globalAttrsOf(scopes[0], clusters);
  return graph;
}

/** In the library's own files, the notes give the types. */
function takeData({ columns }: AttributeTable): void {
  const valueOf = (token: DotToken | undefined): unknown =>
    token?.kind === "html" ? new Html(token.text) : token && unescapeDot(token.text);
  const all = [...columns] as [string, Tokens][];
  columns.clear();
  for (const [name, tokens] of all) {
    if (!name.startsWith(DATA_PREFIX)) columns.set(name, tokens.map(valueOf));
  }
  for (const [prefixed, tokens] of all.filter(([name]) => name.startsWith(DATA_PREFIX))) {
    const name = prefixed.slice(DATA_PREFIX.length);
    const values = columns.get(name) ?? [];
    tokens.forEach(
      (token, row) =>
        (values[row] =
          token?.kind === "word" && token.text === NO_DATA ? undefined : valueOf(token)),
    );
    columns.set(name, values);
  }
}

/** Text keeps Graphviz's escapes only in a row that needs them, which is marked with `escapes`. */
function takeValues(table: AttributeTable): void {
  const columns = [...table.columns] as [string, Tokens][];
  const hasEscapes = ({ kind, text }: DotToken): boolean =>
    text.replace(kind === "html" ? "" : /\\[\\"n]/g, "").includes("\\");
  const escaped = new Set<number>();
  for (const [, tokens] of columns.filter(([name]) => isTextAttribute(name))) {
    tokens.forEach((token, row) => hasEscapes(token!) && escaped.add(row));
  }
  const shapes = (table.columns.get("shape") ?? []) as Tokens;
  for (const [name, tokens] of columns) {
    const isText = isTextAttribute(name);
    const parse = isText ? unescapeDot : parserFor(name, tokens);
    const valueOf = (token: DotToken | undefined, row: number): unknown => {
      if (token!.kind === "html") return new Html(token!.text);
      if (!isText && token!.text === "") return undefined;
      const isRaw = escaped.has(row) || (name === "label" && isRecordShape(shapes[row]?.text));
      return isText && isRaw ? nameOf(token!) : parse(token!.text);
    };
    table.columns.set(name, tokens.map(valueOf));
  }
  for (const row of escaped) table.set(row, "escapes", true);
}

/** DOT has no types, so a column is of numbers, or of Python's booleans, if all its values are. */
function parserFor(name: string, tokens: Tokens): (text: string) => unknown {
  const texts = tokens.flatMap((token) => token!.text || []);
  const parse = ["name", "id", "id_external"].includes(name) ? numberOrName : numberOrCode;
  const isNumber = (text: string): boolean =>
    !text.includes(",") && typeof parse(text) === "number";
  if (texts.every(isNumber) && texts.some((text) => /\d/.test(text))) return parse;
  if (texts.every((text) => text === "True" || text === "False")) return (text) => text === "True";
  return unescapeDot;
}

/** The path of each cluster: the names of those round it and its own, without `cluster_`. */
function clusterPaths(scopes: readonly DotScope[]): Map<DotScope, string> {
  const paths = new Map<DotScope, string>();
  const taken = new Set<string>();
  for (const scope of scopes.slice(1)) {
    if (!/^cluster/i.test(scope.name ?? "") && scope.own.get("cluster")?.text !== "true") continue;
    let outer = scope.parent;
    while (outer && !paths.has(outer)) outer = outer.parent;
    const name =
      (scope.name ?? "")
        .replace(/^cluster_?/i, "")
        .split("/")
        .at(-1) || "cluster";
    let path = outer ? `${paths.get(outer)}/${name}` : name;
    if (taken.has(path)) path += `_${taken.size}`;
    taken.add(path);
    paths.set(scope, path);
  }
  return paths;
}

/** Of two clusters that claim a node, and are not nested, the first gets it. */
function readClusters(
  { nodes, edges }: GraphBuilder,
  clusters: ReadonlyMap<DotScope, string>,
): void {
  const paths = new Map<number, string>();
  for (const [{ members }, path] of clusters) {
    for (const node of members) {
      const outer = paths.get(node);
      if (outer === undefined || path.startsWith(`${outer}/`)) paths.set(node, path);
    }
  }
  for (const [node, path] of paths) nodes.set(node, "cluster", path);
  const byName = new Map<unknown, string>([...clusters].map(([{ name }, path]) => [name, path]));
  for (const end of ["lhead", "ltail"]) {
    edges.columns.get(end)?.forEach((name, edge) => edges.set(edge, end, byName.get(name)));
  }
}

/** Subgraphs of a rank that share a node are one rank, at the top or bottom if one of them is. */
function readRanks(nodes: AttributeTable, scopes: readonly DotScope[]): void {
  const ranked = scopes.flatMap(({ own, members }) => {
    const kind = own.get("rank")?.text;
    return kind && members.size > 0 ? { kind, members: [...members] } : [];
  });
  const sets = new DisjointSets(nodes.length);
  for (const { members } of ranked) for (const node of members) sets.join(members[0], node);
  const ranks = new Map<number, string | number>();
  let sameCount = 0;
  for (const { kind, members } of ranked) {
    const root = sets.find(members[0]);
    if (kind !== "same") ranks.set(root, kind);
    else if (!ranks.has(root)) ranks.set(root, ++sameCount);
  }
  for (const { members } of ranked) {
    for (const node of members) nodes.set(node, "rank", ranks.get(sets.find(node)));
  }
}

function globalAttrsOf(root: DotScope, clusters: ReadonlyMap<DotScope, string>): GlobalAttr[] {
  const attrOf = (name: string, token: DotToken, path?: string): GlobalAttr => {
    const own = token.kind === "html" && name === "label" ? HTML_LABEL : name;
    return {
      attr: path === undefined ? own : clusterAttrName(path, own),
      value: nameOf(token),
      attrType: "graph",
    };
  };
  const noLabel: DotToken = { kind: "string", text: "" };
  const ofClusters = [...clusters].flatMap(([{ name: G, defaults }, path]) =>
    [...new Map([["label", noLabel], ...defaults.graph])]
      .filter(([name]) => (GRAPHVIZ_CLUSTER_NAMES as string[]).includes(name))
      .map(([name, token]) => attrOf(name, withNames(token, { G }), path)),
  );
  return [
    ...[...root.own]
      .filter(([name]) => name !== "charset")
      .map(([name, token]) => attrOf(name, token)),
    ...ofClusters,
  ];
}
