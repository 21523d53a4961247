// From what a reader has gathered to a record.
import { createRecord } from "../../record/create.js";
import { idsOfNames, spellsId } from "../../record/names.js";
import type { GraphRecord } from "../../record/record.js";
import { mapList, range } from "../../support/lists.js";
import { counted } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import type { PlainTable } from "../../table/plain-table.js";
import { freeName } from "../../support/free-name.js";
import { asFileFault } from "../text/file-errors.js";
import type { AttributeTable, GraphBuilder } from "./builder.js";
import { decoded } from "./fields.js";
import type { Notes, TableNotes } from "./notes.js";

type Columns = Map<string, ArrayLike<unknown>>;

/** The record's global attributes are those of the file, or none. */
export function toRecord(
  verb: string,
  graph: GraphBuilder,
  notes: Notes | undefined,
  wanted: boolean | undefined,
): GraphRecord {
  graph.resolveReferences();
  const { isArc } = graph;
  const directed =
    wanted ?? (isArc.length > 0 ? isArc.includes(true) : (notes?.directed ?? graph.directed));
  if (directed && isArc.includes(true)) {
    isArc.forEach((arc, edge) => arc || graph.edges.set(edge, "dir", "none"));
  }
  if (notes?.nodeOrder?.length === graph.nodes.length) graph.moveNodes(notes.nodeOrder);
  const nodes = columnsOf(graph.nodes, notes?.nodes, ["id"]);
  const edges = columnsOf(graph.edges, notes?.edges, ["id", "from", "to"]);
  const [ids, edgeIds] = notes?.hasOwnIds
    ? idsOfKeys(nodes, graph)
    : idsInNotes(nodes, graph, notes);
  nodes.set("id", ids);
  if (edgeIds) edges.set("id", edgeIds);
  edges.set(
    "from",
    mapList(graph.from, (node) => ids[node]),
  );
  edges.set(
    "to",
    mapList(graph.to, (node) => ids[node]),
  );
  const table = ({ length }: AttributeTable, columns: Columns): PlainTable => ({ length, columns });
  const tables = { directed, nodes: table(graph.nodes, nodes), edges: table(graph.edges, edges) };
  return {
    ...asFileFault(() => createRecord(verb, tables)),
    globalAttrs: notes?.globalAttrs ?? graph.globalAttrs ?? [],
    cache: graph.graphAttributes,
    info: { name: notes && !notes.hasOwnIds ? notes.name : graph.name || undefined },
  };
}

type Ids = [nodes: readonly number[], edges?: readonly number[]];

/** Notes list the IDs by position, which holds only as long as the file is as it was written. */
function idsInNotes(nodes: Columns, graph: GraphBuilder, notes: Notes | undefined): Ids {
  const numbered = range(graph.nodes.length, 1);
  if (notes?.nodes.count === graph.nodes.length && notes.edges.count === graph.edges.length) {
    return [notes.nodes.ids ?? numbered, notes.edges.ids];
  }
  if (notes) {
    const nodeCount = counted(notes.nodes.count, "node");
    const written = `${nodeCount} and ${counted(notes.edges.count, "edge")}`;
    warn(
      "guessed",
      `the file was written with ${written}, and has since been edited or cut short.`,
    );
  }
  addKeys(nodes, graph);
  return [numbered];
}

/** A row that was added under a key of another kind gets a new ID, and a node that label. */
function idsOfKeys(nodes: Columns, { keys, edgeKeys }: GraphBuilder): Ids {
  const names = keys.map(String);
  const labels = nodes.get("label") ?? [];
  nodes.set(
    "label",
    names.map((name, node) => labels[node] ?? (spellsId(name) ? undefined : name)),
  );
  const seen = new Set<string>();
  const edgeNames = edgeKeys
    .map(String)
    .map((name) => (!seen.has(name) && seen.add(name) ? name : ""));
  return [idsOfNames(names), idsOfNames(edgeNames)];
}

/** An attribute with the name of one of the table's own columns gets the suffix `_attr`. */
function columnsOf(
  { columns, length }: AttributeTable,
  notes: TableNotes | undefined,
  reserved: readonly string[],
): Columns {
  const result: Columns = new Map();
  const add = (wanted: string, values: unknown[]): void => {
    const name = freeName(wanted, (own) => reserved.includes(own) || result.has(own));
    values.length = length;
    result.set(name, values);
  };
  const rest = new Map(columns);
  for (const name of notes?.drawn ?? []) rest.delete(name);
  for (const { name, key, type, carried } of notes?.fields ?? []) {
    // Carried values go by position, which an edit may have changed.
    const values = (notes?.count === length && carried) || rest.get(key);
    add(
      name,
      mapList(values ?? [], (value) => decoded(value, type)),
    );
    rest.delete(key);
  }
  for (const [name, values] of rest) add(name, values);
  return result;
}

function addKeys(nodes: Columns, { keys }: GraphBuilder): void {
  const labels = nodes.get("label") ?? [];
  nodes.set(
    "label",
    mapList(keys, (key, node) => labels[node] ?? key),
  );
  if (nodes.has("id_external")) return;
  const isNumbered = keys.every((key) => typeof key === "number");
  nodes.set("id_external", isNumbered ? keys : keys.map(String));
}
