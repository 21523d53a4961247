import { type ComponentMode, componentMode } from "../../src/algorithms/structure/components.js";
import { edgeWithinSide, twoColoring } from "../../src/algorithms/structure/two-coloring.js";
import { edgesBetween, endOf } from "../../src/record/incidence.js";
import { slotOf } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import type { GraphRecord } from "../../src/record/record.js";
import { GraphError } from "../../src/support/errors.js";
import { anything, invalid, optional, readOptions } from "../../src/support/options.js";
import type { Table } from "../../src/table/table.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { NodeName } from "../graph/types.js";
import { isConnected, isDag, isProperty, isSimple, isWeighted } from "./properties.js";

/**
 * Whether the graph has no nodes.
 * @example createGraph().isGraphEmpty()
 */
export function isGraphEmpty(this: Graph): boolean {
  return recordOf(this).nodes.size === 0;
}

/**
 * Whether the edges have a direction.
 * @example graph.isGraphDirected()
 */
export function isGraphDirected(this: Graph): boolean {
  return recordOf(this).directed;
}

/**
 * Whether the edges have no direction.
 * @example friends.isGraphUndirected()
 */
export function isGraphUndirected(this: Graph): boolean {
  return !recordOf(this).directed;
}

export interface IsGraphConnectedOptions {
  /** `"weak"`, the default, ignores direction; `"strong"` follows it. */
  mode?: ComponentMode;
}

/**
 * Whether the graph is one component. An empty graph is not.
 * @example graph.isGraphConnected({ mode: "strong" })
 */
export function isGraphConnected(this: Graph, options?: IsGraphConnectedOptions): boolean {
  const { mode } = readOptions(options, { mode: optional(componentMode, "weak") });
  return isConnected(recordOf(this), mode);
}

/**
 * Whether the graph is directed and has no cycle.
 * @example graph.isGraphDag()
 */
export function isGraphDag(this: Graph): boolean {
  return isDag(recordOf(this));
}

/**
 * Whether the graph is connected and has no cycle, direction aside. An empty graph is no tree.
 * @example createGraph().addStar(5).isGraphTree()
 */
export function isGraphTree(this: Graph): boolean {
  const record = recordOf(this);
  return record.edges.size === record.nodes.size - 1 && isConnected(record);
}

/**
 * Whether the nodes fall into two sides, with every edge between the two. Direction and `type` are
 * ignored.
 * @example createGraph().addCycle(6).isGraphBipartite()
 */
export function isGraphBipartite(this: Graph): boolean {
  const network = networkOf(recordOf(this));
  return edgeWithinSide(network, twoColoring(network)) < 0;
}

/**
 * Whether the graph has neither loops nor parallel edges.
 * @example graph.isGraphSimple()
 */
export function isGraphSimple(this: Graph): boolean {
  return isSimple(recordOf(this));
}

/**
 * Whether there are edges, and each has a number for `weight`.
 * @example graph.copyEdgeAttrs("hours", "weight").isGraphWeighted()
 */
export function isGraphWeighted(this: Graph): boolean {
  return isWeighted(recordOf(this));
}

/**
 * Whether there are nodes, each with a `type`, and each edge has a `rel`.
 * @example graph.isPropertyGraph()
 */
export function isPropertyGraph(this: Graph): boolean {
  return isProperty(recordOf(this));
}

function idsNamed(table: Table, name: unknown): number[] {
  if (typeof name === "number") return table.rows.slotOf(name) === undefined ? [] : [name];
  if (typeof name === "string" && table.kind === "node") {
    return table.ids(table.slotsWhere("label", name));
  }
  throw table.kind === "node"
    ? invalid("a node", "an ID or a label", name)
    : invalid("edge", "an ID", name);
}

/**
 * Whether some node has this ID or label.
 * @example graph.isNodePresent("Zed")
 */
export function isNodePresent(this: Graph, node: NodeName): boolean {
  return idsNamed(recordOf(this).nodes, node).length > 0;
}

/** An edge's ID, or its ends. */
export type IsEdgePresentOptions = { edge: number } | { from: NodeName; to: NodeName };

/**
 * Whether some edge has this ID, or these ends.
 * @example graph.isEdgePresent({ from: "Ada", to: "Bo" })
 */
export function isEdgePresent(this: Graph, options: IsEdgePresentOptions): boolean {
  const record = recordOf(this);
  const { edge, from, to } = readOptions(options, { edge: anything, from: anything, to: anything });
  if ((edge === undefined) === (from === undefined && to === undefined)) {
    throw new GraphError(
      "invalidArgument",
      "which edge is meant? Give either edge, or from and to.",
    );
  }
  if (edge !== undefined) return idsNamed(record.edges, edge).length > 0;
  const targets = idsNamed(record.nodes, to);
  return idsNamed(record.nodes, from).some((source) =>
    targets.some((target) => edgesBetween(record, source, target).length > 0),
  );
}

function endsOf(record: GraphRecord, edge: number): [number, number] {
  const slot = slotOf(record.edges, edge);
  return [endOf(record, "from", slot), endOf(record, "to", slot)];
}

/**
 * Whether an edge joins a node to itself.
 * @example graph.isEdgeLoop(1)
 */
export function isEdgeLoop(this: Graph, edge: number): boolean {
  const [from, to] = endsOf(recordOf(this), edge);
  return from === to;
}

/**
 * Whether another edge has the same ends.
 * @example graph.isEdgeMultiple(1)
 */
export function isEdgeMultiple(this: Graph, edge: number): boolean {
  const record = recordOf(this);
  return edgesBetween(record, ...endsOf(record, edge)).length > 1;
}

/**
 * Whether an edge leads back the other way, as a loop or an undirected edge always does.
 * @example graph.isEdgeMutual(1)
 */
export function isEdgeMutual(this: Graph, edge: number): boolean {
  const record = recordOf(this);
  const [from, to] = endsOf(record, edge);
  return edgesBetween(record, to, from).length > 0;
}
