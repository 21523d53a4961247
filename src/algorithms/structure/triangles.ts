import { groupByKey } from "../../numeric/counting-sort.js";
import { ranksOf } from "../../numeric/partition.js";
import { addMultiple, clamp } from "../../numeric/vectors.js";
import type { Kernel } from "../../platform/threads/board.js";
import { ParallelJob } from "../../platform/threads/parallel-job.js";
import { degrees, neighborRows, type Neighbors, type Network } from "../../record/network.js";
import { laterNeighbors, rowLengths } from "./neighbors.js";

/** No row is then longer than √(2m), however large the hubs. */
export function towardHigherDegree(rows: Neighbors): Neighbors {
  return laterNeighbors(rows, ranksOf(groupByKey(rowLengths(rows), rows.nodeCount).members));
}

/**
 * Visits each triangle once, by its first node and its arcs (Chiba and Nishizeki 1985), or only
 * those whose first nodes run from `start` up to `end`.
 */
export function forEachTriangle(
  { nodeCount, offsets, neighbors }: Neighbors,
  visit: (a: number, abArc: number, acArc: number, bcArc: number) => void,
  start: number = 0,
  end: number = nodeCount,
): void {
  const arcTo = new Int32Array(nodeCount).fill(-1);
  for (let a = start; a < end; a++) {
    const first = offsets[a];
    const stop = offsets[a + 1];
    for (let at = first; at < stop; at++) arcTo[neighbors[at]] = at;
    for (let ab = first; ab < stop; ab++) {
      for (let bc = offsets[neighbors[ab]], last = offsets[neighbors[ab] + 1]; bc < last; bc++) {
        if (arcTo[neighbors[bc]] >= first) visit(a, ab, arcTo[neighbors[bc]], bc);
      }
    }
  }
}

/** A block costs the number of nodes beside its triangles, so its arcs must be worth that. */
const MAX_BLOCKS = 64;
const STEPS_PER_NODE_AND_BLOCK = 8;
/** Going to a far row costs as much as reading this many arcs. */
const STEPS_PER_ROW = 16;

export const TRIANGLE_COUNTS: Kernel<{ rows: Neighbors; nodesPerBlock: number }> = {
  name: "triangle counts",
  start({ rows, nodesPerBlock }) {
    const counts = new Float64Array(rows.nodeCount);
    const count = (a: number, abArc: number, acArc: number): void => {
      counts[a]++;
      counts[rows.neighbors[abArc]]++;
      counts[rows.neighbors[acArc]]++;
    };
    return (block) => {
      const start = block * nodesPerBlock;
      counts.fill(0);
      forEachTriangle(rows, count, start, Math.min(rows.nodeCount, start + nodesPerBlock));
      return counts;
    };
  },
};

/** For each node, its pairs of neighbours and how many of them are joined, direction ignored. */
export function neighborPairs(network: Network): Record<"all" | "joined", Float64Array> {
  const { nodeCount } = network;
  const { rows, earlierCounts } = upwardRows(network);
  const all = new Float64Array(nodeCount);
  let steps = 0;
  for (let node = 0; node < nodeCount; node++) {
    const laterCount = rows.offsets[node + 1] - rows.offsets[node];
    const degree = earlierCounts[node] + laterCount;
    all[node] = (degree * degree - degree) / 2;
    steps += earlierCounts[node] * (laterCount + STEPS_PER_ROW);
  }
  const wanted = clamp(steps / (STEPS_PER_NODE_AND_BLOCK * nodeCount) || 1, 1, MAX_BLOCKS);
  const nodesPerBlock = Math.ceil(nodeCount / wanted) || 1;
  const size = { blockCount: Math.ceil(nodeCount / nodesPerBlock), resultLength: nodeCount, steps };
  const joined = new Float64Array(nodeCount);
  const job = new ParallelJob(TRIANGLE_COUNTS, { rows, nodesPerBlock }, size);
  job.run((counts) => addMultiple(joined, 1, counts));
  return { all, joined };
}

/**
 * The simple graph with each edge in the row of its end of lower degree, straight from the edges.
 * `earlierCounts` says in how many rows each node stands.
 */
function upwardRows(network: Network): { rows: Neighbors; earlierCounts: Int32Array } {
  const { nodeCount } = network;
  const { offsets, neighbors } = neighborRows(directedUpward(network), "out");
  const earlierCounts = new Int32Array(nodeCount);
  const lastSeenFrom = new Int32Array(nodeCount).fill(-1);
  let count = 0;
  for (let node = 0, at = 0; node < nodeCount; node++) {
    lastSeenFrom[node] = node;
    for (const end = offsets[node + 1]; at < end; at++) {
      const other = neighbors[at];
      if (lastSeenFrom[other] === node) continue;
      lastSeenFrom[other] = node;
      earlierCounts[other]++;
      neighbors[count++] = other;
    }
    offsets[node + 1] = count;
  }
  return { rows: { nodeCount, offsets, neighbors }, earlierCounts };
}

function directedUpward(network: Network): Network {
  const { nodeCount, from, to } = network;
  const counts = degrees(network, "all");
  const tails = new Int32Array(from.length);
  const heads = new Int32Array(from.length);
  for (let edge = 0; edge < from.length; edge++) {
    const a = from[edge];
    const b = to[edge];
    // All ones if b comes first: by degree, and then by position.
    const swap = (2 * (counts[b] - counts[a]) + ((b - a) >> 31)) >> 31;
    tails[edge] = a ^ ((a ^ b) & swap);
    heads[edge] = b ^ ((a ^ b) & swap);
  }
  return { directed: true, nodeCount, from: tails, to: heads };
}
