import type { Partition } from "../../numeric/partition.js";
import { adjacencyOf, type Network } from "../../record/network.js";

/** The nodes and the edges whose removal splits a component, in table order. */
export interface CutPoints {
  readonly nodes: number[];
  readonly edges: number[];
}

/**
 * Articulation points and bridges, direction ignored, by the low points of Hopcroft and Tarjan
 * (1973), "Efficient algorithms for graph manipulation".
 */
export function cutPoints(network: Network): CutPoints {
  const { order, parents, parentEdges, discoveryTimes, lowPoints } = depthFirstForest(network);
  const piecesBelow = new Int32Array(network.nodeCount);
  const edges: number[] = [];
  for (const node of order) {
    const parent = parents[node];
    if (parent < 0) continue;
    if (lowPoints[node] >= discoveryTimes[parent]) piecesBelow[parent]++;
    if (lowPoints[node] > discoveryTimes[parent]) edges.push(parentEdges[node]);
  }
  const nodes: number[] = [];
  piecesBelow.forEach((pieces, node) => pieces > (parents[node] < 0 ? 1 : 0) && nodes.push(node));
  return { nodes, edges: edges.sort((a, b) => a - b) };
}

/** Each edge's biconnected component, direction ignored. A loop is in none, and gets `count`. */
export function biconnectedComponents(network: Network): Partition {
  const { order, parents, discoveryTimes, lowPoints } = depthFirstForest(network);
  // A node stands for the edge from its parent.
  const blocks = new Int32Array(network.nodeCount);
  let count = 0;
  for (const node of order) {
    const parent = parents[node];
    if (parent < 0) continue;
    blocks[node] = lowPoints[node] >= discoveryTimes[parent] ? count++ : blocks[parent];
  }
  const { from, to } = network;
  const groups = new Int32Array(from.length);
  for (let edge = 0; edge < from.length; edge++) {
    const deeper = discoveryTimes[from[edge]] > discoveryTimes[to[edge]] ? from[edge] : to[edge];
    groups[edge] = from[edge] === to[edge] ? count : blocks[deeper];
  }
  return { count, groups };
}

/** A low point is the earliest discovery time that an edge from a node's subtree leads back to. */
type Forest = Record<
  "order" | "parents" | "parentEdges" | "discoveryTimes" | "lowPoints",
  Int32Array
>;

function depthFirstForest(network: Network): Forest {
  const { nodeCount, offsets, neighbors, edges } = adjacencyOf(network, "all");
  const unset = (): Int32Array => new Int32Array(nodeCount).fill(-1);
  const [order, parents, parentEdges, discoveryTimes, lowPoints] = Array.from({ length: 5 }, unset);
  const nextArc = offsets.slice(0, nodeCount);
  let clock = 0;
  const enter = (node: number): number => {
    discoveryTimes[node] = lowPoints[node] = clock;
    order[clock++] = node;
    return node;
  };
  for (let root = 0; root < nodeCount; root++) {
    if (discoveryTimes[root] >= 0) continue;
    for (let node = enter(root); node >= 0;) {
      const at = nextArc[node]++;
      if (at === offsets[node + 1]) {
        const low = lowPoints[node];
        node = parents[node];
        if (node >= 0 && low < lowPoints[node]) lowPoints[node] = low;
      } else if (discoveryTimes[neighbors[at]] < 0) {
        parents[neighbors[at]] = node;
        parentEdges[neighbors[at]] = edges[at];
        node = enter(neighbors[at]);
      } else if (edges[at] !== parentEdges[node]) {
        lowPoints[node] = Math.min(lowPoints[node], discoveryTimes[neighbors[at]]);
      }
    }
  }
  return { order, parents, parentEdges, discoveryTimes, lowPoints };
}
