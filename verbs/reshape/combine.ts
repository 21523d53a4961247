import { readEdgeRows } from "../../src/formats/edges/edge-rows.js";
import type { TableInput } from "../../src/formats/tables/table-input.js";
import { withEndIds } from "../../src/record/create.js";
import { appendRows } from "../../src/record/edit.js";
import { networkOf } from "../../src/record/network-cache.js";
import type { GraphRecord } from "../../src/record/record.js";
import { GraphError } from "../../src/support/errors.js";
import { mapList, range } from "../../src/support/lists.js";
import { readOptions } from "../../src/support/options.js";
import { type PlainTable, stackTables, withColumns } from "../../src/table/plain-table.js";
import type { Table } from "../../src/table/table.js";
import { commit, readGraph, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { EdgesOf, Grown, NodesOf } from "../graph/types.js";
import { matchGraphs, sharedEdges } from "./match-graphs.js";
import { edgesOfSecondOnly, overlay } from "./overlay.js";

function readOther(graph: Graph, other: unknown): GraphRecord {
  const record = readGraph(other, "other");
  if (record.directed === recordOf(graph).directed) return record;
  const wayOut = "Make them alike with transformToDirected or transformToUndirected.";
  throw new GraphError("unsuitableGraph", `one graph is directed and the other is not. ${wayOut}`);
}

type Joined<G extends Graph, Other extends Graph> = Grown<G, NodesOf<Other>, EdgesOf<Other>>;

function renumbered(nodes: Table, firstId: number): PlainTable {
  const ids = nodes.ids();
  const areIds = nodes.values("label").every((label, at) => label === String(ids[at]));
  return withColumns(nodes.toPlain(), areIds ? { label: range(nodes.size, firstId) } : {});
}

export interface CombineGraphsOptions {
  /** More edges, whose ends are labels or IDs in the combined graph. */
  edgesDf?: TableInput;
}

/**
 * Puts another graph beside this one. Its nodes and edges get new IDs, in their order; if its
 * labels are its IDs, they follow.
 * @example graph.combineGraphs(createGraph().addCycle(3), { edgesDf: [{ from: 1, to: 7 }] })
 */
export function combineGraphs<G extends Graph, Other extends Graph>(
  this: G,
  other: Other,
  options?: CombineGraphsOptions,
): Joined<G, Other> {
  const record = recordOf(this);
  const second = readOther(this, other);
  const { edgesDf } = readOptions(options, {
    edgesDf: (value, name) => readEdgeRows(value ?? [], name, {}, true),
  });
  const { nodes } = appendRows(record, renumbered(second.nodes, record.nodes.rows.nextId));
  const { from, to } = networkOf(second);
  const newId = (position: number): number => record.nodes.rows.nextId + position;
  const moved = withColumns(second.edges.toPlain(), {
    from: mapList(from, newId),
    to: mapList(to, newId),
  });
  const edges = stackTables([moved, withEndIds(nodes, edgesDf.table, edgesDf.names)]);
  return commit(
    this,
    "combineGraphs",
    appendRows({ nodes, edges: record.edges }, undefined, edges),
  );
}

/**
 * The nodes and edges of either graph, with nodes matched by label. Where both have a value for
 * an attribute, this graph's stands. Parallel edges are matched one to one, equal `rel` first.
 * @example graph.unionGraphs(graphFromDataFrame([{ from: "Ada", to: "Gus" }]))
 */
export function unionGraphs<G extends Graph, Other extends Graph>(
  this: G,
  other: Other,
): Joined<G, Other> {
  const record = recordOf(this);
  const second = readOther(this, other);
  const matches = matchGraphs(record, second);
  const both = overlay(record, second, matches);
  const others = edgesOfSecondOnly(both.nodes, second, matches);
  return commit(this, "unionGraphs", appendRows(both, undefined, others));
}

/**
 * The nodes of either graph, matched by label, and the edges that both have.
 * @example graph.intersectGraphs(graph.revEdgeDir())
 */
export function intersectGraphs<G extends Graph, Other extends Graph>(
  this: G,
  other: Other,
): Joined<G, Other> {
  const record = recordOf(this);
  const second = readOther(this, other);
  const matches = matchGraphs(record, second);
  const { nodes, edges } = overlay(record, second, matches);
  const shared = edges.keep(sharedEdges(record, matches));
  return commit(this, "intersectGraphs", { nodes, edges: shared });
}

/**
 * This graph without the edges that the other has too. Nodes are matched by label.
 * @example graph.subtractGraphs(graph.revEdgeDir())
 */
export function subtractGraphs<G extends Graph>(this: G, other: Graph): G {
  const record = recordOf(this);
  const shared = sharedEdges(record, matchGraphs(record, readOther(this, other)));
  return commit(this, "subtractGraphs", { edges: record.edges.delete(shared) });
}
