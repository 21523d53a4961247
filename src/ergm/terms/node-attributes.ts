// The change statistics that depend on the two nodes alone, and on the edge the other way.
import type { Direction, Network } from "../../record/network.js";
import { Ties } from "../mutable-graph.js";
import type { Change, Seat } from "./change-statistic.js";

/** The cells of a node-by-node matrix, or a graph whose edges count 1. */
export type Covariate = Float64Array | Network;

class Cells {
  private readonly cells: Float64Array | undefined;
  private readonly ties: Ties | undefined;
  private readonly width: number;

  constructor(covariate: Covariate, width: number) {
    this.cells = covariate instanceof Float64Array ? covariate : undefined;
    this.ties = covariate instanceof Float64Array ? undefined : new Ties(covariate, covariate);
    this.width = width;
  }

  at(row: number, column: number): number {
    return this.cells ? this.cells[row * this.width + column] : Number(this.ties!.has(row, column));
  }
}

export function constant({ first }: Seat, amount: number): Change {
  return (_ties, _tail, _head, changes) => changes.add(first, amount);
}

/** Sums a node's value over the edges that leave it, enter it, or both. */
export function nodeValue({ first }: Seat, values: Float64Array, direction: Direction): Change {
  const [leaving, entering] = [Number(direction !== "in"), Number(direction !== "out")];
  return (_, tail, head, changes) =>
    changes.add(first, leaving * values[tail] + entering * values[head]);
}

export function gap({ first }: Seat, values: Float64Array): Change {
  return (_, tail, head, changes) => changes.add(first, Math.abs(values[tail] - values[head]));
}

/** Counts the edge ends at each level but the first. */
export function nodeLevel({ first }: Seat, levels: Int32Array, direction: Direction): Change {
  const [leaving, entering] = [direction !== "in", direction !== "out"];
  return (_, tail, head, changes) => {
    if (leaving && levels[tail] > 0) changes.add(first + levels[tail] - 1, 1);
    if (entering && levels[head] > 0) changes.add(first + levels[head] - 1, 1);
  };
}

export function match({ first }: Seat, levels: Int32Array, byLevel: boolean): Change {
  return (_, tail, head, changes) => {
    if (levels[tail] === levels[head]) changes.add(byLevel ? first + levels[tail] : first, 1);
  };
}

/** Counts the edges in each cell of the from-by-to table but the first, column by column. */
export function mix({ first, directed }: Seat, levels: Int32Array, levelCount: number): Change {
  return (_, tail, head, changes) => {
    const high = Math.max(levels[tail], levels[head]);
    const cell = directed
      ? levels[head] * levelCount + levels[tail]
      : ((high * (high + 1)) >> 1) + Math.min(levels[tail], levels[head]);
    if (cell > 0) changes.add(first + cell - 1, 1);
  };
}

export function edgeValue({ first, nodeCount }: Seat, covariate: Covariate): Change {
  const cells = new Cells(covariate, nodeCount);
  return (_, tail, head, changes) => changes.add(first, cells.at(tail, head));
}

/** Sums over the mutual pairs, the one-way ties to an earlier node, and those to a later one. */
export function dyadValue({ first, nodeCount }: Seat, covariate: Covariate): Change {
  const cells = new Cells(covariate, nodeCount);
  return (ties, tail, head, changes) => {
    const value = cells.at(Math.min(tail, head), Math.max(tail, head));
    if (!ties.has(head, tail)) return changes.add(first + (head < tail ? 1 : 2), value);
    changes.add(first, value);
    changes.add(first + (head < tail ? 2 : 1), -value);
  };
}

/** Adds one amount for an edge that answers another, and another amount for one that does not. */
export function reply({ first }: Seat, answering: number, opening: number): Change {
  return (ties, tail, head, changes) =>
    changes.add(first, ties.has(head, tail) ? answering : opening);
}
