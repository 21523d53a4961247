import { adjacencyOf, degrees, type Network } from "../../record/network.js";
import { checkGraphSize } from "../../support/limits.js";
import { EdgeList } from "../generators/edge-list.js";
import { firstParallels } from "./parallel-edges.js";

/**
 * The pairs of edges of which the second starts where the first ends (Harary and Norman 1960), or
 * without direction the pairs of different edges that share an end, each once.
 */
export function adjacentEdges(network: Network): EdgeList {
  checkGraphSize(network.from.length, pairCount(network));
  const { directed, from, to } = network;
  const { offsets, edges } = adjacencyOf(network, "out");
  const lastJoinedTo = new Int32Array(from.length).fill(-1);
  const pairs = new EdgeList();
  for (let edge = 0; edge < from.length; edge++) {
    for (const end of directed ? [to[edge]] : [from[edge], to[edge]]) {
      for (let at = offsets[end]; at < offsets[end + 1]; at++) {
        const other = edges[at];
        if (lastJoinedTo[other] === edge || (!directed && other <= edge)) continue;
        lastJoinedTo[other] = edge;
        pairs.add(edge, other);
      }
    }
  }
  return pairs;
}

function pairCount(network: Network): number {
  const { from, to } = network;
  const counts = degrees(network, "out");
  if (network.directed) return to.reduce((total, head) => total + counts[head], 0);
  // A loop meets its node once, and parallel edges meet at both ends but make one pair.
  const earlierParallels = new Int32Array(from.length);
  let repeats = 0;
  firstParallels(network).forEach((first, edge) => {
    if (from[edge] === to[edge]) counts[from[edge]]--;
    else repeats += earlierParallels[first]++;
  });
  return counts.reduce((total, count) => total + (count * (count - 1)) / 2, -repeats);
}
