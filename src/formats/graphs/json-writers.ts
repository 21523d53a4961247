import type { GraphRecord } from "../../record/record.js";
import type { Table } from "../../table/table.js";
import { type Row, setField } from "../../table/values.js";
import { linesOfJson, listOfJson } from "../text/json.js";
import { endKeys, type Field, fieldsOf, nodeKeys } from "./fields.js";
import { notesOf } from "./notes.js";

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
    const given = field.type === "json" ? table.values(field.name) : undefined;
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

export function writeCytoscape(record: GraphRecord): string {
  const reserved = ["source", "target"];
  const nodeFields = jsonFields(record.nodes, reserved);
  const edgeFields = jsonFields(record.edges, reserved);
  const keys = nodeKeys(record.nodes);
  const nodes = [...keys.values()].map((id, row) => {
    const data = attributesOf(nodeFields, row);
    const isPlaced = typeof data.x === "number" && typeof data.y === "number";
    const position = isPlaced ? { x: data.x, y: data.y } : undefined;
    return JSON.stringify({ data: { id, ...data }, position });
  });
  const edges = endKeys(record, keys).map(([source, target], row) =>
    JSON.stringify({ data: { source, target, ...attributesOf(edgeFields, row) } }),
  );
  const json = linesOfJson({
    data: JSON.stringify({
      name: record.info.name,
      graphverbs: notesOf(record, nodeFields, edgeFields),
    }),
    directed: String(record.directed),
    elements: linesOfJson({ nodes: listOfJson(nodes), edges: listOfJson(edges) }),
  });
  return `${json}\n`;
}
