import { appendRows, type Tables } from "../../src/record/edit.js";
import { edgesBetween } from "../../src/record/incidence.js";
import { findSlot } from "../../src/record/lookup.js";
import { readOptions } from "../../src/support/options.js";
import type { Table } from "../../src/table/table.js";
import type { Row } from "../../src/table/values.js";
import { mutating } from "../attributes/edits.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import {
  type Adding,
  EDGE_OPTIONS,
  type NewEdgeOptions,
  newEdges,
  type NewNodeOptions,
  newNodes,
  NODE_OPTIONS,
  type WithAdded,
} from "../graph/new-rows.js";
import type { AnyPerRow, NodeName, StoredEdge, StoredNode } from "../graph/types.js";

export interface MergeNodeOptions<R = Row> extends Omit<NewNodeOptions, "label" | "nodeData"> {
  /** Any other attributes. A function gets the node as it is, with values missing if it is new. */
  nodeData?: object | Record<string, AnyPerRow<R>>;
}

export interface MergeEdgeOptions<R = Row> extends Omit<NewEdgeOptions, "edgeData"> {
  /** Any other attributes. A function gets the edge as it is, with values missing if it is new. */
  edgeData?: object | Record<string, AnyPerRow<R>>;
}

const { label: _, ...MERGE_NODE_OPTIONS } = NODE_OPTIONS;

/**
 * Adds a node with this label, or else sets these attributes on the node that has it. An ID must
 * be that of a node.
 * @example graph.mergeNode("Ada", { nodeData: { age: 37 } }).mergeNode("Gus", { type: "guest" })
 */
export function mergeNode<G extends Graph, Options extends MergeNodeOptions<StoredNode<G>> = {}>(
  this: G,
  label: NodeName,
  options?: Adding<Options, MergeNodeOptions<StoredNode<G>>>,
): WithAdded<G, Options> {
  const record = recordOf(this);
  const { type, nodeAes, nodeData } = readOptions(options, MERGE_NODE_OPTIONS);
  const slot = findSlot(record.nodes, label);
  const nodes =
    slot === undefined
      ? appendRows(record, newNodes(record, 1, { type, label, nodeAes, nodeData })).nodes
      : updated(record.nodes, [slot], [type === undefined ? type : { type }, nodeAes, nodeData]);
  return commit(this, "mergeNode", { nodes });
}

/**
 * Adds an edge, or else sets these attributes on every edge from one node to the other. An end
 * whose label is new is added too.
 * @example graph.mergeEdge("Ada", "Gus", { edgeData: { hours: (edge) => (edge.hours ?? 0) + 1 } })
 */
export function mergeEdge<G extends Graph, Options extends MergeEdgeOptions<StoredEdge<G>> = {}>(
  this: G,
  from: NodeName,
  to: NodeName,
  options?: Adding<Options, MergeEdgeOptions<StoredEdge<G>>>,
): WithAdded<G, Options> {
  const record = recordOf(this);
  const read = readOptions(options, EDGE_OPTIONS);
  const [withSource, source] = withNode(record, from);
  const [tables, target] = withNode(withSource, to);
  const slots = tables === record ? edgesBetween(record, source, target) : [];
  const { rel, edgeAes, edgeData } = read;
  const edges =
    slots.length === 0
      ? appendRows(tables, undefined, newEdges(tables, [source], [target], read)).edges
      : updated(tables.edges, slots, [rel === undefined ? rel : { rel }, edgeAes, edgeData]);
  return commit(this, "mergeEdge", { nodes: tables.nodes, edges });
}

/** The tables with a node of this name in them, and its ID. */
function withNode(tables: Tables, label: NodeName): [Tables, number] {
  const { rows } = tables.nodes;
  const slot = findSlot(tables.nodes, label);
  if (slot !== undefined) return [tables, rows.idAt(slot)];
  return [appendRows(tables, newNodes(tables, 1, { label })), rows.nextId];
}

function updated(table: Table, slots: number[], groups: (Row | undefined)[]): Table {
  return groups.reduce(
    (current, given) => (given ? mutating(given)(current, slots) : current),
    table,
  );
}
