// The library's own format: the whole record but its actions, as versioned JSON.
import { createRecord } from "../../record/create.js";
import { LogEntry, type LogPosition } from "../../record/log.js";
import { slotOf } from "../../record/lookup.js";
import {
  type GlobalAttr,
  type GraphInfo,
  type GraphRecord,
  Selection,
  tableOf,
} from "../../record/record.js";
import { GraphError } from "../../support/errors.js";
import { counted, listed, show } from "../../support/messages.js";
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

/** The save format as an object. Only `parseGraph` should read its other fields. */
export interface SavedGraph {
  format: "graphverbs";
  version: number;
  directed: boolean;
  [field: string]: unknown;
}

/** How the parts of the format are put together: as objects, or straight away as text. */
interface Assembly<Part> {
  readonly value: (value: unknown) => Part;
  readonly list: (items: Part[]) => Part;
  readonly object: (fields: Record<string, Part>) => Part;
}

export function savedGraphOf(record: GraphRecord): SavedGraph {
  const same = (part: unknown): unknown => part;
  return assemble(record, { value: same, list: same, object: same }) as SavedGraph;
}

export function writeSavedGraph(record: GraphRecord): string {
  return `${assemble(record, { value: JSON.stringify, list: listOfJson, object: linesOfJson })}\n`;
}

function assemble<Part>(record: GraphRecord, { value, list, object }: Assembly<Part>): Part {
  const { info, selection } = record;
  const lost = new Set<string>();
  const column = (name: string, values: readonly unknown[]): Part => {
    const onLoss = (): void => void lost.add(name);
    return value({ name, values: values.map((cell) => toTagged(cell ?? null, onLoss)) });
  };
  const table = (source: Table): Part =>
    object({
      ids: value(source.ids()),
      nextId: value(source.rows.nextId),
      lastCreated: value(source.rows.slotsFrom(source.rows.newestSlot).length),
      columns: list(source.names.map((name) => column(name, source.values(name)))),
    });
  const cache = [...record.cache].map(([name, cached]) =>
    value({ name, value: toTagged(cached, () => lost.add(name)) }),
  );
  const steps = record.log.history(info.maxLogSteps);
  const before = steps[0].previous;
  const whole = object({
    format: value(FORMAT),
    version: value(VERSION),
    directed: value(record.directed),
    info: value(Object.fromEntries(Object.entries(info).filter(([, set]) => set !== undefined))),
    nodes: table(record.nodes),
    edges: table(record.edges),
    selection: value(selection ? { kind: selection.kind, ids: [...selection.ids] } : null),
    globalAttrs: list(record.globalAttrs.map((attr) => value({ ...attr }))),
    cache: list(cache),
    ...(before && { forgotten: value({ version: before.version, ...sizeOf(before) }) }),
    log: list(steps.map((step) => value({ verb: step.verb, time: step.time, ...sizeOf(step) }))),
  });
  if (lost.size > 0) warnOfInstances([...lost]);
  return whole;
}

type Size = Omit<LogPosition, "version">;

function sizeOf(step: Partial<Record<keyof Size, unknown>>): Size {
  const count = wholeNumber(0);
  return {
    nodeCount: count(step.nodeCount, "nodeCount"),
    edgeCount: count(step.edgeCount, "edgeCount"),
  };
}

export function warnOfActions({ actions }: GraphRecord): void {
  if (actions.length === 0) return;
  const found = `a file cannot hold the graph's ${counted(actions.length, "action")}`;
  warn("dataLost", `${found}. Use addGraphAction again after opening it.`);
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
    log: logOf(json.log, optional(forgottenSteps)(json.forgotten, "forgotten")) ?? first.log,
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
    maxLogSteps: optional(wholeNumber(1))(info.maxLogSteps, "maxLogSteps"),
  };
}

function forgottenSteps(value: unknown, name: string): LogEntry {
  const last = plainObject(value, name);
  return LogEntry.forgotten({ version: wholeNumber(1)(last.version, "version"), ...sizeOf(last) });
}

export function logOf(steps: unknown, forgotten?: LogEntry): LogEntry | undefined {
  return objectsOf((step) => step)(steps, "log").reduce<LogEntry | undefined>((previous, step) => {
    const { nodeCount, edgeCount } = sizeOf(step);
    const time = finite(step.time, "time");
    return new LogEntry(previous, text(step.verb, "verb"), nodeCount, edgeCount, time);
  }, forgotten);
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
