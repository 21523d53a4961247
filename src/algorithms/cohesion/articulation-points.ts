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
  const { order, parents, parentEdges, entered, lowest } = depthFirstForest(network);
  const piecesBelow = new Int32Array(network.nodeCount);
  const edges: number[] = [];
  for (const node of order.reverse()) {
    const parent = parents[node];
    if (parent < 0) continue;
    lowest[parent] = Math.min(lowest[parent], lowest[node]);
    if (lowest[node] >= entered[parent]) piecesBelow[parent]++;
    if (lowest[node] > entered[parent]) edges.push(parentEdges[node]);
  }
  const nodes: number[] = [];
  piecesBelow.forEach((pieces, node) => pieces > (parents[node] < 0 ? 1 : 0) && nodes.push(node));
  return { nodes, edges: edges.sort((a, b) => a - b) };
}

/** `lowest` is the earliest entry time that a node's own edges, but for its parent's, lead to. */
type Forest = Record<"order" | "parents" | "parentEdges" | "entered" | "lowest", Int32Array>;

function depthFirstForest(network: Network): Forest {
  const { nodeCount, offsets, neighbors, edges } = adjacencyOf(network, "all");
  const unset = (): Int32Array => new Int32Array(nodeCount).fill(-1);
  const [order, parents, parentEdges, entered, lowest] = Array.from({ length: 5 }, unset);
  const nextArc = offsets.slice(0, nodeCount);
  let clock = 0;
  const enter = (node: number): number => (order[(entered[node] = lowest[node] = clock++)] = node);
  for (let root = 0; root < nodeCount; root++) {
    if (entered[root] >= 0) continue;
    for (let node = enter(root); node >= 0;) {
      const at = nextArc[node]++;
      if (at === offsets[node + 1]) {
        node = parents[node];
      } else if (entered[neighbors[at]] < 0) {
        parents[neighbors[at]] = node;
        parentEdges[neighbors[at]] = edges[at];
        node = enter(neighbors[at]);
      } else if (edges[at] !== parentEdges[node]) {
        lowest[node] = Math.min(lowest[node], entered[neighbors[at]]);
      }
    }
  }
  return { order, parents, parentEdges, entered, lowest };
}
