// The scores of Liben-Nowell and Kleinberg (2007), "The link-prediction problem for social
// networks", and the resource allocation of Zhou, Lü and Zhang (2009).
import { groupByKey } from "../../numeric/counting-sort.js";
import type { Neighbors, Network } from "../../record/network.js";
import { distinctNeighbors, rowLengths } from "../structure/neighbors.js";
import { countArcs } from "../structure/sorted-rows.js";

/** How a missing link is scored. */
export type LinkScore =
  "adamicAdar" | "resourceAllocation" | "jaccard" | "commonNbrs" | "preferentialAttachment";

export interface ScoreRule {
  /** What a shared neighbour of this degree adds. It never rises with the degree. */
  credit(degree: number): number;
  /** The score of two nodes with these degrees, from the credits of their shared neighbours. */
  score(credits: number, first: number, second: number): number;
}

const ownSum = (credits: number): number => credits;

export const SCORE_RULES: Record<LinkScore, ScoreRule> = {
  adamicAdar: { credit: (degree) => 1 / Math.log(Math.max(2, degree)), score: ownSum },
  resourceAllocation: { credit: (degree) => 1 / degree, score: ownSum },
  jaccard: { credit: () => 1, score: (shared, a, b) => shared && shared / (a + b - shared) },
  commonNbrs: { credit: () => 1, score: ownSum },
  preferentialAttachment: { credit: () => 0, score: (_, first, second) => first * second },
};

/** The simple undirected graph, with its nodes renumbered by rising degree and its rows sorted. */
export interface RankedRows extends Neighbors {
  readonly degrees: Int32Array;
  /** The position of the node with each rank. */
  readonly nodes: Int32Array;
  readonly ranks: Int32Array;
}

const built = new WeakMap<Network, RankedRows>();

/** They are kept, so that asking for one pair after another stays cheap. */
export function rankedRows(network: Network): RankedRows {
  if (!built.has(network)) built.set(network, rank(distinctNeighbors(network, "all")));
  return built.get(network)!;
}

function rank(rows: Neighbors): RankedRows {
  const { nodeCount } = rows;
  const lengths = rowLengths(rows);
  const nodes = groupByKey(lengths, nodeCount).members;
  const ranks = new Int32Array(nodeCount);
  const offsets = new Int32Array(nodeCount + 1);
  nodes.forEach((node, at) => {
    ranks[node] = at;
    offsets[at + 1] = offsets[at] + lengths[node];
  });
  const next = offsets.slice(0, nodeCount);
  const neighbors = new Int32Array(rows.neighbors.length);
  nodes.forEach((node, own) => {
    for (let at = rows.offsets[node]; at < rows.offsets[node + 1]; at++) {
      neighbors[next[ranks[rows.neighbors[at]]]++] = own;
    }
  });
  const degrees = nodes.map((node) => lengths[node]);
  return { nodeCount, offsets, neighbors, degrees, nodes, ranks };
}

/** The score of the nodes at two positions. It costs about the lower of their degrees. */
export function scoreOfPair(rows: RankedRows, rule: ScoreRule, a: number, b: number): number {
  const { offsets, neighbors, degrees, ranks } = rows;
  const low = Math.min(ranks[a], ranks[b]);
  const high = Math.max(ranks[a], ranks[b]);
  let credits = 0;
  for (let at = offsets[low]; at < offsets[low + 1]; at++) {
    if (countArcs(rows, high, neighbors[at]) > 0) credits += rule.credit(degrees[neighbors[at]]);
  }
  return rule.score(credits, degrees[low], degrees[high]);
}
