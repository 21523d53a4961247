import { neighborRows, type Network } from "../../../record/network.js";
import { avalanche } from "../../../support/random.js";

/** The arcs that one node's search may look at. */
const BUDGET = 400;

/**
 * For each node, a hash of the number of nodes at each short distance from it, and of the arcs
 * among them. It finds the short cycles of a regular graph, which refinement cannot see.
 */
export function ballProfiles(network: Network): Int32Array {
  const { nodeCount, offsets, neighbors } = neighborRows(network, "all");
  const levels = new Int32Array(nodeCount).fill(-1);
  const queue = new Int32Array(BUDGET + 1);
  return levels.map((_, root) => {
    let hash = 0;
    let end = 1;
    queue[0] = root;
    levels[root] = 0;
    // A level is searched whole or not at all, so that the order of the rows does not matter.
    let arcCount = offsets[root + 1] - offsets[root];
    for (let head = 0, level = 0; head < end && arcCount <= BUDGET; level++) {
      let innerArcs = 0;
      for (const levelEnd = end; head < levelEnd; head++) {
        for (let at = offsets[queue[head]]; at < offsets[queue[head] + 1]; at++) {
          const other = neighbors[at];
          if (levels[other] === level) innerArcs++;
          if (levels[other] >= 0) continue;
          levels[other] = level + 1;
          queue[end++] = other;
          arcCount += offsets[other + 1] - offsets[other];
        }
      }
      hash = avalanche(hash + end * BUDGET + innerArcs);
    }
    for (let at = 0; at < end; at++) levels[queue[at]] = -1;
    return hash >>> 4;
  });
}
