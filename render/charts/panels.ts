import { sizeOf } from "../export/svg.js";
import { Picture } from "../picture.js";
import { chart } from "./chart.js";

/** The margins of a small chart with both axes named. */
export const PANEL = { marginLeft: 52, marginTop: 28, marginBottom: 42, marginRight: 20 } as const;

export const OBSERVED_COLOR = "#d1342f";

/** An axis whose name stands under its middle. */
export function axisLabelled(label: string): {
  label: string;
  labelAnchor: "center";
  labelArrow: false;
} {
  return { label, labelAnchor: "center", labelArrow: false };
}

/** Sets charts of one size in rows, under a title. */
export async function panels(
  parts: readonly Picture[],
  perRow: number,
  title: string,
): Promise<Picture> {
  const cell = sizeOf(parts[0].svg);
  const width = cell.width * Math.min(perRow, parts.length);
  const heading = await chart(() => ({ width, height: 1, margin: 0 }), { title });
  const top = sizeOf(heading.svg).height;
  const height = top + cell.height * Math.ceil(parts.length / perRow);
  const placed = parts.map((part, at) =>
    asGroup(part, (at % perRow) * cell.width, top + Math.floor(at / perRow) * cell.height),
  );
  const size = `width="${width}" height="${height}"`;
  const root = `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}">`;
  const background = `<rect fill="white" stroke="none" ${size}/>`;
  return new Picture({
    svg: `${root}${background}${asGroup(heading, 0, 0)}${placed.join("")}</svg>\n`,
    title,
  });
}

/** A chart's root becomes a group, which keeps its font and colours. */
function asGroup({ svg }: Picture, x: number, y: number): string {
  const opened = svg.replace(/^<svg.*?viewBox="[^"]*"/, `<g transform="translate(${x},${y})"`);
  return opened.replace(/<\/svg>\s*$/, "</g>");
}
