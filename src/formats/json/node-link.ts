// Lists of nodes and of links, as graphology, NetworkX, D3 and vis-network have them.
import { warn } from "../../support/warnings.js";
import type { AttributeTable, GraphBuilder, NodeKey } from "../graphs/builder.js";
import { malformed } from "../text/file-errors.js";
import { isObject, type JsonObject } from "../text/json.js";
import { JsonGraph, keyOf, namesAll, type Positions, positionsBy, setAll } from "./json-graph.js";
import { readAdjacency, readTree } from "./nested.js";

const EDGE_LISTS = ["edges", "links"];

export function readNodeLink(text: string, json: unknown): GraphBuilder {
  const file = new JsonGraph(text);
  if (isObject(json) && json.nodes === undefined && "children" in json) return readTree(file, json);
  if (!isObject(json) || !["nodes", ...EDGE_LISTS].some((name) => name in json)) {
    const wayOut = 'It must have "nodes" with "edges", "links" or "adjacency", or "elements".';
    throw malformed(1, "the JSON has no nodes", wayOut);
  }
  const { graph } = file;
  file.readGraphAttributes(json.attributes ?? json.graph);
  graph.directed = (isObject(json.options) && json.options.type) !== "undirected";
  graph.directed &&= json.directed !== false;
  const nodes = file.objects(json.nodes, "nodes");
  const edges = EDGE_LISTS.flatMap((name) => file.objects(json[name], name));
  const endFields = edges.some((edge) => "source" in edge || !("from" in edge))
    ? ["source", "target"]
    : ["from", "to"];
  const ends = edges.flatMap((edge) => endFields.map((field) => endKey(file, edge, field)));
  if (json.nodes === undefined) for (const end of ends) graph.nodeFor(end);
  const positions = json.nodes === undefined ? graph.positions : addNodes(file, nodes, ends);
  const ownFields = ["key", "undirected", ...endFields, ...(graph.hasOwnIds ? ["id"] : [])];
  edges.forEach((edge, at) => {
    const from = file.positionOf(ends[2 * at], positions);
    const to = file.positionOf(ends[2 * at + 1], positions);
    const row = graph.addEdge(from, to, graph.directed && edge.undirected !== true);
    if (graph.hasOwnIds) graph.edgeKeys.push(edge.key ?? edge.id);
    else graph.edges.set(row, "id_external", edge.key);
    setAttributes(graph.edges, row, edge, ownFields);
  });
  if (json.adjacency !== undefined) readAdjacency(file, json.adjacency);
  file.checkOtherLists(json, [...EDGE_LISTS, "adjacency"]);
  return graph;
}

/** After a simulation of D3's, an end is the node itself. */
function endKey(file: JsonGraph, edge: JsonObject, field: string): NodeKey {
  const end = edge[field];
  return (
    (isObject(end) ? keyOf(end.id ?? end.name ?? end.index) : undefined) ?? file.key(edge, field)
  );
}

/** Gives the positions by what the ends use: a key or an ID, else a name, else the position. */
function addNodes(
  file: JsonGraph,
  nodes: readonly JsonObject[],
  ends: readonly NodeKey[],
): Positions {
  const { graph } = file;
  const keyField = keyFieldOf(nodes, ends);
  const byName = positionsBy(nodes, "name");
  const byPosition = new Map(nodes.map((_, at) => [String(at), at]));
  const usesNames = keyField === undefined && ends.length > 0 && namesAll(byName, ends);
  nodes.forEach((node, at) => {
    const field = usesNames ? "name" : keyField;
    file.addNode(field && field in node ? file.key(node, field) : at);
    setAttributes(graph.nodes, at, node, keyField ? [keyField] : []);
    if (keyField === undefined) graph.nodes.setIfMissing(at, "label", keyOf(node.name));
  });
  if (keyField && namesAll(graph.positions, ends)) return graph.positions;
  const fitPositions = ends.every((end) => typeof end === "number") && namesAll(byPosition, ends);
  const wayOut = "Give each node an id, and use those at the ends.";
  if (namesAll(byName, ends)) {
    const isAmbiguous = fitPositions && ends.some((end) => byName.get(String(end)) !== end);
    if (isAmbiguous) warn("guessed", `the edges' ends are read as names, not positions. ${wayOut}`);
    return byName;
  }
  if (!fitPositions) return keyField ? graph.positions : (byName ?? byPosition);
  if (keyField && ends.some((end) => graph.positions.has(String(end)))) {
    warn(
      "guessed",
      `not all ends of the edges are IDs, so all are read as positions from 0. ${wayOut}`,
    );
  }
  return byPosition;
}

/** graphology has `key`, and the others `id`. A node may have the other one as an attribute. */
function keyFieldOf(nodes: readonly JsonObject[], ends: readonly NodeKey[]): string | undefined {
  const present = ["key", "id"].filter((field) => nodes.some((node) => field in node));
  if (present.length < 2) return present[0];
  return present.find((field) => namesAll(positionsBy(nodes, field), ends)) ?? "id";
}

/** graphology keeps a row's values under `attributes`, and Gephi's export has more beside that. */
function setAttributes(
  table: AttributeTable,
  row: number,
  item: JsonObject,
  except: readonly string[],
): void {
  if (!isObject(item.attributes)) return setAll(table, row, item, except);
  setAll(table, row, item, [...except, "attributes"]);
  setAll(table, row, item.attributes);
}
