import { GraphError } from "../../support/errors.js";
import { counted, listed, show } from "../../support/messages.js";
import { isList } from "../../support/options.js";
import type { Row } from "../../table/values.js";
import type { Ties } from "../mutable-graph.js";
import type { Change, Seat } from "./change-statistic.js";

/** The graph as a change statistic sees it. Nodes are positions in the node table, from 0. */
export interface ErgmGraphView<Node = Row> {
  /** The rows of the node table. */
  readonly nodes: readonly Node[];
  readonly directed: boolean;
  countEdges(): number;
  hasEdge(from: number, to: number): boolean;
  /** The edges that leave a node, or with `"in"` those that enter it. Undirected, all of them. */
  degree(node: number, direction?: "out" | "in"): number;
  /** The nodes at the other ends of those edges, in no set order. */
  neighbors(node: number, direction?: "out" | "in"): number[];
  /** The number of nodes k with from → k → to. */
  sharedPartners(from: number, to: number): number;
}

export type OwnChange = (graph: ErgmGraphView, from: number, to: number) => unknown;

function viewOf(ties: Ties, nodes: readonly Row[]): ErgmGraphView {
  const rowOf = (node: number, direction?: string): number =>
    direction === "in" ? node + ties.inward : node;
  return {
    nodes,
    directed: ties.directed,
    countEdges: () => ties.count,
    hasEdge: (from, to) => ties.has(from, to),
    degree: (node, direction) => ties.sizes[rowOf(node, direction)],
    neighbors(node, direction) {
      const row = rowOf(node, direction);
      const start = ties.starts[row];
      return Array.from(ties.neighbors.subarray(start, start + ties.sizes[row]));
    },
    sharedPartners: (from, to) => ties.partners(from, to),
  };
}

/** A user's change statistic. */
export function custom(
  { first }: Seat,
  change: OwnChange,
  names: readonly string[],
  nodes: readonly Row[],
): Change {
  let viewed: Ties | undefined;
  let view: ErgmGraphView;
  const refuse = (result: unknown): never => {
    const found = `the change statistic of ${listed(names)} gave ${show(result)}`;
    const wanted = counted(names.length, "finite number");
    throw new GraphError("invalidValue", `${found}. Make it return ${wanted}.`);
  };
  return (ties, tail, head, changes) => {
    if (ties !== viewed) view = viewOf((viewed = ties), nodes);
    const result = change(view, tail, head);
    if ((isList(result) ? result.length : 1) !== names.length) refuse(result);
    for (let at = 0; at < names.length; at++) {
      const amount = isList(result) ? result[at] : result;
      if (typeof amount !== "boolean" && !Number.isFinite(amount)) refuse(result);
      changes.add(first + at, Number(amount));
    }
  };
}
