import { adjacencyOf, type Network } from "../../record/network.js";
import { strongComponents } from "../structure/components.js";
import { DisjointSets } from "../structure/disjoint-sets.js";

/** Positions. Each edge leaves the node at its place; a cycle's last leads to the first node. */
export interface Walk {
  readonly nodes: number[];
  readonly edges: number[];
}

/** The shortest cycle through one edge that lies on any, if there is such an edge. */
export function someCycle(network: Network): Walk | undefined {
  const closing = edgeOnCycle(network);
  if (closing < 0) return undefined;
  const { from, to } = network;
  const entries = entryEdges(network, to[closing], closing);
  const nodes = [from[closing]];
  const edges = [closing];
  for (let node = from[closing]; node !== to[closing];) {
    const edge = entries[node];
    node = from[edge] + to[edge] - node;
    nodes.push(node);
    edges.push(edge);
  }
  return fromFirstNode({ nodes: nodes.reverse(), edges: edges.reverse() });
}

function edgeOnCycle(network: Network): number {
  const { from, to } = network;
  if (network.directed) {
    const { groups } = strongComponents(network);
    return from.findIndex((tail, edge) => groups[tail] === groups[to[edge]]);
  }
  const trees = new DisjointSets(network.nodeCount);
  return from.findIndex((tail, edge) => !trees.join(tail, to[edge]));
}

/** The edge by which a breadth-first search that avoids one edge first enters each node. */
function entryEdges(network: Network, root: number, avoided: number): Int32Array {
  const { nodeCount, offsets, neighbors, edges } = adjacencyOf(network, "out");
  const entries = new Int32Array(nodeCount).fill(-1);
  entries[root] = avoided;
  const queue = [root];
  for (const node of queue) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      if (entries[neighbors[at]] >= 0 || edges[at] === avoided) continue;
      entries[neighbors[at]] = edges[at];
      queue.push(neighbors[at]);
    }
  }
  return entries;
}

/** The same cycle, from the node that comes first in table order. */
export function fromFirstNode({ nodes, edges }: Walk): Walk {
  const start = nodes.indexOf(nodes.reduce((a, b) => Math.min(a, b)));
  const rotated = (list: number[]): number[] => list.slice(start).concat(list.slice(0, start));
  return start === 0 ? { nodes, edges } : { nodes: rotated(nodes), edges: rotated(edges) };
}
