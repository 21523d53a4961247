import { allowedPairs } from "../algorithms/generators/pairs.js";
import { identity } from "../numeric/partition.js";

/** Edges as pairs of node positions. An undirected edge has its lower end first. */
export interface TieList {
  readonly from: Int32Array;
  readonly to: Int32Array;
}

export const NO_TIES: TieList = { from: new Int32Array(0), to: new Int32Array(0) };

/** The simple graphs on a set of nodes. */
export interface SampleSpace {
  readonly directed: boolean;
  readonly nodeCount: number;
  /** In a two-mode graph, 1 for a node of the first mode and 2 for one of the second. */
  readonly modes: Uint8Array | undefined;
}

/** The graphs that a model may give. */
export interface Constraints {
  /** Keeps the number of edges. */
  readonly edges: boolean;
  /** Keeps each node's degree, or its in- and out-degree. */
  readonly degrees: boolean;
  /** Infinity for no cap. In an undirected graph both cap the degree. */
  readonly maxOutDegree: number;
  readonly maxInDegree: number;
  /** Each node's block. The dyads between two blocks stay as they are. */
  readonly blocks: Int32Array | undefined;
  /** More dyads that stay as they are. */
  readonly fixedDyads: TieList;
}

/** Whether no dyad can change alone. */
export function keepsEdgeCount({ edges, degrees }: Constraints): boolean {
  return edges || degrees;
}

export function capsDegrees({ maxOutDegree, maxInDegree }: Constraints): boolean {
  return Math.min(maxOutDegree, maxInDegree) < Infinity;
}

/** Whether the constraints make dyads depend on each other. */
export function couplesDyads(constraints: Constraints): boolean {
  return keepsEdgeCount(constraints) || capsDegrees(constraints);
}

export function fixesDyads({ blocks, fixedDyads }: Constraints): boolean {
  return blocks !== undefined || fixedDyads.from.length > 0;
}

/** The nodes that may stand at one end of an edge, and those for the other end. */
export function sidesOf({ nodeCount, modes }: SampleSpace): [Int32Array, Int32Array] {
  const all = identity(nodeCount);
  if (!modes) return [all, all];
  return [all.filter((node) => modes[node] === 1), all.filter((node) => modes[node] === 2)];
}

/** The pairs of nodes, whatever their modes: ordered pairs, if the graph is directed. */
export function countPairs({ directed, nodeCount }: SampleSpace): number {
  return allowedPairs(nodeCount, { directed, loops: false });
}

/** The places where an edge can be. */
export function countDyads(space: SampleSpace): number {
  const [first, second] = sidesOf(space);
  return space.modes ? first.length * second.length : countPairs(space);
}
