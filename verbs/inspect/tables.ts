import { selectedSlots } from "../../selections/selection.js";
import { nodeNames } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import { oneOf, optional, readOptions } from "../../src/support/options.js";
import { DataFrame, frameOf } from "../../src/table/data-frame.js";
import { conditionAndOptions, newestIds, slotsMeeting, soleCondition } from "../graph/arguments.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type {
  EdgeCondition,
  NodeCondition,
  Selecting,
  StoredEdge,
  StoredNode,
} from "../graph/types.js";

/**
 * The node table: `id`, `type`, `label` and the attributes.
 * @example graph.getNodeDf()
 */
export function getNodeDf<G extends Graph>(this: G): DataFrame<StoredNode<G>> {
  return new DataFrame(recordOf(this).nodes.toPlain());
}

/**
 * The edge table: `id`, `from`, `to`, `rel` and the attributes.
 * @example graph.getEdgeDf()
 */
export function getEdgeDf<G extends Graph>(this: G): DataFrame<StoredEdge<G>> {
  return new DataFrame(recordOf(this).edges.toPlain());
}

/**
 * The rows of the selected nodes.
 * @example graph.selectNodes((node) => node.age > 40).getNodeDfWs()
 */
export function getNodeDfWs<G extends Graph>(
  this: Selecting<G, "nodes">,
): DataFrame<StoredNode<G>> {
  const record = recordOf(this);
  return new DataFrame(record.nodes.toPlain(selectedSlots(record, "node")));
}

/**
 * The rows of the selected edges.
 * @example graph.selectEdges({ from: "Cy" }).getEdgeDfWs()
 */
export function getEdgeDfWs<G extends Graph>(
  this: Selecting<G, "edges">,
): DataFrame<StoredEdge<G>> {
  const record = recordOf(this);
  return new DataFrame(record.edges.toPlain(selectedSlots(record, "edge")));
}

/**
 * The IDs of the nodes that meet a condition, or of all.
 * @example graph.getNodeIds((node) => node.team === "blue")
 */
export function getNodeIds<G extends Graph, Result = unknown>(
  this: G,
  conditions?: NodeCondition<G, Result>,
): number[] {
  const { nodes } = recordOf(this);
  return nodes.ids(slotsMeeting(nodes, soleCondition("getNodeIds", conditions)));
}

/**
 * The IDs of the edges that meet a condition, or of all.
 * @example graph.getEdgeIds((edge) => edge.hours > 2)
 */
export function getEdgeIds<G extends Graph, Result = unknown>(
  this: G,
  conditions?: EdgeCondition<G, Result>,
): number[] {
  const { edges } = recordOf(this);
  return edges.ids(slotsMeeting(edges, soleCondition("getEdgeIds", conditions)));
}

/**
 * The IDs of the nodes that were added last.
 * @example graph.addPath(3).getLastNodesCreated()
 */
export function getLastNodesCreated(this: Graph): number[] {
  return newestIds(recordOf(this).nodes);
}

/**
 * The IDs of the edges that were added last.
 * @example graph.addPath(3).getLastEdgesCreated()
 */
export function getLastEdgesCreated(this: Graph): number[] {
  return newestIds(recordOf(this).edges);
}

interface EdgeForms<End> {
  vector: string[];
  df: DataFrame<{ from: End; to: End }>;
  list: [from: End[], to: End[]];
}

export interface GetEdgesOptions<Form = "vector" | "df" | "list", Ends = "id" | "label"> {
  /**
   * Texts such as `"1->2"` (`"vector"`, the default), a frame (`"df"`), or two lists (`"list"`).
   */
  returnType?: Form;
  /** Names the ends by `"id"`, the default, or by `"label"`. */
  returnValues?: Ends;
}

/**
 * The ends of the edges that meet a condition, or of all.
 * @example graph.getEdges((edge) => edge.hours > 3, { returnValues: "label" })
 */
export function getEdges<
  G extends Graph,
  Form extends "vector" | "df" | "list" = "vector",
  Ends extends "id" | "label" = "id",
  Result = unknown,
>(
  this: G,
  conditions?: EdgeCondition<G, Result> | GetEdgesOptions<Form, Ends>,
  options?: GetEdgesOptions<Form, Ends>,
): EdgeForms<Ends extends "label" ? string : number>[Form] {
  const record = recordOf(this);
  const [holds, given] = conditionAndOptions(conditions, options);
  const { returnType, returnValues } = readOptions(given, {
    returnType: optional(oneOf(["vector", "df", "list"]), "vector"),
    returnValues: optional(oneOf(["id", "label"]), "id"),
  });
  const names = returnValues === "id" ? record.nodes.ids() : nodeNames(record.nodes);
  const edges = slotsMeeting(record.edges, holds).map((slot) => record.edges.rows.positionOf(slot));
  const network = networkOf(record);
  const [from, to] = [network.from, network.to].map((ends) =>
    edges.map((edge) => names[ends[edge]]),
  );
  const forms = {
    vector: () => from.map((name, at) => `${name}->${to[at]}`),
    df: () => frameOf({ from, to }),
    list: () => [from, to],
  };
  return forms[returnType]() as never;
}
