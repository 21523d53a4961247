// The JSON of graphology and of Cytoscape. NetworkX's and D3's nodes and links read as
// graphology's.
import type { GraphRecord } from "../../record/record.js";
import type { Table } from "../../table/table.js";
import { type Row, setField } from "../../table/values.js";
import { lineAt, malformed } from "../text/file-errors.js";
import { isObject, type JsonObject, linesOfJson, listOfJson } from "../text/json.js";
import { type Attributes, GraphBuilder, type NodeKey } from "./builder.js";
import { endKeys, type Field, fieldsOf, nodeKeys, notesOf } from "./notes.js";

/** `JSON.parse` keeps no places, so a fault is put on the line where its text last stands. */
class JsonGraph {
  readonly graph: GraphBuilder = new GraphBuilder();
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  lineOf(value: unknown): () => number {
    return () => lineAt(this.#text, this.#text.lastIndexOf(JSON.stringify(value) ?? ""));
  }

  objects(list: unknown, name: string): JsonObject[] {
    if (list === undefined) return [];
    if (Array.isArray(list) && list.every(isObject)) return list;
    throw malformed(this.lineOf(name)(), `${name} must be a list of objects`);
  }

  key(item: JsonObject, name: string): NodeKey {
    const key = item[name];
    if (typeof key === "string" || typeof key === "number") return key;
    throw malformed(this.lineOf(Object.values(item)[0])(), `a node or an edge has no ${name}`);
  }

  addNode(item: JsonObject, keyName: string): number {
    const key = this.key(item, keyName);
    return this.graph.addNode(key, this.lineOf(key));
  }

  addEdge(item: JsonObject, isArc: boolean): number {
    const ends = [this.key(item, "source"), this.key(item, "target")];
    const isLacking = (key: NodeKey): boolean => !this.graph.keys.includes(key);
    return this.graph.addEdgeByKeys(ends[0], ends[1], isArc, () =>
      this.lineOf(ends.find(isLacking))(),
    );
  }

  readFacts(facts: unknown): void {
    const { name, graphverbs, ...rest } = isObject(facts) ? facts : ({} as JsonObject);
    this.graph.name = typeof name === "string" ? name : undefined;
    this.graph.notes = graphverbs;
    for (const [key, value] of Object.entries(rest)) this.graph.facts.set(key, value);
  }
}

function setAll(
  table: Attributes,
  row: number,
  values: unknown,
  except: readonly string[] = [],
): void {
  for (const [name, value] of Object.entries(isObject(values) ? values : {})) {
    if (!except.includes(name)) table.set(row, name, value);
  }
}

export function readGraphology(text: string, json: unknown): GraphBuilder {
  if (!isObject(json) || json.nodes === undefined) {
    throw malformed(1, "the JSON has no nodes", "Check fileType.");
  }
  const file = new JsonGraph(text);
  const { graph } = file;
  file.readFacts(json.attributes ?? json.graph);
  graph.directed = isObject(json.options)
    ? json.options.type !== "undirected"
    : json.directed !== false;
  file.objects(json.nodes, "nodes").forEach((node, at) => {
    const keyName = "key" in node ? "key" : "id";
    const row = file.addNode(keyName in node ? node : { id: at }, keyName);
    setAll(graph.nodes, row, node.attributes ?? node, "attributes" in node ? [] : [keyName]);
  });
  for (const edge of file.objects(json.edges ?? json.links, "edges")) {
    const row = file.addEdge(edge, graph.directed && edge.undirected !== true);
    graph.edges.set(row, "id_external", edge.key);
    setAll(
      graph.edges,
      row,
      edge.attributes ?? edge,
      "attributes" in edge ? [] : ["key", "source", "target", "undirected"],
    );
  }
  return graph;
}

export function readCytoscape(text: string, json: unknown): GraphBuilder {
  const file = new JsonGraph(text);
  const { graph } = file;
  const whole = isObject(json) ? json : { elements: json };
  const elements = whole.elements ?? (whole.nodes && whole);
  if (typeof elements !== "object" || elements === null) {
    throw malformed(1, "the JSON has no elements", "Check fileType.");
  }
  const items = isObject(elements)
    ? [...file.objects(elements.nodes, "nodes"), ...file.objects(elements.edges, "edges")]
    : file.objects(elements, "elements");
  file.readFacts(whole.data);
  graph.directed = whole.directed !== false;
  for (const { data, position, classes } of items) {
    const fields = isObject(data) ? data : {};
    const isEdge = "source" in fields && "target" in fields;
    const [table, row] = isEdge
      ? [graph.edges, file.addEdge(fields, graph.directed)]
      : [graph.nodes, file.addNode(fields, "id")];
    if (isEdge && !graph.notes) table.set(row, "id_external", fields.id);
    if (!isEdge) setAll(table, row, position);
    if (classes) table.set(row, "classes", classes);
    setAll(table, row, fields, isEdge ? ["id", "source", "target"] : ["id"]);
  }
  return graph;
}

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
  const [nodeFields, edgeFields] = [jsonFields(record.nodes, []), jsonFields(record.edges, [])];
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
  const [nodeFields, edgeFields] = [
    jsonFields(record.nodes, reserved),
    jsonFields(record.edges, reserved),
  ];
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
