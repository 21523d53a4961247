import { addMultiple, clamp, divide } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import type { Kernel } from "../../platform/threads/board.js";
import { ParallelJob } from "../../platform/threads/parallel-job.js";
import type { Neighbors, Network } from "../../record/network.js";
import { GraphError } from "../../support/errors.js";
import { counted } from "../../support/messages.js";
import { strengths, weightedRows } from "../structure/strength.js";

export interface PagerankSettings {
  readonly directed: boolean;
  readonly damping: number;
  readonly tol: number;
  readonly maxIterations: number;
  /** The chance that a jump lands on each node: the same for all by default. */
  readonly jumps?: Float64Array;
}

interface Walk {
  readonly sources: Neighbors;
  readonly weights: Float64Array | undefined;
  /** The damping over the weight that leaves each node, or 0 at a dead end. */
  readonly rates: Float64Array;
  readonly jumps: Float64Array;
  readonly nodesPerBlock: number;
  /** A round reads the ranks of its own parity, while the caller collects the others. */
  readonly evenRanks: Float64Array;
  readonly oddRanks: Float64Array;
  /** One number each: the round, and the rank that jumps in it. */
  readonly round: Int32Array;
  readonly jumpingRank: Float64Array;
}

/** Blocks see each other's ranks a round late, and each thread keeps a copy, so they are few. */
const MAX_BLOCKS = 8;
const MIN_ARCS_PER_BLOCK = 50_000;
const USUAL_ROUNDS = 40;
const ROUNDS_PER_EXTRAPOLATION = 6;
/** After a block's ranks come their change, their total, and the part of that at dead ends. */
const SUM_COUNT = 3;

const ranksOf = (walk: Walk, round: number): Float64Array =>
  round % 2 === 0 ? walk.evenRanks : walk.oddRanks;

export const RANK_SWEEP: Kernel<Walk> = {
  name: "rank sweep",
  start(walk) {
    const { rates, nodesPerBlock } = walk;
    const outflows = new Float64Array(rates.length);
    const result = new Float64Array(nodesPerBlock + SUM_COUNT);
    let last = { round: -1, start: 0, end: 0 };
    return (block) => {
      const round = Atomics.load(walk.round, 0);
      const ranks = ranksOf(walk, round);
      // No block may see what this thread did for another, or the result would depend on the threads.
      if (round === last.round) setOutflows(outflows, ranks, rates, last.start, last.end);
      else setOutflows(outflows, ranks, rates, 0, rates.length);
      const start = block * nodesPerBlock;
      last = { round, start, end: Math.min(rates.length, start + nodesPerBlock) };
      return gaussSeidelSweep(walk, ranks, outflows, last, result);
    };
  },
};

/** What each node passes on along one unit of weight. */
function setOutflows(
  outflows: Float64Array,
  ranks: Float64Array,
  rates: Float64Array,
  start: number,
  end: number,
): void {
  for (let node = start; node < end; node++) outflows[node] = ranks[node] * rates[node];
}

function gaussSeidelSweep(
  { sources, weights, rates, jumps, jumpingRank }: Walk,
  ranks: Float64Array,
  outflows: Float64Array,
  { start, end }: { start: number; end: number },
  result: Float64Array,
): Float64Array {
  const { offsets, neighbors } = sources;
  const jumping = jumpingRank[0];
  let change = 0;
  let total = 0;
  let danglingRank = 0;
  for (let node = start, at = offsets[start]; node < end; node++) {
    const last = offsets[node + 1];
    let rank = jumping * jumps[node];
    if (weights) for (; at < last; at++) rank += weights[at] * outflows[neighbors[at]];
    else for (; at < last; at++) rank += outflows[neighbors[at]];
    change += Math.abs(rank - ranks[node]);
    total += rank;
    if (rates[node] === 0) danglingRank += rank;
    result[node - start] = rank;
    outflows[node] = rank * rates[node];
  }
  result.set([change, total, danglingRank], end - start);
  return result.subarray(0, end - start + SUM_COUNT);
}

/**
 * PageRank (Brin and Page 1998) by Gauss-Seidel sweeps within blocks of nodes, which take about
 * half the steps of the power method (Arasu et al. 2002, "PageRank computation and the structure of
 * the web"). Every few rounds it extrapolates, for as long as the ranks keep settling.
 */
export function pagerank(
  network: Network,
  edgeWeights: Float64Array | undefined,
  settings: PagerankSettings,
  report: Report,
): Float64Array {
  const { damping, tol, maxIterations } = settings;
  if (network.nodeCount === 0) return new Float64Array(0);
  const job = sweepJob(walkOn(network, edgeWeights, settings));
  const walk = job.input;
  const older = new Float64Array(network.nodeCount);
  let leastChange = Infinity;
  for (let round = 0; round < maxIterations; round++) {
    const ranks = ranksOf(walk, round + 1);
    const isDue = (round + 1) % ROUNDS_PER_EXTRAPOLATION === 0;
    if (isDue) older.set(ranks);
    const [change, total, danglingRank] = sweep(job, round);
    if (change <= tol * total && total > 0) return divide(ranks.slice(), total);
    walk.jumpingRank[0] = (1 - damping) * (total - danglingRank) + danglingRank;
    if (isDue && change / total < leastChange * damping) {
      leastChange = change / total;
      extrapolate(older, ranksOf(walk, round), ranks);
      walk.jumpingRank[0] = jumpingShare(ranks, walk.rates, damping);
    }
    report(Math.max(0, Math.log(change / total) / Math.log(tol)), 1);
  }
  const found = `the ranks did not settle in ${counted(maxIterations, "iteration")}`;
  throw new GraphError("notConverged", `${found}. Lower damping, or raise maxIterations or tol.`);
}

/** Writes the ranks of the next round, and gives their sums. */
function sweep(job: ParallelJob<Walk>, round: number): Float64Array {
  const walk = job.input;
  const sums = new Float64Array(SUM_COUNT);
  Atomics.store(walk.round, 0, round);
  job.run((result, block) => {
    ranksOf(walk, round + 1).set(result.subarray(0, -SUM_COUNT), block * walk.nodesPerBlock);
    addMultiple(sums, 1, result.subarray(-SUM_COUNT));
  });
  return sums;
}

/**
 * Moves the last of three iterates to where their slowest mode leads (Irons and Tuck 1969, "A
 * version of the Aitken accelerator for computer iteration"). No rank goes below 0.
 */
function extrapolate(first: Float64Array, second: Float64Array, last: Float64Array): void {
  let product = 0;
  let square = 0;
  for (let node = 0; node < last.length; node++) {
    const step = last[node] - second[node];
    const curvature = step - (second[node] - first[node]);
    product += step * curvature;
    square += curvature * curvature;
  }
  const stepCount = -product / square;
  if (!Number.isFinite(stepCount) || stepCount < -1) return;
  for (let node = 0; node < last.length; node++) {
    last[node] = Math.max(0, last[node] + stepCount * (last[node] - second[node]));
  }
}

/** The rank that jumps: some of each node's, and all of a dead end's. */
function jumpingShare(ranks: Float64Array, rates: Float64Array, damping: number): number {
  let share = 0;
  for (let node = 0; node < ranks.length; node++) {
    share += ranks[node] * (rates[node] > 0 ? 1 - damping : 1);
  }
  return share;
}

function walkOn(
  network: Network,
  edgeWeights: Float64Array | undefined,
  { directed, damping, jumps = uniform(network.nodeCount) }: PagerankSettings,
): Walk {
  const { weights, ...sources } = weightedRows(network, directed ? "in" : "all", edgeWeights);
  const { nodeCount, neighbors } = sources;
  const rates = strengths(network, directed ? "out" : "all", edgeWeights);
  for (let node = 0; node < nodeCount; node++) {
    if (rates[node] > 0) rates[node] = damping / rates[node];
  }
  const blockCount = clamp(Math.floor(neighbors.length / MIN_ARCS_PER_BLOCK), 1, MAX_BLOCKS);
  return {
    sources,
    weights,
    rates,
    jumps,
    nodesPerBlock: Math.ceil(nodeCount / blockCount),
    evenRanks: jumps.slice(),
    oddRanks: new Float64Array(nodeCount),
    round: new Int32Array(1),
    jumpingRank: Float64Array.of(jumpingShare(jumps, rates, damping)),
  };
}

function uniform(count: number): Float64Array {
  return new Float64Array(count).fill(1 / count);
}

function sweepJob(walk: Walk): ParallelJob<Walk> {
  const { sources, nodesPerBlock } = walk;
  return new ParallelJob(RANK_SWEEP, walk, {
    blockCount: Math.ceil(sources.nodeCount / nodesPerBlock),
    resultLength: nodesPerBlock + SUM_COUNT,
    steps: USUAL_ROUNDS * sources.neighbors.length,
  });
}
