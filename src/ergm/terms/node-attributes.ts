// The terms that depend on the attributes of an edge's two nodes alone.

import { identity } from "../../numeric/partition.js";
import { jointLevels, levelCode } from "../../stats/levels.js";
import { checkLimit } from "../../support/limits.js";
import { range } from "../../support/lists.js";
import {
  checked,
  invalid,
  listOf,
  optional,
  positive,
  readOptions,
} from "../../support/options.js";
import {
  attributeName,
  keepLevels,
  keptLevels,
  type LevelOptions,
  type MatchTermOptions,
  MAX_STATISTICS,
  readMatching,
} from "./arguments.js";
import type { ChangeStatistic, TermSlot } from "./change-statistic.js";
import {
  type Attribute,
  BOTH_ENDS,
  type Ends,
  FIRST_MODE,
  HEADS,
  type Level,
  type NumericAttribute,
  SECOND_MODE,
  type Statistics,
  TAILS,
  term,
  type TermEntry,
  UNDIRECTED_ENDS,
} from "./entry.js";

/** Statistics whose change follows from one number at each end. */
function byNodes<Data>(
  names: readonly string[],
  nodeKeys: ArrayLike<number>,
  data: Data,
): Statistics<Data> {
  return { names, data, independent: true, nodeKeys };
}

/** Sums a node's value over the edges that leave it, enter it, or both. */
function sumOverEnds({ suits, direction, mode }: Ends): TermEntry<[attr: NumericAttribute]> {
  const leaving = Number(direction !== "in");
  const entering = Number(direction !== "out");
  return term({
    suits,
    read(context, attr: NumericAttribute) {
      const values = context.numbers(attributeName(attr), mode);
      return byNodes([`${context.name}.${attr}`], values, values);
    },
    change:
      (values, { first }) =>
      (_, tail, head, changes) =>
        changes.add(first, leaving * values[tail] + entering * values[head]),
  });
}

/** Sums an attribute over both ends of each edge. */
export const nodecov = sumOverEnds(BOTH_ENDS);
/** Sums an attribute over the heads of the edges. Directed only. */
export const nodeicov = sumOverEnds(HEADS);
/** Sums an attribute over the tails of the edges. Directed only. */
export const nodeocov = sumOverEnds(TAILS);
/** Sums an attribute over the edges' ends in the first mode. It needs `bipartite`. */
export const b1cov = sumOverEnds(FIRST_MODE);
/** Sums an attribute over the edges' ends in the second mode. It needs `bipartite`. */
export const b2cov = sumOverEnds(SECOND_MODE);

export interface AbsdiffOptions {
  /** The power to which each gap is raised: 1 by default. */
  pow?: number;
}

/** Sums the gap in an attribute between the ends of each edge. */
export const absdiff = term({
  suits: "any",
  read(context, attr: NumericAttribute, options?: AbsdiffOptions) {
    const values = context.numbers(attributeName(attr));
    const { pow } = readOptions(options, { pow: optional(positive, 1) });
    return byNodes([`${context.name}${pow === 1 ? "" : pow}.${attr}`], values, { values, pow });
  },
  change:
    ({ values, pow }, { first }) =>
    (_, tail, head, changes) => {
      const gap = Math.abs(values[tail] - values[head]);
      changes.add(first, pow === 1 ? gap : gap ** pow);
    },
});

/**
 * Sums the tail's value less the head's. An undirected edge has its earlier node as its tail, and a
 * two-mode edge its node of the first mode.
 */
export const diff = term({
  suits: "any",
  read(context, attr: NumericAttribute) {
    const { directed, modes } = context.space;
    const values = context.numbers(attributeName(attr));
    const nodeKeys = directed || modes ? values : undefined;
    return { names: [`${context.name}.t-h.${attr}`], data: values, independent: true, nodeKeys };
  },
  change:
    (values, { first, modes }) =>
    (_, tail, head, changes) =>
      changes.add(first, (modes?.[tail] === 2 ? -1 : 1) * (values[tail] - values[head])),
});

/** Counts edge ends. `places` holds each node's statistic, or −1 for none. */
function endCountChange(
  { direction }: Ends,
  places: Int32Array,
  { first }: TermSlot,
): ChangeStatistic {
  const leaving = direction !== "in";
  const entering = direction !== "out";
  return (_, tail, head, changes) => {
    if (leaving && places[tail] >= 0) changes.add(first + places[tail], 1);
    if (entering && places[head] >= 0) changes.add(first + places[head], 1);
  };
}

function endsByLevel(ends: Ends): TermEntry<[attr: Attribute, options?: LevelOptions]> {
  return term({
    suits: ends.suits,
    read(context, attr: Attribute, options?: LevelOptions) {
      const all = context.levels(attributeName(attr), ends.mode);
      const { levels } = readOptions(options, { levels: keptLevels });
      const { names, codes } = levels
        ? keepLevels(all, levels, attr)
        : { names: all.names.slice(1), codes: all.codes.map((code) => code - 1) };
      return byNodes(
        names.map((level) => `${context.name}.${attr}.${level}`),
        codes,
        codes,
      );
    },
    change: (places, slot) => endCountChange(ends, places, slot),
  });
}

/** The edge ends at each value of an attribute: by default, all but the first in sorted order. */
export const nodefactor = endsByLevel(BOTH_ENDS);
/** Like `nodefactor`, for heads alone. Directed only. */
export const nodeifactor = endsByLevel(HEADS);
/** Like `nodefactor`, for tails alone. Directed only. */
export const nodeofactor = endsByLevel(TAILS);
/** Like `nodefactor`, for the ends in the first mode. It needs `bipartite`. */
export const b1factor = endsByLevel(FIRST_MODE);
/** Like `nodefactor`, for the ends in the second mode. It needs `bipartite`. */
export const b2factor = endsByLevel(SECOND_MODE);

function endsByNode(ends: Ends): TermEntry<[]> {
  return term({
    suits: ends.suits,
    read({ name, space: { nodeCount } }) {
      const names = range(nodeCount, 1)
        .slice(1)
        .map((place) => name + place);
      const places = identity(nodeCount).map((node) => node - 1);
      return byNodes(names, places, places);
    },
    change: (places, slot) => endCountChange(ends, places, slot),
  });
}

/** The out-degree of each node but the first. Directed only. */
export const sender = endsByNode(TAILS);
/** The in-degree of each node but the first. Directed only. */
export const receiver = endsByNode(HEADS);
/** The degree of each node but the first. Undirected only. */
export const sociality = endsByNode(UNDIRECTED_ENDS);

/** Edges whose ends have the same value, or the same values of several attributes. */
export const nodematch = term({
  suits: "any",
  read(context, attr: Attribute | readonly Attribute[], options?: MatchTermOptions) {
    const attrs = listOf(attributeName)(attr, "attr");
    if (attrs.length === 0) throw invalid("the attribute of nodematch", "one name or more", attr);
    const levels = attrs.map((one) => context.levels(one)).reduce(jointLevels);
    const { names, data } = readMatching(context.name, attrs.join("."), levels, options);
    return byNodes(names, data.codes, data);
  },
  change:
    ({ codes, diff: byLevel }, { first }) =>
    (_, tail, head, changes) => {
      if (codes[tail] === codes[head] && codes[tail] >= 0) {
        changes.add(byLevel ? first + codes[tail] : first, 1);
      }
    },
});

export interface NodemixOptions extends LevelOptions {
  /** The pair of values `[from, to]` that has no statistic: the first by default. */
  base?: readonly Level[];
}

/** The edges between each pair of values but one. */
export const nodemix = term({
  suits: "any",
  read(context, attr: Attribute, options?: NodemixOptions) {
    const { directed } = context.space;
    const pair = checked<unknown[]>(
      "[from, to]",
      (value) => Array.isArray(value) && value.length === 2,
    );
    const read = readOptions(options, { levels: keptLevels, base: optional(pair) });
    const { names: levels, codes } = keepLevels(
      context.levels(attributeName(attr)),
      read.levels,
      attr,
    );
    const levelCount = levels.length;
    checkLimit(
      levelCount ** 2 / 2,
      MAX_STATISTICS,
      "statistic",
      "Use an attribute with fewer values.",
    );
    const cells = levels.flatMap((to, column) => {
      const rows = directed ? levels : levels.slice(0, column + 1);
      return rows.map((from) => `mix.${attr}.${from}.${to}`);
    });
    const [from, to] = read.base?.map((level) => levelCode(levels, level, attr)) ?? [0, 0];
    const base = mixingCell(from, to, levelCount, directed);
    return byNodes(cells.toSpliced(base, 1), codes, { codes, levelCount, base });
  },
  change:
    ({ codes, levelCount, base }, { first, directed }) =>
    (_, tail, head, changes) => {
      if (codes[tail] < 0 || codes[head] < 0) return;
      const cell = mixingCell(codes[tail], codes[head], levelCount, directed);
      if (cell !== base) changes.add(first + (cell < base ? cell : cell - 1), 1);
    },
});

/** The place in the from-by-to table, column by column. Undirected, it has one triangle. */
function mixingCell(from: number, to: number, levelCount: number, directed: boolean): number {
  if (directed) return to * levelCount + from;
  const column = Math.max(from, to);
  return ((column * (column + 1)) >> 1) + Math.min(from, to);
}
