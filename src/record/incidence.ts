// Questions about single nodes. They go through the indexes of `from` and `to`, which outlive
// added and deleted edges, so they cost the node's degree even while the graph is changing.
import { sum } from "../numeric/vectors.js";
import type { Direction } from "./network.js";
import type { GraphRecord } from "./record.js";

/** The node ID at one end of the edge in a slot. */
export function endOf(record: GraphRecord, end: "from" | "to", slot: number): number {
  return record.edges.column(end).get(slot) as number;
}

/** The slots of a node's edges, in table order. Without direction, every edge is in and out. */
export function incidentEdges(record: GraphRecord, node: number, direction: Direction): number[] {
  return storedEdges(record, node, record.directed ? direction : "all");
}

/** Like {@link incidentEdges}, but an undirected edge too leaves its `from` and enters its `to`. */
export function storedEdges(record: GraphRecord, node: number, direction: Direction): number[] {
  const { edges } = record;
  if (direction !== "all") return edges.slotsWhere(direction === "out" ? "from" : "to", node);
  const entering = edges
    .slotsWhere("to", node)
    .filter((slot) => endOf(record, "from", slot) !== node);
  return edges
    .slotsWhere("from", node)
    .concat(entering)
    .sort((a, b) => a - b);
}

/** The number of edge ends at a node. A loop has two. */
export function degreeOf(record: GraphRecord, node: number, direction: Direction): number {
  const way = record.directed ? direction : "all";
  const count = (end: "from" | "to"): number => record.edges.slotsWhere(end, node).length;
  return (way === "in" ? 0 : count("from")) + (way === "out" ? 0 : count("to"));
}

export function otherEnd(record: GraphRecord, slot: number, node: number): number {
  const from = endOf(record, "from", slot);
  return from === node ? endOf(record, "to", slot) : from;
}

/** The IDs at the far ends of a node's edges, once for each edge. */
export function neighborsOf(record: GraphRecord, node: number, direction: Direction): number[] {
  return incidentEdges(record, node, direction).map((slot) => otherEnd(record, slot, node));
}

/** The slots of the edges from one node to another, or either way in an undirected graph. */
export function edgesBetween({ directed, edges }: GraphRecord, from: number, to: number): number[] {
  const forward = edges.slotsBetween(from, to);
  if (directed || from === to) return forward;
  return forward.concat(edges.slotsBetween(to, from)).sort((a, b) => a - b);
}

/**
 * The slots of some edges, among which are all that run from one of `from` to one of `to`. They are
 * found in the cheapest way: from either side, or pair by pair.
 */
export function edgesToCheck(
  record: GraphRecord,
  from: readonly number[] | undefined,
  to: readonly number[] | undefined,
): number[] {
  const leaving = from ? estimateEdges(record, from, "from") : Infinity;
  const entering = to ? estimateEdges(record, to, "to") : Infinity;
  if (from && to && from.length * to.length < Math.min(leaving, entering)) {
    return from.flatMap((source) => to.flatMap((target) => edgesBetween(record, source, target)));
  }
  const [nodes = [], way] = leaving <= entering ? [from, "out" as const] : [to, "in" as const];
  return nodes.flatMap((node) => incidentEdges(record, node, way));
}

function estimateEdges(record: GraphRecord, nodes: readonly number[], end: "from" | "to"): number {
  const columns = (record.directed ? [end] : ["from", "to"]).map((name) =>
    record.edges.column(name),
  );
  return sum(nodes.flatMap((node) => columns.map((column) => column.estimate(node))));
}
