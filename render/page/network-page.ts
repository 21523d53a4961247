// A page on which to explore a graph, with vis-network inside it. It starts as the drawing looks.
import { unescapeDot } from "../../src/formats/dot/escapes.js";
import { decodeEntities } from "../../src/formats/text/entities.js";
import { visNetworkSource } from "../../src/platform/page-scripts.js";
import type { GraphRecord } from "../../src/record/record.js";
import { escapeMarkup, Html } from "../../src/support/html.js";
import { shorten } from "../../src/support/messages.js";
import type { Table } from "../../src/table/table.js";
import { textOf } from "../../src/table/values.js";
import { hexOf } from "../colour/x11-colors.js";
import { nodeImagesIn, outlinesIn } from "../dot/graphviz/drawn-shapes.js";
import { POINTS_PER_INCH } from "../dot/label-size.js";
import type { DotAttrs, DotGraph } from "../dot/syntax.js";
import { centreOf } from "../geometry.js";
import { PAGE_SCRIPT, PAGE_STYLE } from "./network-page-script.js";
import { jsonElement, MAX_VALUE_LENGTH, page, scriptElement } from "./page.js";

// prettier-ignore
const SHAPES = new Map(Object.entries({
  box: "box", rect: "box", rectangle: "box", record: "box", Mrecord: "box", plain: "box",
  plaintext: "text", none: "text", ellipse: "ellipse", oval: "ellipse", square: "square",
  diamond: "diamond", triangle: "triangle", star: "star", hexagon: "hexagon", cylinder: "database",
}));

/** The other shapes have their label below them, on the page's white. */
const LABEL_INSIDE = ["box", "text", "ellipse", "database"];

export async function networkPage(
  record: GraphRecord,
  drawing: DotGraph,
  svg: string,
  { title, width, height }: { title?: string; width?: number; height?: number },
): Promise<string> {
  const data = {
    nodes: nodesOf(record, drawing, svg),
    edges: edgesOf(record, drawing),
  };
  const cssHeight = height ? `${height}px` : "100vh";
  const size = `width: ${width ? `${width}px` : "100%"}; height: ${cssHeight}`;
  const body = `<main style="${size}">
<div id="network"></div>
<header>
${title === undefined ? "" : `<h1>${escapeMarkup(title)}</h1>`}
<input id="search" type="search" placeholder="Search by label" aria-label="Search by label">
<output id="matches" for="search"></output>
</header>
</main>
${jsonElement("graph", data)}
${scriptElement(await visNetworkSource())}
${scriptElement(PAGE_SCRIPT)}`;
  return page(title, PAGE_STYLE, body);
}

/** Reads a row's attributes as plain text. */
function textReader(attrs: DotAttrs, defaults: DotAttrs): (name: string) => string | undefined {
  return (name) => {
    const value = attrs.get(name) ?? defaults.get(name);
    if (value instanceof Html) return decodeEntities(withoutTags(value.markup));
    if (typeof value === "number") return String(value);
    return typeof value === "string" ? unescapeDot(value) : undefined;
  };
}

const withoutTags = (markup: string): string => markup.replace(/(?:<[^>]*>|\s)+/g, " ").trim();

/** What the pointer shows: a row's values, by name. */
function tooltipRowsOf(table: Table): [string, string][][] {
  const columns = [...table.toPlain().columns];
  return Array.from({ length: table.size }, (_, row) =>
    columns
      .filter(([, values]) => values[row] !== undefined)
      .map(([name, values]) => [name, shorten(textOf(values[row]), MAX_VALUE_LENGTH)]),
  );
}

function nodesOf(record: GraphRecord, { nodes, defaults }: DotGraph, svg: string): object[] {
  const boxes = outlinesIn(svg);
  const images = nodeImagesIn(svg);
  const facts = tooltipRowsOf(record.nodes);
  return nodes.map(({ id, attrs }, row) => {
    const get = textReader(attrs, defaults.node);
    const shape = SHAPES.get(get("shape") ?? "ellipse") ?? "dot";
    const fontColor = LABEL_INSIDE.includes(shape) ? hexOf(get("fontcolor") ?? "black") : "#333333";
    return {
      id,
      ...(boxes.has(id) && centreOf(boxes.get(id)!)),
      label: get("label") ?? String(id),
      shape: images.has(id) ? "image" : shape,
      image: images.get(id),
      size: ((Number(get("width")) || 0.5) * POINTS_PER_INCH) / (get("shape") === "point" ? 2 : 3),
      color: {
        background: hexOf(get("fillcolor") ?? "white"),
        border: hexOf(get("color") ?? "black"),
      },
      font: { color: fontColor, size: Number(get("fontsize")) || 14 },
      facts: facts[row],
    };
  });
}

function edgesOf(record: GraphRecord, { edges, defaults, directed }: DotGraph): object[] {
  const facts = tooltipRowsOf(record.edges);
  const seen = new Map<string, number>();
  return edges.map(({ from, to, attrs }, row) => {
    const get = textReader(attrs, defaults.edge);
    const dir = get("dir") ?? (directed ? "forward" : "none");
    const head = (ways: string[]): object => ({ enabled: ways.includes(dir), scaleFactor: 0.5 });
    // Edges between the same two nodes bend apart.
    const pair = from < to ? `${from} ${to}` : `${to} ${from}`;
    const earlier = seen.get(pair) ?? 0;
    seen.set(pair, earlier + 1);
    return {
      from,
      to,
      label: get("label"),
      arrows: { to: head(["forward", "both"]), from: head(["back", "both"]) },
      color: hexOf(get("color") ?? "black"),
      width: Number(get("penwidth")) || 1,
      dashes: /dashed|dotted/.test(get("style") ?? ""),
      hidden: get("style") === "invis",
      smooth: earlier > 0 && { type: "curvedCW", roundness: Math.min(1, 0.15 * earlier) },
      facts: facts[row],
    };
  });
}
