// The JSON of graphology and of Cytoscape. NetworkX's and D3's nodes and links read as
// graphology's.
import { lineAt, malformed } from "../text/file-errors.js";
import { isObject, type JsonObject } from "../text/json.js";
import { type AttributeTable, GraphBuilder, type NodeKey } from "./builder.js";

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

  readGraphAttributes(facts: unknown): void {
    const { name, graphverbs, ...rest } = isObject(facts) ? facts : ({} as JsonObject);
    this.graph.name = typeof name === "string" ? name : undefined;
    this.graph.notes = graphverbs;
    for (const [key, value] of Object.entries(rest)) this.graph.graphAttributes.set(key, value);
  }
}

function setAll(
  table: AttributeTable,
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
  file.readGraphAttributes(json.attributes ?? json.graph);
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
  file.readGraphAttributes(whole.data);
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
