import { adjacencyOf, type Neighbors, type Network } from "../../record/network.js";
import { distinctNeighbors } from "../structure/neighbors.js";
import { towardHigherDegree } from "../structure/triangles.js";

/** Each pair of joined nodes once, as an arc of rows that suit `forEachTriangle`. */
export interface TieRows extends Neighbors {
  /** The arc that stands for each edge, or -1 for a loop. */
  readonly arcOfEdge: Int32Array;
}

export function tieRows(network: Network): TieRows {
  const rows = towardHigherDegree(distinctNeighbors(network, "all"));
  const { nodeCount, offsets, neighbors, edges } = adjacencyOf(network, "all");
  const arcTo = new Int32Array(nodeCount).fill(-1);
  const arcOfEdge = new Int32Array(network.from.length).fill(-1);
  for (let node = 0; node < nodeCount; node++) {
    const first = rows.offsets[node];
    for (let arc = first; arc < rows.offsets[node + 1]; arc++) arcTo[rows.neighbors[arc]] = arc;
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      if (arcTo[neighbors[at]] >= first) arcOfEdge[edges[at]] = arcTo[neighbors[at]];
    }
  }
  return { ...rows, arcOfEdge };
}

export function forEachTie(
  { nodeCount, offsets, neighbors }: Neighbors,
  visit: (tail: number, head: number, arc: number) => void,
): void {
  for (let node = 0, arc = 0; node < nodeCount; node++) {
    for (const end = offsets[node + 1]; arc < end; arc++) visit(node, neighbors[arc], arc);
  }
}
