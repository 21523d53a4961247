import { neighborRows, type Network } from "../../record/network.js";
import { allowedPairs } from "../generators/pairs.js";
import { distinctNeighbors } from "./neighbors.js";

/** How many pairs of nodes are joined both ways, one way, and not at all. */
export interface DyadCensus {
  mutual: number;
  asymmetric: number;
  null: number;
}

/** Loops and repeats are ignored, and an undirected edge is mutual. */
export function dyadCensus(network: Network): DyadCensus {
  const { nodeCount } = network;
  const joined = distinctNeighbors(network, "all").neighbors.length / 2;
  const arcs = network.directed ? distinctNeighbors(network, "out").neighbors.length : 2 * joined;
  const pairs = allowedPairs(nodeCount, { directed: false, loops: false });
  return { mutual: arcs - joined, asymmetric: 2 * joined - arcs, null: pairs - joined };
}

/** The share of edges, loops apart, that can be paired with an edge the other way. */
export function reciprocity(network: Network): number {
  const leaving = neighborRows(network, "out");
  const entering = neighborRows(network, "in");
  const unpaired = new Int32Array(network.nodeCount);
  let paired = 0;
  let total = 0;
  for (let node = 0; node < network.nodeCount; node++) {
    const first = entering.offsets[node];
    const end = entering.offsets[node + 1];
    for (let at = first; at < end; at++) unpaired[entering.neighbors[at]]++;
    for (let at = leaving.offsets[node]; at < leaving.offsets[node + 1]; at++) {
      const other = leaving.neighbors[at];
      if (other === node) continue;
      total++;
      if (unpaired[other] === 0) continue;
      unpaired[other]--;
      paired++;
    }
    for (let at = first; at < end; at++) unpaired[entering.neighbors[at]] = 0;
  }
  return paired / total;
}
