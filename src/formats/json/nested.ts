// JSON in which the edges are not a list of their own.
import type { GraphBuilder } from "../graphs/builder.js";
import { checkNesting, malformed } from "../text/file-errors.js";
import type { JsonObject } from "../text/json.js";
import { type JsonGraph, keyOf, positionsBy, setAll } from "./json-graph.js";

/** NetworkX's list of neighbours for each node. It has an undirected edge at both its ends. */
export function readAdjacency(file: JsonGraph, lists: unknown): void {
  const { graph } = file;
  if (!Array.isArray(lists) || lists.length !== graph.nodes.length) {
    throw malformed(file.lineOf("adjacency")(), "adjacency must have a list for each node");
  }
  const unmirrored = new Map<string, number>();
  const count = (from: number, to: number): number => unmirrored.get(`${from} ${to}`) ?? 0;
  lists.forEach((list, from) => {
    for (const neighbor of file.objects(list, "adjacency")) {
      const to = file.positionOf(file.key(neighbor, "id"), graph.positions);
      if (count(to, from) > 0) {
        unmirrored.set(`${to} ${from}`, count(to, from) - 1);
        continue;
      }
      if (!graph.directed && from < to) unmirrored.set(`${from} ${to}`, count(from, to) + 1);
      const row = graph.addEdge(from, to);
      graph.edges.set(row, "id_external", neighbor.key);
      setAll(graph.edges, row, neighbor, ["id", "key"]);
    }
  });
}

/** Nodes with `children`, as NetworkX and D3 nest them. D3's have names, which may repeat. */
export function readTree(file: JsonGraph, root: JsonObject): GraphBuilder {
  const { graph } = file;
  const nodes: JsonObject[] = [];
  const visit = (node: JsonObject, depth: number): void => {
    checkNesting(depth);
    const position = nodes.push(node) - 1;
    for (const child of file.objects(node.children ?? undefined, "children")) {
      graph.addEdge(position, nodes.length);
      visit(child, depth + 1);
    }
  };
  visit(root, 0);
  const hasIds = positionsBy(nodes, "id") !== undefined;
  nodes.forEach((node, at) => {
    file.addNode(hasIds ? file.key(node, "id") : at);
    setAll(graph.nodes, at, node, hasIds ? ["id", "children"] : ["children"]);
    if (!hasIds) graph.nodes.setIfMissing(at, "label", keyOf(node.name ?? node.id));
  });
  return graph;
}
