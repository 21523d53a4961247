import { expandedRows, readEdgeRows } from "../../src/formats/edges/edge-rows.js";
import type { TableInput } from "../../src/formats/tables/table-input.js";
import { appendRows } from "../../src/record/edit.js";
import { warnIfIdsAreLabels } from "../../src/record/names.js";
import { GraphError } from "../../src/support/errors.js";
import { repeated } from "../../src/support/lists.js";
import { flag, listOf, oneOf, optional, readOptions, text } from "../../src/support/options.js";
import type { RowOf } from "../../src/table/from-values.js";
import { asSpelled } from "../../src/table/origins.js";
import {
  columnOf,
  omitColumns,
  type PlainTable,
  plainTable,
  withColumns,
} from "../../src/table/plain-table.js";
import { resolve, tableFrom } from "../graph/arguments.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { ColumnsOf, FromGraph, Grown, Without } from "../graph/types.js";
import { matchEdgeRows, type OnUnmatched } from "./match-ends.js";

type Name<Input> = keyof RowOf<Input> & string;

/** The columns of a table, less those dropped, and with its `id` as `id_external`. */
type Imported<Input, Dropped> = ColumnsOf<Without<RowOf<Input>, Dropped>> &
  (RowOf<Input> extends { id: infer Id } ? ColumnsOf<{ id_external: Id }> : {});

export interface AddNodesFromTableOptions<Column = string, Dropped = Column> {
  /** The column that is copied to `label`. */
  labelCol?: Column;
  /** The column that is copied to `type`. */
  typeCol?: Column;
  /** One `type` for all the new nodes. */
  setType?: string;
  /** Columns to leave out. */
  dropCols?: Dropped | readonly Dropped[];
}

const columnName = optional(text);
const dropCols = optional(listOf(text), []);

/**
 * Adds a node for each row of any table. The table's own `id` becomes `id_external`.
 * @example graph.addNodesFromTable([{ name: "Gus", age: 47 }], { labelCol: "name" })
 */
export function addNodesFromTable<
  G extends Graph,
  Input extends TableInput,
  Dropped extends Name<Input> = never,
>(
  this: G,
  table: FromGraph<G, Input>,
  options?: AddNodesFromTableOptions<NoInfer<Name<Input>>, Dropped>,
): Grown<G, Imported<Input, Dropped>> {
  const read = readOptions(options, {
    labelCol: columnName,
    typeCol: columnName,
    setType: optional(text),
    dropCols,
  });
  const source = tableFrom(this, table, "table");
  const nodes = withColumns(imported(source, read.dropCols), {
    ...baseColumn(source, "label", read.labelCol),
    ...baseColumn(source, "type", read.typeCol, read.setType),
  });
  return commit(this, "addNodesFromTable", appendRows(recordOf(this), nodes));
}

function imported(source: PlainTable, dropped: readonly string[]): PlainTable {
  for (const name of dropped) columnOf(source, name);
  const kept = omitColumns(source, dropped);
  const ids = kept.columns.get("id");
  return ids && !kept.columns.has("id_external")
    ? withColumns(kept, { id_external: asSpelled(ids) })
    : kept;
}

function baseColumn(
  source: PlainTable,
  name: string,
  from?: string,
  value?: string,
): Record<string, ArrayLike<unknown>> {
  if (from !== undefined && value !== undefined) {
    throw new GraphError(
      "invalidArgument",
      `${name} is given as a column and as a value. Keep one.`,
    );
  }
  if (from !== undefined) return { [name]: columnOf(source, from) };
  return value === undefined ? {} : { [name]: repeated(value, source.length) };
}

export interface AddEdgesFromTableOptions<Column = string, Dropped = Column> {
  /** The column of sources: by default `from`, or one with a name such as `source`. */
  fromCol?: Dropped;
  /** The column of targets: by default `to`, or one with a name such as `target`. */
  toCol?: Dropped;
  /** The node attribute that the ends match. By default numbers are IDs, and text is labels. */
  fromToMap?: string;
  /** The column that is copied to `rel`. */
  relCol?: Column;
  /** One `rel` for all the new edges. */
  setRel?: string;
  /** Columns to leave out. */
  dropCols?: Dropped | readonly Dropped[];
  /**
   * For a row whose end matches no node: leave it out and `"warn"` (the default) or `"ignore"`
   * that, raise an `"error"`, or `"add"` the node.
   */
  onUnmatched?: OnUnmatched;
}

/**
 * Adds an edge for each row of any table, by matching two of its columns with the nodes.
 * @example
 * graph.addEdgesFromTable([{ boss: "Flo", worker: "Bo" }], { fromCol: "boss", toCol: "worker" })
 */
export function addEdgesFromTable<
  G extends Graph,
  Input extends TableInput,
  Dropped extends Name<Input> = never,
>(
  this: G,
  table: FromGraph<G, Input>,
  options?: AddEdgesFromTableOptions<NoInfer<Name<Input>>, Dropped>,
): Grown<G, {}, Imported<Input, Dropped>> {
  const record = recordOf(this);
  const read = readOptions(options, {
    fromCol: columnName,
    toCol: columnName,
    fromToMap: columnName,
    relCol: columnName,
    setRel: optional(text),
    dropCols,
    onUnmatched: optional(oneOf(["warn", "error", "ignore", "add"]), "warn"),
  });
  const ends = { from: read.fromCol, to: read.toCol };
  const given = readEdgeRows(resolve(this, table), "table", ends, false);
  if (given.names && read.fromToMap === undefined) {
    warnIfIdsAreLabels(record.nodes, given.names, 'To settle it, give fromToMap: "id" or "label".');
  }
  const source = expandedRows(given);
  // The columns of the ends are now `from` and `to`.
  const renamed = (name: string): string => ["from", "to"][given.endColumns.indexOf(name)] ?? name;
  const dropped = read.dropCols.filter((name) => !given.endColumns.includes(name));
  const rel = baseColumn(source, "rel", read.relCol && renamed(read.relCol), read.setRel);
  const rows = withColumns(imported(source, dropped), rel);
  const { nodes, edges } = matchEdgeRows(record.nodes, rows, read.fromToMap, read.onUnmatched);
  return commit(this, "addEdgesFromTable", appendRows(record, nodes, edges));
}

export interface AddNodesFromDfColsOptions {
  /** The `type` of the new nodes. */
  type?: string;
  /** Adds nodes for labels that the graph has already. False by default. */
  keepDuplicates?: boolean;
}

/**
 * Adds a node for each different text in some columns, with that text as its label. Numbers are
 * passed over, as in R.
 * @example
 * graph.addNodesFromDfCols({ host: ["Ada", "Gus"], guest: ["Gus", "Hal"] }, ["host", "guest"])
 */
export function addNodesFromDfCols<G extends Graph>(
  this: G,
  df: FromGraph<G, TableInput>,
  columns: string | readonly string[],
  options?: AddNodesFromDfColsOptions,
): G {
  const record = recordOf(this);
  const read = readOptions(options, { type: optional(text), keepDuplicates: optional(flag) });
  const table = tableFrom(this, df, "df");
  const values = listOf(text)(columns, "columns").flatMap((name) =>
    Array.from(columnOf(table, name)),
  );
  const label = [...new Set(values)]
    .filter((value) => typeof value === "string" && value !== "")
    .filter((value) => read.keepDuplicates || record.nodes.slotsWhere("label", value).length === 0);
  const nodes = plainTable({ label, type: repeated(read.type, label.length) });
  return commit(this, "addNodesFromDfCols", appendRows(record, nodes));
}
