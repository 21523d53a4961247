import { groupByKey } from "../../numeric/counting-sort.js";
import type { Network } from "../../record/network.js";
import { distinctNeighbors, laterNeighbors, type Neighbors, rowLengths } from "./neighbors.js";

/** No row is then longer than √(2m), however large the hubs. */
export function towardHigherDegree(rows: Neighbors): Neighbors {
  const ranks = new Int32Array(rows.nodeCount);
  groupByKey(rowLengths(rows), rows.nodeCount).members.forEach((node, at) => (ranks[node] = at));
  return laterNeighbors(rows, ranks);
}

/** Visits each triangle once, by its first node and its arcs (Chiba and Nishizeki 1985). */
export function forEachTriangle(
  { nodeCount, offsets, neighbors }: Neighbors,
  visit: (a: number, abArc: number, acArc: number, bcArc: number) => void,
): void {
  const arcTo = new Int32Array(nodeCount).fill(-1);
  for (let a = 0; a < nodeCount; a++) {
    const first = offsets[a];
    const end = offsets[a + 1];
    for (let at = first; at < end; at++) arcTo[neighbors[at]] = at;
    for (let ab = first; ab < end; ab++) {
      for (let bc = offsets[neighbors[ab]], last = offsets[neighbors[ab] + 1]; bc < last; bc++) {
        if (arcTo[neighbors[bc]] >= first) visit(a, ab, arcTo[neighbors[bc]], bc);
      }
    }
  }
}

/** For each node, its pairs of neighbours and how many of them are joined, direction ignored. */
export function neighborPairs(network: Network): Record<"all" | "joined", Float64Array> {
  const simple = distinctNeighbors(network, "all");
  const rows = towardHigherDegree(simple);
  const joined = new Float64Array(network.nodeCount);
  forEachTriangle(rows, (a, abArc, acArc) => {
    joined[a]++;
    joined[rows.neighbors[abArc]]++;
    joined[rows.neighbors[acArc]]++;
  });
  const all = new Float64Array(rowLengths(simple)).map((degree) => (degree * degree - degree) / 2);
  return { all, joined };
}
