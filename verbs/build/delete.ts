import { distinct, selectedSlots, selectionOf } from "../../selections/selection.js";
import { edgesTouching, removeNodes } from "../../src/record/edit.js";
import { edgesBetween } from "../../src/record/incidence.js";
import { idOf } from "../../src/record/lookup.js";
import { GraphError } from "../../src/support/errors.js";
import { show } from "../../src/support/messages.js";
import { anything, readOptions } from "../../src/support/options.js";
import { slotsFrom } from "../graph/arguments.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { Edges, NodeName, Nodes, Selecting } from "../graph/types.js";

/**
 * Deletes a node, or several, with their edges. Their IDs are never given out again.
 * @example graph.deleteNode("Bo")
 */
export function deleteNode<G extends Graph>(this: G, node: Nodes<G>): G {
  const slots = distinct(slotsFrom(this, "node", node));
  return commit(this, "deleteNode", removeNodes(recordOf(this), slots));
}

/** An edge's ID, or its ends. */
export type DeleteEdgeOptions = { id: Edges } | { from: NodeName; to: NodeName };

/**
 * Deletes an edge by its ID, or every edge from one node to another.
 * @example graph.deleteEdge({ from: "Ada", to: "Bo" })
 */
export function deleteEdge<G extends Graph>(this: G, edge: DeleteEdgeOptions): G {
  const { id, from, to } = readOptions(edge, { id: anything, from: anything, to: anything });
  if ((id === undefined) === (from === undefined && to === undefined)) {
    throw new GraphError("invalidArgument", "which edge is meant? Give either id, or from and to.");
  }
  const slots = id === undefined ? slotsBetween(this, from, to) : slotsFrom(this, "edge", id);
  return commit(this, "deleteEdge", { edges: recordOf(this).edges.delete(distinct(slots)) });
}

function slotsBetween(graph: Graph, from: unknown, to: unknown): number[] {
  const record = recordOf(graph);
  const slots = edgesBetween(record, idOf(record.nodes, from), idOf(record.nodes, to));
  if (slots.length > 0) return slots;
  const fault = `there is no edge from ${show(from)} to ${show(to)}`;
  throw new GraphError("unknownEdge", `${fault}. Ask isEdgePresent first.`);
}

/**
 * Deletes the selected nodes with their edges, and leaves the selection empty.
 * @example graph.selectNodes((node) => node.age < 30).deleteNodesWs()
 */
export function deleteNodesWs<G extends Graph>(this: Selecting<G, "nodes">): G {
  const record = recordOf(this);
  return commit(this, "deleteNodesWs", removeNodes(record, selectedSlots(record, "node")));
}

/**
 * Deletes the selected edges, and leaves the selection empty.
 * @example graph.selectEdges((edge) => edge.hours < 2).deleteEdgesWs()
 */
export function deleteEdgesWs<G extends Graph>(this: Selecting<G, "edges">): G {
  const record = recordOf(this);
  const edges = record.edges.delete(selectedSlots(record, "edge"));
  return commit(this, "deleteEdgesWs", { edges });
}

/**
 * Deletes the loops at the selected nodes.
 * @example graph.addEdge("Bo", "Bo").selectNodes().deleteLoopEdgesWs()
 */
export function deleteLoopEdgesWs<G extends Graph>(this: Selecting<G, "nodes">): G {
  const record = recordOf(this);
  const loops = selectionOf(record, "node").ids.flatMap((id) => edgesBetween(record, id, id));
  return commit(this, "deleteLoopEdgesWs", { edges: record.edges.delete(loops) });
}

/**
 * Deletes every edge that touches a selected node.
 * @example graph.selectNodesById("Ada").fullyDisconnectNodesWs()
 */
export function fullyDisconnectNodesWs<G extends Graph>(this: Selecting<G, "nodes">): G {
  const record = recordOf(this);
  const edges = record.edges.delete(edgesTouching(record, selectionOf(record, "node").ids));
  return commit(this, "fullyDisconnectNodesWs", { edges });
}
