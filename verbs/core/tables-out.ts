import { DataFrame } from "../../src/table/data-frame.js";
import { recordOf } from "../commit.js";
import type { Graph } from "../graph.js";
import type { StoredEdge, StoredNode } from "../types.js";

/** The node table: `id`, `type`, `label` and the attributes.
 * @example graph.getNodeDf() */
export function getNodeDf<G extends Graph>(this: G): DataFrame<StoredNode<G>> {
  return new DataFrame(recordOf(this).nodes.toPlain());
}

/** The edge table: `id`, `from`, `to`, `rel` and the attributes.
 * @example graph.getEdgeDf() */
export function getEdgeDf<G extends Graph>(this: G): DataFrame<StoredEdge<G>> {
  return new DataFrame(recordOf(this).edges.toPlain());
}
export function countNodes(this: Graph): number {
  return recordOf(this).nodes.size;
}
export function countEdges(this: Graph): number {
  return recordOf(this).edges.size;
}
export function isGraphDirected(this: Graph): boolean {
  return recordOf(this).directed;
}
export function getSelection(this: Graph): number[] {
  return [...(recordOf(this).selection?.ids ?? [])];
}
