import type { GraphRecord } from "../../src/record/record.js";
import { counted, listed, show } from "../../src/support/messages.js";
import { BASE_COLUMNS, type Table } from "../../src/table/table.js";
import { isConnected, isDag, isProperty, isSimple, isWeighted } from "./properties.js";

const NONE = "<none>";
const LOGGED_VERBS = 3;

/** A few lines that say what a graph holds. */
export function describeGraph(record: GraphRecord): string {
  const { nodes, edges, selection, cache, globalAttrs, actions, info } = record;
  const name = info.name === undefined ? "" : ` ${JSON.stringify(info.name)}`;
  const selected = selection ? `${counted(selection.ids.length, selection.kind)} selected` : NONE;
  return [
    `Graph${name} // ${counted(nodes.size, "node")} / ${counted(edges.size, "edge")}`,
    `  -- ${propertiesOf(record).join(" / ")}`,
    "",
    `  NODES / ${describeColumn(nodes, "type")} / ${describeColumn(nodes, "label")}`,
    `    -- ${describeAttributes(nodes)}`,
    ...describeNumberLabels(nodes),
    `  EDGES / ${describeColumn(edges, "rel")}`,
    `    -- ${describeAttributes(edges)}`,
    `  SELECTION / ${selected}`,
    `  CACHE / ${listed([...cache.keys()], String) || NONE}`,
    `  GLOBAL ATTRS / ${globalAttrs.length > 0 ? `${globalAttrs.length} set` : NONE}`,
    `  GRAPH ACTIONS / ${listed(actions, (action) => action.name ?? "<unnamed>") || NONE}`,
    `  GRAPH LOG / ${describeLog(record)}`,
  ].join("\n");
}

function propertiesOf(record: GraphRecord): string[] {
  const direction = record.directed ? "directed" : "undirected";
  if (record.nodes.size === 0) return [direction, "empty"];
  return [
    direction,
    isConnected(record) ? "connected" : "disconnected",
    isWeighted(record) && "weighted",
    isDag(record) && "DAG",
    isProperty(record) && "property graph",
    isSimple(record) && "simple",
  ].filter((trait) => trait !== false);
}

function describeColumn(table: Table, name: string): string {
  const present = table.values(name).filter((value) => value !== undefined);
  if (present.length === 0) return `${name}: <unused>`;
  const count = new Set(present).size;
  const notes = [
    present.length === table.size && "complete",
    name === "label" && count === present.length && "unique",
  ];
  const note = notes.filter(Boolean).join(" & ");
  return `${name}: ${counted(count, "val")}${note && ` - ${note}`}`;
}

/** Where the labels are numbers, 34 and "34" are easily taken for one node. */
function describeNumberLabels(nodes: Table): string[] {
  const labels = nodes.values("label");
  if (!labels.every((label) => typeof label === "string" && /^\d+$/.test(label))) return [];
  const ids = nodes.ids();
  const at = labels.findIndex((label, position) => label !== String(ids[position]));
  if (at < 0) return [];
  return [
    `    -- labels differ from IDs: ${show(labels[at])} is node ${ids[at]} (see idsFromNames)`,
  ];
}

function describeAttributes(table: Table): string {
  const names = table.names.slice(BASE_COLUMNS[table.kind].length);
  if (names.length === 0) return `no additional ${table.kind} attributes`;
  const count = counted(names.length, `additional ${table.kind} attribute`);
  return `${count} (${listed(names, String)})`;
}

function describeLog({ log, info }: GraphRecord): string {
  const last = log
    .history(Math.min(LOGGED_VERBS, info.maxLogSteps ?? Infinity))
    .map((entry) => `${entry.verb}()`);
  const earlier = log.version - last.length;
  return (earlier > 0 ? [`<${counted(earlier, "step")}>`, ...last] : last).join(" -> ");
}
