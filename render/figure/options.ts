import { onProgress } from "../../src/platform/progress.js";
import { anything, optional, type OptionsOf, wholeNumber } from "../../src/support/options.js";
import { CHART_OPTIONS } from "../frame/options.js";
import { LAYOUT_OPTIONS } from "../layout-options.js";

/** Channels are read against the graph's tables, and so later. */
const given = optional(anything);

export const SERIES_OPTIONS = {
  color: given,
  size: given,
  shape: given,
  opacity: given,
  edgeColor: given,
  edgeWidth: given,
  edgeOpacity: given,
  edgeLabel: given,
  label: given,
  hulls: given,
  layout: given,
  columns: optional(wholeNumber(1)),
  ...LAYOUT_OPTIONS,
  ...CHART_OPTIONS,
  onProgress,
};

export const FIGURE_OPTIONS = { ...SERIES_OPTIONS, highlight: given, facet: given };

export type FigureSettings = Partial<OptionsOf<typeof FIGURE_OPTIONS>>;
