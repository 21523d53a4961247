import { hasParallelEdges } from "../../algorithms/structure/parallel-edges.js";
import { networkOf } from "../../record/network-cache.js";
import type { GraphRecord } from "../../record/record.js";
import type { Table } from "../../table/table.js";
import { type Row, setField } from "../../table/values.js";
import { endKeys, type Field, fieldsOf, nodeKeys } from "../graphs/fields.js";
import { notesOf } from "../graphs/notes.js";
import { linesOfJson, listOfJson } from "../text/json.js";

/** Whether JSON holds a value as it is. */
function isPlain(value: unknown, depth: number = 0): boolean {
  if (typeof value === "number") return Number.isFinite(value) && !Object.is(value, -0);
  if (typeof value !== "object" || value === null) {
    return value === null || typeof value === "string" || typeof value === "boolean";
  }
  const isContainer = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  return (
    isContainer && depth < 20 && Object.values(value).every((item) => isPlain(item, depth + 1))
  );
}

/** Lists and plain objects stay JSON, where other formats make text of them. */
function jsonFields(table: Table, reserved: readonly string[]): Field[] {
  return fieldsOf(table, (name) => (reserved.includes(name) ? `${name}_` : name)).map((field) => {
    const given = ["json", "escapedText"].includes(field.type)
      ? table.values(field.name)
      : undefined;
    const isNative = given?.every((value) => value === undefined || isPlain(value));
    return isNative ? { ...field, type: "text", values: given as Field["values"] } : field;
  });
}

function attributesOf(fields: readonly Field[], row: number): Row {
  const attributes: Row = {};
  for (const { key, values } of fields) {
    const value = values[row];
    const isOddNumber = typeof value === "number" && !isPlain(value);
    if (value !== undefined) {
      setField(attributes, key, isOddNumber ? (value === 0 ? "-0" : String(value)) : value);
    }
  }
  return attributes;
}

const listOf = (items: readonly object[]): string =>
  listOfJson(items.map((item) => JSON.stringify(item)));

export function writeGraphology(record: GraphRecord): string {
  const nodeFields = jsonFields(record.nodes, []);
  const edgeFields = jsonFields(record.edges, []);
  const keys = nodeKeys(record.nodes);
  const json = linesOfJson({
    options: JSON.stringify({
      type: record.directed ? "directed" : "undirected",
      multi: true,
      allowSelfLoops: true,
    }),
    attributes: JSON.stringify({
      name: record.info.name,
      graphverbs: notesOf(record, nodeFields, edgeFields),
    }),
    nodes: listOf(
      [...keys.values()].map((key, row) => ({ key, attributes: attributesOf(nodeFields, row) })),
    ),
    edges: listOf(
      endKeys(record, keys).map(([source, target], row) => ({
        source,
        target,
        attributes: attributesOf(edgeFields, row),
      })),
    ),
  });
  return `${json}\n`;
}

/**
 * NetworkX names a node by its `value`, and tells parallel edges apart by their `key`. Cytoscape's
 * y runs downward.
 */
export function writeCytoscape(record: GraphRecord): string {
  const isMultigraph = hasParallelEdges(networkOf(record));
  const forNetworkx = { nodes: ["value"], edges: isMultigraph ? ["key"] : [] };
  const nodeFields = jsonFields(record.nodes, ["source", "target", ...forNetworkx.nodes]);
  const edgeFields = jsonFields(record.edges, ["source", "target", ...forNetworkx.edges]);
  const keys = nodeKeys(record.nodes);
  const nodes = [...keys.values()].map((id, row) => {
    const data = attributesOf(nodeFields, row);
    const { x, y } = data;
    const position = typeof x === "number" && typeof y === "number" ? { x, y: -y } : undefined;
    return { data: { id, value: id, ...data }, position };
  });
  const edges = endKeys(record, keys).map(([source, target], row) => ({
    data: { source, target, key: isMultigraph ? row : undefined, ...attributesOf(edgeFields, row) },
  }));
  const notes = notesOf(record, nodeFields, edgeFields);
  const graphverbs = {
    ...notes,
    nodes: { ...notes.nodes, drawn: forNetworkx.nodes },
    edges: { ...notes.edges, drawn: forNetworkx.edges },
  };
  const json = linesOfJson({
    data: JSON.stringify({ name: record.info.name, graphverbs }),
    directed: String(record.directed),
    multigraph: String(isMultigraph),
    elements: linesOfJson({ nodes: listOf(nodes), edges: listOf(edges) }),
  });
  return `${json}\n`;
}
