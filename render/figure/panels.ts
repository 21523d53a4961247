// How a figure's body is divided among its panels.
import { clamp } from "../../src/numeric/vectors.js";
import type { Size } from "../export/svg.js";
import type { Point } from "../geometry.js";
import type { Subject } from "./subject.js";

export const HEADING_HEIGHT = 22;
const GAP = 12;
const USUAL_ASPECT_RATIO = 4 / 3;
/** The width of a single panel, for up to so many nodes. */
// prettier-ignore
const WIDTHS = [[3, 300], [15, 480], [60, 720], [500, 900], [5000, 1100], [Infinity, 1400]];

export interface PanelGrid {
  readonly panel: Size;
  /** The top left corner of each. */
  readonly origins: readonly Point[];
}

/** The size of the body where the caller gives none, for a layout of some shape. */
export function naturalSize(
  { sites, panels }: Subject,
  columns: number,
  aspectRatio: number = USUAL_ASPECT_RATIO,
): Size {
  const single = WIDTHS.find(([nodeCount]) => sites.count <= nodeCount)![1];
  const width = Math.max(260, single / columns ** 0.6);
  const height = width / clamp(aspectRatio, 1, 2) + headingOf(panels);
  const rows = Math.ceil(panels.length / columns);
  return { width: columns * (width + GAP) - GAP, height: rows * (height + GAP) - GAP };
}

export function gridOf({ panels }: Subject, columns: number, body: Size): PanelGrid {
  const heading = headingOf(panels);
  const stepX = (body.width + GAP) / columns;
  const stepY = (body.height + GAP) / Math.ceil(panels.length / columns);
  return {
    panel: { width: Math.max(1, stepX - GAP), height: Math.max(1, stepY - GAP - heading) },
    origins: panels.map((_, at) => ({
      x: stepX * (at % columns),
      y: stepY * Math.floor(at / columns) + heading,
    })),
  };
}

function headingOf(panels: Subject["panels"]): number {
  return panels[0].title === undefined ? 0 : HEADING_HEIGHT;
}
