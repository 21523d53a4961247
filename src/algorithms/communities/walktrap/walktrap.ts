import { smallest, sum } from "../../../numeric/vectors.js";
import type { Report } from "../../../platform/progress.js";
import type { Network } from "../../../record/network.js";
import { checkLimit } from "../../../support/limits.js";
import { Agglomeration } from "../agglomeration.js";
import type { Merges } from "../hierarchy.js";
import type { ModularityGraph } from "../modularity-graph.js";
import { DenseWalks } from "./dense-walks.js";
import { type RandomWalk, randomWalkOf, type WalkProducts } from "./random-walk.js";
import { SparseWalks } from "./sparse-walks.js";

/** A table for this many nodes takes 400 MB. */
const MAX_DENSE_NODES = 7000;
/** The work grows with the sum of the squared degrees. A hub of 20,000 takes about a minute. */
const MAX_TWO_STEP_WALKS = 400_000_000;
/** A smaller squared distance, as a share of the walks' own squares, is rounding. */
const ZERO_TOLERANCE = 1e-13;

/**
 * Merges neighbouring groups by Ward's rule on the distance between their random walks (Pons and
 * Latapy 2005, "Computing communities in large networks using random walks").
 *
 * The distances are exact. Walks are reversible, so the inner product of two walks of t steps is
 * one walk of 2t steps from either start, read at the other: one walk from a new group gives its
 * distance to all its neighbours, and no walk has to be kept.
 */
export function walktrap(
  network: Network,
  edgeWeights: Float64Array | undefined,
  { graph, steps }: { graph: ModularityGraph; steps: number },
  report: Report,
): Merges {
  const { nodeCount } = graph;
  const groups = new Agglomeration(graph);
  const { heap, links, merges } = groups;
  const pairCount = sum(links.map(({ size }) => size ** 2));
  checkLimit(
    pairCount,
    MAX_TWO_STEP_WALKS,
    "two-step walk",
    'Use "leiden" on a graph with such hubs.',
  );
  const walks = productsFor(randomWalkOf(network, edgeWeights, graph), 2 * steps);
  const members = Array.from({ length: nodeCount }, (_, node) => [node]);
  const squaredNorms = new Float64Array(nodeCount);
  const updateCosts = (group: number, below: number): void => {
    walks.startFrom(group, members[group]);
    squaredNorms[group] = walks.productWith(members[group]);
    links[group].forEach((link, other) => {
      if (other >= below) return;
      const both = squaredNorms[group] + squaredNorms[other];
      const squaredDistance = both - 2 * walks.productWith(members[other]);
      const cost =
        squaredDistance > ZERO_TOLERANCE * both
          ? squaredDistance / (1 / members[group].length + 1 / members[other].length)
          : 0;
      // Single precision lets costs that differ only by rounding tie, and go by table order.
      heap.set(link, Math.fround(cost * graph.totalWeight));
    });
  };
  for (let node = 0; node < nodeCount; node++) {
    updateCosts(node, node);
    report(node + 1, 2 * nodeCount);
  }
  while (heap.size > 0) {
    const { kept, absorbed } = groups.merge(heap.peek());
    walks.merge?.(
      kept,
      absorbed,
      members[absorbed].length / (members[kept].length + members[absorbed].length),
    );
    const [fewer, more] = [members[kept], members[absorbed]].sort((a, b) => a.length - b.length);
    for (const node of fewer) more.push(node);
    members[kept] = more;
    members[absorbed] = [];
    updateCosts(kept, nodeCount);
    report(nodeCount + merges.length, 2 * nodeCount);
  }
  return merges;
}

/** A table pays only if walks spread over much of the graph, which a walk from its hub shows. */
function productsFor(walk: RandomWalk, steps: number): WalkProducts {
  const { nodeCount } = walk.graph;
  const sparse = new SparseWalks(walk, steps);
  if (nodeCount === 0 || nodeCount > MAX_DENSE_NODES) return sparse;
  const hub = walk.inverseStrengths.indexOf(smallest(walk.inverseStrengths));
  sparse.startFrom(hub, [hub]);
  return sparse.isDense ? new DenseWalks(walk, steps) : sparse;
}
