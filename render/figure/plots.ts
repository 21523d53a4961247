// The calls that draw a network as a figure.
import { type Block, maxCohesion } from "../../src/algorithms/cohesion/cohesive-blocks.js";
import type { GraphRecord } from "../../src/record/record.js";
import { stopIfAborted } from "../../src/support/abort.js";
import { flag, optional, readOptions, warnOfUnusedOptions } from "../../src/support/options.js";
import { cohesionColors, plotBlockTree } from "../charts/block-tree.js";
import { CHART_OPTIONS } from "../frame/options.js";
import type { Picture } from "../picture.js";
import { plotFigure } from "./figure.js";
import { FIGURE_OPTIONS, type FigureSettings, SERIES_OPTIONS } from "./options.js";
import { subjectOfGraph, subjectOfSeries } from "./subject.js";

const { hulls: _, ...WITHOUT_HULLS } = FIGURE_OPTIONS;
const HULL_OPTIONS = { ...WITHOUT_HULLS, labels: optional(flag) };

export function plotGraph(record: GraphRecord, options: unknown): Promise<Picture> {
  const settings = readOptions(options, FIGURE_OPTIONS);
  return plotFigure(subjectOfGraph(record, settings.facet), settings);
}

export function plotSeries(
  records: readonly GraphRecord[],
  titles: readonly string[],
  options: unknown,
): Promise<Picture> {
  return plotFigure(subjectOfSeries(records, titles), readOptions(options, SERIES_OPTIONS));
}

export function plotCommunities(
  record: GraphRecord,
  hulls: object,
  options: unknown,
): Promise<Picture> {
  const { labels, label = labels, ...settings } = readOptions(options, HULL_OPTIONS);
  return plotFigure(subjectOfGraph(record, settings.facet), { ...settings, label, hulls });
}

/** `findBlocks` is called once the options are known to be sound. */
export function plotCohesion(
  record: GraphRecord,
  findBlocks: (settings: FigureSettings) => Block[],
  options: unknown,
): Promise<Picture> {
  const readers = { ...HULL_OPTIONS, hierarchy: optional(flag, false) };
  const { hierarchy, labels, label = labels, ...settings } = readOptions(options, readers);
  stopIfAborted(settings.signal);
  const blocks = findBlocks(settings);
  if (hierarchy) {
    const unused = Object.keys(HULL_OPTIONS).filter(
      (name) => !(name in CHART_OPTIONS) && name !== "onProgress",
    );
    warnOfUnusedOptions(options, unused, "the tree of the blocks");
    return plotBlockTree(blocks, settings);
  }
  const colors = cohesionColors(blocks);
  const nameOf = (level: number): string => `cohesion ${level}`;
  const byCohesion = {
    value: Array.from(maxCohesion(blocks), nameOf),
    ...(colors.size > 0 && {
      domain: [...colors.keys()].map(nameOf),
      palette: [...colors.values()],
    }),
  };
  const nesting = nestingOf(blocks);
  const outlined = blocks.slice(1).map((block) => ({
    rows: block.nodes,
    color: colors.get(block.cohesion),
    nesting: nesting.get(block),
  }));
  const subject = subjectOfGraph(record, settings.facet);
  return plotFigure(subject, { ...settings, label, color: settings.color ?? byCohesion }, outlined);
}

/** How many levels of blocks lie inside each. */
function nestingOf(blocks: readonly Block[]): Map<Block | undefined, number> {
  const nesting = new Map<Block | undefined, number>();
  for (const block of blocks.toReversed()) {
    const levels = (nesting.get(block) ?? 0) + 1;
    nesting.set(block.parent, Math.max(nesting.get(block.parent) ?? 0, levels));
  }
  return nesting;
}
