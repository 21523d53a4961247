// Observable Plot measures no text. This finds where the texts of its SVG lie.
import { largest } from "../../src/numeric/vectors.js";
import type { Size } from "../export/svg.js";
import { type Box, boxOf, intersects, type Point } from "../geometry.js";
import { textWidth } from "../text/measure.js";

const ANCHORS: Record<string, number | undefined> = { start: 0, middle: 0.5, end: 1 };
/** In ems. */
const ASCENT = 0.85;
const DESCENT = 0.2;
const SIDE_GAP = 0.2;

export interface ChartText {
  readonly element: Element;
  /** Plot's name for its mark, such as "x-axis tick label". */
  readonly role: string;
  /** In radians. */
  readonly angle: number;
  readonly corners: readonly Point[];
  readonly box: Box;
}

export function textsOf(root: Element): ChartText[] {
  return [...root.querySelectorAll("text")].filter(({ textContent }) => textContent).map(measure);
}

function measure(element: Element): ChartText {
  const inherited = (name: string): string =>
    element.closest(`[${name}]`)?.getAttribute(name) ?? "";
  const font = { size: Number(inherited("font-size")), bold: inherited("font-weight") === "bold" };
  const width = textWidth(element.textContent, font);
  const left = -width * (ANCHORS[inherited("text-anchor")] ?? 0.5);
  const shifts = ["y", "dy"].map((name) => Number.parseFloat(element.getAttribute(name) ?? "0"));
  const baseline = (shifts[0] + shifts[1]) * font.size;
  const degrees = /rotate\(([^)]*)\)/.exec(element.getAttribute("transform") ?? "")?.[1] ?? 0;
  const angle = (Number(degrees) * Math.PI) / 180;
  const origin = originOf(element);
  const xs = [left - SIDE_GAP * font.size, left + width + SIDE_GAP * font.size];
  const ys = [baseline - ASCENT * font.size, baseline + DESCENT * font.size];
  const corners = xs
    .flatMap((x) => ys.map((y) => turned({ x, y }, angle)))
    .map(({ x, y }) => ({ x: origin.x + x, y: origin.y + y }));
  const role = element.parentElement?.getAttribute("aria-label") ?? "";
  return { element, role, angle, corners, box: boxOf(corners) };
}

function originOf(element: Element): Point {
  const origin = { x: 0, y: 0 };
  for (let own: Element | null = element; own; own = own.parentElement) {
    const shift = /translate\(([^,]*),([^)]*)\)/.exec(own.getAttribute("transform") ?? "");
    origin.x += Number(shift?.[1] ?? 0);
    origin.y += Number(shift?.[2] ?? 0);
  }
  return origin;
}

function turned({ x, y }: Point, angle: number): Point {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

/** How far the texts stand out of each side of a chart, or an axis's ticks reach into its name. */
export function overflowOf(texts: readonly ChartText[], { width, height }: Size): Box {
  const all = boxOf(texts.flatMap(({ corners }) => corners));
  const boxOfRole = (wanted: string): Box =>
    boxOf(texts.flatMap(({ role, corners }) => (role === wanted ? corners : [])));
  const intoNameOfY = boxOfRole("y-axis label").right + 4 - boxOfRole("y-axis tick label").left;
  const intoNameOfX = boxOfRole("x-axis tick label").bottom + 4 - boxOfRole("x-axis label").top;
  return {
    left: largest([-all.left, intoNameOfY]),
    top: largest([-all.top]),
    right: largest([all.right - width]),
    bottom: largest([all.bottom - height, intoNameOfX]),
  };
}

/** Removes each text that overlaps an earlier one. The labels of ticks are the first to go. */
export function removeOverlapping(texts: readonly ChartText[]): void {
  const kept: ChartText[] = [];
  const isTick = ({ role }: ChartText): number => Number(role.endsWith("tick label"));
  for (const text of texts.toSorted((a, b) => isTick(a) - isTick(b))) {
    if (kept.some((other) => overlaps(text, other))) text.element.remove();
    else kept.push(text);
  }
}

/** Slanted texts may lie side by side though their upright boxes meet. */
function overlaps(a: ChartText, b: ChartText): boolean {
  const alongA = ({ corners }: ChartText): Box => boxOf(corners.map((at) => turned(at, -a.angle)));
  return intersects(a.box, b.box) && intersects(alongA(a), alongA(b));
}
