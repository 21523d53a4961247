import { allowedPairs } from "../../src/algorithms/generators/pairs.js";
import { largest, smallest } from "../../src/numeric/vectors.js";
import { nextRecord } from "../../src/record/commit.js";
import { networkOf } from "../../src/record/network-cache.js";
import { degrees, storedDirections } from "../../src/record/network.js";
import { isRunnersCopy } from "../../src/support/contents.js";
import { DataFrame, frameOf } from "../../src/table/data-frame.js";
import { zonedTimes } from "../../src/table/origins.js";
import { omitColumns, type PlainTable, withColumns } from "../../src/table/plain-table.js";
import { BASE_COLUMNS, type Table } from "../../src/table/table.js";
import { graphOf, recordOf } from "../graph/commit.js";
import { haveSameContents } from "../graph/contents.js";
import { Graph } from "../graph/graph.js";
import type { EdgeBase, NodeBase, Stored } from "../graph/types.js";
import type { Degrees } from "../select/select.js";
import { describeGraph } from "./summary.js";

/**
 * The summary that `console.log(graph)` shows.
 * @example graph.toString()
 */
export function toString(this: Graph): string {
  return isRunnersCopy(this) ? "" : describeGraph(recordOf(this));
}

/**
 * Whether another graph has the same direction, rows and global attributes. The order of columns
 * does not count, nor do the name, the log, the selection and the cache.
 * @example graph.selectNodes().equals(graph)
 */
export function equals(this: Graph, other: Graph): boolean {
  return other instanceof Graph && haveSameContents(recordOf(this), recordOf(other));
}

function baseColumns(table: Table): PlainTable {
  return omitColumns(table.toPlain(), table.names.slice(BASE_COLUMNS[table.kind].length));
}

/**
 * Each node's `id`, `type` and `label`, with `deg`, `indeg`, `outdeg` and its number of `loops`.
 * @example graph.getNodeInfo()
 */
export function getNodeInfo(
  this: Graph,
): DataFrame<Stored<NodeBase, "id"> & Degrees & { loops: number }> {
  const record = recordOf(this);
  const network = storedDirections(networkOf(record));
  const deg = degrees(network, "all");
  const indeg = degrees(network, "in");
  const outdeg = degrees(network, "out");
  const loops = degrees(network, "out", false).map((others, node) => outdeg[node] - others);
  return new DataFrame(withColumns(baseColumns(record.nodes), { deg, indeg, outdeg, loops }));
}

/**
 * Each edge's `id`, `from`, `to` and `rel`.
 * @example graph.getEdgeInfo()
 */
export function getEdgeInfo(this: Graph): DataFrame<Stored<EdgeBase, "id" | "from" | "to">> {
  return new DataFrame(baseColumns(recordOf(this).edges));
}

/** The one row of `getGraphInfo()`. */
export interface GraphInfoRow {
  name: string | undefined;
  n: number;
  e: number;
  dens: number;
  mn_deg: number | undefined;
  mx_deg: number | undefined;
  avg_deg: number;
  time: Date | undefined;
  tz: string | undefined;
}

/**
 * A frame of one row, with the name, the numbers of nodes and edges, the density, the least,
 * greatest and mean degree, and the time.
 * @example graph.getGraphInfo()
 */
export function getGraphInfo(this: Graph): DataFrame<GraphInfoRow> {
  const record = recordOf(this);
  const { name, time, timeZone } = record.info;
  const n = record.nodes.size;
  const e = record.edges.size;
  const counts = degrees(networkOf(record), "all");
  return frameOf({
    name: [name],
    n: [n],
    e: [e],
    dens: [e / allowedPairs(n, { directed: record.directed, loops: false })],
    mn_deg: [n > 0 ? smallest(counts) : undefined],
    mx_deg: [n > 0 ? largest(counts) : undefined],
    avg_deg: [(2 * e) / n],
    time: zonedTimes([time === undefined ? time : new Date(time)], [timeZone]),
    tz: [timeZone],
  });
}

/** A row of `getGraphLog()`. */
export interface GraphLogRow {
  version_id: number;
  function_used: string;
  time_modified: Date;
  nodes: number;
  edges: number;
  d_n: number;
  d_e: number;
}

/**
 * The verbs that made this graph, with the numbers of nodes and edges after each, and their
 * changes.
 * @example graph.addNode().deleteNode("Ada").getGraphLog()
 */
export function getGraphLog(this: Graph): DataFrame<GraphLogRow> {
  const { log, info } = recordOf(this);
  const entries = log.history(info.maxLogSteps);
  const changes = (count: "nodeCount" | "edgeCount"): number[] =>
    entries.map((entry) => entry[count] - (entry.previous?.[count] ?? 0));
  return frameOf({
    version_id: entries.map((entry) => entry.version),
    function_used: entries.map((entry) => entry.verb),
    time_modified: entries.map((entry) => new Date(entry.time)),
    nodes: entries.map((entry) => entry.nodeCount),
    edges: entries.map((entry) => entry.edgeCount),
    d_n: changes("nodeCount"),
    d_e: changes("edgeCount"),
  });
}

/**
 * Forgets the steps that made this graph. The log then holds this step alone, and goes on counting.
 * @example graph.addNode().clearGraphLog().getGraphLog()
 */
export function clearGraphLog<G extends Graph>(this: G): G {
  const record = nextRecord(recordOf(this), "clearGraphLog", {});
  return graphOf({ ...record, log: record.log.shortened(1) });
}
