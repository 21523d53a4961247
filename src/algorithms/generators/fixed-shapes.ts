// Graphs of a fixed shape. Each checks its size before it takes any memory.
import { neighborRows, type Network } from "../../record/network.js";
import { checkGraphSize } from "../../support/limits.js";
import { EdgeList } from "./edge-list.js";
import { allowedPairs, type PairRule } from "./pairs.js";

function listed(
  nodeCount: number,
  edgeCount: number,
  ends: (edge: number) => [number, number],
): EdgeList {
  checkGraphSize(nodeCount, edgeCount);
  const edges = new EdgeList();
  for (let edge = 0; edge < edgeCount; edge++) edges.add(...ends(edge));
  return edges;
}

export const path = (n: number): EdgeList => listed(n, n - 1, (edge) => [edge, edge + 1]);

export const cycle = (n: number): EdgeList => listed(n, n, (edge) => [edge, (edge + 1) % n]);

export const star = (n: number): EdgeList => listed(n, n - 1, (edge) => [0, edge + 1]);

/** Two cycles of `n` nodes, then the rungs between them. */
export function prism(n: number): EdgeList {
  return listed(2 * n, 3 * n, (edge) => {
    const ring = edge < n ? 0 : n;
    return edge < 2 * n ? [edge, ring + ((edge + 1) % n)] : [edge - 2 * n, edge - n];
  });
}

export function treeSize(branching: number, height: number): number {
  return branching === 1 ? height + 1 : (branching ** (height + 1) - 1) / (branching - 1);
}

export function balancedTree(branching: number, nodeCount: number): EdgeList {
  return listed(nodeCount, nodeCount - 1, (edge) => [Math.floor(edge / branching), edge + 1]);
}

/** A grid with these side lengths, the first running fastest. */
export function grid(sides: readonly number[]): EdgeList {
  const nodeCount = sides.reduce((a, b) => a * b);
  checkGraphSize(nodeCount, nodeCount * sides.length);
  const edges = new EdgeList();
  for (let node = 0; node < nodeCount; node++) {
    let stride = 1;
    for (const side of sides) {
      if (Math.floor(node / stride) % side < side - 1) edges.add(node, node + stride);
      stride *= side;
    }
  }
  return edges;
}

export function complete(nodeCount: number, rule: PairRule): EdgeList {
  const none = new Int32Array(0);
  return complement({ directed: rule.directed, nodeCount, from: none, to: none }, rule.loops);
}

/** The edges that a network lacks. */
export function complement(network: Network, loops: boolean): EdgeList {
  const { directed, nodeCount } = network;
  checkGraphSize(nodeCount, allowedPairs(nodeCount, { directed, loops }) - network.from.length);
  const { offsets, neighbors } = neighborRows(network, "out");
  const joinedTo = new Int32Array(nodeCount).fill(-1);
  const edges = new EdgeList();
  for (let from = 0; from < nodeCount; from++) {
    for (let at = offsets[from]; at < offsets[from + 1]; at++) joinedTo[neighbors[at]] = from;
    for (let to = directed ? 0 : from; to < nodeCount; to++) {
      if (joinedTo[to] !== from && (loops || to !== from)) edges.add(from, to);
    }
  }
  return edges;
}
