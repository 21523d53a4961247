import type { Graph } from "graphverbs";

/** The edges by the labels of their ends, such as `a>b b>c`. */
export function edgesOf(graph: Graph): string {
  return graph.getEdges({ returnValues: "label" }).join(" ").replaceAll("->", ">");
}

export const nodeColumns = (graph: Graph) => graph.getNodeDf().toColumns();
export const edgeColumns = (graph: Graph) => graph.getEdgeDf().toColumns();
