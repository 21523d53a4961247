import { nodeNames, slotsAt } from "../../src/record/lookup.js";
import type { GraphRecord } from "../../src/record/record.js";

/** A way through a graph. A cycle lists each node once, so its last edge leads to its first node. */
export interface Path {
  /** The IDs of the nodes, in order. */
  nodes: number[];
  /** The label of each node, or else its ID as text. */
  labels: string[];
  /** The IDs of the edges that are taken. */
  edges: number[];
  /** The sum of the edges' weights, or else their number. */
  length: number;
}

/** The path through the nodes and along the edges at these positions. */
export function pathOf(
  record: GraphRecord,
  nodes: ArrayLike<number>,
  edges: ArrayLike<number>,
  length: number,
): Path {
  return pathOfSlots(record, slotsAt(record.nodes, nodes), slotsAt(record.edges, edges), length);
}

/** Like {@link pathOf}, from slots. */
export function pathOfSlots(
  record: GraphRecord,
  nodes: ArrayLike<number>,
  edges: ArrayLike<number>,
  length: number,
): Path {
  const labels = nodeNames(record.nodes, nodes);
  return { nodes: record.nodes.ids(nodes), labels, edges: record.edges.ids(edges), length };
}
