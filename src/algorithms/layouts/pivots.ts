import { largest } from "../../numeric/vectors.js";
import { neighborRows, type Network } from "../../record/network.js";
import { PathSearch } from "../paths/shortest-paths.js";

/** Some nodes, and the number of steps from each of them to every node. */
export interface Pivots {
  readonly nodes: number[];
  readonly distances: Float32Array[];
}

/**
 * Pivots of a connected network by the max-min strategy of Brandes and Pich 2007: each is the node
 * farthest from those before it.
 */
export function* maxMinPivots(network: Network, count: number): Generator<number, Pivots, void> {
  const search = new PathSearch(neighborRows(network, "all"));
  const nearestDistances = new Float32Array(network.nodeCount).fill(Infinity);
  const pivots: Pivots = { nodes: [], distances: [] };
  let pivot = 0;
  while (pivots.nodes.length < Math.min(count, network.nodeCount)) {
    search.from(pivot);
    pivots.nodes.push(pivot);
    pivots.distances.push(Float32Array.from(search.distances));
    for (let node = 0; node < network.nodeCount; node++) {
      nearestDistances[node] = Math.min(nearestDistances[node], search.distances[node]);
    }
    pivot = nearestDistances.indexOf(largest(nearestDistances));
    yield 0;
  }
  return pivots;
}
