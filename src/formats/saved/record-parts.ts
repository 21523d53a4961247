// The parts of a record that saved graphs, DiagrammeR's files and the notes in others all hold.
import { LogEntry, type LogPosition } from "../../record/log.js";
import { slotOf } from "../../record/lookup.js";
import { type GlobalAttr, type GraphRecord, Selection, tableOf } from "../../record/record.js";
import {
  checked,
  finite,
  oneOf,
  plainObject,
  type Reader,
  text,
  wholeNumber,
} from "../../support/options.js";
import { RowSlots } from "../../table/row-slots.js";
import { Table } from "../../table/table.js";
import type { JsonObject } from "../text/json.js";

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

type Size = Omit<LogPosition, "version">;

function sizeOf(step: Partial<Record<keyof Size, unknown>>): Size {
  const count = wholeNumber(0);
  return {
    nodeCount: count(step.nodeCount, "nodeCount"),
    edgeCount: count(step.edgeCount, "edgeCount"),
  };
}

/** A table that gives out IDs from `nextId`, and whose last rows count as the newest. */
export function withCounters(table: Table, nextId: unknown, lastCreated: unknown): Table {
  const next = wholeNumber(table.rows.nextId)(nextId, "nextId");
  const newest = Math.max(0, table.size - wholeNumber(0)(lastCreated, "lastCreated"));
  return Table.of(table.kind, RowSlots.of(table.ids(), next, newest), table.toPlain());
}

export function forgottenSteps(value: unknown, name: string): LogEntry {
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
