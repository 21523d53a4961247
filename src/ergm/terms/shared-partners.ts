// The terms that score the shared partners of pairs of nodes.
import {
  flag,
  nonNegative,
  oneOf,
  optional,
  readOptions,
  warnOfUnusedOptions,
  wholeNumber,
} from "../../support/options.js";
import { MutableGraph } from "../mutable-graph.js";
import { countPairs, type SampleSpace, sidesOf } from "../sample-space.js";
import { readCounts } from "./arguments.js";
import { Changes, type ChangeStatistic, type TermSlot } from "./change-statistic.js";
import {
  type Counted,
  countsInRange,
  curvedDecay,
  type DecayOptions,
  exactCounts,
  fixedDecay,
  Scorer,
  type Scores,
} from "./count-scores.js";
import {
  type Counts,
  type Mode,
  type Statistics,
  term,
  type TermContext,
  type TermEntry,
} from "./entry.js";

/**
 * For each kind of partner of i and j, whether its edge enters i, and whether its edge enters j.
 */
const PARTNER_TYPES = {
  OTP: { entersFirst: false, entersSecond: true },
  ITP: { entersFirst: true, entersSecond: false },
  OSP: { entersFirst: false, entersSecond: false },
  ISP: { entersFirst: true, entersSecond: true },
};

/**
 * A partner k of i and j: i → k → j (OTP), j → k → i (ITP), i → k ← j (OSP), or i ← k → j (ISP).
 */
export type PartnerType = keyof typeof PARTNER_TYPES;

export interface PartnerOptions {
  /** What makes a partner in a directed graph: `"OTP"` by default. */
  type?: PartnerType;
}

/** The pairs whose partners are counted. A mode stands for the pairs within it. */
type Pairs = "edges" | "nonEdges" | "all" | Mode;

interface PartnerScores {
  readonly scores: Scores;
  readonly type: PartnerType;
}

function pairsIn(space: SampleSpace, pairs: Pairs): Counted {
  if (typeof pairs === "number") {
    const nodeCount = sidesOf(space)[pairs - 1].length;
    const total = countPairs({ ...space, nodeCount });
    return { maxCount: space.nodeCount - nodeCount, inEmptyGraph: total, total };
  }
  const total = countPairs(space);
  const inEmptyGraph = pairs === "edges" ? 0 : total;
  return { maxCount: Math.max(0, space.nodeCount - 2), inEmptyGraph, total, triadic: true };
}

function partnerChange(
  pairs: Pairs,
  { scores, type }: PartnerScores,
  slot: TermSlot,
): ChangeStatistic {
  const scorer = new Scorer(scores, slot);
  if (typeof pairs === "number") return modeChange(pairs, scorer, slot);
  if (pairs === "edges" && !slot.directed) return triangleChange(scorer);
  const { entersFirst, entersSecond } = PARTNER_TYPES[type];
  const inRows = slot.directed ? slot.nodeCount : 0;
  const firstRows = entersFirst ? inRows : 0;
  const secondRows = entersSecond ? inRows : 0;
  const partnersOf = (graph: MutableGraph, i: number, j: number): number =>
    graph.countCommon(i + firstRows, j + secondRows);
  const wantsEdge = pairs === "edges";
  const isEvery = pairs === "all";
  function raise(graph: MutableGraph, i: number, j: number, changes: Changes): void {
    if (i !== j && (isEvery || graph.has(i, j) === wantsEdge)) {
      scorer.raise(partnersOf(graph, i, j), changes);
    }
  }
  return (graph, tail, head, changes) => {
    if (wantsEdge) scorer.enter(partnersOf(graph, tail, head), changes);
    else if (!isEvery) scorer.leave(partnersOf(graph, tail, head), changes);
    const { starts, sizes, neighbors } = graph;
    // The edge gives one end a partner as the first node of a pair, and one end as the second.
    const i = entersFirst ? head : tail;
    const seconds = tail + head - i + inRows - secondRows;
    for (let at = starts[seconds], end = at + sizes[seconds]; at < end; at++) {
      raise(graph, i, neighbors[at], changes);
    }
    const j = entersSecond ? head : tail;
    const firsts = tail + head - j + inRows - firstRows;
    for (let at = starts[firsts], end = at + sizes[firsts]; at < end; at++) {
      raise(graph, neighbors[at], j, changes);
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

/** The end in the mode gains a partner with each neighbour of the other end. */
function modeChange(mode: Mode, scorer: Scorer, { modes }: TermSlot): ChangeStatistic {
  return (graph, tail, head, changes) => {
    const { starts, sizes, neighbors } = graph;
    const own = modes![tail] === mode ? tail : head;
    const partner = tail + head - own;
    for (let at = starts[partner], end = at + sizes[partner]; at < end; at++) {
      scorer.raise(graph.countCommon(own, neighbors[at]), changes);
    }
  };
}

const partnerType = optional(oneOf<PartnerType>(["OTP", "ITP", "OSP", "ISP"]));

/** The type in use, and its part of a statistic's name. */
function typeFor(
  { name, space }: TermContext,
  given: PartnerType | undefined,
): { type: PartnerType; tag: string } {
  if (!space.directed) {
    warnOfUnusedOptions({ type: given }, ["type"], `in an undirected graph, the term ${name}`);
  }
  const type = (space.directed && given) || "OTP";
  return { type, tag: type === "OTP" ? "" : `.${type}` };
}

function withType(type: PartnerType, statistics: Statistics<Scores>): Statistics<PartnerScores> {
  return { ...statistics, data: { scores: statistics.data, type } };
}

function partnerTerm<Args extends unknown[]>(
  pairs: Pairs,
  read: (counted: Counted, context: TermContext, ...args: Args) => Statistics<PartnerScores>,
): TermEntry<Args> {
  return term<Args, PartnerScores>(
    {
      suits: typeof pairs === "number" ? "twoMode" : "any",
      read: (context, ...args) => read(pairsIn(context.space, pairs), context, ...args),
      change: (data, slot) => partnerChange(pairs, data, slot),
    },
    read.length - 2,
  );
}

function exactPartners(pairs: Pairs): TermEntry<[d: Counts, options?: PartnerOptions]> {
  return partnerTerm(pairs, (counted, context, d, options) => {
    const counts = readCounts(context, d, wholeNumber(0));
    const { type, tag } = typeFor(context, readOptions(options, { type: partnerType }).type);
    const names = counts.map((count) => context.name + tag + count);
    return withType(type, exactCounts(counted, names, counts));
  });
}

/** Edges with `d` shared partners. */
export const esp = exactPartners("edges");
/** Pairs of nodes with `d` shared partners: ordered pairs, in a directed graph. */
export const dsp = exactPartners("all");
/** Pairs without an edge that have `d` shared partners. */
export const nsp = exactPartners("nonEdges");

function weightedPartners<Options = DecayOptions & PartnerOptions>(
  pairs: Pairs,
  curvedStem: string,
): TermEntry<[decay: number, options?: Options]> {
  return partnerTerm(pairs, (counted, context, given, options) => {
    const decay = nonNegative(given, `the decay of ${context.name}`);
    const read = readOptions(options, { fixed: optional(flag, true), type: partnerType });
    const { type, tag } = typeFor(context, read.type);
    const name = context.name + tag;
    if (read.fixed) return withType(type, fixedDecay(counted, name, decay));
    return withType(type, curvedDecay(counted, curvedStem + tag, { name, decay }, context.network));
  });
}

/** Adds eᵃ(1 − (1 − e⁻ᵃ)ᶜ) for each edge with c shared partners, where a is the decay. */
export const gwesp = weightedPartners("edges", "esp");
/** Like `gwesp`, over all pairs of nodes. */
export const gwdsp = weightedPartners("all", "dsp");
/** Like `gwesp`, over the pairs without an edge. */
export const gwnsp = weightedPartners("nonEdges", "nsp");
/** Like `gwesp`, over the pairs of nodes of the first mode. It needs `bipartite`. */
export const gwb1dsp = weightedPartners<DecayOptions>(1, "b1dsp");
/** Like `gwesp`, over the pairs of nodes of the second mode. It needs `bipartite`. */
export const gwb2dsp = weightedPartners<DecayOptions>(2, "b2dsp");

function edgesWithPartner(type: PartnerType): TermEntry<[]> {
  return partnerTerm("edges", (counted, { name }) =>
    withType(type, countsInRange(counted, name, 1)),
  );
}

/** Edges i → j with at least one two-path from i to j. */
export const transitiveties = edgesWithPartner("OTP");
/** Edges i → j with at least one two-path from j to i. */
export const cyclicalties = edgesWithPartner("ITP");
