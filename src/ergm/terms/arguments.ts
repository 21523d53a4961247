// Readers that several terms share.

import { GraphError } from "../../support/errors.js";
import { repeated } from "../../support/lists.js";
import { counted, listed } from "../../support/messages.js";
import { invalid, listOf, type Reader, text } from "../../support/options.js";
import type { TermContext } from "./entry.js";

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
export function oneEach(
  values: readonly number[],
  names: readonly string[],
  what: string,
): number[] {
  if (values.length === names.length) return [...values];
  const found = `${what} has ${counted(values.length, "number")} for ${listed(names)}`;
  throw new GraphError("wrongLength", `${found}. Give ${names.length}, in that order.`);
}

/** Like {@link oneEach}, but a single number serves for all. */
export function recycled(values: number[], names: readonly string[], what: string): number[] {
  return oneEach(values.length === 1 ? repeated(values[0], names.length) : values, names, what);
}
