// The probability of an edge at each free dyad.

import { numberOfPair } from "../algorithms/generators/pairs.js";
import { checkLimit } from "../support/limits.js";
import { FreeDyads } from "./free-dyads.js";
import { type Model, ModelStatistics } from "./model.js";
import { MutableGraph } from "./mutable-graph.js";
import type { TieList } from "./sample-space.js";

const MAX_PREDICTIONS = 2e7;

/** The free dyads, in table order. */
export function listFreeDyads(model: Model): TieList {
  const free = new FreeDyads(model);
  checkLimit(free.count, MAX_PREDICTIONS, "dyad", "Draw graphs with simulate instead.");
  const from = new Int32Array(free.count);
  const to = new Int32Array(free.count);
  let next = 0;
  for (const node of free.tails) {
    free.forEachHead(node, (tail, head) => {
      from[next] = tail;
      to[next++] = head;
    });
  }
  return { from, to };
}

/** Each dyad's probability given the rest of the graph. */
export function* conditionalProbabilities(
  model: Model,
  edges: TieList,
  eta: Float64Array,
  { from, to }: TieList,
): Generator<void, Float64Array> {
  const statistics = new ModelStatistics(model);
  const graph = new MutableGraph(model.space, edges);
  const probabilities = new Float64Array(from.length);
  for (let at = 0; at < from.length; at++) {
    if (graph.has(from[at], to[at]) || graph.hasRoom(from[at], to[at], model.constraints)) {
      const logOdds = statistics.changesAt(graph, from[at], to[at]).weigh(eta);
      probabilities[at] = 1 / (1 + Math.exp(-logOdds));
    }
    if (at % 4096 === 0) yield;
  }
  return probabilities;
}

/** The share of some graphs that have an edge at each dyad. */
export function tieShares(
  { space }: Model,
  graphs: readonly TieList[],
  { from, to }: TieList,
): Float64Array {
  const keyOf = (tail: number, head: number): number =>
    numberOfPair(tail, head, space.nodeCount, space.directed);
  const counts = new Map<number, number>();
  for (const graph of graphs) {
    graph.from.forEach((tail, at) => {
      const key = keyOf(tail, graph.to[at]);
      counts.set(key, (counts.get(key) ?? 0) + 1);
    });
  }
  return Float64Array.from(
    from,
    (tail, at) => (counts.get(keyOf(tail, to[at])) ?? 0) / graphs.length,
  );
}
