import { dyadCensus } from "../../src/algorithms/structure/dyads.js";
import { parallelGroups } from "../../src/algorithms/structure/parallel-edges.js";
import { networkOf } from "../../src/record/network-cache.js";
import { degrees } from "../../src/record/network.js";
import type { Table } from "../../src/table/table.js";
import { type Condition, slotsMeeting, soleCondition } from "../graph/arguments.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { EdgeCondition, NodeCondition } from "../graph/types.js";

function countRows(table: Table, holds: Condition | undefined): number {
  return holds ? slotsMeeting(table, holds).length : table.size;
}

/**
 * The number of nodes that meet a condition, or of all.
 * @example graph.countNodes((node) => node.age > 32)
 */
export function countNodes<G extends Graph, Result = unknown>(
  this: G,
  conditions?: NodeCondition<G, Result>,
): number {
  return countRows(recordOf(this).nodes, soleCondition("countNodes", conditions));
}

/**
 * The number of edges that meet a condition, or of all.
 * @example graph.countEdges()
 */
export function countEdges<G extends Graph, Result = unknown>(
  this: G,
  conditions?: EdgeCondition<G, Result>,
): number {
  return countRows(recordOf(this).edges, soleCondition("countEdges", conditions));
}

/**
 * The number of edges that join a node to itself.
 * @example graph.countLoopEdges()
 */
export function countLoopEdges(this: Graph): number {
  const { from, to } = networkOf(recordOf(this));
  return from.filter((node, edge) => node === to[edge]).length;
}

/**
 * The number of nodes without any edge.
 * @example graph.addNode().countUnconnectedNodes()
 */
export function countUnconnectedNodes(this: Graph): number {
  return degrees(networkOf(recordOf(this)), "all").filter((degree) => degree === 0).length;
}

/**
 * The number of pairs of nodes that are joined both ways, or by an undirected edge.
 * @example graph.countMutualNodePairs()
 */
export function countMutualNodePairs(this: Graph): number {
  return dyadCensus(networkOf(recordOf(this))).mutual;
}

/**
 * The number of pairs of nodes that are joined one way only.
 * @example graph.countAsymmetricNodePairs()
 */
export function countAsymmetricNodePairs(this: Graph): number {
  return dyadCensus(networkOf(recordOf(this))).asymmetric;
}

/**
 * The number of pairs of nodes with no edge between them.
 * @example graph.countUnconnectedNodePairs()
 */
export function countUnconnectedNodePairs(this: Graph): number {
  return dyadCensus(networkOf(recordOf(this))).null;
}

/**
 * The number of edges that repeat an earlier edge's ends.
 * @example graph.addEdge("Ada", "Bo").getMultiedgeCount()
 */
export function getMultiedgeCount(this: Graph): number {
  const network = networkOf(recordOf(this));
  return network.from.length - parallelGroups(network).length;
}

/**
 * The number of pairs of ends that have more than one edge.
 * @example graph.addEdge("Ada", "Bo").getEdgeCountWMultiedge()
 */
export function getEdgeCountWMultiedge(this: Graph): number {
  return parallelGroups(networkOf(recordOf(this))).filter((edges) => edges.length > 1).length;
}
