import { type Partition, partitionOf } from "../../numeric/partition.js";
import { neighborRows, type Network } from "../../record/network.js";
import { oneOf } from "../../support/options.js";
import { DisjointSets } from "./disjoint-sets.js";

/** Weak components ignore direction; in a strong one every node can reach every other. */
export type ComponentMode = "weak" | "strong";

/** Reads the `mode` option. */
export const componentMode = oneOf<ComponentMode>(["weak", "strong"]);

/** The components, numbered in the order of their first nodes. */
export function components(network: Network, mode: ComponentMode): Partition {
  if (mode === "weak" || !network.directed) return weakComponents(network);
  return partitionOf(strongComponents(network).groups);
}

export function weakComponents({ nodeCount, from, to }: Network): Partition {
  const sets = new DisjointSets(nodeCount);
  let count = nodeCount;
  for (let edge = 0; edge < from.length; edge++) {
    if (!sets.join(from[edge], to[edge])) continue;
    if (--count === 1) return { count, groups: new Int32Array(nodeCount) };
  }
  return sets.toPartition();
}

/**
 * Strong components by Tarjan (1972), "Depth-first search and linear graph algorithms". No edge
 * leads from a component to one with a higher number.
 */
export function strongComponents(network: Network): Partition {
  const { nodeCount, offsets, neighbors } = neighborRows(network, "out");
  const groups = new Int32Array(nodeCount).fill(-1);
  const discoveryTimes = new Int32Array(nodeCount);
  const lowPoints = new Int32Array(nodeCount);
  const nextArc = offsets.slice(0, nodeCount);
  const path: number[] = [];
  const stack: number[] = [];
  let count = 0;
  let clock = 0;
  const enter = (node: number): void => {
    discoveryTimes[node] = lowPoints[node] = ++clock;
    path.push(node);
    stack.push(node);
  };
  for (let root = 0; root < nodeCount; root++) {
    if (discoveryTimes[root] === 0) enter(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (nextArc[node] < offsets[node + 1]) {
        // An arc to a new node is looked at again on the way back, to take over its low point.
        const other = neighbors[nextArc[node]];
        if (discoveryTimes[other] === 0) {
          enter(other);
        } else if (groups[other] < 0 && lowPoints[other] < lowPoints[node]) {
          lowPoints[node] = lowPoints[other];
        } else {
          nextArc[node]++;
        }
        continue;
      }
      path.pop();
      if (lowPoints[node] < discoveryTimes[node]) continue;
      while (groups[node] < 0) groups[stack.pop()!] = count;
      count++;
    }
  }
  return { count, groups };
}
