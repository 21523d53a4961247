// Which labels a figure or a chart shows, and where.
import { Html } from "../../src/support/html.js";
import { range } from "../../src/support/lists.js";
import {
  anything,
  isLiteral,
  optional,
  readOptions,
  wholeNumber,
} from "../../src/support/options.js";
import { formatNumber } from "../../src/table/print.js";
import { compareValues, isMissing, textOf } from "../../src/table/values.js";
import { plainText } from "../dot/label-size.js";
import type { Size } from "../export/svg.js";
import { type Attributes, group, HALO, textLine } from "../frame/markup.js";
import { type Box, centreOf } from "../geometry.js";
import { readValues } from "../scales/channel.js";
import type { Rows } from "../scales/rows.js";
import { type Font, textWidth, truncated } from "./measure.js";

const MAX_WIDTH_IN_EMS = 16;
/** Around the letters, for the halo. */
const PADDING = { width: 5, height: 1 };

export interface LabelChoice {
  /** Empty for a row without one. */
  readonly texts: readonly string[];
  /** The rows, in the order in which their labels are tried. */
  readonly order: readonly number[];
  /** How many are wanted, if the caller said. */
  readonly top: number | undefined;
}

export interface PlacedLabel {
  readonly text: string;
  readonly box: Box;
  readonly font: Font;
  readonly attributes?: Attributes;
}

/**
 * Reads an option such as `label`. `usual` gives the texts and the priorities that it leaves out.
 */
export function readLabels(
  rows: Rows,
  given: unknown,
  name: string,
  usual: {
    readonly texts: () => readonly unknown[];
    readonly compare: (a: number, b: number) => number;
  },
): LabelChoice {
  const short = typeof given === "boolean" ? { top: given ? undefined : 0 } : { value: given };
  const { value, top, priority } = readOptions(isLiteral(given) ? given : short, {
    value: optional(anything),
    top: optional(wholeNumber(0)),
    priority: optional(anything),
  });
  const values = value === undefined ? usual.texts() : readValues(rows, value, name).values;
  const ranks = priority === undefined ? [] : readValues(rows, priority, "priority").values;
  const byPriority = (a: number, b: number): number =>
    isMissing(ranks[a]) || isMissing(ranks[b])
      ? compareValues(ranks[a], ranks[b])
      : compareValues(ranks[b], ranks[a]);
  const order = range(rows.ids.length).sort((a, b) => byPriority(a, b) || usual.compare(a, b));
  return { texts: values.map(labelText), order, top };
}

/** On one line. `false` is no label, so that a function may give `condition && name`. */
export function labelText(value: unknown): string {
  if (isMissing(value) || value === false) return "";
  if (typeof value === "number") return formatNumber(value, 4);
  return (value instanceof Html ? plainText(value) : textOf(value)).replace(/\s+/g, " ").trim();
}

/** The text, cut short if it is very long, and the room that it takes. */
export function measureLabel(whole: string, font: Font): { text: string; size: Size } {
  const text = truncated(whole, MAX_WIDTH_IN_EMS * font.size, font);
  const width = textWidth(text, font) + PADDING.width;
  return { text, size: { width, height: 1.15 * font.size + PADDING.height } };
}

export function labelsMarkup(labels: readonly PlacedLabel[]): string {
  const texts = labels.map(({ text, box, font, attributes }) =>
    textLine(text, centreOf(box), font, attributes),
  );
  return group({ class: "labels", "text-anchor": "middle", ...HALO }, texts);
}
