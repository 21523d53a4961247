import { identity, type Partition } from "../../numeric/partition.js";
import type { Report } from "../../platform/progress.js";
import type { Random } from "../../support/random.js";
import { moveNodes } from "./local-moving.js";
import { aggregate, type ModularityGraph } from "./modularity-graph.js";

/** Later sweeps of an aggregate graph gain little that multilevel refinement does not. */
const MAX_AGGREGATE_SWEEPS = 2;

/** A graph, and the communities that became the nodes of the next level. */
interface Level {
  readonly graph: ModularityGraph;
  readonly groups: Int32Array;
}

/**
 * Blondel et al. (2008), "Fast unfolding of communities in large networks". A pass has two phases:
 * nodes move between communities, and then each community becomes a node.
 */
export function louvain(original: ModularityGraph, random: Random, report: Report): Partition {
  const levels: Level[] = [];
  let graph = original;
  for (;;) {
    const maxSweeps = graph === original ? Infinity : MAX_AGGREGATE_SWEEPS;
    const partition = moveNodes(graph, identity(graph.nodeCount), random, maxSweeps);
    if (partition.count === graph.nodeCount) return refineLevels(levels, partition, random);
    levels.push({ graph, groups: partition.groups });
    graph = aggregate(graph, partition);
    report(original.nodeCount - graph.nodeCount, 2 * original.nodeCount);
  }
}

/**
 * Multilevel refinement (Rotta and Noack 2011): from the coarsest level down, the nodes of each
 * move once more, which mends early choices.
 */
function refineLevels(levels: readonly Level[], coarsest: Partition, random: Random): Partition {
  let partition = coarsest;
  for (const { graph, groups } of levels.toReversed()) {
    const projected = groups.map((group) => partition.groups[group]);
    partition = moveNodes(graph, projected, random);
  }
  return partition;
}
