import { groupByKey, membersOf } from "../../numeric/counting-sort.js";
import { groupSizes, type Partition } from "../../numeric/partition.js";
import { largest } from "../../numeric/vectors.js";
import { adjacencyOf, type Network } from "../../record/network.js";
import { rowOf } from "../structure/neighbors.js";
import { atOrigin, type Positions } from "./positions.js";

const SWEEPS = 12;

/** A layer for each mode, ordered by the barycentre heuristic of Sugiyama, Tagawa and Toda 1981. */
export function bipartiteLayout(network: Network, modes: Partition): Positions {
  const adjacency = adjacencyOf(network, "all");
  const layers = groupByKey(modes.groups, modes.count);
  const width = largest(groupSizes(modes));
  const { x, y } = atOrigin(network.nodeCount);
  const barycentreOf = (node: number): number => {
    const neighbors = rowOf(adjacency, node);
    // Isolated nodes go to the end of their layer.
    if (neighbors.length === 0) return width;
    return neighbors.reduce((total, neighbor) => total + x[neighbor], 0) / neighbors.length;
  };
  const keys = new Float64Array(network.nodeCount);
  for (let sweep = 0; sweep <= SWEEPS; sweep++) {
    for (let mode = 0; mode < modes.count; mode++) {
      const layer = membersOf(layers, mode);
      for (const node of layer) keys[node] = sweep === 0 ? node : barycentreOf(node);
      layer.sort((a, b) => keys[a] - keys[b]);
      layer.forEach((node, index) => (x[node] = ((index + 0.5) * width) / layer.length));
    }
  }
  const rankSeparation = Math.max(1, Math.round(width / 4));
  modes.groups.forEach((mode, node) => (y[node] = (modes.count - 1 - mode) * rankSeparation));
  return { x, y };
}
