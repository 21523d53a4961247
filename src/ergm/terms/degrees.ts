// The terms that score each node's degree.

import { flag, nonNegative, optional, readOptions, wholeNumber } from "../../support/options.js";
import { MutableGraph } from "../mutable-graph.js";
import { type SampleSpace, sidesOf } from "../sample-space.js";
import { readCounts } from "./arguments.js";
import type { ChangeStatistic, TermSlot } from "./change-statistic.js";
import {
  binomials,
  type Counted,
  curvedDecay,
  type DecayOptions,
  exactCounts,
  fixedDecay,
  Scorer,
  type Scores,
  summing,
  tallying,
} from "./count-scores.js";
import {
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
  return { maxCount: rowCount * Math.max(0, space.nodeCount - 1), inEmptyGraph: total, total };
}

function degreeChange({ direction, mode }: Ends, scores: Scores, slot: TermSlot): ChangeStatistic {
  const scorer = new Scorer(scores, slot);
  const { modes } = slot;
  const leaving = direction !== "in";
  const entering = direction !== "out";
  const isCounted = (node: number): boolean => !mode || modes![node] === mode;
  const degreeOf = ({ sizes, inRowOffset }: MutableGraph, node: number): number =>
    (leaving ? sizes[node] : 0) + (entering && inRowOffset > 0 ? sizes[node + inRowOffset] : 0);
  return (graph, tail, head, changes) => {
    if (leaving && isCounted(tail)) scorer.raise(degreeOf(graph, tail), changes);
    if (entering && isCounted(head)) scorer.raise(degreeOf(graph, head), changes);
  };
}

function degreeTerm<Args extends unknown[]>(
  ends: Ends,
  read: (
    nodes: Counted,
    context: TermContext,
    ...args: Args
  ) => Statistics<Scores> | Statistics<Scores>[],
): TermEntry<Args> {
  return term<Args, Scores>({
    suits: ends.suits,
    read: (context, ...args) => read(nodesAt(ends, context.space), context, ...args),
    change: (scores, slot) => degreeChange(ends, scores, slot),
  });
}

/** Nodes without edges. */
export const isolates = degreeTerm(BOTH_ENDS, (nodes, { name }) => exactCounts(nodes, [name], [0]));

/** Nodes of degree 2 or more. Undirected only. */
export const concurrent = degreeTerm(UNDIRECTED_ENDS, ({ maxCount, total }, { name }) => {
  const data = tallying(maxCount + 2, (count) => (count < 2 ? -1 : 0));
  return { names: [name], data, min: 0, max: total };
});

function exactDegrees(ends: Ends): TermEntry<[d: Counts]> {
  return degreeTerm(ends, (nodes, context, d) => {
    const counts = readCounts(context, d, wholeNumber(0));
    return exactCounts(
      nodes,
      counts.map((count) => context.name + count),
      counts,
    );
  });
}

/** Nodes of degree `d`. Undirected only. */
export const degree = exactDegrees(UNDIRECTED_ENDS);
/** Nodes of in-degree `d`. Directed only. */
export const idegree = exactDegrees(HEADS);
/** Nodes of out-degree `d`. Directed only. */
export const odegree = exactDegrees(TAILS);
/** Nodes of the first mode with degree `d`. It needs `bipartite`. */
export const b1degree = exactDegrees(FIRST_MODE);
/** Nodes of the second mode with degree `d`. It needs `bipartite`. */
export const b2degree = exactDegrees(SECOND_MODE);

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
export const b1star = stars(FIRST_MODE);
/** Sets of `k` edges at a node of the second mode. It needs `bipartite`. */
export const b2star = stars(SECOND_MODE);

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
