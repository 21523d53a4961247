// The terms that score each node's degree.

import { checkLimit } from "../../support/limits.js";
import {
  flag,
  invalid,
  nonNegative,
  numberThat,
  optional,
  readOptions,
  text,
  wholeNumber,
} from "../../support/options.js";
import { MutableGraph } from "../mutable-graph.js";
import { type SampleSpace, sidesOf } from "../sample-space.js";
import { MAX_STATISTICS, readCounts, recycled } from "./arguments.js";
import type { ChangeStatistic, TermSlot } from "./change-statistic.js";
import {
  binomials,
  type Counted,
  countsInRange,
  curvedDecay,
  type DecayOptions,
  exactCounts,
  fixedDecay,
  Scorer,
  type Scores,
  summing,
} from "./count-scores.js";
import {
  type Attribute,
  BOTH_ENDS,
  type Counts,
  type Ends,
  FIRST_MODE,
  HEADS,
  SECOND_MODE,
  type Statistics,
  TAILS,
  term,
  type TermContext,
  type TermEntry,
  UNDIRECTED_ENDS,
} from "./entry.js";

function nodesAt({ direction, mode }: Ends, space: SampleSpace): Counted {
  const total = mode ? sidesOf(space)[mode - 1].length : space.nodeCount;
  const rowCount = space.directed && direction === "all" ? 2 : 1;
  return {
    maxCount: mode ? space.nodeCount - total : rowCount * Math.max(0, space.nodeCount - 1),
    inEmptyGraph: total,
    total,
  };
}

interface DegreeScores {
  readonly scores: Scores;
  /** Where each node's statistics start among the term's, or −1 if it has none. */
  readonly offsets: Int32Array;
}

function degreeChange(
  { direction }: Ends,
  { scores, offsets }: DegreeScores,
  slot: TermSlot,
): ChangeStatistic {
  const scorer = new Scorer(scores, slot);
  const leaving = direction !== "in";
  const entering = direction !== "out";
  const degreeOf = ({ sizes, inRowOffset }: MutableGraph, node: number): number =>
    (leaving ? sizes[node] : 0) + (entering && inRowOffset > 0 ? sizes[node + inRowOffset] : 0);
  return (graph, tail, head, changes) => {
    if (leaving && offsets[tail] >= 0) scorer.raise(degreeOf(graph, tail), changes, offsets[tail]);
    if (entering && offsets[head] >= 0) scorer.raise(degreeOf(graph, head), changes, offsets[head]);
  };
}

/** Statistics that treat all the nodes at some ends alike. */
function overNodes(
  { mode }: Ends,
  { nodeCount, modes }: SampleSpace,
  statistics: Statistics<Scores>,
): Statistics<DegreeScores> {
  const offsets = new Int32Array(nodeCount).map((_, node) =>
    !mode || modes![node] === mode ? 0 : -1,
  );
  return { ...statistics, data: { scores: statistics.data, offsets } };
}

function degreeTerm<Args extends unknown[]>(
  ends: Ends,
  read: (
    nodes: Counted,
    context: TermContext,
    ...args: Args
  ) => Statistics<Scores> | Statistics<Scores>[],
): TermEntry<Args> {
  return term<Args, DegreeScores>(
    {
      suits: ends.suits,
      read(context, ...args) {
        const parts = [read(nodesAt(ends, context.space), context, ...args)].flat();
        return parts.map((part) => overNodes(ends, context.space, part));
      },
      change: (data, slot) => degreeChange(ends, data, slot),
    },
    read.length - 2,
  );
}

/** Nodes without edges. */
export const isolates = degreeTerm(BOTH_ENDS, (nodes, { name }) =>
  countsInRange(nodes, name, 0, 1),
);
/** Nodes of degree 2 or more. Undirected only. */
export const concurrent = degreeTerm(UNDIRECTED_ENDS, (nodes, { name }) =>
  countsInRange(nodes, name, 2),
);

function degreeRanges(ends: Ends, stem: string): TermEntry<[from: Counts, to?: Counts]> {
  return degreeTerm(ends, (nodes, context, from, to) => {
    const starts = readCounts(context, from, wholeNumber(0));
    const end = numberThat("a whole number, or Infinity", (value) => value === Math.round(value));
    const limits = recycled(
      readCounts(context, to ?? Infinity, end),
      starts.map(String),
      `the end of ${context.name}`,
    );
    return starts.map((start, at) => {
      if (limits[at] <= start) {
        throw invalid(`the end of ${context.name}`, `above its start, ${start}`, limits[at]);
      }
      const name = limits[at] === Infinity ? `${stem}${start}+` : `${stem}${start}to${limits[at]}`;
      return countsInRange(nodes, name, start, limits[at]);
    });
  });
}

/** Nodes whose degree is `from` or more, and below `to` if that is given. Undirected only. */
export const degrange = degreeRanges(UNDIRECTED_ENDS, "deg");
/** Like `degrange`, for in-degrees. Directed only. */
export const idegrange = degreeRanges(HEADS, "ideg");
/** Like `degrange`, for out-degrees. Directed only. */
export const odegrange = degreeRanges(TAILS, "odeg");

export interface DegreeTermOptions<Attr = Attribute> {
  /** Counts the nodes with each value of this attribute apart. */
  by?: Attr;
}

function exactDegrees(
  ends: Ends,
  stem: string,
): TermEntry<[d: Counts, options?: DegreeTermOptions]> {
  return term({
    suits: ends.suits,
    read(context, d: Counts, options?: DegreeTermOptions) {
      const counts = readCounts(context, d, wholeNumber(0));
      const { by } = readOptions(options, { by: optional(text) });
      const whole = exactCounts(
        nodesAt(ends, context.space),
        counts.map((count) => context.name + count),
        counts,
      );
      if (by === undefined) return overNodes(ends, context.space, whole);
      const { names: levels, codes } = context.levels(by, ends.mode);
      checkLimit(
        levels.length * counts.length,
        MAX_STATISTICS,
        "statistic",
        "Use an attribute with fewer values.",
      );
      const sizes = levels.map((_, level) => codes.filter((code) => code === level).length);
      return {
        names: levels.flatMap((level) => counts.map((count) => `${stem}${count}.${by}${level}`)),
        data: { scores: whole.data, offsets: codes.map((code) => code * counts.length) },
        empty: sizes.flatMap((size) => counts.map((count) => (count === 0 ? size : 0))),
        min: 0,
        max: sizes.flatMap((size) => counts.map(() => size)),
      };
    },
    change: (data, slot) => degreeChange(ends, data, slot),
  });
}

/** Nodes of degree `d`. Undirected only. */
export const degree = exactDegrees(UNDIRECTED_ENDS, "deg");
/** Nodes of in-degree `d`. Directed only. */
export const idegree = exactDegrees(HEADS, "ideg");
/** Nodes of out-degree `d`. Directed only. */
export const odegree = exactDegrees(TAILS, "odeg");
/** Nodes of the first mode with degree `d`. It needs `bipartite`. */
export const b1degree = exactDegrees(FIRST_MODE, "b1deg");
/** Nodes of the second mode with degree `d`. It needs `bipartite`. */
export const b2degree = exactDegrees(SECOND_MODE, "b2deg");

function stars(ends: Ends, stablerTerm?: string): TermEntry<[k: Counts]> {
  return degreeTerm(ends, ({ maxCount }, context, k) =>
    readCounts(context, k, wholeNumber(1)).map((size) => {
      const data = summing(binomials(maxCount + 2, size));
      return { names: [context.name + size], data, min: 0, stablerTerm };
    }),
  );
}

/** Sets of `k` edges at one node. Undirected only. */
export const kstar = stars(UNDIRECTED_ENDS, "gwdegree");
/** Sets of `k` edges into one node. Directed only. */
export const istar = stars(HEADS, "gwidegree");
/** Sets of `k` edges out of one node. Directed only. */
export const ostar = stars(TAILS, "gwodegree");
/** Sets of `k` edges at a node of the first mode. It needs `bipartite`. */
export const b1star = stars(FIRST_MODE, "gwb1degree");
/** Sets of `k` edges at a node of the second mode. It needs `bipartite`. */
export const b2star = stars(SECOND_MODE, "gwb2degree");

function weightedDegrees(
  ends: Ends,
  fixedStem: string,
): TermEntry<[decay: number, options?: DecayOptions]> {
  return degreeTerm(ends, (nodes, { name, network }, given, options) => {
    const decay = nonNegative(given, `the decay of ${name}`);
    const { fixed } = readOptions(options, { fixed: optional(flag, true) });
    return fixed
      ? fixedDecay(nodes, fixedStem, decay)
      : curvedDecay(nodes, name, { name, decay }, network);
  });
}

/** Like `gwesp`, over the nodes' degrees. Undirected only. */
export const gwdegree = weightedDegrees(UNDIRECTED_ENDS, "gwdeg");
/** Like `gwesp`, over the nodes' in-degrees. Directed only. */
export const gwidegree = weightedDegrees(HEADS, "gwideg");
/** Like `gwesp`, over the nodes' out-degrees. Directed only. */
export const gwodegree = weightedDegrees(TAILS, "gwodeg");
/** Like `gwesp`, over the degrees of the first mode. It needs `bipartite`. */
export const gwb1degree = weightedDegrees(FIRST_MODE, "gwb1deg");
/** Like `gwesp`, over the degrees of the second mode. It needs `bipartite`. */
export const gwb2degree = weightedDegrees(SECOND_MODE, "gwb2deg");
