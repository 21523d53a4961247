import { GraphError } from "../support/errors.js";
import { checkGraphSize } from "../support/limits.js";
import { mapList } from "../support/lists.js";
import { show } from "../support/messages.js";
import { columnOf, type PlainTable, plainTable, withColumns } from "../table/plain-table.js";
import { RowSlots } from "../table/row-slots.js";
import { Table, type TableKind } from "../table/table.js";
import { LogEntry } from "./log.js";
import { endIds, idOf } from "./lookup.js";
import { idsAtPlaces } from "./names.js";
import type { GraphRecord } from "./record.js";

/** The makings of a graph. `from` and `to` name nodes; without an `id`, rows count from 1. */
export interface GraphTables {
  readonly directed: boolean;
  readonly nodes: PlainTable;
  readonly edges: PlainTable;
  /** If there are names, `from` and `to` hold places among them. */
  readonly endNames?: readonly unknown[];
}

export const NO_ROWS: PlainTable = plainTable({});

/** A first record, with no global attributes. Its log opens with `verb`. */
export function createRecord(verb: string, tables: GraphTables): GraphRecord {
  checkGraphSize(tables.nodes.length, tables.edges.length);
  const nodes = createTable("node", tables.nodes);
  const edges = createTable("edge", withEndIds(nodes, tables.edges, tables.endNames));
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

export function createTable(kind: TableKind, table: PlainTable): Table {
  return Table.of(kind, rowsOf(kind, table), table);
}

/**
 * An edge table whose ends are all IDs of these nodes. They are given by ID or label, or as places
 * among `names`.
 */
export function withEndIds(
  nodes: Table,
  edges: PlainTable,
  names?: readonly unknown[],
): PlainTable {
  if (edges.length === 0) return edges;
  const [from, to] = ["from", "to"].map((end) => columnOf(edges, end) as ArrayLike<number>);
  const ids = names && idsIfKnown(nodes, names);
  if (ids) return withColumns(edges, { from: idsAtPlaces(from, ids), to: idsAtPlaces(to, ids) });
  const idsOf = (ends: ArrayLike<number>, end: string): ArrayLike<number> =>
    endIds(nodes, names ? mapList(ends, (place) => names[place]) : ends, end);
  return withColumns(edges, { from: idsOf(from, "from"), to: idsOf(to, "to") });
}

/** Undefined if a name is no node's: only the rows can say where that fault is. */
function idsIfKnown(nodes: Table, names: readonly unknown[]): number[] | undefined {
  try {
    return names.map((name) => idOf(nodes, name));
  } catch {
    return undefined;
  }
}

function rowsOf(kind: TableKind, table: PlainTable): RowSlots {
  const given = table.columns.get("id");
  if (given === undefined) return RowSlots.numbered(table.length);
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
