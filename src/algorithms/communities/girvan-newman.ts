import { identity } from "../../numeric/partition.js";
import type { Report } from "../../platform/progress.js";
import { type Adjacency, adjacencyOf, type Direction, type Network } from "../../record/network.js";
import { Dependencies } from "../centrality/dependencies.js";
import { PathSearch } from "../paths/shortest-paths.js";
import { DisjointSets } from "../structure/disjoint-sets.js";
import type { Merges } from "./hierarchy.js";

/** Scores that differ by a smaller share tie, and the first edge in the table goes. */
const TIE_TOLERANCE = 1e-10;

/**
 * Removes the edge of highest betweenness again and again (Girvan and Newman 2002); read backwards,
 * that merges the groups. Weights are strengths: paths are counted in steps, and each edge's
 * betweenness is divided by its weight (Newman 2004, "Analysis of weighted networks").
 */
export function girvanNewman(
  network: Network,
  weights: Float64Array | undefined,
  report: Report,
): Merges {
  const { from, to } = network;
  const adjacencies = (["out", "in", "all"] as const).map((way) => mutableAdjacency(network, way));
  const [forward, backward, both] = adjacencies;
  const dependencies = new Dependencies({ forward, backward, cutoff: Infinity });
  const search = new PathSearch(both);
  const scores = new Float64Array(from.length);
  const rescore = (nodes: Int32Array): void => {
    for (const node of nodes) {
      for (let at = both.offsets[node]; at < both.offsets[node + 1]; at++) {
        scores[both.edges[at]] = 0;
      }
    }
    for (const node of nodes) dependencies.add(node, "edge", scores);
  };
  rescore(identity(network.nodeCount));
  const remaining = [...from.keys()].filter((edge) => from[edge] !== to[edge]);
  const removed: number[] = [];
  while (remaining.length > 0) {
    const [edge] = remaining.splice(indexOfHighestBetweenness(remaining, scores, weights), 1);
    for (const rows of adjacencies) {
      for (const end of [from[edge], to[edge]]) removeArc(rows, end, edge);
    }
    rescore(search.from(from[edge]));
    if (search.distances[to[edge]] === Infinity) rescore(search.from(to[edge]));
    removed.push(edge);
    report(removed.length, removed.length + remaining.length);
  }
  const sets = new DisjointSets(network.nodeCount);
  const joining = removed.reverse().filter((edge) => sets.join(from[edge], to[edge]));
  return joining.map((edge) => [from[edge], to[edge]]);
}

function mutableAdjacency(network: Network, direction: Direction): Adjacency {
  const rows = adjacencyOf(network, direction);
  return { ...rows, neighbors: rows.neighbors.slice() };
}

/** Turns a node's arc along an edge into a loop, which no shortest path takes. */
function removeArc({ offsets, neighbors, edges }: Adjacency, node: number, edge: number): void {
  for (let at = offsets[node]; at < offsets[node + 1]; at++) {
    if (edges[at] === edge) neighbors[at] = node;
  }
}

function indexOfHighestBetweenness(
  edges: readonly number[],
  scores: Float64Array,
  weights?: Float64Array,
): number {
  let chosen = 0;
  let highest = 0;
  edges.forEach((edge, at) => {
    const score = scores[edge] / (weights?.[edge] ?? 1);
    if (score <= highest * (1 + TIE_TOLERANCE)) return;
    chosen = at;
    highest = score;
  });
  return chosen;
}
