// The terms that count small subgraphs.
import { TRIAD_KINDS, TRIAD_NAMES } from "../../algorithms/structure/triads.js";
import { numberThat } from "../../support/options.js";
import type { MutableGraph } from "../mutable-graph.js";
import { attributeName, type MatchTermOptions, readCounts, readMatching } from "./arguments.js";
import type { Changes, ChangeStatistic, TermSlot } from "./change-statistic.js";
import {
  type Attribute,
  type Counts,
  type GraphKind,
  type Mode,
  term,
  type TermEntry,
} from "./entry.js";

const MAX_CYCLE_LENGTH = 12;

/** Counts what an edge closes among its ends' common neighbours. */
function triples(
  suits: GraphKind,
  closedBy: (graph: MutableGraph, tail: number, head: number) => number,
): TermEntry<[]> {
  return term({
    suits,
    read: ({ name }) => ({
      names: [name],
      data: undefined,
      min: 0,
      triadic: true,
      stablerTerm: "gwesp",
    }),
    change:
      (_, { first }) =>
      (graph, tail, head, changes) =>
        changes.add(first, closedBy(graph, tail, head)),
  });
}

/** An edge can be the shortcut of a transitive triple, its first step or its second. */
function transitiveTriples(graph: MutableGraph, tail: number, head: number): number {
  const asFirstStep = graph.countCommon(tail, head);
  const asSecondStep = graph.countCommon(tail + graph.inRowOffset, head + graph.inRowOffset);
  return graph.sharedPartners(tail, head) + asFirstStep + asSecondStep;
}

function cyclicTriples(graph: MutableGraph, tail: number, head: number): number {
  return graph.sharedPartners(head, tail);
}

/** Transitive triples: i → j → k with i → k. Directed only. */
export const ttriple = triples("directed", transitiveTriples);
/** Cyclic triples: i → j → k → i. Directed only. */
export const ctriple = triples("directed", cyclicTriples);
/** Triangles; in a directed graph, `ttriple` + `ctriple`. */
export const triangle = triples("any", (graph, tail, head) => {
  const transitive = graph.directed ? transitiveTriples(graph, tail, head) : 0;
  return transitive + cyclicTriples(graph, tail, head);
});

/** Paths of two edges between different nodes. */
export const twopath = term({
  suits: "any",
  read: ({ name }) => ({ names: [name], data: undefined, min: 0, stablerTerm: "gwdsp" }),
  change:
    (_, { first }) =>
    (graph, tail, head, changes) => {
      const returns = graph.has(head, tail) ? 2 : 0;
      changes.add(first, graph.sizes[head] + graph.sizes[tail + graph.inRowOffset] - returns);
    },
});

/** Cycles of `k` edges, up to 12. The time grows as the degree to the power k − 2. */
export const cycle = term({
  suits: "any",
  read(context, k: Counts) {
    const shortest = context.space.directed ? 2 : 3;
    const cycleLength = numberThat(
      `a whole number from ${shortest} to ${MAX_CYCLE_LENGTH}`,
      (value) => Number.isInteger(value) && value >= shortest && value <= MAX_CYCLE_LENGTH,
    );
    return readCounts(context, k, cycleLength).map((length) => {
      const stablerTerm = { 3: "gwesp", 4: "gwdsp" }[length];
      return {
        names: [context.name + length],
        data: length,
        min: 0,
        triadic: length === 3,
        stablerTerm,
      };
    });
  },
  change: cycleChange,
});

/** An edge closes one cycle for each simple path from its head back to its tail. */
function cycleChange(length: number, { first, nodeCount }: TermSlot): ChangeStatistic {
  if (length === 3) {
    return (graph, tail, head, changes) => changes.add(first, cyclicTriples(graph, tail, head));
  }
  const onPath = new Uint8Array(nodeCount);
  function countPaths(graph: MutableGraph, node: number, goal: number, steps: number): number {
    if (steps === 1) return graph.has(node, goal) ? 1 : 0;
    let count = 0;
    onPath[node] = 1;
    for (let at = graph.starts[node], end = at + graph.sizes[node]; at < end; at++) {
      const next = graph.neighbors[at];
      if (next !== goal && !onPath[next]) count += countPaths(graph, next, goal, steps - 1);
    }
    onPath[node] = 0;
    return count;
  }
  return (graph, tail, head, changes) =>
    changes.add(first, countPaths(graph, head, tail, length - 1));
}

/** The triads of each kind but the empty one. */
export const triadcensus = term({
  suits: "any",
  read({ name, space }) {
    const kinds = space.directed ? TRIAD_NAMES.slice(1) : ["1", "2", "3"];
    const names = kinds.map((kind) => `${name}.${kind}`);
    return { names, data: undefined, min: 0, triadic: true, stablerTerm: "gwesp" };
  },
  change: (_, slot) => (slot.directed ? directedTriads(slot) : undirectedTriads(slot)),
});

/** The triads of one, two and three edges. */
function undirectedTriads({ first, nodeCount }: TermSlot): ChangeStatistic {
  return (graph, tail, head, changes) => {
    const both = graph.sharedPartners(tail, head);
    const one = graph.sizes[tail] + graph.sizes[head] - 2 * both;
    const neither = nodeCount - 2 - both - one;
    changes.add(first, neither - one);
    changes.add(first + 1, one - both);
    changes.add(first + 2, both);
  };
}

const tieCode = (graph: MutableGraph, node: number, other: number): number =>
  Number(graph.has(node, other)) | (Number(graph.has(other, node)) << 1);

/** The 15 kinds of directed triad that are not empty. */
function directedTriads({ first, nodeCount }: TermSlot): ChangeStatistic {
  const shift = (code: number, count: number, changes: Changes): void => {
    if (TRIAD_KINDS[code] > 0) changes.add(first + TRIAD_KINDS[code] - 1, -count);
    changes.add(first + TRIAD_KINDS[code | 1] - 1, count);
  };
  return (graph, tail, head, changes) => {
    const pair = tieCode(graph, tail, head);
    let untied = nodeCount - 2;
    // A third node may be in four rows, in the order of its code's bits. The first one counts.
    for (let side = 0; side < 4; side++) {
      const row = (side < 2 ? tail : head) + (side & 1) * graph.inRowOffset;
      for (let at = graph.starts[row], end = at + graph.sizes[row]; at < end; at++) {
        const third = graph.neighbors[at];
        if (third === tail || third === head) continue;
        const code = tieCode(graph, tail, third) | (tieCode(graph, head, third) << 2);
        if ((code & ((1 << side) - 1)) !== 0) continue;
        shift(pair | (code << 2), 1, changes);
        untied--;
      }
    }
    shift(pair, untied, changes);
  };
}

function matchingTwoPaths(mode: Mode): TermEntry<[attr: Attribute, options?: MatchTermOptions]> {
  return term({
    suits: "twoMode",
    read(context, attr: Attribute, options?: MatchTermOptions) {
      const levels = context.levels(attributeName(attr), mode);
      return { ...readMatching(context.name, attr, levels, options), min: 0 };
    },
    change:
      ({ codes, diff }, { first, modes }) =>
      ({ starts, sizes, neighbors }, tail, head, changes) => {
        const own = modes![tail] === mode ? tail : head;
        const middle = tail + head - own;
        if (codes[own] < 0) return;
        let matches = 0;
        for (let at = starts[middle], end = at + sizes[middle]; at < end; at++) {
          if (codes[neighbors[at]] === codes[own]) matches++;
        }
        changes.add(diff ? first + codes[own] : first, matches);
      },
  });
}

/** Two-paths between nodes of the first mode that have the same value. It needs `bipartite`. */
export const b1nodematch = matchingTwoPaths(1);
/** Two-paths between nodes of the second mode that have the same value. It needs `bipartite`. */
export const b2nodematch = matchingTwoPaths(2);
