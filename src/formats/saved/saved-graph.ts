// The library's own format: the whole record but its actions, as versioned JSON.
import { createRecord } from "../../record/create.js";
import { LogEntry } from "../../record/log.js";
import { slotOf } from "../../record/lookup.js";
import {
  type GlobalAttr,
  type GraphInfo,
  type GraphRecord,
  Selection,
  tableOf,
} from "../../record/record.js";
import { GraphError } from "../../support/errors.js";
import { listed, show } from "../../support/messages.js";
import {
  checked,
  finite,
  flag,
  oneOf,
  optional,
  plainObject,
  type Reader,
  text,
  wholeNumber,
} from "../../support/options.js";
import { warn } from "../../support/warnings.js";
import type { PlainTable } from "../../table/plain-table.js";
import { RowSlots } from "../../table/row-slots.js";
import { Table } from "../../table/table.js";
import { isObject, type JsonObject, linesOfJson, listOfJson } from "../text/json.js";
import { fromTagged, toTagged } from "./tagged-values.js";

const FORMAT = "graphverbs";
const VERSION = 1;

export function writeSavedGraph(record: GraphRecord): string {
  const lost = new Set<string>();
  const column = (name: string, values: readonly unknown[]): string => {
    const onLoss = (): void => void lost.add(name);
    return JSON.stringify({ name, values: values.map((value) => toTagged(value ?? null, onLoss)) });
  };
  const table = (source: Table): string =>
    linesOfJson({
      ids: JSON.stringify(source.ids()),
      nextId: String(source.rows.nextId),
      lastCreated: String(source.rows.slotsFrom(source.rows.newestSlot).length),
      columns: listOfJson(source.names.map((name) => column(name, source.values(name)))),
    });
  const cache = [...record.cache].map(([name, value]) => ({
    name,
    value: toTagged(value, () => lost.add(name)),
  }));
  const log = record.log
    .history()
    .map(({ verb, time, nodeCount, edgeCount }) => ({ verb, time, nodeCount, edgeCount }));
  const list = (items: readonly object[]): string =>
    listOfJson(items.map((item) => JSON.stringify(item)));
  const json = linesOfJson({
    format: JSON.stringify(FORMAT),
    version: String(VERSION),
    directed: String(record.directed),
    info: JSON.stringify(record.info),
    nodes: table(record.nodes),
    edges: table(record.edges),
    selection: JSON.stringify(record.selection ?? null),
    globalAttrs: list(record.globalAttrs),
    cache: list(cache),
    log: list(log),
  });
  if (lost.size > 0) warnOfInstances([...lost]);
  return `${json}\n`;
}

export function warnOfInstances(names: readonly string[]): void {
  const kept = "only the plain fields of its objects are written";
  warn(
    "dataLost",
    `no file can hold the functions or class instances in ${listed(names)}: ${kept}.`,
  );
}

export function isSavedGraph(json: unknown): json is JsonObject {
  return isObject(json) && json.format === FORMAT;
}

export function readSavedGraph(json: unknown): GraphRecord {
  if (!isSavedGraph(json)) {
    const wayOut = "Use importGraph for the files of other programs.";
    throw new GraphError("malformedFile", `the file was not written by saveGraph. ${wayOut}`);
  }
  if (json.version !== VERSION) {
    const version = show(json.version);
    const found = `the file has format version ${version}, and this release reads ${VERSION}`;
    throw new GraphError("malformedFile", `${found}. Upgrade graphverbs.`);
  }
  return asFileFault(() => recordOf(json));
}

/** The checks of arguments serve for a file's fields too, but the fault is then the file's. */
export function asFileFault<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof GraphError) || ["tooLarge", "malformedFile"].includes(error.code)) {
      throw error;
    }
    throw new GraphError("malformedFile", `the file is damaged: ${error.message}`, {
      cause: error,
    });
  }
}

export const list = checked<unknown[]>("a list", Array.isArray);

export function objectsOf<Item>(read: (fields: JsonObject) => Item): Reader<Item[]> {
  return (value, name) =>
    list(value, name).map((item) => read(plainObject(item, `each of ${name}`)));
}

export const globalAttrs: Reader<GlobalAttr[]> = objectsOf((fields) => ({
  attr: text(fields.attr, "attr"),
  value: text(fields.value, "value"),
  attrType: oneOf(["graph", "node", "edge"])(fields.attrType, "attrType"),
  ...(fields.preset === true ? { preset: true } : {}),
}));

function recordOf(json: JsonObject): GraphRecord {
  const nodes = plainObject(json.nodes, "nodes");
  const edges = plainObject(json.edges, "edges");
  const directed = flag(json.directed, "directed");
  const first = createRecord("openGraph", {
    directed,
    nodes: columnsOf(nodes),
    edges: columnsOf(edges),
  });
  const cached = objectsOf(({ name, value }) => [text(name, "name"), fromTagged(value)] as const);
  const record = {
    ...first,
    nodes: withCounters(first.nodes, nodes.nextId, nodes.lastCreated),
    edges: withCounters(first.edges, edges.nextId, edges.lastCreated),
    globalAttrs: globalAttrs(json.globalAttrs, "globalAttrs"),
    cache: new Map(cached(json.cache, "cache")),
    info: infoOf(plainObject(json.info, "info")),
    log: logOf(json.log) ?? first.log,
  };
  return {
    ...record,
    selection: selectionOf(record, optional(plainObject)(json.selection, "selection")),
  };
}

function columnsOf(table: JsonObject): PlainTable {
  const ids = list(table.ids, "ids");
  const whole = checked<unknown[]>(
    `${ids.length} values`,
    (value) => Array.isArray(value) && value.length === ids.length,
  );
  const read = objectsOf(({ name, values }) => {
    const cells = whole(values, `the column ${show(name)}`).map((value) => fromTagged(value));
    return [text(name, "a column's name"), cells] as const;
  });
  return { length: ids.length, columns: new Map([...read(table.columns, "columns"), ["id", ids]]) };
}

/** A table that gives out IDs from `nextId`, and whose last rows count as the newest. */
export function withCounters(table: Table, nextId: unknown, lastCreated: unknown): Table {
  const next = wholeNumber(table.rows.nextId)(nextId, "nextId");
  const newest = Math.max(0, table.size - wholeNumber(0)(lastCreated, "lastCreated"));
  return Table.of(table.kind, RowSlots.of(table.ids(), next, newest), table.toPlain());
}

function infoOf(info: JsonObject): GraphInfo {
  return {
    name: optional(text)(info.name, "name"),
    time: optional(finite)(info.time, "time"),
    timeZone: optional(text)(info.timeZone, "timeZone"),
    displayMsgs: optional(flag)(info.displayMsgs, "displayMsgs"),
    backupFolder: optional(text)(info.backupFolder, "backupFolder"),
  };
}

export function logOf(steps: unknown): LogEntry | undefined {
  const count = wholeNumber(0);
  return objectsOf((step) => step)(steps, "log").reduce<LogEntry | undefined>((previous, step) => {
    const size = [count(step.nodeCount, "nodeCount"), count(step.edgeCount, "edgeCount")] as const;
    return new LogEntry(previous, text(step.verb, "verb"), ...size, finite(step.time, "time"));
  }, undefined);
}

export function selectionOf(
  record: GraphRecord,
  saved: JsonObject | undefined,
): Selection | undefined {
  if (saved === undefined) return undefined;
  const table = tableOf(record, oneOf(["node", "edge"])(saved.kind, "kind"));
  const slots = list(saved.ids, "ids").map((id) => slotOf(table, id));
  return new Selection(table.kind, table.ids([...new Set(slots)]));
}
