// A figure as a page to explore. Its script is in client/.
import { ranksOf } from "../../src/numeric/partition.js";
import { escapeMarkup } from "../../src/support/html.js";
import { range } from "../../src/support/lists.js";
import { shorten } from "../../src/support/messages.js";
import { textOf } from "../../src/table/values.js";
import type { Labelling } from "../figure/labels.js";
import type { Scene } from "../figure/scene.js";
import type { Subject } from "../figure/subject.js";
import { swatchMarkup } from "../frame/legends.js";
import type { ChartSettings } from "../frame/options.js";
import { COLORS, FONT_FAMILY } from "../frame/theme.js";
import type { Key, LegendEntry } from "../scales/scale.js";
import { labelText } from "../text/labels.js";
import { type PageData, toColumns } from "./page-data.js";
import { jsonElement, MAX_VALUE_LENGTH, page, scriptElement } from "./page.js";

const STYLE = `
body { margin: 0; height: 100vh; display: flex; font: 13px/1.35 ${FONT_FAMILY}; color: ${COLORS.text}; background: white }
main { flex: 1; min-width: 0; display: flex; flex-direction: column }
h1 { margin: 14px 14px 0; font-size: 18px }
h2 { margin: 14px 0 4px; font-size: 13px; overflow-wrap: anywhere }
#view { flex: 1; min-height: 0; position: relative }
canvas { position: absolute; width: 100%; height: 100%; cursor: grab; outline-offset: -2px }
aside { width: 240px; padding: 14px; overflow-y: auto; border-left: 1px solid ${COLORS.rule} }
input { box-sizing: border-box; width: 100%; padding: 6px 8px; font: inherit }
button { display: flex; gap: 6px; align-items: center; padding: 1px 0; border: 0; background: none; font: inherit; text-align: left; cursor: pointer }
button:hover { color: ${COLORS.mark} }
button svg { flex: none }
button[aria-pressed="false"] { opacity: 0.45; text-decoration: line-through }
th { padding-right: 8px; text-align: left; vertical-align: top; font-weight: normal }
td { overflow-wrap: anywhere }
th, footer, .note { color: ${COLORS.faintText} }
footer { margin: 0 14px 10px }
#tooltip { position: absolute; max-width: 280px; padding: 0 10px 8px; border: 1px solid ${COLORS.rule}; border-radius: 4px; background: #fffffff0; pointer-events: none }
@media (max-width: 640px) { body { flex-direction: column } aside { width: auto; max-height: 30vh; border: 0 } }
`;

const HELP =
  "Drag to pan, scroll to zoom, and click a legend to filter. Keys: arrows pan, + and − zoom, " +
  "0 resets, N and P step through the nodes, / searches, and Escape lets go.";

export interface PageParts {
  readonly subject: Subject;
  readonly scene: Scene;
  readonly keys: readonly Key[];
  readonly labelling: Labelling;
  readonly script: string;
}

export function figurePage(parts: PageParts, { title, caption, legend }: ChartSettings): string {
  const body = `<main>
${title ? `<h1>${escapeMarkup(title)}</h1>` : ""}
<div id="view">
<canvas tabindex="0" role="application" aria-label="Network" aria-describedby="help"></canvas>
<div id="tooltip" hidden></div>
</div>
${caption ? `<footer>${escapeMarkup(caption)}</footer>` : ""}
</main>
<aside>
<input id="search" type="search" placeholder="Search by label" aria-label="Search by label">
<div id="matches" aria-live="polite"></div>
<div id="details" aria-live="polite"></div>
${legend === false ? "" : parts.keys.map(legendMarkup).join("\n")}
<p id="status" class="note" role="status"></p>
<p id="help" class="note">${HELP}</p>
</aside>
${jsonElement("figure", dataOf(parts))}
${scriptElement(parts.script)}`;
  return page(title, STYLE, body);
}

function legendMarkup({ title, entries, isOfEdges = false }: Key, filter: number): string {
  const button = ({ label, swatch }: LegendEntry, entry: number): string => {
    const height = Math.max(16, 2 * (swatch.radius ?? 0) + 2);
    const width = Math.max(24, ...entries.map((other) => 2 * (other.swatch.radius ?? 0) + 2));
    const sample = swatchMarkup(swatch, { x: width / 2, y: height / 2 }, isOfEdges);
    const start = `<button aria-pressed="true" data-filter="${filter}" data-entry="${entry}">`;
    return `${start}<svg width="${width}" height="${height}">${sample}</svg>${escapeMarkup(label)}</button>`;
  };
  return `<section class="legend"><h2>${escapeMarkup(title)}</h2>${entries.map(button).join("")}</section>`;
}

function dataOf({ subject, scene, keys, labelling }: PageParts): PageData {
  const { texts, order, top } = labelling.nodes;
  const ranks = ranksOf(Int32Array.from(order));
  const marks = scene.panels.flatMap((panel) => panel.nodes);
  const places = new Map(marks.map((mark, at) => [mark, at]));
  const nodes = marks.map((mark) => ({
    ...mark,
    name: texts[mark.row] || String(mark.id),
    label: top === 0 ? "" : texts[mark.row],
    rank: ranks[mark.row],
  }));
  const edges = scene.panels
    .flatMap((panel) => panel.edges)
    .map(({ tail, head, ...edge }) => ({
      ...edge,
      tail: places.get(tail)!,
      head: places.get(head)!,
      label: labelling.edges?.texts[edge.row] ?? "",
    }));
  return {
    width: scene.width,
    height: scene.height,
    nodes: toColumns(nodes),
    edges: toColumns(edges),
    panels: scene.panels.map(({ title, box, hulls }) => ({ title, box, hulls })),
    attributes: attributesOf(subject, keys),
    filters: keys.map(({ isOfEdges = false, entryOf, values }) => ({
      isOfEdges,
      entries: range(values.length).map(entryOf),
    })),
  };
}

/** The columns of the nodes, and the values of the channels that are no columns. */
function attributesOf({ records, nodes }: Subject, keys: readonly Key[]): PageData["attributes"] {
  const names = records.flatMap((record) => record.nodes.names).filter((name) => name !== "image");
  const columns = new Map<string, readonly unknown[]>([["id", nodes.ids]]);
  for (const name of new Set(names)) columns.set(name, nodes.column(name));
  for (const { title, values, isOfEdges } of keys) {
    if (!isOfEdges && title !== "" && !columns.has(title)) columns.set(title, values);
  }
  const textOfCell = (value: unknown): string =>
    shorten(
      value === false || Number.isInteger(value) ? textOf(value) : labelText(value),
      MAX_VALUE_LENGTH,
    );
  return Array.from(columns, ([name, values]) => [name, values.map(textOfCell)]);
}
