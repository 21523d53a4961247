// The library's own format: the whole record but its actions, as versioned JSON.
import type { LogPosition } from "../../record/log.js";
import type { GraphRecord } from "../../record/record.js";
import { counted } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import type { Table } from "../../table/table.js";
import { linesOfJson, listOfJson } from "../text/json.js";
import { toTagged, warnOfInstances } from "./tagged-values.js";

export const FORMAT = "graphverbs";
export const VERSION = 1;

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
    ...(before && { forgotten: value({ version: before.version, ...countsOf(before) }) }),
    log: list(steps.map((step) => value({ verb: step.verb, time: step.time, ...countsOf(step) }))),
  });
  if (lost.size > 0) warnOfInstances([...lost]);
  return whole;
}

function countsOf({ nodeCount, edgeCount }: LogPosition): Omit<LogPosition, "version"> {
  return { nodeCount, edgeCount };
}

export function warnOfActions({ actions }: GraphRecord): void {
  if (actions.length === 0) return;
  const found = `a file cannot hold the graph's ${counted(actions.length, "action")}`;
  warn("dataLost", `${found}. Use addGraphAction again after opening it.`);
}
