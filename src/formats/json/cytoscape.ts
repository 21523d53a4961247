// The elements of Cytoscape and Cytoscape.js, in one list or in two.
import type { AttributeTable, GraphBuilder } from "../graphs/builder.js";
import { malformed } from "../text/file-errors.js";
import { isObject, type JsonObject } from "../text/json.js";
import { JsonGraph, namesAll, positionsBy, setAll } from "./json-graph.js";
import { readNodeLink } from "./node-link.js";

const dataOf = ({ data }: JsonObject): JsonObject => (isObject(data) ? data : {});

export function readCytoscape(text: string, json: unknown): GraphBuilder {
  const isBareEdges = Array.isArray(json) && isObject(json[0]) && !("data" in json[0]);
  if (isBareEdges) return readNodeLink(text, { edges: json });
  const file = new JsonGraph(text);
  const { graph } = file;
  const whole = isObject(json) ? json : { elements: json };
  const elements = whole.elements ?? (whole.nodes && whole);
  const { nodes, edges } = nodesAndEdges(file, elements);
  file.readGraphAttributes(whole.data);
  graph.directed = whole.directed !== false;
  for (const node of nodes) {
    const row = file.addNode(file.key(dataOf(node), "id"));
    setPosition(graph.nodes, row, node.position);
    setData(graph.nodes, row, node, ["id"]);
  }
  const ends = edges.flatMap((edge) =>
    ["source", "target"].map((end) => file.key(dataOf(edge), end)),
  );
  // NetworkX makes text of the IDs, and names the ends as they stand in `value`.
  const byValue = namesAll(graph.positions, ends)
    ? undefined
    : positionsBy(nodes.map(dataOf), "value");
  const positions = namesAll(byValue, ends) ? byValue : graph.positions;
  edges.forEach((edge, row) => {
    const from = file.positionOf(ends[2 * row], positions);
    graph.addEdge(from, file.positionOf(ends[2 * row + 1], positions));
    if (!graph.notes) graph.edges.set(row, "id_external", dataOf(edge).id);
    if (graph.hasOwnIds) graph.edgeKeys.push(String(dataOf(edge).id).replace(/^e/, ""));
    setData(graph.edges, row, edge, ["id", "source", "target"]);
  });
  if (isObject(elements)) file.checkOtherLists(elements, ["edges"]);
  return graph;
}

function nodesAndEdges(
  file: JsonGraph,
  elements: unknown,
): Record<"nodes" | "edges", JsonObject[]> {
  if (isObject(elements)) {
    return {
      nodes: file.objects(elements.nodes, "nodes"),
      edges: file.objects(elements.edges, "edges"),
    };
  }
  if (!Array.isArray(elements)) throw malformed(1, "the JSON has no elements", "Check fileType.");
  const all = file.objects(elements, "elements");
  const isEdge = (element: JsonObject): boolean =>
    element.group === undefined
      ? "source" in dataOf(element) && "target" in dataOf(element)
      : element.group === "edges";
  return { nodes: all.filter((element) => !isEdge(element)), edges: all.filter(isEdge) };
}

/** Cytoscape's y runs downward. */
function setPosition(nodes: AttributeTable, row: number, position: unknown): void {
  if (!isObject(position)) return;
  setAll(nodes, row, position);
  if (typeof position.y === "number") nodes.set(row, "y", 0 - position.y);
}

function setData(
  table: AttributeTable,
  row: number,
  element: JsonObject,
  except: readonly string[],
): void {
  if (element.classes) table.set(row, "classes", element.classes);
  setAll(table, row, dataOf(element), except);
}
