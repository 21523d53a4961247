import { GraphError } from "../support/errors.js";
import { checkGraphSize } from "../support/limits.js";
import { mapList, range } from "../support/lists.js";
import { show } from "../support/messages.js";
import { columnOf, type PlainTable, plainTable } from "../table/plain-table.js";
import { RowSlots } from "../table/row-slots.js";
import { Table, type TableKind } from "../table/table.js";
import { LogEntry } from "./log.js";
import { endIds } from "./lookup.js";
import type { GraphRecord } from "./record.js";

/** The makings of a graph. `from` and `to` name nodes; without an `id`, rows count from 1. */
export interface GraphTables {
  readonly directed: boolean;
  readonly nodes: PlainTable;
  readonly edges: PlainTable;
}

export const NO_ROWS: PlainTable = plainTable({});

/** A first record, with no global attributes. Its log opens with `verb`. */
export function createRecord(verb: string, tables: GraphTables): GraphRecord {
  checkGraphSize(tables.nodes.length, tables.edges.length);
  const nodes = Table.of("node", rowsOf("node", tables.nodes), tables.nodes);
  const edges = Table.of("edge", rowsOf("edge", tables.edges), withEndIds(nodes, tables.edges));
  return {
    directed: tables.directed,
    nodes,
    edges,
    selection: undefined,
    log: new LogEntry(undefined, verb, nodes.size, edges.size),
    globalAttrs: [],
    cache: new Map(),
    actions: [],
    info: {},
  };
}

/** An edge table whose ends, given by ID or label, are all IDs of these nodes. */
export function withEndIds(nodes: Table, edges: PlainTable): PlainTable {
  if (edges.length === 0) return edges;
  const columns = new Map(edges.columns);
  for (const end of ["from", "to"]) columns.set(end, endIds(nodes, columnOf(edges, end), end));
  return { length: edges.length, columns };
}

function rowsOf(kind: TableKind, table: PlainTable): RowSlots {
  const given = table.columns.get("id");
  if (given === undefined) return RowSlots.of(range(table.length, 1), table.length + 1);
  const ids = mapList(given, (id, at) => readId(kind, id, at));
  if (!ids.every((id, at) => at === 0 || id > ids[at - 1])) checkDistinct(kind, ids);
  return RowSlots.of(ids, ids.reduce((a, b) => Math.max(a, b), 0) + 1);
}

/** Leaves room to count on from the largest ID without losing precision. */
const MAX_ID = 2 ** 52;

function readId(kind: TableKind, id: unknown, at: number): number {
  if (typeof id === "number" && Number.isInteger(id) && id >= 1 && id <= MAX_ID) return id;
  const found = `the ${kind} in row ${at + 1} has the ID ${show(id)}`;
  const verb = kind === "node" ? "addNodesFromTable" : "addEdgesFromTable";
  const wayOut = `IDs are whole numbers from 1; ${verb} keeps other keys as id_external.`;
  throw new GraphError("invalidValue", `${found}. ${wayOut}`);
}

function checkDistinct(kind: TableKind, ids: readonly number[]): void {
  const repeat = Float64Array.from(ids)
    .sort()
    .find((id, at, sorted) => id === sorted[at - 1]);
  if (repeat === undefined) return;
  const rows = `rows ${ids.indexOf(repeat) + 1} and ${ids.lastIndexOf(repeat) + 1}`;
  throw new GraphError("duplicateId", `${rows} share the ${kind} ID ${repeat}. Give each its own.`);
}
