// The change statistics that count small subgraphs.
import { TRIAD_KINDS } from "../../algorithms/structure/triads.js";
import type { Ties } from "../mutable-graph.js";
import type { Change, Changes, Seat } from "./change-statistic.js";

/** An edge can be the shortcut of a transitive triple, its first step or its second. */
export function transitiveTriples({ first }: Seat, withCyclic: boolean): Change {
  return (ties, tail, head, changes) => {
    const asStep = ties.shared(tail, head) + ties.shared(tail + ties.inward, head + ties.inward);
    const cyclic = withCyclic ? ties.partners(head, tail) : 0;
    changes.add(first, ties.partners(tail, head) + asStep + cyclic);
  };
}

export function twoPaths({ first }: Seat): Change {
  return (ties, tail, head, changes) => {
    const returns = ties.has(head, tail) ? 2 : 0;
    changes.add(first, ties.sizes[head] + ties.sizes[tail + ties.inward] - returns);
  };
}

/** An edge closes one cycle for each simple path from its head back to its tail. */
export function cycles({ first, nodeCount }: Seat, length: number): Change {
  if (length === 3) return (ties, tail, head, all) => all.add(first, ties.partners(head, tail));
  const onPath = new Uint8Array(nodeCount);
  function countPaths(ties: Ties, node: number, goal: number, steps: number): number {
    if (steps === 1) return ties.has(node, goal) ? 1 : 0;
    let count = 0;
    onPath[node] = 1;
    for (let at = ties.starts[node], end = at + ties.sizes[node]; at < end; at++) {
      const next = ties.neighbors[at];
      if (next !== goal && !onPath[next]) count += countPaths(ties, next, goal, steps - 1);
    }
    onPath[node] = 0;
    return count;
  }
  return (ties, tail, head, changes) =>
    changes.add(first, countPaths(ties, head, tail, length - 1));
}

/** The triads of one, two and three edges. */
export function undirectedTriads({ first, nodeCount }: Seat): Change {
  return (ties, tail, head, changes) => {
    const both = ties.partners(tail, head);
    const one = ties.sizes[tail] + ties.sizes[head] - 2 * both;
    const neither = nodeCount - 2 - both - one;
    changes.add(first, neither - one);
    changes.add(first + 1, one - both);
    changes.add(first + 2, both);
  };
}

const tieCode = (ties: Ties, node: number, other: number): number =>
  Number(ties.has(node, other)) | (Number(ties.has(other, node)) << 1);

/** The 15 kinds of directed triad that are not empty. */
export function directedTriads({ first, nodeCount }: Seat): Change {
  const shift = (code: number, count: number, changes: Changes): void => {
    if (TRIAD_KINDS[code] > 0) changes.add(first + TRIAD_KINDS[code] - 1, -count);
    changes.add(first + TRIAD_KINDS[code | 1] - 1, count);
  };
  return (ties, tail, head, changes) => {
    const pair = tieCode(ties, tail, head);
    let untied = nodeCount - 2;
    // A third node may be in four rows, in the order of its code's bits. The first one counts.
    for (let side = 0; side < 4; side++) {
      const row = (side < 2 ? tail : head) + (side & 1) * ties.inward;
      for (let at = ties.starts[row], end = at + ties.sizes[row]; at < end; at++) {
        const third = ties.neighbors[at];
        if (third === tail || third === head) continue;
        const code = tieCode(ties, tail, third) | (tieCode(ties, head, third) << 2);
        if ((code & ((1 << side) - 1)) !== 0) continue;
        shift(pair | (code << 2), 1, changes);
        untied--;
      }
    }
    shift(pair, untied, changes);
  };
}
