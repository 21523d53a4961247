import type * as PlotModule from "@observablehq/plot";
import { escapeMarkup } from "../../src/support/html.js";
import { textOf } from "../../src/table/values.js";
import { sizeOf } from "../export/svg.js";
import { Picture } from "../picture.js";

/** Observable Plot, as {@link chart} hands it over once it is loaded. */
export type PlotLibrary = typeof PlotModule;

const TEXT_COLOR = "#222222";
const TITLE_HEIGHT = 30;
const LEGEND_LINE = 20;
const MARGIN = 12;
const LETTER_WIDTH = 6.2;

/**
 * Draws a chart with Observable Plot, as one SVG. `color: { legend: true }` gives a row of
 * swatches; other legends, and captions, would need HTML and are left out.
 */
export async function chart(
  describe: (Plot: PlotLibrary) => PlotModule.PlotOptions,
  { title }: { title?: string } = {},
): Promise<Picture> {
  const [Plot, { parseHTML }] = await Promise.all([
    import("@observablehq/plot"),
    import("linkedom"),
  ]);
  const { document } = parseHTML("<!doctype html><html><body></body></html>");
  const options = describe(Plot);
  const color = options.color && { ...options.color, legend: false };
  const plot = Plot.plot({ ...options, color, document });
  const root = plot.localName === "svg" ? plot : [...plot.children].findLast(isSvg)!;
  root.querySelector("style")?.remove();
  const { width, height } = sizeOf(root.outerHTML);
  const top = title === undefined ? 0 : TITLE_HEIGHT;
  const legend = swatches(options.color?.legend ? plot.scale("color") : undefined, width, top);
  const fullHeight = top + legend.height + height;
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${fullHeight}"`,
    ` viewBox="0 0 ${width} ${fullHeight}" font-family="Helvetica, Arial, sans-serif"`,
    ` font-size="11" fill="${TEXT_COLOR}" text-anchor="middle">`,
    `<rect fill="white" stroke="none" width="${width}" height="${fullHeight}"/>`,
    title === undefined ? "" : heading(title, width),
    legend.markup,
    `<g transform="translate(0,${top + legend.height})">${marksOf(root)}</g></svg>\n`,
  ].join("");
  return new Picture({ svg, title });
}

const isSvg = (element: Element): boolean => element.localName === "svg";

/** The marks as XML, with the colours that only a browser resolves spelt out. */
function marksOf(parent: Element): string {
  const parts = [...parent.childNodes].map((node) => {
    if (node.nodeType !== node.ELEMENT_NODE) return escapeMarkup(node.textContent ?? "");
    const { localName, attributes } = node as Element;
    const pairs = [...attributes].map(({ name, value }) => ` ${name}="${plainValue(value)}"`);
    const tag = localName.replace(/^clippath$/, "clipPath");
    return `<${tag}${pairs.join("")}>${marksOf(node as Element)}</${tag}>`;
  });
  return parts.join("");
}

function plainValue(value: string): string {
  const plain = value
    .replace(/light-dark\(([^,]+),[^)]+\)/, "$1")
    .replace("var(--plot-background)", "white")
    .replace("currentColor", TEXT_COLOR);
  return plain.replace(/[&<"]/g, escapeMarkup);
}

function heading(title: string, width: number): string {
  const fontSize = Math.min(15, (width - 2 * MARGIN) / (0.56 * title.length)).toFixed(1);
  const style = `font-size="${fontSize}" font-weight="bold"`;
  return `<text x="${width / 2}" y="${TITLE_HEIGHT - 9}" ${style}>${escapeMarkup(title)}</text>`;
}

function swatches(
  scale: PlotModule.Scale | undefined,
  width: number,
  top: number,
): { markup: string; height: number } {
  if (scale === undefined) return { markup: "", height: 0 };
  let x = MARGIN;
  let y = top + 6;
  const entries = [...(scale.domain ?? [])].map((value: unknown) => {
    const label = textOf(typeof value === "number" ? Number(value.toPrecision(3)) : value);
    const length = 28 + label.length * LETTER_WIDTH;
    if (x > MARGIN && x + length > width) [x, y] = [MARGIN, y + LEGEND_LINE];
    const fill = plainValue(String(scale.apply(value)));
    const box = `<rect x="${x}" y="${y}" width="11" height="11" fill="${fill}"/>`;
    const name = escapeMarkup(label);
    const text = `<text x="${x + 15}" y="${y + 10}" text-anchor="start">${name}</text>`;
    x += length;
    return box + text;
  });
  return { markup: entries.join(""), height: y + LEGEND_LINE - top };
}
