// What a caller may say about the nodes of a file: a table of them, their labels and their IDs.

import { createTable } from "../../record/create.js";
import { LogEntry } from "../../record/log.js";
import { nodeNames, valuesIfAny } from "../../record/lookup.js";
import { idsAtPlaces, idsOfNames, rowsByName } from "../../record/names.js";
import { networkOf } from "../../record/network-cache.js";
import type { GraphRecord } from "../../record/record.js";
import { GraphError } from "../../support/errors.js";
import { mapList, range } from "../../support/lists.js";
import { counted, listed, show } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import { asSpelled } from "../../table/origins.js";
import {
  columnOf,
  pickRows,
  type PlainTable,
  plainTable,
  withColumns,
} from "../../table/plain-table.js";
import { Table } from "../../table/table.js";
import { isUnnamed } from "../../table/unnamed-columns.js";
import { textOf } from "../../table/values.js";

export interface NodeSettings {
  readonly nodes?: PlainTable;
  readonly labelAttr?: string;
  readonly idsFromNames?: boolean;
}

/** Best first. Neo4j writes `personId:ID`. */
const KEY_NAMES = [/^id$|:ID\b/i, /^name$/i, /^label$/i];

/**
 * If `isOrdered` is false, the file has no order of its own for the nodes, and the table's holds.
 */
export function withNodeSettings(
  record: GraphRecord,
  settings: NodeSettings,
  isOrdered: boolean,
): GraphRecord {
  const { nodes: table, labelAttr, idsFromNames } = settings;
  const joined = table ? withNodeTable(record, table, isOrdered) : record;
  const labelled =
    labelAttr === undefined
      ? joined
      : { ...joined, nodes: withLabels(joined.nodes, labelAttr, table) };
  if (!idsFromNames) return labelled;
  const id = idsOfNames(namesInFile(labelled.nodes));
  return withNodesReplaced(labelled, withColumns(labelled.nodes.toPlain(), { id }), id);
}

function namesInFile(nodes: Table): string[] {
  const external = valuesIfAny(nodes, "id_external");
  return nodeNames(nodes).map((label, at) => textOf(external[at] ?? label));
}

function withLabels(nodes: Table, attr: string, table: PlainTable | undefined): Table {
  const column = table?.columns.get(attr);
  // The table has the spelling of a label such as 1.10, and the graph only its number.
  const spellings = new Map(
    column && mapList(asSpelled(column), (text, row) => [column[row], text]),
  );
  const old = nodes.values("label");
  const values = nodes.values(attr === "id" && nodes.has("id_external") ? "id_external" : attr);
  return nodes.withColumn(
    "label",
    values.map((value, at) => spellings.get(value) ?? value ?? old[at]),
  );
}

function withNodeTable(record: GraphRecord, table: PlainTable, isOrdered: boolean): GraphRecord {
  const names = namesInFile(record.nodes);
  const key = findKey(table, names);
  const rows = rowsByName(columnOf(table, key), "nodes");
  const positions = new Map(names.map((name, position) => [name, position]));
  const unlisted = names.filter((name) => !rows.has(name));
  if (unlisted.length > 0) {
    const found = `the column ${show(key)} of nodes lacks ${counted(unlisted.length, "name")} (${listed(unlisted)})`;
    warn("unmatchedRows", `${found}. They are nodes too, without the table's attributes.`);
  }
  const order = [...new Set(isOrdered ? [...names, ...rows.keys()] : [...rows.keys(), ...names])];
  const own = pickRows(
    record.nodes.toPlain(),
    order.map((name) => positions.get(name) ?? -1),
  );
  const given = pickRows(
    attributesIn(table, key),
    order.map((name) => rows.get(name) ?? -1),
  );
  const fallbacks = plainTable({ label: order, id_external: order });
  const nodes = overlaid([given, own, fallbacks]);
  const firstFree = isOrdered ? record.nodes.rows.nextId - names.length : 1;
  const oldIds = isOrdered ? record.nodes.ids() : [];
  const id = order.map((_, at) => oldIds[at] ?? firstFree + at);
  const idOfName = new Map(order.map((name, at) => [name, id[at]]));
  return withNodesReplaced(
    record,
    withColumns(nodes, { id }),
    names.map((name) => idOfName.get(name)!),
  );
}

/** The column that has the most of the file's names. */
function findKey(table: PlainTable, names: readonly string[]): string {
  const all = [...table.columns.keys()];
  const texts = all.filter((name) => typeof columnOf(table, name)[0] === "string");
  const known = KEY_NAMES.flatMap((pattern) => all.filter((name) => pattern.test(name)));
  const candidates = [
    ...new Set([
      ...known,
      ...all.filter((name) => !isUnnamed(name)).slice(0, 1),
      ...texts,
      ...all.slice(0, 1),
    ]),
  ];
  const counts = candidates.map((column) => {
    const keys = new Set(mapList(asSpelled(columnOf(table, column)), textOf));
    return names.filter((name) => keys.has(name)).length;
  });
  const most = Math.max(0, ...counts);
  if (most > 0 || (names.length === 0 && all.length > 0)) return candidates[counts.indexOf(most)];
  const found = `no column of nodes (${listed(all)}) has the file's names (${listed(names)})`;
  throw new GraphError("unknownNode", `${found}. Give it a column of those.`);
}

function attributesIn(table: PlainTable, key: string): PlainTable {
  const columns = new Map<string, ArrayLike<unknown>>();
  for (const [name, values] of table.columns) {
    const own = /^label$/i.test(name) ? "label" : name === ":LABEL" ? "type" : name;
    if (name === key && KEY_NAMES[0].test(name)) continue;
    columns.set(own === "id" ? "id_attr" : own, own === "label" ? asSpelled(values) : values);
  }
  return { length: table.length, columns };
}

/** Each cell has the first value that any of some tables has for it. */
function overlaid(tables: readonly PlainTable[]): PlainTable {
  const [{ length }] = tables;
  const names = new Set(tables.toReversed().flatMap(({ columns }) => [...columns.keys()]));
  const valuesOf = (name: string): unknown[] => {
    const layers = tables.flatMap(({ columns }) => (columns.has(name) ? [columns.get(name)!] : []));
    return range(length).map((row) =>
      layers.reduce<unknown>((value, layer) => value ?? layer[row], undefined),
    );
  };
  return { length, columns: new Map([...names].map((name) => [name, valuesOf(name)])) };
}

/** A first record with other nodes. `ids` has the new ID of each old node, in table order. */
function withNodesReplaced(
  record: GraphRecord,
  table: PlainTable,
  ids: readonly number[],
): GraphRecord {
  const nodes = createTable("node", table);
  const network = networkOf(record);
  const [from, to] = [network.from, network.to].map((ends) => idsAtPlaces(ends, ids));
  const edges = record.edges.withColumn("from", from).withColumn("to", to);
  const log = new LogEntry(undefined, record.log.verb, nodes.size, edges.size);
  return { ...record, nodes, edges, log, selection: undefined };
}
