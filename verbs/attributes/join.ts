import type { TableInput } from "../../src/formats/tables/table-input.js";
import { checkWritable } from "../../src/record/edit.js";
import { replacing, tableOf } from "../../src/record/record.js";
import { GraphError } from "../../src/support/errors.js";
import { listed, show } from "../../src/support/messages.js";
import {
  listOf,
  oneOf,
  optional,
  plainObject,
  readOptions,
  text,
} from "../../src/support/options.js";
import { warn } from "../../src/support/warnings.js";
import type { RowOf } from "../../src/table/from-values.js";
import { columnOf, omitColumns, pickRows, type PlainTable } from "../../src/table/plain-table.js";
import type { Table, TableKind } from "../../src/table/table.js";
import type { Row } from "../../src/table/values.js";
import { tableFrom } from "../graph/arguments.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { ColumnsOf, EdgeAttr, FromGraph, Grown, NodeAttr, Without } from "../graph/types.js";
import { chooseKeys, describeMismatch, matchByKeys, warnOfDoubtfulIds } from "./join-keys.js";

/** By default rows match by `id`, or `from` and `to`, or `label`, or else all shared columns. */
export interface JoinOptions<Attr = string, Column = string, Names = Record<string, string>> {
  /** The graph's key columns. */
  byGraph?: Attr | readonly Attr[];
  /** The table's key columns, in the same order. */
  byDf?: Column | readonly Column[];
  /**
   * New names for some of the table's columns, so that a second result does not replace a first.
   */
  rename?: Names;
  /**
   * What to do if no row matches, or if the table and the graph both have rows left over: `"warn"`
   * (the default), raise an `"error"`, or `"ignore"` it.
   */
  onUnmatched?: "warn" | "error" | "ignore";
}

type NewNames<Input> = { readonly [Name in keyof RowOf<Input>]?: string };

/** The columns that a table adds: all but its keys, under their new names. */
type Joined<Input, Key, Names> = [keyof Names] extends [never]
  ? ColumnsOf<Without<RowOf<Input>, Key>>
  : ColumnsOf<{
      [
        Name in keyof RowOf<Input> as Name extends Key
          ? never
          : Name extends keyof Names
            ? Names[Name] & string
            : Name
      ]: RowOf<Input>[Name];
    }>;

/**
 * Adds a table's columns to the nodes that its rows match. Other nodes keep what they have. A
 * measure of another graph is matched by label.
 * @example graph.joinNodeAttrs((g) => g.getBetweenness())
 */
export function joinNodeAttrs<
  G extends Graph,
  Input extends TableInput,
  Key extends keyof RowOf<Input> = never,
  const Names extends NewNames<Input> = {},
>(
  this: G,
  df: FromGraph<G, Input>,
  options?: JoinOptions<NodeAttr<G>, Key, Names>,
): Grown<G, Joined<Input, Key, Names>> {
  return join(this, "joinNodeAttrs", "node", df, options);
}

/**
 * Adds a table's columns to the edges that its rows match. Other edges keep what they have. In
 * `from` and `to`, a number is an ID and text is a label.
 * @example graph.joinEdgeAttrs([{ from: 1, to: 2, since: 2019 }])
 */
export function joinEdgeAttrs<
  G extends Graph,
  Input extends TableInput,
  Key extends keyof RowOf<Input> = never,
  const Names extends NewNames<Input> = {},
>(
  this: G,
  df: FromGraph<G, Input>,
  options?: JoinOptions<EdgeAttr<G>, Key, Names>,
): Grown<G, {}, Joined<Input, Key, Names>> {
  return join(this, "joinEdgeAttrs", "edge", df, options);
}

const keyNames = optional(listOf(text), []);

const JOIN_OPTIONS = {
  byGraph: keyNames,
  byDf: keyNames,
  rename: optional(plainObject, {}),
  onUnmatched: optional(oneOf(["warn", "error", "ignore"]), "warn"),
};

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
  const { rename, onUnmatched, ...given } = readOptions(options, JOIN_OPTIONS);
  if (source.columns.size === 0) return commit(graph, verb, {});
  const keys = chooseKeys(table, source, given);
  const match = matchByKeys(record, table, source, keys);
  if (given.byGraph.length === 0) warnOfDoubtfulIds(record, table, source, keys);
  const fault = onUnmatched === "ignore" ? undefined : describeMismatch(table, source, keys, match);
  const wayOut = "Mend the keys, name others with byGraph and byDf, or see onUnmatched.";
  if (fault && onUnmatched === "error") {
    throw new GraphError(kind === "node" ? "unknownNode" : "unknownEdge", `${fault}. ${wayOut}`);
  }
  if (fault) warn("unmatchedRows", `${verb}: ${fault}. ${wayOut}`);
  const structure = kind === "edge" ? ["id", "from", "to"] : ["id"];
  const added = omitColumns(renamed(table, source, rename, keys.byDf), structure);
  return commit(graph, verb, replacing(filled(table, match, added)));
}

/** The columns under their new names. A key is left out, unless it has one. */
function renamed(
  table: Table,
  source: PlainTable,
  names: Row,
  keys: readonly string[],
): PlainTable {
  for (const name in names) columnOf(source, name);
  const columns = new Map<string, ArrayLike<unknown>>();
  for (const [name, values] of source.columns) {
    const isRenamed = Object.hasOwn(names, name) && names[name] !== undefined;
    if (!isRenamed && keys.includes(name)) continue;
    const next = isRenamed ? checkWritable(table, text(names[name], `rename.${name}`)) : name;
    if (columns.has(next)) {
      throw new GraphError(
        "invalidArgument",
        `rename gives two columns the name ${show(next)}. Choose another.`,
      );
    }
    columns.set(next, values);
  }
  return { length: source.length, columns };
}

function filled(table: Table, rows: readonly (number | undefined)[], source: PlainTable): Table {
  const slots = table.rows.slots().filter((_, at) => rows[at] !== undefined);
  const matched = rows.filter((row) => row !== undefined);
  return [...pickRows(source, matched).columns].reduce(
    (current, [name, values]) => current.write(name, slots, values),
    table,
  );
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
  const keys = { byGraph: ["id"], byDf: ["id"] };
  const values = matchByKeys(recordOf(this), nodes, source, keys).map((row) =>
    row === undefined ? row : column[row],
  );
  const name = checkWritable(nodes, columnName ?? names[0]);
  return commit(this, "setNodeAttrWFcn", { nodes: nodes.withColumn(name, values) });
}
