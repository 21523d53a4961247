// The tree of individualisation and refinement (McKay 1981, "Practical graph isomorphism").
import { adjacencyOf, type Neighbors, type Network } from "../../../record/network.js";
import { checkLimit } from "../../../support/limits.js";
import type { EquitablePartition } from "./color-refinement.js";

/** Some graphs are built to defeat refinement, and take exponential time. */
const MAX_STEPS = 1_000_000_000;

export interface ColoredGraph {
  /** The arcs out and in, or just one set of rows without direction. */
  readonly adjacencies: readonly Neighbors[];
  /** Nodes of different colours never correspond. */
  readonly colors: Int32Array;
}

export function adjacenciesOf(network: Network, directed: boolean): Neighbors[] {
  const directions = directed && network.directed ? (["out", "in"] as const) : (["all"] as const);
  return directions.map((direction) => adjacencyOf(network, direction));
}

export function loopCounts({ nodeCount, from, to }: Network): Int32Array {
  const loops = new Int32Array(nodeCount);
  from.forEach((tail, edge) => tail === to[edge] && loops[tail]++);
  return loops;
}

/** One choice on the first path: `node` was individualised in the target `cell`. */
export interface Level {
  readonly cell: number;
  readonly node: number;
  readonly trailBefore: number;
  readonly trailAfter: number;
  readonly digest: number;
}

/** The newest cells are split first, so that one part of the graph is settled before the next. */
export function descendToFirstLeaf(partition: EquitablePartition): Level[] {
  const { order, sizes, trail } = partition;
  const levels: Level[] = [];
  const waiting = [0, ...trail];
  while (waiting.length > 0) {
    const cell = waiting[waiting.length - 1];
    if (sizes[cell] === 1) {
      waiting.pop();
      continue;
    }
    const node = order[cell + sizes[cell] - 1];
    const trailBefore = trail.length;
    partition.individualize(node);
    levels.push({ cell, node, trailBefore, trailAfter: trail.length, digest: partition.digest });
    for (let at = trailBefore; at < trail.length; at++) waiting.push(trail[at]);
  }
  return levels;
}

/** A target cell's first nodes are nearly always enough, so it is copied only when they are not. */
export function* choicesAt(
  { order, cells, sizes }: EquitablePartition,
  { cell, node: preferred }: Level,
): Generator<number> {
  const early = new Set([cells[preferred] === cell ? preferred : order[cell], order[cell]]);
  yield* early;
  for (const node of order.slice(cell, cell + sizes[cell])) if (!early.has(node)) yield node;
}

/** Individualises a node, and tells whether refinement goes as it did on the first path. */
export function followsLevel(partition: EquitablePartition, level: Level, node: number): boolean {
  checkLimit(partition.work, MAX_STEPS, "search step", "Work on a part of the graph.");
  if (!partition.individualize(node)) return false;
  return partition.trail.length === level.trailAfter && partition.digest === level.digest;
}

/** Whether two rows hold the same nodes equally often. `balance` holds zeros before and after. */
export function areSameRows(a: Int32Array, b: Int32Array, balance: Int32Array): boolean {
  if (a.length !== b.length) return false;
  for (const node of a) balance[node]++;
  const isSame = b.every((node) => balance[node]-- > 0);
  for (const row of [a, b]) for (const node of row) balance[node] = 0;
  return isSame;
}
