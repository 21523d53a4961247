import { readWholeEdges } from "../../src/formats/edges/edge-table.js";
import type { TableInput } from "../../src/formats/tables/table-input.js";
import { withEndIds } from "../../src/record/create.js";
import { appendRows } from "../../src/record/edit.js";
import { warnIfIdsAreLabels } from "../../src/record/names.js";
import type { EdgeRowOf, RowOf } from "../../src/table/from-values.js";
import { resolve, tableFrom } from "../graph/arguments.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { ColumnsOf, FromGraph, Grown } from "../graph/types.js";

/**
 * Adds the rows of a node table. They get new IDs.
 * @example graph.addNodeDf(createNodeDf({ n: 2, type: "robot" }))
 */
export function addNodeDf<G extends Graph, Input extends TableInput>(
  this: G,
  nodeDf: FromGraph<G, Input>,
): Grown<G, ColumnsOf<RowOf<Input>>> {
  return commit(this, "addNodeDf", appendRows(recordOf(this), tableFrom(this, nodeDf, "nodeDf")));
}

/**
 * Adds the rows of an edge table, whose `from` and `to` are IDs or labels. They get new IDs.
 * A row may also be `[from, to]` or `[from, to, weight]`.
 * @example graph.addEdgeDf([{ from: "Ada", to: "Ed", hours: 6 }])
 */
export function addEdgeDf<G extends Graph, Input extends TableInput>(
  this: G,
  edgeDf: FromGraph<G, Input>,
): Grown<G, {}, ColumnsOf<EdgeRowOf<Input>>> {
  const record = recordOf(this);
  const { table, names } = readWholeEdges(resolve(this, edgeDf), "edgeDf");
  if (names) warnIfIdsAreLabels(record.nodes, names, "Use addEdgesFromTable with fromToMap.");
  return commit(
    this,
    "addEdgeDf",
    appendRows(record, undefined, withEndIds(record.nodes, table, names)),
  );
}
