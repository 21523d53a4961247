import { selectedSlots } from "../../selections/selection.js";
import { anything, readOptions } from "../../src/support/options.js";
import { type EdgeEnds, edgeSlotsFrom } from "../graph/arguments.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type {
  AnyPerRow,
  CellOf,
  CellsOf,
  EdgeAttr,
  EdgeRow,
  Grown,
  NodeAttr,
  NodeRow,
  Nodes,
  Rewritten,
  Selecting,
  StoredEdge,
  StoredNode,
} from "../graph/types.js";
import {
  edit,
  editSelected,
  mutating,
  optionalSlots,
  setting,
  skipMissing,
  valuesAt,
  warnOfNoEdge,
} from "./edits.js";

export interface SomeNodes {
  /** Only these nodes, in this order. */
  nodes?: Nodes;
}

export interface SkipMissingOptions<Skip extends boolean = boolean> {
  /** Leaves out the missing values. False by default. */
  skipMissing?: Skip;
}

type Values<Value, Skip> = ([Skip] extends [true] ? Exclude<Value, undefined> : Value)[];

const NODE_CHOICE = { nodes: anything };
const EDGE_CHOICE = { from: anything, to: anything };

/**
 * The values of a node attribute, in table order.
 * @example graph.getNodeAttrs("age", { nodes: ["Ada", "Bo"] })
 */
export function getNodeAttrs<
  G extends Graph,
  Name extends NodeAttr<G>,
  Skip extends boolean = false,
>(
  this: G,
  nodeAttr: Name,
  options?: SomeNodes & SkipMissingOptions<Skip>,
): Values<StoredNode<G>[Name], Skip> {
  const read = readOptions(options, { ...NODE_CHOICE, skipMissing });
  return valuesAt(
    recordOf(this).nodes,
    nodeAttr,
    optionalSlots(this, "node", read.nodes),
    read.skipMissing,
  );
}

/**
 * The values of an edge attribute, in table order.
 * @example graph.getEdgeAttrs("hours", { from: "Cy" })
 */
export function getEdgeAttrs<
  G extends Graph,
  Name extends EdgeAttr<G>,
  Skip extends boolean = false,
>(
  this: G,
  edgeAttr: Name,
  options?: EdgeEnds & SkipMissingOptions<Skip>,
): Values<StoredEdge<G>[Name], Skip> {
  const read = readOptions(options, { ...EDGE_CHOICE, skipMissing });
  return valuesAt(recordOf(this).edges, edgeAttr, edgeSlotsFrom(this, read), read.skipMissing);
}

/**
 * The values of an attribute at the selected nodes.
 * @example graph.selectNodesById(["Ada", "Bo"]).getNodeAttrsWs("age", { skipMissing: true })
 */
export function getNodeAttrsWs<
  G extends Graph,
  Name extends NodeAttr<G>,
  Skip extends boolean = false,
>(
  this: Selecting<G, "nodes">,
  nodeAttr: Name,
  options?: SkipMissingOptions<Skip>,
): Values<StoredNode<G>[Name], Skip> {
  const record = recordOf(this);
  const read = readOptions(options, { skipMissing });
  return valuesAt(record.nodes, nodeAttr, selectedSlots(record, "node"), read.skipMissing);
}

/**
 * The values of an attribute at the selected edges.
 * @example graph.selectEdgesByEdgeId([1, 2]).getEdgeAttrsWs("hours", { skipMissing: true })
 */
export function getEdgeAttrsWs<
  G extends Graph,
  Name extends EdgeAttr<G>,
  Skip extends boolean = false,
>(
  this: Selecting<G, "edges">,
  edgeAttr: Name,
  options?: SkipMissingOptions<Skip>,
): Values<StoredEdge<G>[Name], Skip> {
  const record = recordOf(this);
  const read = readOptions(options, { skipMissing });
  return valuesAt(record.edges, edgeAttr, selectedSlots(record, "edge"), read.skipMissing);
}

/**
 * Sets a node attribute to one value, to a list with a value for each node, or by a function.
 * @example graph.setNodeAttrs("color", "tomato", { nodes: ["Ada", "Bo"] })
 */
export function setNodeAttrs<
  G extends Graph,
  Name extends string,
  Given extends AnyPerRow<NodeRow<G>>,
>(
  this: G,
  nodeAttr: Name,
  values: Given,
  options?: SomeNodes,
): Grown<G, Record<Name, CellOf<Given>>> {
  const read = readOptions(options, NODE_CHOICE);
  return edit(
    this,
    "setNodeAttrs",
    "node",
    setting(nodeAttr, values),
    optionalSlots(this, "node", read.nodes),
  );
}

/**
 * Sets an edge attribute to one value, to a list with a value for each edge, or by a function.
 * @example graph.setEdgeAttrs("color", "tomato", { from: "Cy" })
 */
export function setEdgeAttrs<
  G extends Graph,
  Name extends string,
  Given extends AnyPerRow<EdgeRow<G>>,
>(
  this: G,
  edgeAttr: Name,
  values: Given,
  options?: EdgeEnds,
): Grown<G, {}, Record<Name, CellOf<Given>>> {
  const read = readOptions(options, EDGE_CHOICE);
  const slots = edgeSlotsFrom(this, read);
  if (slots?.length === 0) warnOfNoEdge(this, "setEdgeAttrs", read);
  return edit(this, "setEdgeAttrs", "edge", setting(edgeAttr, values), slots);
}

/**
 * Sets an attribute of the selected nodes to one value, to a list of values, or by a function.
 * @example graph.selectNodesById(["Ada", "Bo"]).setNodeAttrsWs("color", ["red", "blue"])
 */
export function setNodeAttrsWs<
  G extends Graph,
  Name extends string,
  Given extends AnyPerRow<NodeRow<G>>,
>(
  this: Selecting<G, "nodes">,
  nodeAttr: Name,
  value: Given,
): Grown<G, Record<Name, CellOf<Given>>> {
  return editSelected(this, "setNodeAttrsWs", "node", setting(nodeAttr, value));
}

/**
 * Sets an attribute of the selected edges to one value, to a list of values, or by a function.
 * @example graph.selectEdgesByEdgeId([1, 2]).setEdgeAttrsWs("color", ["red", "blue"])
 */
export function setEdgeAttrsWs<
  G extends Graph,
  Name extends string,
  Given extends AnyPerRow<EdgeRow<G>>,
>(
  this: Selecting<G, "edges">,
  edgeAttr: Name,
  value: Given,
): Grown<G, {}, Record<Name, CellOf<Given>>> {
  return editSelected(this, "setEdgeAttrsWs", "edge", setting(edgeAttr, value));
}

/**
 * Computes node attributes from each node's row, one after another.
 * @example graph.mutateNodeAttrs({ twice: (node) => 2 * node.age })
 */
export function mutateNodeAttrs<
  G extends Graph,
  Given extends Record<string, AnyPerRow<NodeRow<G>>>,
>(this: G, columns: Given): Rewritten<G, CellsOf<Given>> {
  return edit(this, "mutateNodeAttrs", "node", mutating(columns));
}

/**
 * Computes edge attributes from each edge's row, one after another.
 * @example graph.mutateEdgeAttrs({ twice: (edge) => 2 * edge.hours })
 */
export function mutateEdgeAttrs<
  G extends Graph,
  Given extends Record<string, AnyPerRow<EdgeRow<G>>>,
>(this: G, columns: Given): Rewritten<G, {}, CellsOf<Given>> {
  return edit(this, "mutateEdgeAttrs", "edge", mutating(columns));
}

/**
 * Computes attributes of the selected nodes from their rows, one after another.
 * @example graph.selectNodesById(["Ada", "Bo"]).mutateNodeAttrsWs({ age: (node) => node.age + 1 })
 */
export function mutateNodeAttrsWs<
  G extends Graph,
  Given extends Record<string, AnyPerRow<NodeRow<G>>>,
>(this: Selecting<G, "nodes">, columns: Given): Grown<G, CellsOf<Given>> {
  return editSelected(this, "mutateNodeAttrsWs", "node", mutating(columns));
}

/**
 * Computes attributes of the selected edges from their rows, one after another.
 * @example graph.selectEdgesByEdgeId([1, 2]).mutateEdgeAttrsWs({ hours: (edge) => edge.hours + 1 })
 */
export function mutateEdgeAttrsWs<
  G extends Graph,
  Given extends Record<string, AnyPerRow<EdgeRow<G>>>,
>(this: Selecting<G, "edges">, columns: Given): Grown<G, {}, CellsOf<Given>> {
  return editSelected(this, "mutateEdgeAttrsWs", "edge", mutating(columns));
}
