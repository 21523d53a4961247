// The terms that score the shared partners of pairs of nodes.

import { flag, nonNegative, optional, readOptions, wholeNumber } from "../../support/options.js";
import { countPairs, type SampleSpace } from "../sample-space.js";
import { readCounts } from "./arguments.js";
import type { ChangeStatistic, TermSlot } from "./change-statistic.js";
import {
  type Counted,
  curvedDecay,
  type DecayOptions,
  exactCounts,
  fixedDecay,
  Scorer,
  type Scores,
} from "./count-scores.js";
import { type Counts, term, type TermEntry } from "./entry.js";

/** The pairs whose partners are counted. */
type Pairs = "edges" | "all";

function pairsIn(space: SampleSpace, pairs: Pairs): Counted {
  const total = countPairs(space);
  const inEmptyGraph = pairs === "edges" ? 0 : total;
  return { maxCount: Math.max(0, space.nodeCount - 2), inEmptyGraph, total, triadic: true };
}

function partnerChange(pairs: Pairs, scores: Scores, slot: TermSlot): ChangeStatistic {
  const scorer = new Scorer(scores, slot);
  const edgesOnly = pairs === "edges";
  if (edgesOnly && !slot.directed) return triangleChange(scorer);
  return (graph, tail, head, changes) => {
    if (edgesOnly) scorer.enter(graph.sharedPartners(tail, head), changes);
    const { starts, sizes, neighbors, inRowOffset } = graph;
    for (let at = starts[head], end = at + sizes[head]; at < end; at++) {
      const next = neighbors[at];
      if (edgesOnly ? !graph.has(tail, next) : next === tail) continue;
      scorer.raise(graph.sharedPartners(tail, next), changes);
    }
    for (
      let at = starts[tail + inRowOffset], end = at + sizes[tail + inRowOffset];
      at < end;
      at++
    ) {
      const previous = neighbors[at];
      if (edgesOnly ? !graph.has(previous, head) : previous === head) continue;
      scorer.raise(graph.sharedPartners(previous, head), changes);
    }
  };
}

/** An undirected edge changes only the sides of the triangles that it closes. */
function triangleChange(scorer: Scorer): ChangeStatistic {
  return (graph, tail, head, changes) => {
    const { starts, sizes, neighbors } = graph;
    const short = sizes[tail] <= sizes[head] ? tail : head;
    const long = tail + head - short;
    let own = 0;
    for (let at = starts[short], end = at + sizes[short]; at < end; at++) {
      const third = neighbors[at];
      if (!graph.has(long, third)) continue;
      own++;
      scorer.raise(graph.countCommon(tail, third), changes);
      scorer.raise(graph.countCommon(head, third), changes);
    }
    scorer.enter(own, changes);
  };
}

function exactPartners(pairs: Pairs): TermEntry<[d: Counts]> {
  return term({
    suits: "any",
    read(context, d: Counts) {
      const counts = readCounts(context, d, wholeNumber(0));
      return exactCounts(
        pairsIn(context.space, pairs),
        counts.map((count) => context.name + count),
        counts,
      );
    },
    change: (scores, slot) => partnerChange(pairs, scores, slot),
  });
}

/** Edges with `d` shared partners. */
export const esp = exactPartners("edges");
/** Pairs of nodes with `d` shared partners. */
export const dsp = exactPartners("all");

function weightedPartners(
  pairs: Pairs,
  curvedStem: string,
): TermEntry<[decay: number, options?: DecayOptions]> {
  return term({
    suits: "any",
    read({ name, space, network }, given: number, options?: DecayOptions) {
      const decay = nonNegative(given, `the decay of ${name}`);
      const { fixed } = readOptions(options, { fixed: optional(flag, true) });
      const counted = pairsIn(space, pairs);
      return fixed
        ? fixedDecay(counted, name, decay)
        : curvedDecay(counted, curvedStem, { name, decay }, network);
    },
    change: (scores, slot) => partnerChange(pairs, scores, slot),
  });
}

/** Adds eᵃ(1 − (1 − e⁻ᵃ)ᶜ) for each edge with c shared partners, where a is the decay. */
export const gwesp = weightedPartners("edges", "esp");
/** Like `gwesp`, over all pairs of nodes. */
export const gwdsp = weightedPartners("all", "dsp");
