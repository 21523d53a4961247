import { degrees, neighborRows, type Network } from "../../record/network.js";

/** Joyce et al. (2010), "A new measure of centrality for brain networks". */
export function leverage(network: Network): Float64Array {
  const { nodeCount, offsets, neighbors } = neighborRows(network, "out");
  const degree = degrees(network, "all");
  return new Float64Array(nodeCount).map((_, node) => {
    let total = 0;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      total += (degree[node] - degree[neighbors[at]]) / (degree[node] + degree[neighbors[at]]);
    }
    return total / (offsets[node + 1] - offsets[node]);
  });
}
