// The terms that count edges, and the states of pairs of nodes.

import { groupSizes, partitionOf } from "../../numeric/partition.js";
import { sum } from "../../numeric/vectors.js";
import { optional, readOptions, text } from "../../support/options.js";
import { countDyads, countPairs, type SampleSpace } from "../sample-space.js";
import { type Attribute, term, type TermEntry } from "./entry.js";

/** Every edge adds the same amount. */
function perEdge(amountIn: (space: SampleSpace) => number): TermEntry<[]> {
  return term({
    suits: "any",
    read: ({ name, space }) => ({
      names: [name],
      data: amountIn(space),
      independent: true,
      nodeKeys: [],
    }),
    change:
      (amount, { first }) =>
      (_graph, _tail, _head, changes) =>
        changes.add(first, amount),
  });
}

/** The number of edges. */
export const edges = perEdge(() => 1);
/** Edges over dyads. */
export const density = perEdge((space) => 1 / countDyads(space));
/** 2m/n, or m/n in a directed graph. */
export const meandeg = perEdge(({ directed, nodeCount }) => (directed ? 1 : 2) / nodeCount);

export interface MutualOptions<Attr = Attribute> {
  /** Counts only the pairs that have the same value of this attribute. */
  same?: Attr;
}

/** Pairs tied both ways. Directed only. */
export const mutual = term({
  suits: "directed",
  read(context, options?: MutualOptions) {
    const { name, space } = context;
    const { same } = readOptions(options, { same: optional(text) });
    const codes = same === undefined ? new Int32Array(space.nodeCount) : context.levels(same).codes;
    const max = sum(Array.from(groupSizes(partitionOf(codes)), (size) => (size * (size - 1)) / 2));
    return { names: [same === undefined ? name : `${name}.${same}`], data: codes, min: 0, max };
  },
  change:
    (codes, { first }) =>
    (graph, tail, head, changes) => {
      if (codes[tail] === codes[head] && graph.has(head, tail)) changes.add(first, 1);
    },
});

/** Pairs tied one way. Directed only. */
export const asymmetric = term({
  suits: "directed",
  read: ({ name, space }) => ({
    names: [name],
    data: undefined,
    min: 0,
    max: countPairs(space) / 2,
  }),
  change:
    (_, { first }) =>
    (graph, tail, head, changes) =>
      changes.add(first, graph.has(head, tail) ? -1 : 1),
});
