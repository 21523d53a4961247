// The options with which getLayout, diagrams and figures tune a layout.
import type { LayoutName, LayoutSettings } from "../src/algorithms/layouts/layout.js";
import { modesOf } from "../src/record/node-types.js";
import type { GraphRecord } from "../src/record/record.js";
import { weightsAttr, weightsOf } from "../src/record/weights.js";
import { show } from "../src/support/messages.js";
import {
  optional,
  type OptionsOf,
  warnOfUnusedOptions,
  wholeNumber,
} from "../src/support/options.js";
import { seed } from "../src/support/random.js";

export const LAYOUT_OPTIONS = { seed, iterations: optional(wholeNumber(1)), weightsAttr };

export type LayoutTuning = Partial<OptionsOf<typeof LAYOUT_OPTIONS>>;

const ALL = ["seed", "iterations", "weightsAttr"] as const;

/** The options that each layout and engine uses. One that is not listed uses none. */
const USED_OPTIONS: Record<string, readonly (keyof LayoutTuning)[] | undefined> = {
  nicely: ALL,
  forceAtlas2: ALL,
  fr: ALL,
  graphopt: ALL,
  stress: ["seed", "iterations"],
  kk: ["seed", "iterations"],
  mds: ["seed"],
  neato: ["seed"],
  fdp: ["seed"],
  sfdp: ["seed"],
};

export function usesOption(layout: string, option: keyof LayoutTuning): boolean {
  return USED_OPTIONS[layout]?.includes(option) ?? false;
}

/** Warns of the options that a layout leaves idle. Without one, positions were given. */
export function warnOfUnusedTuning(layout: string | undefined, tuning: LayoutTuning): void {
  const unused = ALL.filter((option) => !usesOption(layout ?? "", option));
  const subject = layout ? `the layout ${show(layout)}` : "a drawing with given positions";
  warnOfUnusedOptions({ ...tuning, weightsAttr: tuning.weightsAttr || undefined }, unused, subject);
}

/** For one graph, or for those of a series with their edges one after another. */
export function layoutSettingsOf(
  records: readonly GraphRecord[],
  name: LayoutName,
  tuning: LayoutTuning,
): LayoutSettings {
  warnOfUnusedTuning(name, tuning);
  const isWeighted = Boolean(tuning.weightsAttr) && usesOption(name, "weightsAttr");
  return {
    seed: tuning.seed,
    iterations: tuning.iterations,
    weights: isWeighted ? weightsOfAll(records, tuning.weightsAttr) : undefined,
    modes: name === "bipartite" ? modesOf(records[0]) : undefined,
  };
}

function weightsOfAll(
  records: readonly GraphRecord[],
  attr: LayoutTuning["weightsAttr"],
): Float64Array {
  return Float64Array.from(records.flatMap((record) => Array.from(weightsOf(record, attr) ?? [])));
}
