// Mermaid's flowcharts, for Markdown pages. They are written, and not read.
import { valuesIfAny } from "../../record/lookup.js";
import type { GraphRecord } from "../../record/record.js";
import type { Table } from "../../table/table.js";
import { isMissing, textOf } from "../../table/values.js";
import { clusterParts } from "../dot/graphviz-names.js";
import { LossReport } from "./loss-report.js";
import { joinLines } from "./words.js";

// prettier-ignore
const BRACKETS = new Map(Object.entries({
  box: "[ ]", rect: "[ ]", rectangle: "[ ]", circle: "(( ))", doublecircle: "((( )))",
  ellipse: "([ ])", oval: "([ ])", diamond: "{ }", hexagon: "{{ }}", cylinder: "[( )]",
}));

const STYLES = { fillcolor: "fill", color: "stroke", fontcolor: "color" };

/** Mermaid writes a character's code as #35;. */
function quoted(value: unknown): string {
  const text = textOf(value).replace(
    /["#&<>`%$\\]|[^\P{Cc}\n]/gu,
    (mark) => `#${mark.charCodeAt(0)};`,
  );
  return `"${text.replaceAll("\n", "<br>") || " "}"`;
}

export function writeMermaid(record: GraphRecord): string {
  const { nodes, edges } = record;
  const losses = new LossReport(record);
  const use = (table: Table, name: string): unknown[] => {
    losses.keep(table, name);
    return valuesIfAny(table, name);
  };
  const ids = nodes.ids();
  losses.keepIfNamed(nodes.values("label").map(textOf));
  const [labels, shapes, clusters] = ["label", "shape", "cluster"].map((name) => use(nodes, name));
  const declarations = ids.map((id, at) => {
    const [open, close] = (BRACKETS.get(textOf(shapes[at])) ?? "( )").split(" ");
    return `n${id}${open}${quoted(labels[at] ?? id)}${close}`;
  });
  const [from, to, captions, styles] = ["from", "to", "label", "style"].map((name) =>
    use(edges, name),
  );
  const rels = captions.every(isMissing) ? use(edges, "rel") : captions;
  const links = from.map((tail, edge) => {
    const line = /dashed|dotted/.test(textOf(styles[edge]))
      ? "-.-"
      : record.directed
        ? "--"
        : "---";
    const caption = rels[edge] === undefined ? "" : `|${quoted(rels[edge])}|`;
    return `n${textOf(tail)} ${line}${record.directed ? ">" : ""}${caption} n${textOf(to[edge])}`;
  });
  const paints = Object.entries(STYLES).map(
    ([name, property]) => [property, use(nodes, name)] as const,
  );
  const looks = ids.flatMap((id, at) => {
    const rules = paints.filter(([, colors]) => /^#?\w+$/.test(textOf(colors[at])));
    const style = rules.map(([property, colors]) => `${property}:${textOf(colors[at])}`).join(",");
    return style === "" ? [] : [`style n${id} ${style}`];
  });
  losses.report("Mermaid");
  const rankdir = record.globalAttrs.find(
    ({ attr, value }) => attr === "rankdir" && /^(?:LR|RL|BT)$/.test(value),
  );
  const body = [...nested(declarations, clusters), ...links, ...looks];
  return joinLines([`flowchart ${rankdir?.value ?? "TB"}`, ...body.map((line) => `  ${line}`)]);
}

/** The nodes inside their clusters. In order of path, the members of each stand together. */
function nested(declarations: readonly string[], clusters: readonly unknown[]): string[] {
  const items = declarations.map((line, at) => ({
    line,
    parts: clusterParts(textOf(clusters[at])),
  }));
  const keyOf = ({ parts }: (typeof items)[number]): string => parts.join("\0");
  items.sort((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
  const [lines, open]: string[][] = [[], []];
  const write = (line: string): number => lines.push("  ".repeat(open.length) + line);
  for (const { line, parts } of [...items, { line: "", parts: [] }]) {
    while (open.some((part, depth) => part !== parts[depth])) {
      open.pop();
      write("end");
    }
    for (const part of parts.slice(open.length)) {
      write(`subgraph c${lines.length} [${quoted(part)}]`);
      open.push(part);
    }
    if (line) write(line);
  }
  return lines;
}
