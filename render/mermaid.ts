// Mermaid's flowcharts, for Markdown pages. They show what the diagram does, as far as they can.
import { clusterParts } from "../src/formats/dot/graphviz-names.js";
import { joinLines } from "../src/formats/lines/words.js";
import { valuesIfAny } from "../src/record/lookup.js";
import type { GraphRecord } from "../src/record/record.js";
import { hasValues } from "../src/record/weights.js";
import { listed } from "../src/support/messages.js";
import { warn } from "../src/support/warnings.js";
import type { Table } from "../src/table/table.js";
import { compareValues, textOf } from "../src/table/values.js";
import { textColorOn } from "./colour/contrast.js";
import { hexOf } from "./colour/x11-colors.js";
import { GlobalAttributes } from "./dot/global-attributes.js";
import { plainText } from "./dot/label-size.js";
import { drawnColumnsOf, rowAttrsOf } from "./dot/row-attributes.js";
import { Style } from "./dot/style.js";

// prettier-ignore
const BRACKETS = new Map(Object.entries({
  box: "[ ]", rect: "[ ]", rectangle: "[ ]", square: "[ ]", circle: "(( ))", doublecircle: "((( )))",
  ellipse: "([ ])", oval: "([ ])", diamond: "{ }", hexagon: "{{ }}", cylinder: "[( )]",
  parallelogram: "[/ /]", trapezium: "[/ \\]", invtrapezium: "[\\ /]",
}));

const CSS_COLORS = { fillcolor: "fill", color: "stroke", fontcolor: "color" };
const SHARED_NAMES = ["label", "color", "fontcolor", "penwidth", "fontsize", "style"];
const KEPT_NAMES = { node: [...SHARED_NAMES, "fillcolor"], edge: [...SHARED_NAMES, "dir"] };

export function writeMermaid(record: GraphRecord): string {
  const globals = new GlobalAttributes(record.globalAttrs);
  const stylesOf = (table: Table): Style[] =>
    rowAttrsOf(table, globals).map((attrs) => new Style(table.kind, attrs, globals));
  const nodes = stylesOf(record.nodes);
  const edges = stylesOf(record.edges);
  const ids = record.nodes.ids();
  warnOfLosses(record, nodes);
  const declarations = nodes.map((node, at) => declaration(ids[at], node));
  const body = [
    ...nested(declarations, valuesIfAny(record.nodes, "cluster"), globals),
    ...linksOf(record, edges),
    ...nodes.flatMap((node, at) => styleLine(`style n${ids[at]}`, nodeRules(node))),
    ...edges.flatMap((edge, at) => styleLine(`linkStyle ${at}`, rulesOf(edge, "fillcolor"))),
  ];
  const rankdir = /^(?:LR|RL|BT)$/.exec(plainText(globals.get("graph", "rankdir") ?? ""));
  return joinLines([`flowchart ${rankdir?.[0] ?? "TB"}`, ...body.map((line) => `  ${line}`)]);
}

/** A picture is not meant to hold data, so only what would be drawn counts as lost. */
function warnOfLosses(record: GraphRecord, nodes: readonly Style[]): void {
  const lost = [record.nodes, record.edges].flatMap((table) => {
    const isLost = (name: string): boolean =>
      name === "shape" ? nodes.some(hasOtherShape) : !KEPT_NAMES[table.kind].includes(name);
    const columns = drawnColumnsOf(table).filter((name) => hasValues(table, name));
    const defaults = record.globalAttrs
      .filter(({ attrType, preset }) => attrType === table.kind && !preset)
      .map(({ attr }) => attr);
    const names = [...new Set([...columns, ...defaults])].filter(isLost);
    return names.length > 0 ? [`the ${table.kind}s' ${listed(names)}`] : [];
  });
  if (lost.length === 0) return;
  warn("dataLost", `Mermaid cannot draw ${lost.join("; or ")}. An SVG shows everything.`);
}

function hasOtherShape(node: Style): boolean {
  return node.isFromUser("shape") && !BRACKETS.has(node.text("shape"));
}

function declaration(id: number, node: Style): string {
  const brackets = node.isFromUser("shape") ? BRACKETS.get(node.text("shape")) : undefined;
  const [open, close] = (brackets ?? "( )").split(" ");
  return `n${id}${open}${quoted(plainText(node.get("label") ?? id))}${close}`;
}

/** Mermaid writes a character's code as #35;. */
function quoted(label: string): string {
  const text = label.replace(/["#&<>`%$\\]|[^\P{Cc}\n]/gu, (mark) => `#${mark.charCodeAt(0)};`);
  return `"${text.replaceAll("\n", "<br>") || " "}"`;
}

/** Where no edge shows anything, each shows its `rel`. */
function linksOf(record: GraphRecord, edges: readonly Style[]): string[] {
  const [from, to, rels] = ["from", "to", "rel"].map((name) =>
    record.edges.values(name).map(textOf),
  );
  const showsRels = edges.every((edge) => edge.get("label") === undefined);
  return edges.map((edge, at) => {
    const label = showsRels ? rels[at] : plainText(edge.get("label") ?? "");
    const dir = edge.text("dir") || (record.directed ? "forward" : "none");
    const [tail, head] = dir === "back" ? [to[at], from[at]] : [from[at], to[at]];
    return `n${tail} ${arrow(edge.text("style"), dir)}${label && `|${quoted(label)}|`} n${head}`;
  });
}

function arrow(style: string, dir: string): string {
  if (style.includes("invis")) return "~~~";
  const stroke = style.includes("bold") ? "=" : "-";
  const line = /dashed|dotted/.test(style) ? "-.-" : stroke.repeat(dir === "none" ? 3 : 2);
  return `${dir === "both" ? "<" : ""}${line}${dir === "none" ? "" : ">"}`;
}

function nodeRules(node: Style): string[] {
  const textColor = node.isFromUser("fillcolor") && textColorOn(node.text("fillcolor"));
  const needsWhite = textColor === "white" && !node.isFromUser("fontcolor");
  return [
    ...rulesOf(node),
    ...(needsWhite ? ["color:white"] : []),
    ...(/dashed|dotted/.test(node.text("style")) ? ["stroke-dasharray:4 3"] : []),
  ];
}

/** CSS for what the user has set. Colours go by code, as CSS lacks most X11 names, or differs. */
function rulesOf(style: Style, except?: string): string[] {
  const colors = Object.entries(CSS_COLORS)
    .filter(([name]) => name !== except && style.isFromUser(name))
    .map(([name, property]) => `${property}:${hexOf(style.text(name))}`)
    .filter((rule) => /:#?\w+$/.test(rule));
  const sizes = Object.entries({ penwidth: "stroke-width", fontsize: "font-size" })
    .filter(([name]) => style.isFromUser(name))
    .map(([name, property]) => `${property}:${style.number(name, 0)}px`);
  return [...colors, ...sizes];
}

function styleLine(start: string, rules: readonly string[]): string[] {
  return rules.length > 0 ? [`${start} ${rules.join(",")}`] : [];
}

/** The nodes inside their clusters. In order of path, the members of each stand together. */
function nested(
  declarations: readonly string[],
  clusters: readonly unknown[],
  globals: GlobalAttributes,
): string[] {
  const items = declarations
    .map((line, at) => ({ line, parts: clusterParts(textOf(clusters[at])) }))
    .sort((a, b) => compareValues(a.parts.join("\0"), b.parts.join("\0")));
  const lines: string[] = [];
  const open: string[] = [];
  const write = (line: string): number => lines.push("  ".repeat(open.length) + line);
  for (const { line, parts } of [...items, { line: "", parts: [] }]) {
    while (open.some((part, depth) => part !== parts[depth])) {
      open.pop();
      write("end");
    }
    for (const part of parts.slice(open.length)) {
      const label = globals.clusters.get([...open, part].join("/"))?.get("label");
      write(`subgraph c${lines.length} [${quoted(label === undefined ? part : plainText(label))}]`);
      open.push(part);
    }
    if (line) write(line);
  }
  return lines;
}
