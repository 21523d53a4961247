import { identity } from "../../numeric/partition.js";
import type { Report } from "../../platform/progress.js";
import { type Adjacency, adjacencyOf, type Direction, type Network } from "../../record/network.js";
import { Dependencies } from "../centrality/betweenness.js";
import { PathSearch } from "../paths/shortest-paths.js";
import { DisjointSets } from "../structure/disjoint-sets.js";
import type { Merges } from "./hierarchy.js";

/** Scores that differ by a smaller share tie, and the first edge in the table goes. */
const TIE = 1e-10;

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
  const ways = (["out", "in", "all"] as const).map((way) => ownRows(network, way));
  const [forward, backward, both] = ways;
  const dependencies = new Dependencies(forward, backward);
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
  const left = [...from.keys()].filter((edge) => from[edge] !== to[edge]);
  const removed: number[] = [];
  while (left.length > 0) {
    const [edge] = left.splice(busiest(left, scores, weights), 1);
    for (const rows of ways) for (const end of [from[edge], to[edge]]) cut(rows, end, edge);
    rescore(search.from(from[edge]));
    if (search.distances[to[edge]] === Infinity) rescore(search.from(to[edge]));
    report(removed.push(edge), removed.length + left.length);
  }
  const sets = new DisjointSets(network.nodeCount);
  const joining = removed.reverse().filter((edge) => sets.join(from[edge], to[edge]));
  return joining.map((edge) => [from[edge], to[edge]]);
}

function ownRows(network: Network, direction: Direction): Adjacency {
  const rows = adjacencyOf(network, direction);
  return { ...rows, neighbors: rows.neighbors.slice() };
}

/** Turns a node's arc along an edge into a loop, which no shortest path takes. */
function cut({ offsets, neighbors, edges }: Adjacency, node: number, edge: number): void {
  for (let at = offsets[node]; at < offsets[node + 1]; at++) {
    if (edges[at] === edge) neighbors[at] = node;
  }
}

function busiest(edges: readonly number[], scores: Float64Array, weights?: Float64Array): number {
  let [chosen, most] = [0, 0];
  edges.forEach((edge, at) => {
    const score = scores[edge] / (weights?.[edge] ?? 1);
    if (score > most * (1 + TIE)) [chosen, most] = [at, score];
  });
  return chosen;
}
