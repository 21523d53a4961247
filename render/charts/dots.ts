// The points of a scatter plot, with the marks and the labels of a figure.
import { element, group } from "../frame/markup.js";
import { FONTS } from "../frame/theme.js";
import type { Box } from "../geometry.js";
import { type Mark, markPath, reachOf } from "../symbols.js";
import { LabelPlacer } from "../text/label-placer.js";
import { type LabelChoice, labelsMarkup, measureLabel, type PlacedLabel } from "../text/labels.js";

const MAX_LABELS = 500;
const LEADING_LABELS = 10;

export interface Dot extends Mark {
  readonly color: string;
  readonly opacity?: number;
}

/** A row that is not drawn has no dot. */
export function dotsMarkup(
  rows: readonly (Dot | undefined)[],
  box: Box,
  labels?: LabelChoice,
): string {
  const dots = rows.filter((dot) => dot !== undefined).sort((a, b) => b.radius - a.radius);
  const paths = dots.map((dot) =>
    element("path", {
      class: "dot",
      d: markPath(dot),
      fill: dot.color,
      "fill-opacity": dot.opacity,
    }),
  );
  const marks = group({ stroke: "white", "stroke-width": 0.5 }, paths);
  return labels ? marks + labelsMarkup(placeLabels(rows, box, labels)) : marks;
}

function placeLabels(
  rows: readonly (Dot | undefined)[],
  frame: Box,
  labels: LabelChoice,
): PlacedLabel[] {
  const { texts, order, top } = labels;
  const discs = rows.map((dot) => dot && { ...dot, radius: dot.radius * reachOf(dot.shape) });
  const placer = new LabelPlacer(
    frame,
    discs.filter((disc) => disc !== undefined),
  );
  const wanted = order.filter((row) => discs[row] && texts[row] !== "").slice(0, top ?? MAX_LABELS);
  return wanted.flatMap((row, rank) => {
    const { text, size } = measureLabel(texts[row], FONTS.text);
    const mayCover = top !== undefined || rank < LEADING_LABELS;
    const box = placer.placeBeside(discs[row]!, { size, mayCover });
    return box ? [{ text, box, font: FONTS.text, attributes: { class: "label" } }] : [];
  });
}
