// Graphs on which a careless method is slow, by about their number of edges.
import { createGraph, type Graph } from "graphverbs";

/** Nodes have a `label`, a `score`, a `side` and a `type`, and edges a `load`. */
export interface Sample {
  readonly graph: Graph;
  readonly nodeCount: number;
  readonly nodeIds: number[];
  readonly edgeIds: number[];
}

const upTo = (count: number) => Array.from({ length: count }, (_, at) => at + 1);

/** A third of all pairs are joined. */
function dense(edgeCount: number): number[][] {
  const nodeCount = Math.ceil(Math.sqrt(6 * edgeCount));
  const graph = createGraph({ directed: false }).addGnmGraph(nodeCount, edgeCount, { seed: 1 });
  const rows = graph.mergeEdge(1, 2).getEdgeDf().toRows();
  return rows.map(({ from, to }) => [from, to]);
}

export const SHAPES: Record<string, (edgeCount: number) => number[][]> = {
  path: (edgeCount) => upTo(edgeCount).map((id) => [id, id + 1]),
  star: (edgeCount) => upTo(edgeCount).map((id) => [1, id + 1]),
  dense,
  pieces: (edgeCount) => upTo(edgeCount).map((id) => [id, id % 4 === 0 ? id - 3 : id + 1]),
};

/** Each call makes a new graph, so that the time of a verb includes building the index. */
export function sampler(pairs: number[][], directed: boolean): () => Sample {
  const nodeCount = pairs.reduce((most, pair) => Math.max(most, ...pair), 0);
  const nodeIds = upTo(nodeCount);
  const edgeIds = upTo(pairs.length);
  const nodesDf = {
    label: nodeIds.map((id) => `n${id}`),
    score: nodeIds,
    side: nodeIds.map((id) => id % 2),
    type: nodeIds.map((id) => (id % 2 === 0 ? "even" : "odd")),
    cluster: nodeIds.map((id) => (id === 1 ? "one" : undefined)),
  };
  const [from, to] = [0, 1].map((end) => pairs.map((pair) => pair[end]));
  const edgesDf = { from, to, load: edgeIds.map((id) => 1 + (id % 9)) };
  return () => ({
    graph: createGraph({ directed, nodesDf, edgesDf }),
    nodeCount,
    nodeIds,
    edgeIds,
  });
}
