// Reads the format that `saved-graph.ts` writes.
import { createRecord } from "../../record/create.js";
import type { GraphInfo, GraphRecord } from "../../record/record.js";
import { GraphError } from "../../support/errors.js";
import { show } from "../../support/messages.js";
import {
  checked,
  finite,
  flag,
  optional,
  plainObject,
  text,
  wholeNumber,
} from "../../support/options.js";
import type { PlainTable } from "../../table/plain-table.js";
import { asFileFault } from "../text/file-errors.js";
import { isObject, type JsonObject } from "../text/json.js";
import {
  forgottenSteps,
  globalAttrs,
  list,
  logOf,
  objectsOf,
  selectionOf,
  withCounters,
} from "./record-parts.js";
import { FORMAT, VERSION } from "./saved-graph.js";
import { fromTagged } from "./tagged-values.js";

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
