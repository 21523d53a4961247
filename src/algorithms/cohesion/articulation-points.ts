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
  for (const node of order.reverse()) {
    const parent = parents[node];
    if (parent < 0) continue;
    lowPoints[parent] = Math.min(lowPoints[parent], lowPoints[node]);
    if (lowPoints[node] >= discoveryTimes[parent]) piecesBelow[parent]++;
    if (lowPoints[node] > discoveryTimes[parent]) edges.push(parentEdges[node]);
  }
  const nodes: number[] = [];
  piecesBelow.forEach((pieces, node) => pieces > (parents[node] < 0 ? 1 : 0) && nodes.push(node));
  return { nodes, edges: edges.sort((a, b) => a - b) };
}

/** A low point is the earliest discovery time that a node's edges, but its parent's, lead to. */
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
        node = parents[node];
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
