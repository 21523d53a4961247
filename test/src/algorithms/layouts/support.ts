import { createGraph, type Graph } from "graphverbs";

export type Place = { x: number; y: number };

export const gap = (a: Place, b: Place) => Math.hypot(a.x - b.x, a.y - b.y);
export const mean = (values: number[]) => values.reduce((a, b) => a + b) / values.length;
export const undirected = () => createGraph({ directed: false });

/** The ends of each edge, as positions. IDs must run from 1. */
export const pairsOf = (graph: Graph) =>
  graph
    .getEdgeDf()
    .toRows()
    .map(({ from, to }) => [from - 1, to - 1]);

export const edgeLengths = (graph: Graph, places: Place[]) =>
  pairsOf(graph).map(([a, b]) => gap(places[a], places[b]));

export const nearestGaps = (places: Place[]) =>
  places.map((a) => Math.min(...places.filter((b) => b !== a).map((b) => gap(a, b))));

export function extentOf(places: Place[]) {
  const [left, right, bottom, top] = (["x", "y"] as const).flatMap((axis) => {
    const values = places.map((place) => place[axis]);
    return [Math.min(...values), Math.max(...values)];
  });
  return { left, right, bottom, top, width: right - left, height: top - bottom };
}

/** The mean squared relative error of the distances on the page, at the scale that suits best. */
export function stressOf(graph: Graph, places: Place[], every = 1) {
  const from = graph.getNodeIds().filter((id) => (id - 1) % every === 0);
  const ratios = graph
    .getDistances({ from, direction: "all" })
    .toArray()
    .flatMap((row, at) =>
      row.flatMap((steps, b) => (steps ? gap(places[at * every], places[b]) / steps : [])),
    );
  return 1 - mean(ratios) ** 2 / mean(ratios.map((ratio) => ratio ** 2));
}

/** The mean share of a node's k neighbours that are among the k nodes nearest to it. */
export function neighborsKept(graph: Graph, places: Place[], every = 1) {
  return mean(
    places.flatMap((place, at) => {
      if (at % every !== 0 || graph.getNbrs(at + 1).length === 0) return [];
      const own = graph.getNbrs(at + 1).map((id) => gap(place, places[id - 1]));
      const reach = Float64Array.from(places, (other) => gap(place, other)).sort()[own.length];
      return mean(own.map((length) => Number(length <= reach)));
    }),
  );
}
