import { areIsomorphic } from "../../src/algorithms/structure/symmetry/isomorphism.js";
import { subgraphMatches } from "../../src/algorithms/structure/symmetry/subgraph-matches.js";
import { networkOf } from "../../src/record/network-cache.js";
import { GraphError } from "../../src/support/errors.js";
import {
  flag,
  optional,
  predicate,
  readOptions,
  stepLimit,
  text,
} from "../../src/support/options.js";
import type { NoPromise } from "../../src/table/data-frame.js";
import type { Table } from "../../src/table/table.js";
import { isMissing, type Row, textOf } from "../../src/table/values.js";
import { readGraph, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { EdgeRow, NodeAttr, NodeRow } from "../graph/types.js";

export interface IsomorphismOptions<Attr extends string = string> {
  /** A node attribute of both graphs, in which corresponding nodes must agree. */
  nodeAttr?: Attr;
}

/**
 * Whether another graph is this one with its nodes renamed. Direction, loops and parallel edges
 * count, so a directed graph is never isomorphic to an undirected one.
 * @example createGraph().addCycle(4).isIsomorphicTo(createGraph().addPath(4).addEdge(4, 1))
 */
export function isIsomorphicTo<G extends Graph, Other extends Graph>(
  this: G,
  other: Other,
  options?: IsomorphismOptions<NodeAttr<G> & NodeAttr<Other>>,
): boolean {
  const first = recordOf(this);
  const second = readGraph(other, "other");
  const { nodeAttr } = readOptions(options, { nodeAttr: optional(text) });
  const numbers = new Map<string, number>();
  const colorOf = (value: unknown): number => {
    const key = isMissing(value) ? "" : `${typeof value} ${textOf(value)}`;
    return numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  };
  const colorsOf = (nodes: Table): Int32Array =>
    nodeAttr === undefined
      ? new Int32Array(nodes.size)
      : Int32Array.from(nodes.values(nodeAttr), colorOf);
  return areIsomorphic(
    [networkOf(first), networkOf(second)],
    [colorsOf(first.nodes), colorsOf(second.nodes)],
  );
}

export interface FindMatchesOptions<
  G extends Graph = Graph,
  Pattern extends Graph = Graph,
  NodeResult = unknown,
  EdgeResult = unknown,
> {
  /** Whether the matched nodes may have no edges among them but the pattern's: false by default. */
  induced?: boolean;
  /** Whether a node of the graph may stand for one of the pattern. */
  node?: (candidate: NodeRow<G>, wanted: NodeRow<Pattern>) => NoPromise<NodeResult>;
  /** Whether an edge of the graph may stand for one of the pattern. */
  edge?: (candidate: EdgeRow<G>, wanted: EdgeRow<Pattern>) => NoPromise<EdgeResult>;
  /** Stops after so many matches. */
  limit?: number;
}

/** A comparison of rows as one of their positions. */
function comparing(
  holds: ((candidate: Row, wanted: Row) => unknown) | undefined,
  table: Table,
  pattern: Table,
): ((candidate: number, wanted: number) => unknown) | undefined {
  if (holds === undefined) return undefined;
  const slots = table.rows.slots();
  const wantedRows = pattern.rows.slots().map((slot) => pattern.row(slot));
  return (candidate, wanted) => holds(table.row(slots[candidate]), wantedRows[wanted]);
}

/**
 * Every way to lay a small graph on this one, as the IDs that stand for the pattern's nodes, in its
 * node order. Each edge of the pattern needs an edge of its own, and symmetric placements are
 * separate matches. The limit is 20 million IDs in all.
 * @example graph.findMatches(createGraph().addCycle(3), { node: (person) => person.age < 50 })
 */
export function findMatches<
  G extends Graph,
  Pattern extends Graph,
  NodeResult = unknown,
  EdgeResult = unknown,
>(
  this: G,
  pattern: Pattern,
  options?: FindMatchesOptions<G, Pattern, NodeResult, EdgeResult>,
): number[][] {
  const record = recordOf(this);
  const wanted = readGraph(pattern, "pattern");
  const comparison = optional(predicate<Row>);
  const { node, edge, ...rules } = readOptions(options, {
    induced: optional(flag, false),
    node: comparison,
    edge: comparison,
    limit: optional(stepLimit, Infinity),
  });
  if (wanted.directed !== record.directed) {
    const found = `the ${record.directed ? "graph" : "pattern"} alone is directed`;
    throw new GraphError("unsuitableGraph", `${found}. Call setGraphUndirected on it first.`);
  }
  const matches = subgraphMatches(networkOf(record), networkOf(wanted), {
    ...rules,
    nodeFits: comparing(node, record.nodes, wanted.nodes),
    edgeFits: comparing(edge, record.edges, wanted.edges),
  });
  const ids = record.nodes.ids();
  return matches.map((match) => match.map((position) => ids[position]));
}
