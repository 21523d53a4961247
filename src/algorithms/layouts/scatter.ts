import type { Network } from "../../record/network.js";
import { Random } from "../../support/random.js";
import type { Positions } from "./positions.js";

/** A smaller graph may have been placed by hand, in any way. */
const MIN_NODES = 301;

/**
 * Gephi writes random positions for a graph that was never laid out. They show in a large graph
 * whose neighbours are no nearer than any two nodes.
 */
export function isRandomScatter({ nodeCount, from, to }: Network, { x, y }: Positions): boolean {
  if (nodeCount < MIN_NODES) return false;
  const distance = (a: number, b: number): number => Math.hypot(x[a] - x[b], y[a] - y[b]);
  const random = new Random(1);
  let toNeighbors = 0;
  let toOthers = 0;
  from.forEach((tail, edge) => {
    toNeighbors += distance(tail, to[edge]);
    toOthers += distance(tail, random.integer(nodeCount));
  });
  return toNeighbors > 0.9 * toOthers;
}
