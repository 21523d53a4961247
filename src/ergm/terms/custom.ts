import { GraphError } from "../../support/errors.js";
import { counted, listed, show } from "../../support/messages.js";
import {
  callback,
  finite,
  flag,
  isList,
  listOf,
  optional,
  readOptions,
  text,
} from "../../support/options.js";
import type { Row } from "../../table/values.js";
import type { MutableGraph } from "../mutable-graph.js";
import { recycled } from "./arguments.js";
import type { ChangeStatistic, TermSlot } from "./change-statistic.js";
import { term } from "./entry.js";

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

/** A term of your own, defined by its change statistic. */
export interface TermDefinition<Node = Row> {
  /** The name of its statistic, or one name for each of several. */
  name: string | readonly string[];
  /**
   * What adding an edge would add to each statistic. `graph` never has that edge. `from` and `to`
   * are positions in `graph.nodes`, with `from < to` if the graph is undirected.
   */
  change: (
    graph: ErgmGraphView<Node>,
    from: number,
    to: number,
  ) => number | boolean | readonly number[];
  /** The statistics of the graph without edges: 0 by default. */
  empty?: number | readonly number[];
  /** Says that `change` looks at no other edge, which allows an exact fit. False by default. */
  independent?: boolean;
}

interface OwnChange {
  readonly change: (graph: ErgmGraphView, from: number, to: number) => unknown;
  readonly names: readonly string[];
  readonly nodes: readonly Row[];
}

/** A term of your own. Its chains run in the calling thread. */
export const custom = term({
  suits: "any",
  read(context, definition: TermDefinition) {
    const {
      name: names,
      change,
      empty,
      independent,
    } = readOptions(definition, {
      name: listOf(text),
      change: callback<OwnChange["change"]>(),
      empty: optional(listOf(finite), [0]),
      independent: optional(flag, false),
    });
    return {
      names,
      data: { change, names, nodes: context.nodeRows() },
      empty: recycled(empty, names, "empty"),
      independent,
      triadic: !independent,
      staysInThread: true,
    };
  },
  change: checkedChange,
});

function viewOf(graph: MutableGraph, nodes: readonly Row[]): ErgmGraphView {
  const rowOf = (node: number, direction?: string): number =>
    direction === "in" ? node + graph.inRowOffset : node;
  return {
    nodes,
    directed: graph.directed,
    countEdges: () => graph.count,
    hasEdge: (from, to) => graph.has(from, to),
    degree: (node, direction) => graph.sizes[rowOf(node, direction)],
    neighbors(node, direction) {
      const row = rowOf(node, direction);
      const start = graph.starts[row];
      return Array.from(graph.neighbors.subarray(start, start + graph.sizes[row]));
    },
    sharedPartners: (from, to) => graph.sharedPartners(from, to),
  };
}

function checkedChange({ change, names, nodes }: OwnChange, { first }: TermSlot): ChangeStatistic {
  let viewed: MutableGraph | undefined;
  let view: ErgmGraphView;
  const refuse = (result: unknown): never => {
    const found = `the change statistic of ${listed(names)} gave ${show(result)}`;
    const wanted = counted(names.length, "finite number");
    throw new GraphError("invalidValue", `${found}. Make it return ${wanted}.`);
  };
  return (graph, tail, head, changes) => {
    if (graph !== viewed) view = viewOf((viewed = graph), nodes);
    const result = change(view, tail, head);
    if ((isList(result) ? result.length : 1) !== names.length) refuse(result);
    for (let at = 0; at < names.length; at++) {
      const amount = isList(result) ? result[at] : result;
      if (typeof amount !== "boolean" && !Number.isFinite(amount)) refuse(result);
      changes.add(first + at, Number(amount));
    }
  };
}
