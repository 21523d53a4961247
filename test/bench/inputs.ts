// Seeded graphs without loops and repeats, in a form that every peer can read.
import { createGraph } from "graphverbs";
import { randomRows } from "./harness.js";

export interface Input {
  readonly shape: string;
  readonly nodeCount: number;
  /** Positions from 0. */
  readonly edges: number[][];
  readonly weights: number[];
  readonly directed: boolean;
}

function simple(shape: string, nodeCount: number, pairs: number[][], directed: boolean): Input {
  const key = ([a, b]: number[]) => (directed || a < b ? a * nodeCount + b : b * nodeCount + a);
  const distinct = [...new Map(pairs.map((pair) => [key(pair), pair])).values()];
  const edges = distinct.filter(([a, b]) => a !== b);
  const weights = randomRows(2, edges.length).edges.map(({ load }) => 1 + load);
  return { shape, nodeCount, edges, weights, directed };
}

export function random(nodeCount: number, edgeCount: number, directed = false): Input {
  const pairs = randomRows(nodeCount, edgeCount).edges.map(({ from, to }) => [from - 1, to - 1]);
  return simple("random", nodeCount, pairs, directed);
}

/** Four edges in five stay within a group of 100 nodes. */
export function grouped(nodeCount: number, edgeCount: number, directed = false): Input {
  const pairs = randomRows(nodeCount, edgeCount).edges.map(({ from, to, load }) => [
    from - 1,
    load < 80 ? 100 * Math.floor((from - 1) / 100) + (to % 100) : to - 1,
  ]);
  return simple("grouped", nodeCount, pairs, directed);
}

/** Grown by preferential attachment. */
export function hubs(nodeCount: number, edgeCount: number): Input {
  const graph = createGraph().addPaGraph(nodeCount, { m: edgeCount / nodeCount, seed: 1 });
  const pairs = graph.getEdgeDf().toRows();
  return simple(
    "hubs",
    nodeCount,
    pairs.map(({ from, to }) => [from - 1, to - 1]),
    false,
  );
}

/** Every edge joins an even position to an odd one. */
export function twoSided(nodeCount: number, edgeCount: number): Input {
  const pairs = random(nodeCount, edgeCount).edges.map(([a, b]) => [a & ~1, b | 1]);
  return simple("two-sided", nodeCount, pairs, false);
}

export function graphOf({ nodeCount, edges, weights, directed }: Input) {
  const label = Array.from({ length: nodeCount }, (_, node) => `n${node}`);
  const [from, to] = [0, 1].map((end) => edges.map((edge) => edge[end] + 1));
  return createGraph({ directed, nodesDf: { label }, edgesDf: { from, to, w: weights } });
}
