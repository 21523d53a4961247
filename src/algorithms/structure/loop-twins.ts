import type { Network } from "../../record/network.js";
import { checkGraphSize } from "../../support/limits.js";

/** A network whose twins follow the old nodes, and whose copies follow the old edges. */
export interface Twinned {
  readonly network: Network;
  /** The node that each twin stands beside. */
  readonly twinned: number[];
  /** The edge that each copy repeats. */
  readonly copied: number[];
}

/** Merelo and Molinari (2024), "Intra-family links in the analysis of marital networks". */
export function withLoopTwins({ directed, nodeCount, from, to }: Network): Twinned {
  const looped = new Set(from.filter((tail, edge) => tail === to[edge]));
  const twinned = [...looped].sort((a, b) => a - b);
  const twins = new Map(twinned.map((node, at) => [node, nodeCount + at]));
  const tails = Array.from(from);
  const heads = Array.from(to, (head, edge) => (head === from[edge] ? twins.get(head)! : head));
  const copied: number[] = [];
  const copy = (edge: number, tail?: number, head?: number): void => {
    if (tail === undefined || head === undefined) return;
    tails.push(tail);
    heads.push(head);
    copied.push(edge);
  };
  from.forEach((tail, edge) => {
    if (tail === to[edge]) return;
    copy(edge, twins.get(tail), to[edge]);
    copy(edge, tail, twins.get(to[edge]));
    copy(edge, twins.get(tail), twins.get(to[edge]));
    checkGraphSize(nodeCount + twinned.length, tails.length);
  });
  const ends = { from: Int32Array.from(tails), to: Int32Array.from(heads) };
  return { network: { directed, nodeCount: nodeCount + twinned.length, ...ends }, twinned, copied };
}
