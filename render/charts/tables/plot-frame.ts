// A chart of a table, whose kind follows from its columns.
import { GraphError } from "../../../src/support/errors.js";
import { listed } from "../../../src/support/messages.js";
import {
  anything,
  optional,
  readOptions,
  warnOfUnusedOptions,
} from "../../../src/support/options.js";
import type { DataFrame } from "../../../src/table/data-frame.js";
import { CHART_OPTIONS } from "../../frame/options.js";
import { COLORS } from "../../frame/theme.js";
import type { Picture } from "../../picture.js";
import { isCategorical } from "../../scales/categories.js";
import { readChannel, warnOfUnused } from "../../scales/channel.js";
import { readColorScale } from "../../scales/color.js";
import { measuresIn, rowsOfFrame } from "../../scales/rows.js";
import { constant } from "../../scales/scale.js";
import { plotBoxes } from "./box-plot.js";
import { plotHistogram } from "./histogram.js";
import { plotScatter } from "./scatter.js";

const given = optional(anything);
const OPTIONS = {
  x: given,
  y: given,
  color: given,
  size: given,
  shape: given,
  label: given,
  ...CHART_OPTIONS,
};

export function plotFrame(frame: DataFrame, options: unknown): Promise<Picture> {
  const settings = readOptions(options, OPTIONS);
  const rows = rowsOfFrame(frame);
  const axes = (["x", "y"] as const)
    .filter((name) => settings[name] !== undefined)
    .map((name) => readChannel(rows, settings[name], name));
  for (const axis of axes) warnOfUnused(axis, ["palette", "range"]);
  const [x, y] = axes.length > 0 ? axes : [readChannel(rows, onlyMeasureOf(frame), "x")];
  const color =
    settings.color === undefined
      ? constant(COLORS.mark)
      : readColorScale(rows, settings.color, "color");
  if (y && !isCategorical(x) && !isCategorical(y)) return plotScatter(x, y, color, settings);
  if (y && isCategorical(x) && isCategorical(y)) {
    const found = "x and y both hold categories";
    throw new GraphError("invalidArgument", `${found}. Give numbers for one, or give y as color.`);
  }
  warnOfUnusedOptions(settings, ["size", "shape", "label"], y ? "a box plot" : "a histogram");
  return y ? plotBoxes(x, y, color, settings) : plotHistogram(x, color, settings);
}

function onlyMeasureOf(frame: DataFrame): string {
  const measures = measuresIn(frame);
  if (measures.length === 1) return measures[0];
  const wayOut = `Name one of its columns as x: ${listed(frame.columnNames)}.`;
  throw new GraphError("invalidArgument", `the frame has no single measure to draw. ${wayOut}`);
}
