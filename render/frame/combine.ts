import { largest, sum } from "../../src/numeric/vectors.js";
import { range } from "../../src/support/lists.js";
import { inlineSvg, rounded, type Size, sizeOf } from "../export/svg.js";
import type { Point } from "../geometry.js";
import { fontsOf, type Picture } from "../picture.js";
import { Frame } from "./frame.js";
import { group } from "./markup.js";
import type { ChartSettings } from "./options.js";

const GAP = 8;

/** Sets pictures in rows, each at its own size and in the middle of its cell. */
export function combine(
  pictures: readonly Picture[],
  settings: ChartSettings & { readonly columns?: number },
): Picture {
  const { columns = columnsFor(pictures.length, settings) } = settings;
  const sizes = pictures.map(({ svg }) => sizeOf(svg));
  const widths = range(Math.min(columns, sizes.length)).map((column) =>
    largest(sizes.filter((_, at) => at % columns === column).map(({ width }) => width + GAP)),
  );
  const heights = range(Math.ceil(sizes.length / columns)).map((row) =>
    largest(sizes.slice(row * columns, (row + 1) * columns).map(({ height }) => height + GAP)),
  );
  const cells = pictures.map(({ svg }, at) => {
    const column = at % columns;
    const row = Math.floor(at / columns);
    const x = sum(widths.slice(0, column)) + (widths[column] - sizes[at].width) / 2;
    return asGroup(withOwnIds(inlineSvg(svg), at), { x, y: sum(heights.slice(0, row)) });
  });
  const whole = { width: sum(widths), height: sum(heights) };
  const frame = new Frame(settings, [], whole);
  const fonts = [...(settings.fonts ?? []), ...pictures.flatMap(fontsOf)];
  return frame.picture(group({ transform: fitting(whole, frame.body) }, cells), { fonts });
}

/** The number of columns that gives the largest panels, in a frame of the wanted shape. */
export function columnsFor(panelCount: number, { width, height }: Partial<Size>): number {
  if (!width || !height) return panelCount <= 3 ? panelCount : Math.ceil(Math.sqrt(panelCount));
  const sides = range(panelCount, 1).map((columns) =>
    Math.min(width / columns, height / Math.ceil(panelCount / columns)),
  );
  return sides.indexOf(largest(sides)) + 1;
}

/** Two diagrams both have a `node1`, and may both have a gradient of one name. */
function withOwnIds(svg: string, index: number): string {
  return svg.replace(/<[^>]*>/g, (tag) => tag.replace(/ id="|url\(#|href="#/g, `$&p${index}-`));
}

/** The root becomes a group, which keeps its font and colour, and the scale of its view box. */
function asGroup(svg: string, { x, y }: Point): string {
  const root = /<svg\b[^>]*>/.exec(svg)![0];
  const [, , width, height] = /viewBox="([^"]*)"/.exec(root)![1].split(" ").map(Number);
  const transform = `translate(${rounded(x)},${rounded(y)}) ${fitting({ width, height }, sizeOf(svg))}`;
  const style = root.match(/ (?:font-family|fill)="[^"]*"/g)?.join("") ?? ' fill="black"';
  return `<g transform="${transform}"${style}>${svg.slice(root.length, svg.lastIndexOf("</svg>"))}</g>\n`;
}

/** The transform that centres some content in a room, as large as it fits. */
function fitting(content: Size, room: Size): string {
  const scale = Math.min(room.width / content.width, room.height / content.height);
  const x = rounded((room.width - scale * content.width) / 2);
  const y = rounded((room.height - scale * content.height) / 2);
  return `translate(${x},${y}) scale(${Number(scale.toPrecision(5))})`;
}
