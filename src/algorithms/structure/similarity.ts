import type { Direction, Network } from "../../record/network.js";
import { distinctNeighbors, reversed, rowLengths, rowOf } from "./neighbors.js";

/** Scores two sets of neighbours by what they share, and by their two sizes added up. */
export type Overlap = (shared: number, sizes: number) => number;

/** The overlap of each two of some nodes, row after row: 1 for a node with itself. */
export function neighborOverlaps(
  network: Network,
  direction: Direction,
  nodes: Int32Array,
  score: Overlap,
): Float64Array {
  const rows = distinctNeighbors(network, direction);
  const back = distinctNeighbors(network, reversed(direction));
  const sizes = rowLengths(rows);
  const shared = new Int32Array(network.nodeCount);
  const count = (node: number, change: number): void => {
    for (const middle of rowOf(rows, node)) {
      for (let at = back.offsets[middle], end = back.offsets[middle + 1]; at < end; at++) {
        shared[back.neighbors[at]] += change;
      }
    }
  };
  const cells = new Float64Array(nodes.length ** 2);
  let cell = 0;
  for (const node of nodes) {
    count(node, 1);
    for (const other of nodes) {
      cells[cell++] =
        other === node ? 1 : shared[other] && score(shared[other], sizes[node] + sizes[other]);
    }
    count(node, -1);
  }
  return cells;
}
