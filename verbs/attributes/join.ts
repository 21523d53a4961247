import type { TableInput } from "../../src/formats/tables/table-input.js";
import { checkWritable } from "../../src/record/edit.js";
import { replacing, tableOf } from "../../src/record/record.js";
import { GraphError } from "../../src/support/errors.js";
import { listed } from "../../src/support/messages.js";
import { listOf, optional, readOptions, text } from "../../src/support/options.js";
import type { RowOf } from "../../src/table/from-values.js";
import { matchRows } from "../../src/table/join.js";
import { columnOf, omitColumns, type PlainTable } from "../../src/table/plain-table.js";
import type { Table, TableKind } from "../../src/table/table.js";
import { tableFrom } from "../graph/arguments.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { ColumnsOf, EdgeAttr, FromGraph, Grown, NodeAttr, Without } from "../graph/types.js";

/** By default rows match by `id`, or `from` and `to`, or `label`, or else all shared columns. */
export interface JoinOptions<Attr = string, Column = string> {
  /** The graph's key columns. */
  byGraph?: Attr | readonly Attr[];
  /** The table's key columns, in the same order. */
  byDf?: Column | readonly Column[];
}

/**
 * Adds a table's columns to the nodes that its rows match. Other nodes keep what they have.
 * @example graph.joinNodeAttrs((g) => g.getBetweenness())
 */
export function joinNodeAttrs<
  G extends Graph,
  Input extends TableInput,
  Key extends keyof RowOf<Input> = never,
>(
  this: G,
  df: FromGraph<G, Input>,
  options?: JoinOptions<NodeAttr<G>, Key>,
): Grown<G, ColumnsOf<Without<RowOf<Input>, Key>>> {
  return join(this, "joinNodeAttrs", "node", df, options);
}

/**
 * Adds a table's columns to the edges that its rows match. Other edges keep what they have.
 * @example graph.joinEdgeAttrs([{ from: 1, to: 2, since: 2019 }])
 */
export function joinEdgeAttrs<
  G extends Graph,
  Input extends TableInput,
  Key extends keyof RowOf<Input> = never,
>(
  this: G,
  df: FromGraph<G, Input>,
  options?: JoinOptions<EdgeAttr<G>, Key>,
): Grown<G, {}, ColumnsOf<Without<RowOf<Input>, Key>>> {
  return join(this, "joinEdgeAttrs", "edge", df, options);
}

function join<Next>(
  graph: Graph,
  verb: string,
  kind: TableKind,
  df: unknown,
  options: unknown,
): Next {
  const record = recordOf(graph);
  const table = tableOf(record, kind);
  const source = tableFrom(graph, df, "df");
  if (source.columns.size === 0) return commit(graph, verb, {});
  const { byGraph, byDf } = keysOf(table, source, options);
  const matchBy = (names: string[]): (number | undefined)[] =>
    matchRows(
      names.map((name) => table.values(name)),
      source,
      byDf,
    );
  const isEitherWay =
    kind === "edge" && !record.directed && byGraph.includes("from") && byGraph.includes("to");
  const swapped = isEitherWay ? matchBy(byGraph.map(oppositeEnd)) : [];
  const rows = matchBy(byGraph).map((row, at) => row ?? swapped[at]);
  const structure = kind === "edge" ? ["id", "from", "to"] : ["id"];
  return commit(
    graph,
    verb,
    replacing(filled(table, rows, omitColumns(source, [...byDf, ...structure]))),
  );
}

const oppositeEnd = (name: string): string =>
  name === "from" ? "to" : name === "to" ? "from" : name;

function filled(table: Table, rows: readonly (number | undefined)[], source: PlainTable): Table {
  const slots = table.rows.slots().filter((_, at) => rows[at] !== undefined);
  const matched = rows.filter((row) => row !== undefined);
  return [...source.columns].reduce(
    (current, [name, column]) =>
      current.write(
        name,
        slots,
        matched.map((row) => column[row]),
      ),
    table,
  );
}

function keysOf(
  table: Table,
  source: PlainTable,
  options: unknown,
): { byGraph: string[]; byDf: string[] } {
  const names = optional(listOf(text), []);
  const { byGraph, byDf } = readOptions(options, { byGraph: names, byDf: names });
  if (byGraph.length !== byDf.length) {
    const found = `byGraph is [${listed(byGraph)}] and byDf is [${listed(byDf)}]`;
    throw new GraphError("wrongLength", `${found}. Give both, with as many columns in each.`);
  }
  if (byGraph.length > 0) return { byGraph, byDf };
  const shared = [...source.columns.keys()].filter((name) => table.has(name));
  const preferred = [["id"], ["from", "to"], ["label"], shared];
  const keys = preferred.find(
    (key) => key.length > 0 && key.every((name) => shared.includes(name)),
  );
  if (keys) return { byGraph: keys, byDf: keys };
  const fault = `the ${table.kind}s have none of the columns ${listed([...source.columns.keys()])}`;
  throw new GraphError("unknownColumn", `${fault}. Name the keys with byGraph and byDf.`);
}

/**
 * Stores a per-node measure as an attribute, named after the measure unless `columnName` says
 * otherwise. In a graph action, it keeps the attribute up to date.
 * @example graph.setNodeAttrWFcn((g) => g.getPagerank(), { columnName: "importance" })
 */
export function setNodeAttrWFcn<
  G extends Graph,
  Input extends TableInput,
  Name extends string = Exclude<keyof RowOf<Input> & string, "id">,
>(
  this: G,
  measure: (graph: G) => Input,
  options?: { columnName?: Name },
): Grown<G, ColumnsOf<Record<Name, RowOf<Input>[Exclude<keyof RowOf<Input>, "id">]>>> {
  const { nodes } = recordOf(this);
  const { columnName } = readOptions(options, { columnName: optional(text) });
  const source = tableFrom(this, measure, "the function's result");
  const names = [...omitColumns(source, ["id"]).columns.keys()];
  if (names.length !== 1) {
    const fault = `the function gave the columns [${listed(names)}] beside id, not one`;
    throw new GraphError("invalidArgument", `${fault}. For several, use joinNodeAttrs.`);
  }
  const column = columnOf(source, names[0]);
  const values = matchRows([nodes.ids()], source, ["id"]).map((row) =>
    row === undefined ? row : column[row],
  );
  const name = checkWritable(nodes, columnName ?? names[0]);
  return commit(this, "setNodeAttrWFcn", { nodes: nodes.withColumn(name, values) });
}
