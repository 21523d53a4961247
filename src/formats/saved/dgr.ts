// DiagrammeR's saved graphs: a list of data frames, serialized by R and compressed.
import { createRecord } from "../../record/create.js";
import type { GlobalAttr, GraphInfo, GraphRecord } from "../../record/record.js";
import { hasBytes, joinBytes } from "../../support/bytes.js";
import { GraphError } from "../../support/errors.js";
import { checkFileSize } from "../../support/limits.js";
import { range } from "../../support/lists.js";
import { counted } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import { type PlainTable, rowOf } from "../../table/plain-table.js";
import type { Table } from "../../table/table.js";
import { type Row, textOf } from "../../table/values.js";
import { damagedArchive, gunzipped, GZIP, R_DATA, XZ } from "../text/binary-files.js";
import { asFileFault } from "../text/file-errors.js";
import { readRData, RValue } from "./r-data.js";
import { globalAttrs, logOf, selectionOf, withCounters } from "./record-parts.js";

const MILLISECONDS_PER_DAY = 86_400_000;

/** The bytes, unpacked if they are in gzip or xz. */
export async function unpacked(bytes: Uint8Array): Promise<Uint8Array> {
  if (hasBytes(bytes, GZIP)) return gunzipped(bytes);
  if (!hasBytes(bytes, XZ)) return bytes;
  const loaded = await import("xz-decompress");
  // Node has a CommonJS module's exports under `default`, and tsx has them at the top.
  const { XzReadableStream } = loaded.default ?? loaded;
  return drain(new XzReadableStream(new Blob([bytes as BlobPart]).stream()));
}

async function drain(stream: ReadableStream<Uint8Array>): Promise<Uint8Array> {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      size += read.value.length;
      checkFileSize(size, "unpacked byte");
      chunks.push(read.value.slice());
    }
  } catch (cause) {
    await reader.cancel().catch(() => undefined);
    throw cause instanceof GraphError ? cause : damagedArchive(cause);
  }
  return joinBytes(chunks);
}

export function isRData(bytes: Uint8Array): boolean {
  return hasBytes(bytes, R_DATA);
}

/** Global attributes that are as in `theme` count as its presets. */
export function readDgr(bytes: Uint8Array, theme: readonly GlobalAttr[]): GraphRecord {
  const graph = readRData(bytes);
  if (!graph.fields().has("nodes_df") || !graph.fields().has("edges_df")) {
    throw new GraphError(
      "malformedFile",
      "the R data is no DiagrammeR graph. Write one with save_graph.",
    );
  }
  const actionCount = tableOf(graph.field("graph_actions")).length;
  if (actionCount > 0) {
    warn("dataLost", `${counted(actionCount, "graph action")} in R code cannot be kept.`);
  }
  return asFileFault(() => recordOf(graph, theme));
}

function recordOf(graph: RValue, theme: readonly GlobalAttr[]): GraphRecord {
  const rows = (name: string): Row[] => {
    const table = tableOf(graph.field(name));
    return range(table.length).map((at) => rowOf(table, at));
  };
  const first = createRecord("openGraph", {
    directed: graph.field("directed").items[0] !== false,
    nodes: tableOf(graph.field("nodes_df")),
    edges: tableOf(graph.field("edges_df")),
  });
  const countingOn = (table: Table, name: string): Table =>
    withCounters(
      table,
      Math.max(table.rows.nextId, Number(graph.field(name).items[0]) + 1 || 0),
      table.size,
    );
  const attrs = rows("global_attrs").map((row) => ({
    attr: row.attr,
    value: textOf(row.value),
    attrType: row.attr_type,
  }));
  const record = {
    ...first,
    nodes: countingOn(first.nodes, "last_node"),
    edges: countingOn(first.edges, "last_edge"),
    globalAttrs: globalAttrs(attrs, "global_attrs").map(
      (own) => theme.find((other) => isSame(own, other)) ?? own,
    ),
    cache: new Map(
      [...graph.field("cache").fields()].map(([name, value]) => [name, valuesOf(value)]),
    ),
    info: infoOf(rows("graph_info")[0] ?? {}),
    log: logOf(rows("graph_log").map(stepOf)) ?? first.log,
  };
  const selections = ["node", "edge"].map((kind) => ({
    kind,
    ids: rows(`${kind}_selection`).map((row) => row[kind]),
  }));
  return {
    ...record,
    selection: selectionOf(
      record,
      selections.find(({ ids }) => ids.length > 0),
    ),
  };
}

const isSame = (a: GlobalAttr, b: GlobalAttr): boolean =>
  a.attr === b.attr && a.value === b.value && a.attrType === b.attrType;

function infoOf({ graph_name: name, graph_time: time, graph_tz: zone }: Row): GraphInfo {
  return {
    name: typeof name === "string" ? name : undefined,
    time: Number(time) || undefined,
    timeZone: typeof zone === "string" && zone !== "" ? zone : undefined,
  };
}

function stepOf(row: Row): Row {
  return {
    verb: textOf(row.function_used).replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase()),
    time: Number(row.time_modified) || 0,
    nodeCount: row.nodes ?? 0,
    edgeCount: row.edges ?? 0,
  };
}

function tableOf(frame: RValue): PlainTable {
  const columns = new Map([...frame.fields()].map(([name, column]) => [name, valuesOf(column)]));
  const [first] = columns.values();
  return { length: first?.length ?? 0, columns };
}

/** Factors become their text, and times dates. */
function valuesOf(vector: RValue): unknown[] {
  const classes = vector.attribute("class");
  const levels = vector.attribute("levels");
  const unit = classes.includes("POSIXct")
    ? 1000
    : classes.includes("Date")
      ? MILLISECONDS_PER_DAY
      : 0;
  return vector.items.map((item) => {
    if (item instanceof RValue) return valuesOf(item);
    if (typeof item !== "number") return item;
    return classes.includes("factor") ? levels[item - 1] : unit ? new Date(item * unit) : item;
  });
}
