// Questions about single nodes. They go through the indexes of `from` and `to`, which outlive
// added and deleted edges, so they cost the node's degree even while the graph is changing.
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
  const count = (end: string): number => record.edges.slotsWhere(end, node).length;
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
export function edgesBetween(record: GraphRecord, from: number, to: number): number[] {
  const forward = storedBetween(record, from, to);
  if (record.directed || from === to) return forward;
  return forward.concat(storedBetween(record, to, from)).sort((a, b) => a - b);
}

/** Looks from the end that has fewer edges, so that asking about a hub stays quick. */
function storedBetween(record: GraphRecord, from: number, to: number): number[] {
  const { edges } = record;
  return edges.column("from").estimate(from) <= edges.column("to").estimate(to)
    ? edges.slotsWhere("from", from).filter((slot) => endOf(record, "to", slot) === to)
    : edges.slotsWhere("to", to).filter((slot) => endOf(record, "from", slot) === from);
}
