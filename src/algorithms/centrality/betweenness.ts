import { identity } from "../../numeric/partition.js";
import { addMultiple, divide } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import { blockOf, type Kernel } from "../../platform/threads/board.js";
import { ParallelJob } from "../../platform/threads/parallel-job.js";
import { adjacencyOf, type Network } from "../../record/network.js";
import { arcWeights } from "../structure/strength.js";
import { type CountedPaths, Dependencies } from "./dependencies.js";

export interface BetweennessSettings {
  readonly directed: boolean;
  readonly lengths: Float64Array | undefined;
  /** Longer paths do not count. */
  readonly cutoff?: number;
  /** A sample of the nodes, whose paths stand for all (Brandes and Pich 2007). */
  readonly sources?: Int32Array;
}

interface Sweep extends CountedPaths {
  readonly kind: "node" | "edge";
  readonly scoreCount: number;
  readonly sources: Int32Array;
  readonly sourcesPerBlock: number;
}

/** Adding up a block's scores costs the size of the graph, however little its sources reach. */
const MAX_BLOCKS = 256;

export const DEPENDENCY_SUMS: Kernel<Sweep> = {
  name: "dependency sums",
  start(sweep) {
    const dependencies = new Dependencies(sweep);
    const scores = new Float64Array(sweep.scoreCount);
    return (block) => {
      scores.fill(0);
      for (const source of blockOf(sweep.sources, block, sweep.sourcesPerBlock)) {
        dependencies.add(source, sweep.kind, scores);
      }
      return scores;
    };
  },
};

/** The betweenness of every node or edge. Without direction, a pair of nodes counts once. */
export function betweenness(
  network: Network,
  kind: "node" | "edge",
  settings: BetweennessSettings,
  report: Report,
): Float64Array {
  const { directed, lengths, cutoff = Infinity, sources = identity(network.nodeCount) } = settings;
  const rows = adjacencyOf(network, directed ? "out" : "all");
  const forward = { ...rows, lengths: lengths && arcWeights(rows, lengths) };
  const backward = directed && !lengths ? adjacencyOf(network, "in") : rows;
  const scores = new Float64Array(kind === "node" ? network.nodeCount : network.from.length);
  const sourcesPerBlock = Math.ceil(sources.length / MAX_BLOCKS) || 1;
  const blockCount = Math.ceil(sources.length / sourcesPerBlock);
  const sweep = {
    forward,
    backward,
    cutoff,
    kind,
    scoreCount: scores.length,
    sources,
    sourcesPerBlock,
  };
  const steps = 2 * sources.length * rows.neighbors.length;
  const job = new ParallelJob(DEPENDENCY_SUMS, sweep, {
    blockCount,
    resultLength: scores.length,
    steps,
  });
  job.run((sums, block) => {
    addMultiple(scores, 1, sums);
    report((block + 1) * sourcesPerBlock, sources.length);
  });
  const timesCounted = directed && network.directed ? 1 : 2;
  return divide(scores, timesCounted * (sources.length / network.nodeCount));
}
