import { sum } from "../../numeric/vectors.js";
import { adjacencyOf, type Neighbors, type Network } from "../../record/network.js";
import { distinctNeighbors } from "./neighbors.js";
import { forEachTriangle, towardHigherDegree } from "./triangles.js";

/** The 16 kinds of triad of Davis and Leinhardt, each with one set of arcs among a, b and c. */
const SHAPES: readonly (readonly [name: string, arcs: string])[] = [
  ["003", ""],
  ["012", "ab"],
  ["102", "ab ba"],
  ["021D", "ba bc"],
  ["021U", "ab cb"],
  ["021C", "ab bc"],
  ["111D", "ab ba cb"],
  ["111U", "ab ba bc"],
  ["030T", "ab bc ac"],
  ["030C", "ab bc ca"],
  ["201", "ab ba bc cb"],
  ["120D", "ba bc ac ca"],
  ["120U", "ab cb ac ca"],
  ["120C", "ab bc ac ca"],
  ["210", "ab bc cb ac ca"],
  ["300", "ab ba bc cb ac ca"],
];

export const TRIAD_NAMES: readonly string[] = SHAPES.map(([name]) => name);

const ORDERS = ["abc", "acb", "bac", "bca", "cab", "cba"];

/** How a node is tied to another. The bits add up to 3 for a mutual tie. */
const OUT = 1;
const IN = 2;
const MUTUAL = 3;

/** The kind of a triad, by its ties a-b, a-c and b-c, in two bits each from the lowest. */
export const TRIAD_KINDS: Uint8Array = new Uint8Array(64);
SHAPES.forEach(([, arcs], kind) => {
  for (const [a, b, c] of ORDERS) {
    const bits = [a + b, b + a, a + c, c + a, b + c, c + b].map((arc) => arcs.includes(arc));
    TRIAD_KINDS[bits.reduce((code, bit, at) => code | (Number(bit) << at), 0)] = kind;
  }
});

const kindOf = (ab: number, ac: number, bc: number): number =>
  TRIAD_KINDS[ab | (ac << 2) | (bc << 4)];
const flipped = (tie: number): number => (tie === MUTUAL ? MUTUAL : MUTUAL - tie);

/**
 * Counts the triads of each kind, loops and repeats ignored. Only triangles are listed: the rest
 * follows from the ties at each node (Ortmann and Brandes 2017, "Efficient orbit-aware triad and
 * quad census in directed and undirected graphs").
 */
export function triadCensus(network: Network): Float64Array {
  const size = network.nodeCount;
  const rows = towardHigherDegree(distinctNeighbors(network, "all"));
  const ties = tiesAlong(network, rows);
  const { counts, ends } = countTiePairs(rows, ties);
  forEachTriangle(rows, (_, abArc, acArc, bcArc) => {
    const ab = ties[abArc];
    const ac = ties[acArc];
    const bc = ties[bcArc];
    counts[kindOf(ab, ac, bc)]++;
    counts[kindOf(ab, ac, 0)]--;
    counts[kindOf(ab, 0, bc)]--;
    counts[kindOf(0, ac, bc)]--;
  });
  // Each tie lies in n - 2 triads. A name's first digits count its mutual and one-way ties.
  const tiesIn = (digit: number): number =>
    sum(TRIAD_NAMES.map((name, kind) => Number(name[digit]) * counts[kind]));
  const oneWay = tiesIn(1);
  const mutual = tiesIn(0);
  if (size < 3) return counts;
  counts[1] = ends[OUT] * (size - 2) - oneWay;
  counts[2] = (ends[MUTUAL] / 2) * (size - 2) - mutual;
  counts[0] = (size * (size - 1) * (size - 2)) / 6 - sum(counts);
  return counts;
}

/**
 * Counts the pairs of ties that meet at a node as open triads, and the ends of each type of tie.
 */
function countTiePairs(rows: Neighbors, ties: Uint8Array): Record<"counts" | "ends", Float64Array> {
  const { nodeCount, offsets, neighbors } = rows;
  const atNode = new Int32Array(4 * nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      atNode[4 * node + ties[at]]++;
      atNode[4 * neighbors[at] + flipped(ties[at])]++;
    }
  }
  const counts = new Float64Array(SHAPES.length);
  const ends = new Float64Array(4);
  for (let start = 0; start < atNode.length; start += 4) {
    for (let tie = OUT; tie <= MUTUAL; tie++) {
      const count = atNode[start + tie];
      ends[tie] += count;
      counts[kindOf(tie, tie, 0)] += (count * (count - 1)) / 2;
      for (let other = OUT; other < tie; other++) {
        counts[kindOf(tie, other, 0)] += count * atNode[start + other];
      }
    }
  }
  return { counts, ends };
}

function tiesAlong(network: Network, rows: Neighbors): Uint8Array {
  const ties = new Uint8Array(rows.neighbors.length);
  if (!network.directed) return ties.fill(MUTUAL);
  const { offsets, neighbors, edges } = adjacencyOf(network, "all");
  const toward = new Uint8Array(network.nodeCount);
  for (let node = 0; node < network.nodeCount; node++) {
    const first = rows.offsets[node];
    const end = rows.offsets[node + 1];
    for (let at = first; at < end; at++) toward[rows.neighbors[at]] = 0;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      toward[neighbors[at]] |= network.from[edges[at]] === node ? OUT : IN;
    }
    for (let at = first; at < end; at++) ties[at] = toward[rows.neighbors[at]];
  }
  return ties;
}

/** The share of paths a → b → c for which a → c, or 1 if there are no such paths. */
export function directedTransitivity(network: Network): number {
  const counts = triadCensus(network);
  let paths = 0;
  let closed = 0;
  SHAPES.forEach(([, arcs], kind) => {
    for (const [a, b, c] of ORDERS) {
      if (!arcs.includes(a + b) || !arcs.includes(b + c)) continue;
      paths += counts[kind];
      if (arcs.includes(a + c)) closed += counts[kind];
    }
  });
  return paths === 0 ? 1 : closed / paths;
}
