import { identity, type Partition, partitionOf } from "../../numeric/partition.js";
import type { Report } from "../../platform/progress.js";
import type { Random } from "../../support/random.js";
import { moveNodes } from "./local-moving.js";
import { contract, type Ties } from "./modularity-graph.js";

/** On the way up, later rounds of a coarse level gain little that the way back does not. */
const COARSE_ROUNDS = 2;

/**
 * Blondel et al. (2008), "Fast unfolding of communities in large networks". On the way back from
 * the coarsest level the nodes of each level move once more (Rotta and Noack 2011), which mends
 * early choices.
 */
export function louvain(ties: Ties, random: Random, report: Report): Partition {
  const levels: { ties: Ties; groups: Int32Array }[] = [];
  let top = ties;
  for (;;) {
    const rounds = top === ties ? Infinity : COARSE_ROUNDS;
    const partition = moveNodes(top, identity(top.nodeCount), random, rounds);
    if (partition.count === top.nodeCount) break;
    levels.push({ ties: top, groups: partition.groups });
    top = contract(top, partition);
    report(ties.nodeCount - top.nodeCount, 2 * ties.nodeCount);
  }
  return levels.reduceRight(
    ({ groups: above }, level) =>
      moveNodes(
        level.ties,
        level.groups.map((group) => above[group]),
        random,
      ),
    partitionOf(identity(top.nodeCount)),
  );
}
