import { reachedFrom, stepping } from "../../selections/neighborhood.js";
import {
  combineSelection,
  complementSelection,
  selectedSlots,
  selectionOf,
  type SetOp,
  setOp,
} from "../../selections/selection.js";
import { edgesTouching } from "../../src/record/edit.js";
import { idOf } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import { degrees, storedDirections } from "../../src/record/network.js";
import { Selection, tableOf } from "../../src/record/record.js";
import { anything, predicate, readOptions, stepLimit } from "../../src/support/options.js";
import type { NoPromise } from "../../src/table/data-frame.js";
import type { TableKind } from "../../src/table/table.js";
import type { Row } from "../../src/table/values.js";
import {
  conditionAndOptions,
  type EdgeEnds,
  edgeSlotsFrom,
  idsFrom,
  newestIds,
  slotsFrom,
  slotsMeeting,
} from "../graph/arguments.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { allByDefault, type AllDirectionOptions } from "../graph/measure-options.js";
import type {
  EdgeCondition,
  Edges,
  NodeCondition,
  NodeName,
  Nodes,
  Selected,
  SelectedRow,
  Selecting,
} from "../graph/types.js";

export interface SelectOptions {
  /** How the choice meets the current selection: `"union"` by default. */
  setOp?: SetOp;
}

const SELECT_OPTIONS = { setOp };

function select<Next>(
  graph: Graph,
  verb: string,
  kind: TableKind,
  ids: readonly number[],
  options: unknown,
): Next {
  const read = readOptions(options, SELECT_OPTIONS);
  return commit(graph, verb, {
    selection: combineSelection(recordOf(graph), kind, ids, read.setOp),
  });
}

export interface SelectNodesOptions extends SelectOptions {
  /** Chooses among these nodes only. */
  nodes?: Nodes;
}

/**
 * Selects the nodes that meet a condition, or all.
 * @example graph.selectNodes((node) => node.age > 32)
 */
export function selectNodes<G extends Graph, Result = unknown>(
  this: G,
  conditions?: NodeCondition<G, Result> | SelectNodesOptions,
  options?: SelectNodesOptions,
): Selected<G, "nodes"> {
  const [holds, given] = conditionAndOptions(conditions, options);
  const { nodes: among, ...rest } = readOptions(given, { setOp, nodes: anything });
  const { nodes } = recordOf(this);
  const slots = slotsMeeting(
    nodes,
    holds,
    among === undefined ? among : slotsFrom(this, "node", among),
  );
  return select(this, "selectNodes", "node", nodes.ids(slots), rest);
}

/**
 * Selects nodes by ID or by label.
 * @example graph.selectNodesById(["Ada", 3])
 */
export function selectNodesById<G extends Graph>(
  this: G,
  nodes: Nodes<G>,
  options?: SelectOptions,
): Selected<G, "nodes"> {
  return select(this, "selectNodesById", "node", idsFrom(this, "node", nodes), options);
}

/** A node's total degree, in-degree and out-degree. */
export interface Degrees {
  deg: number;
  indeg: number;
  outdeg: number;
}

/**
 * Selects the nodes whose degrees meet a condition.
 * @example graph.selectNodesByDegree(({ outdeg }) => outdeg > 1)
 */
export function selectNodesByDegree<G extends Graph, Result = unknown>(
  this: G,
  conditions: (degrees: Degrees) => NoPromise<Result>,
  options?: SelectOptions,
): Selected<G, "nodes"> {
  const holds = predicate<Degrees>(conditions, "the condition");
  const record = recordOf(this);
  const stored = storedDirections(networkOf(record));
  const [indeg, outdeg] = [degrees(stored, "in"), degrees(stored, "out")];
  const ids = record.nodes
    .ids()
    .filter((_, at) =>
      holds({ deg: indeg[at] + outdeg[at], indeg: indeg[at], outdeg: outdeg[at] }),
    );
  return select(this, "selectNodesByDegree", "node", ids, options);
}

export interface SelectNeighborhoodOptions extends SelectOptions, AllDirectionOptions {}

/**
 * Selects a node and those within `distance` edges of it, by default direction aside.
 * @example graph.selectNodesInNeighborhood("Ed", 2, { direction: "out" })
 */
export function selectNodesInNeighborhood<G extends Graph>(
  this: G,
  node: NodeName,
  distance: number,
  options?: SelectNeighborhoodOptions,
): Selected<G, "nodes"> {
  const record = recordOf(this);
  const { direction, ...rest } = readOptions(options, { setOp, direction: allByDefault });
  const start = [idOf(record.nodes, node)];
  const near = reachedFrom(start, stepLimit(distance, "distance"), stepping(record, direction));
  return select(this, "selectNodesInNeighborhood", "node", start.concat(near), rest);
}

export interface SelectEdgesOptions extends SelectOptions, EdgeEnds {
  /** Chooses among these edges only. */
  edges?: Edges;
}

/**
 * Selects the edges that meet a condition, or all.
 * @example graph.selectEdges((edge) => edge.hours > 2, { from: ["Ada", "Cy"] })
 */
export function selectEdges<G extends Graph, Result = unknown>(
  this: G,
  conditions?: EdgeCondition<G, Result> | SelectEdgesOptions,
  options?: SelectEdgesOptions,
): Selected<G, "edges"> {
  const [holds, given] = conditionAndOptions(conditions, options);
  const read = readOptions(given, { setOp, from: anything, to: anything, edges: anything });
  const { edges } = recordOf(this);
  const slots = slotsMeeting(edges, holds, edgeSlotsFrom(this, read));
  return select(this, "selectEdges", "edge", edges.ids(slots), { setOp: read.setOp });
}

/**
 * Selects edges by ID.
 * @example graph.selectEdgesByEdgeId([1, 2])
 */
export function selectEdgesByEdgeId<G extends Graph>(
  this: G,
  edges: Edges<G>,
  options?: SelectOptions,
): Selected<G, "edges"> {
  return select(this, "selectEdgesByEdgeId", "edge", idsFrom(this, "edge", edges), options);
}

/**
 * Selects the edges that touch any of some nodes.
 * @example graph.selectEdgesByNodeId("Ada")
 */
export function selectEdgesByNodeId<G extends Graph>(
  this: G,
  nodes: Nodes<G>,
  options?: SelectOptions,
): Selected<G, "edges"> {
  const record = recordOf(this);
  const slots = edgesTouching(record, idsFrom(this, "node", nodes)).sort((a, b) => a - b);
  return select(this, "selectEdgesByNodeId", "edge", record.edges.ids(slots), options);
}

/**
 * Selects just the nodes that were added last.
 * @example graph.addPath(3).selectLastNodesCreated()
 */
export function selectLastNodesCreated<G extends Graph>(this: G): Selected<G, "nodes"> {
  const selection = new Selection("node", newestIds(recordOf(this).nodes));
  return commit(this, "selectLastNodesCreated", { selection });
}

/**
 * Selects just the edges that were added last.
 * @example graph.addEdge("Ed", "Ada").selectLastEdgesCreated()
 */
export function selectLastEdgesCreated<G extends Graph>(this: G): Selected<G, "edges"> {
  const selection = new Selection("edge", newestIds(recordOf(this).edges));
  return commit(this, "selectLastEdgesCreated", { selection });
}

function deselect<Next>(graph: Graph, verb: string, kind: TableKind, names: unknown): Next {
  const ids = idsFrom(graph, kind, names);
  if (recordOf(graph).selection?.kind !== kind) return commit(graph, verb, {});
  return select(graph, verb, kind, ids, { setOp: "difference" });
}

/**
 * Takes nodes out of the selection.
 * @example graph.selectNodes().deselectNodes("Ada")
 */
export function deselectNodes<G extends Graph>(this: Selecting<G, "nodes">, nodes: Nodes<G>): G {
  return deselect(this, "deselectNodes", "node", nodes);
}

/**
 * Takes edges out of the selection.
 * @example graph.selectEdges().deselectEdges([1, 2])
 */
export function deselectEdges<G extends Graph>(this: Selecting<G, "edges">, edges: Edges<G>): G {
  return deselect(this, "deselectEdges", "edge", edges);
}

/**
 * Keeps only those of the selected nodes or edges that meet a condition.
 * @example graph.selectNodesById("Cy").travOut().filterSelection((node) => node.age > 34)
 */
export function filterSelection<G extends Graph, Result = unknown>(
  this: Selecting<G, "nodes" | "edges">,
  conditions: (row: SelectedRow<G>) => NoPromise<Result>,
): G {
  const holds = predicate<Row>(conditions, "the condition");
  const record = recordOf(this);
  const { kind } = selectionOf(record);
  const table = tableOf(record, kind);
  const ids = table.ids(slotsMeeting(table, holds, selectedSlots(record, kind)));
  return commit(this, "filterSelection", { selection: new Selection(kind, ids) });
}

/**
 * Selects the nodes or edges that are not selected, in place of those that are.
 * @example graph.selectNodesById("Ada").invertSelection()
 */
export function invertSelection<G extends Graph>(this: Selecting<G, "nodes" | "edges">): G {
  return commit(this, "invertSelection", { selection: complementSelection(recordOf(this)) });
}

/**
 * Forgets the current selection.
 * @example graph.selectNodes().clearSelection()
 */
export function clearSelection<G extends Graph>(this: G): Selected<G, "none"> {
  return commit(this, "clearSelection", { selection: undefined });
}

/**
 * The selected IDs, in the order in which they were selected and in which `…Ws` verbs go.
 * @example graph.selectNodes((node) => node.team === "red").getSelection()
 */
export function getSelection(this: Graph): number[] {
  return recordOf(this).selection?.ids.slice() ?? [];
}

/**
 * What is selected, if anything is.
 * @example graph.selectEdges().getSelectionKind()
 */
export function getSelectionKind(this: Graph): "nodes" | "edges" | undefined {
  const { selection } = recordOf(this);
  return selection && `${selection.kind}s`;
}
