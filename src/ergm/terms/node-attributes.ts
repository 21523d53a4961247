// The terms that depend on the attributes of an edge's two nodes alone.

import { identity } from "../../numeric/partition.js";
import { checkLimit } from "../../support/limits.js";
import { range } from "../../support/lists.js";
import { flag, optional, readOptions } from "../../support/options.js";
import { attributeName, MAX_STATISTICS } from "./arguments.js";
import type { ChangeStatistic, TermSlot } from "./change-statistic.js";
import {
  type Attribute,
  BOTH_ENDS,
  type Ends,
  HEADS,
  type NumericAttribute,
  type Statistics,
  TAILS,
  term,
  type TermContext,
  type TermEntry,
} from "./entry.js";

/** Sums a node's value over the edges that leave it, enter it, or both. */
function sumOverEnds({ suits, direction }: Ends): TermEntry<[attr: NumericAttribute]> {
  const leaving = Number(direction !== "in");
  const entering = Number(direction !== "out");
  return term({
    suits,
    read: readNumbers,
    change:
      (values, { first }) =>
      (_, tail, head, changes) =>
        changes.add(first, leaving * values[tail] + entering * values[head]),
  });
}

function readNumbers(context: TermContext, attr: NumericAttribute): Statistics<Float64Array> {
  const data = context.numbers(attributeName(attr));
  return { names: [`${context.name}.${attr}`], data, independent: true };
}

/** Sums an attribute over both ends of each edge. */
export const nodecov = sumOverEnds(BOTH_ENDS);
/** Sums an attribute over the heads of the edges. Directed only. */
export const nodeicov = sumOverEnds(HEADS);
/** Sums an attribute over the tails of the edges. Directed only. */
export const nodeocov = sumOverEnds(TAILS);

/** Sums the gap in an attribute between the ends of each edge. */
export const absdiff = term({
  suits: "any",
  read: readNumbers,
  change:
    (values, { first }) =>
    (_, tail, head, changes) =>
      changes.add(first, Math.abs(values[tail] - values[head])),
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

function endsByLevel(ends: Ends): TermEntry<[attr: Attribute]> {
  return term({
    suits: ends.suits,
    read(context, attr: Attribute) {
      const levels = context.levels(attributeName(attr));
      const names = levels.names.slice(1).map((level) => `${context.name}.${attr}.${level}`);
      return { names, data: levels.codes.map((code) => code - 1), independent: true };
    },
    change: (places, slot) => endCountChange(ends, places, slot),
  });
}

/** The edge ends at each value of an attribute but the first in sorted order. */
export const nodefactor = endsByLevel(BOTH_ENDS);
/** Like `nodefactor`, for heads alone. Directed only. */
export const nodeifactor = endsByLevel(HEADS);
/** Like `nodefactor`, for tails alone. Directed only. */
export const nodeofactor = endsByLevel(TAILS);

function endsByNode(ends: Ends): TermEntry<[]> {
  return term({
    suits: ends.suits,
    read({ name, space: { nodeCount } }) {
      const names = range(nodeCount, 1)
        .slice(1)
        .map((place) => name + place);
      return { names, data: identity(nodeCount).map((node) => node - 1), independent: true };
    },
    change: (places, slot) => endCountChange(ends, places, slot),
  });
}

/** The out-degree of each node but the first. Directed only. */
export const sender = endsByNode(TAILS);
/** The in-degree of each node but the first. Directed only. */
export const receiver = endsByNode(HEADS);

/** Edges whose ends have the same value; with `diff`, one statistic for each value. */
export const nodematch = term({
  suits: "any",
  read(context, attr: Attribute, options?: { diff?: boolean }) {
    const stem = `${context.name}.${attributeName(attr)}`;
    const { diff } = readOptions(options, { diff: optional(flag, false) });
    const { names: levels, codes } = context.levels(attr);
    const names = diff ? levels.map((level) => `${stem}.${level}`) : [stem];
    return { names, data: { codes, diff }, independent: true };
  },
  change:
    ({ codes, diff }, { first }) =>
    (_, tail, head, changes) => {
      if (codes[tail] === codes[head]) changes.add(diff ? first + codes[tail] : first, 1);
    },
});

/** The edges between each pair of values but the first pair. */
export const nodemix = term({
  suits: "any",
  read(context, attr: Attribute) {
    const { names: levels, codes } = context.levels(attributeName(attr));
    checkLimit(
      levels.length ** 2 / 2,
      MAX_STATISTICS,
      "statistic",
      "Use an attribute with fewer values.",
    );
    const cells = levels.flatMap((to, column) => {
      const rows = context.space.directed ? levels : levels.slice(0, column + 1);
      return rows.map((from) => `mix.${attr}.${from}.${to}`);
    });
    return { names: cells.slice(1), data: { codes, levelCount: levels.length }, independent: true };
  },
  change:
    ({ codes, levelCount }, { first, directed }) =>
    (_, tail, head, changes) => {
      const cell = mixingCell(codes[tail], codes[head], levelCount, directed);
      if (cell > 0) changes.add(first + cell - 1, 1);
    },
});

/** The place in the from-by-to table, column by column. Undirected, it has one triangle. */
function mixingCell(from: number, to: number, levelCount: number, directed: boolean): number {
  if (directed) return to * levelCount + from;
  const column = Math.max(from, to);
  return ((column * (column + 1)) >> 1) + Math.min(from, to);
}
