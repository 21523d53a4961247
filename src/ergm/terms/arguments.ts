// Readers that several terms share.

import { levelCode, type Levels } from "../../stats/levels.js";
import { GraphError } from "../../support/errors.js";
import { repeated } from "../../support/lists.js";
import { counted, listed } from "../../support/messages.js";
import {
  anything,
  flag,
  invalid,
  listOf,
  optional,
  type Reader,
  readOptions,
  text,
} from "../../support/options.js";
import type { Level, TermContext } from "./entry.js";

export const MAX_STATISTICS = 5000;

export function attributeName(given: unknown): string {
  return text(given, "a term's attribute");
}

/** One number or more, each of which gives a statistic. */
export function readCounts(
  { name }: TermContext,
  given: unknown,
  reader: Reader<number>,
): number[] {
  const counts = listOf(reader)(given, `the argument of ${name}`);
  if (counts.length === 0) throw invalid(`the argument of ${name}`, "one number or more", given);
  return counts;
}

/** Checks that there is one number for each name. */
export function oneEach<Value>(
  values: readonly Value[],
  names: readonly string[],
  what: string,
): Value[] {
  if (values.length === names.length) return [...values];
  const found = `${what} has ${counted(values.length, "number")} for ${listed(names)}`;
  throw new GraphError("wrongLength", `${found}. Give ${names.length}, in that order.`);
}

/** Like {@link oneEach}, but a single number serves for all. */
export function recycled(values: number[], names: readonly string[], what: string): number[] {
  return oneEach(values.length === 1 ? repeated(values[0], names.length) : values, names, what);
}

export const keptLevels = optional(listOf(anything));

/** Some of the levels, in the order given. A node with any other gets the code −1. */
export function keepLevels(
  { names, codes }: Levels,
  kept: readonly unknown[] | undefined,
  attr: string,
): Levels {
  if (kept === undefined) return { names, codes };
  const chosen = [...new Set(kept.map((level) => levelCode(names, level, attr)))];
  if (chosen.length === 0) throw invalid("levels", "one value or more", kept);
  const places = new Map(chosen.map((code, place) => [code, place]));
  return {
    names: chosen.map((code) => names[code]),
    codes: codes.map((code) => places.get(code) ?? -1),
  };
}

export interface LevelOptions {
  /** The values that count, in the order of their statistics. */
  levels?: Level | readonly Level[];
}

export interface MatchTermOptions extends LevelOptions {
  /** Gives each value a statistic of its own. False by default. */
  diff?: boolean;
}

/** The levels on which two nodes may match, and whether each has a statistic of its own. */
export interface Matching {
  readonly codes: Int32Array;
  readonly diff: boolean;
}

export function readMatching(
  name: string,
  attr: string,
  all: Levels,
  options: unknown,
): { names: string[]; data: Matching } {
  const { diff, levels } = readOptions(options, {
    diff: optional(flag, false),
    levels: keptLevels,
  });
  const { names, codes } = keepLevels(all, levels, attr);
  const stem = `${name}.${attr}`;
  return { names: diff ? names.map((level) => `${stem}.${level}`) : [stem], data: { codes, diff } };
}
