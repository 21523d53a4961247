import { flag, optional, type OptionsOf, text } from "../../src/support/options.js";
import { PICTURE_OPTIONS } from "../picture.js";

/** The options of every figure and chart. */
export const CHART_OPTIONS = {
  title: optional(text),
  caption: optional(text),
  legend: optional(flag),
  ...PICTURE_OPTIONS,
};

export type ChartSettings = Partial<OptionsOf<typeof CHART_OPTIONS>>;
