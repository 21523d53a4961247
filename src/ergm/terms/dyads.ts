// The terms that count edges, and the states of pairs of nodes.

import { countDyads, countPairs, type SampleSpace } from "../sample-space.js";
import { type Statistics, term, type TermContext, type TermEntry } from "./entry.js";

/** Every edge adds the same amount. */
function perEdge(amountIn: (space: SampleSpace) => number): TermEntry<[]> {
  return term({
    suits: "any",
    read: ({ name, space }) => ({ names: [name], data: amountIn(space), independent: true }),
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

function pairCount({ name, space }: TermContext): Statistics<undefined> {
  return { names: [name], data: undefined, min: 0, max: countPairs(space) / 2 };
}

/** Pairs tied both ways. Directed only. */
export const mutual = term({
  suits: "directed",
  read: pairCount,
  change:
    (_, { first }) =>
    (graph, tail, head, changes) => {
      if (graph.has(head, tail)) changes.add(first, 1);
    },
});

/** Pairs tied one way. Directed only. */
export const asymmetric = term({
  suits: "directed",
  read: pairCount,
  change:
    (_, { first }) =>
    (graph, tail, head, changes) =>
      changes.add(first, graph.has(head, tail) ? -1 : 1),
});
