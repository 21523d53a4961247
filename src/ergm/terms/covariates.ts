// The terms that read a value for each pair of nodes.

import type { MatchBy } from "../../stats/alignment.js";
import { MutableGraph } from "../mutable-graph.js";
import type { ChangeStatistic, TermSlot } from "./change-statistic.js";
import { type Covariate, type RelationArgument, term } from "./entry.js";

export interface CovariateOptions {
  /** Ends the statistic's name: by default the covariate's graph name, or else `"x"`. */
  name?: string;
  /** How its nodes are paired with the graph's, as for `gcor`. */
  matchBy?: MatchBy;
}

function cellReader(covariate: Covariate, width: number): (row: number, column: number) => number {
  if (covariate instanceof Float64Array) return (row, column) => covariate[row * width + column];
  const graph = new MutableGraph(covariate, covariate);
  return (row, column) => Number(graph.has(row, column));
}

function edgeChange(covariate: Covariate, { first, nodeCount }: TermSlot): ChangeStatistic {
  const cellAt = cellReader(covariate, nodeCount);
  return (_, tail, head, changes) => changes.add(first, cellAt(tail, head));
}

function dyadChange(covariate: Covariate, { first, nodeCount }: TermSlot): ChangeStatistic {
  const cellAt = cellReader(covariate, nodeCount);
  return (graph, tail, head, changes) => {
    const value = cellAt(Math.min(tail, head), Math.max(tail, head));
    if (!graph.has(head, tail)) return changes.add(first + (head < tail ? 1 : 2), value);
    changes.add(first, value);
    changes.add(first + (head < tail ? 2 : 1), -value);
  };
}

/**
 * Sums a matrix's cells over the edges, or counts the edges that another graph has too. An
 * undirected edge reads the cell above the diagonal. A two-mode matrix may be first mode by second.
 */
export const edgecov = term({
  suits: "any",
  read(context, covariate: RelationArgument, options?: CovariateOptions) {
    const { name, data } = context.covariate(covariate, options);
    return { names: [name], data, independent: true };
  },
  change: edgeChange,
});

/**
 * Undirected, `edgecov`. Directed, it sums over mutual pairs, one-way ties to an earlier node
 * (`utri`) and those to a later one (`ltri`).
 */
export const dyadcov = term({
  suits: "any",
  read(context, covariate: RelationArgument, options?: CovariateOptions) {
    const { name, data } = context.covariate(covariate, options);
    if (!context.space.directed) return { names: [name], data, independent: true };
    return { names: ["mutual", "utri", "ltri"].map((state) => `${name}.${state}`), data };
  },
  change: (covariate, slot) => (slot.directed ? dyadChange : edgeChange)(covariate, slot),
});
