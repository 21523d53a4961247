import { range } from "../../src/support/lists.js";
import { counted } from "../../src/support/messages.js";
import { compareValues, isMissing, textOf } from "../../src/table/values.js";
import type { Channel } from "./channel.js";
import { type Key, MISSING_LABEL, type Scale, type Swatch } from "./scale.js";

/** The groups that some values make. Dates and lists that read alike are one group. */
export interface Categories {
  readonly labels: readonly string[];
  /** For each row, its place among the labels; -1 for a missing value. */
  readonly groups: Int32Array;
}

export interface CategoryLooks<Look> {
  /** How many groups can be told apart. */
  readonly capacity: number;
  readonly looksFor: (labels: readonly string[]) => readonly Look[];
  readonly others: Look;
  readonly missing: Look;
  readonly swatchOf: (look: Look) => Swatch;
}

/** Whole numbers under such a name stand for groups, and not for amounts. */
const GROUP_NAME = /(^|[\W_])(group|community|cluster|component|block|class|membership)s?(_?id)?$/i;

export function isCategorical({
  type,
  title,
  values,
}: Pick<Channel, "type" | "title" | "values">): boolean {
  if (type !== undefined) return type === "categorical";
  const present = values.filter((value) => !isMissing(value));
  if (GROUP_NAME.test(title) && present.every(Number.isInteger)) return true;
  const isAmount = (value: unknown): boolean => typeof value === "number" || value instanceof Date;
  return present.length === 0 || !present.every(isAmount);
}

/** In sorted order, after those that `first` lists. */
export function categoriesOf(
  values: readonly unknown[],
  first: readonly unknown[] = [],
): Categories {
  const sorted = [...new Set(values)].filter((value) => !isMissing(value)).sort(compareValues);
  const labels = [...new Set([...first, ...sorted].map(textOf))];
  const places = new Map(labels.map((label, at) => [label, at]));
  const groups = Int32Array.from(values, (value) =>
    isMissing(value) ? -1 : places.get(textOf(value))!,
  );
  return { labels, groups };
}

/** Missing values become the last group, if there are any. */
export function withMissingLast({ labels, groups }: Categories): Categories {
  return {
    labels: groups.includes(-1) ? [...labels, MISSING_LABEL] : labels,
    groups: groups.map((group) => (group < 0 ? labels.length : group)),
  };
}

/** A look for each group. Those outside the domain, or in a long tail of small ones, share one. */
export function categoricalScale<Look>(channel: Channel, style: CategoryLooks<Look>): Scale<Look> {
  const { labels, groups } = categoriesOf(channel.values, channel.domain);
  const shown = shownGroups({ labels, groups }, style.capacity, channel.domain?.length);
  const names = shown.map((group) => labels[group]);
  const looks = style.looksFor(names).slice(0, names.length);
  if (shown.length < labels.length) {
    names.push(counted(labels.length - shown.length, "other"));
    looks.push(style.others);
  }
  if (groups.includes(-1)) {
    names.push(MISSING_LABEL);
    looks.push(style.missing);
  }
  const entries = new Int32Array(labels.length).fill(shown.length);
  shown.forEach((group, entry) => (entries[group] = entry));
  const key: Key = {
    title: channel.title,
    isOfGroups: true,
    values: channel.values,
    entries: names.map((label, at) => ({ label, swatch: style.swatchOf(looks[at]) })),
    entryOf: (row) => (groups[row] < 0 ? names.length - 1 : entries[groups[row]]),
  };
  return { at: (row) => looks[key.entryOf(row)], key };
}

function shownGroups({ labels, groups }: Categories, capacity: number, listed?: number): number[] {
  const all = range(labels.length);
  if (listed !== undefined) return all.slice(0, Math.min(listed, capacity));
  const sizes = new Int32Array(labels.length);
  for (const group of groups) if (group >= 0) sizes[group]++;
  return all
    .sort((a, b) => sizes[b] - sizes[a])
    .slice(0, capacity)
    .sort((a, b) => a - b);
}
