import type { Report } from "../../platform/progress.js";
import type { Neighbors, Network } from "../../record/network.js";
import { distinctNeighbors, rowLengths, rowOf } from "../structure/neighbors.js";

const UNSEEN = -1;
const REMOVED = -2;

/**
 * The length of the shortest cycle of the simple undirected graph, by a search from each node (Itai
 * and Rodeh 1978). A node goes once it is searched, and with it the trees that then hang loose.
 */
export function girth(network: Network, report: Report): number {
  const rows = distinctNeighbors(network, "all");
  const degrees = rowLengths(rows);
  const levels = new Int32Array(rows.nodeCount).fill(UNSEEN);
  const remove = (first: number): void => {
    const leaving = [first];
    for (const node of leaving) {
      levels[node] = REMOVED;
      for (const other of rowOf(rows, node)) {
        if (levels[other] !== REMOVED && --degrees[other] === 1) leaving.push(other);
      }
    }
  };
  degrees.forEach((_, node) => degrees[node] < 2 && levels[node] !== REMOVED && remove(node));
  let shortest = Infinity;
  for (let node = 0; node < rows.nodeCount && shortest > 3; node++) {
    if (levels[node] === REMOVED) continue;
    shortest = shortestCycleFrom(rows, node, levels, shortest);
    remove(node);
    report(node + 1, rows.nodeCount);
  }
  return shortest;
}

function shortestCycleFrom(
  rows: Neighbors,
  root: number,
  levels: Int32Array,
  best: number,
): number {
  const { offsets, neighbors } = rows;
  const queue = [root];
  levels[root] = 0;
  for (const node of queue) {
    const level = levels[node];
    if (2 * level + 1 >= best) break;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const other = neighbors[at];
      if (levels[other] >= level) best = Math.min(best, level + levels[other] + 1);
      if (levels[other] !== UNSEEN) continue;
      levels[other] = level + 1;
      queue.push(other);
    }
  }
  for (const node of queue) levels[node] = UNSEEN;
  return best;
}
