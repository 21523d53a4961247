import { smallest } from "../../../numeric/vectors.js";
import type { Report } from "../../../platform/progress.js";
import type { Network } from "../../../record/network.js";
import { Agglomeration } from "../agglomeration.js";
import type { Merges } from "../hierarchy.js";
import type { Ties } from "../modularity-graph.js";
import { WalkTable } from "./dense-walks.js";
import { rulesOf, type WalkProducts, type WalkRules } from "./random-walk.js";
import { Walker } from "./sparse-walks.js";

/** A table for this many nodes takes 400 MB. */
const MOST_TABLED_NODES = 7000;
/** A smaller squared distance, as a share of the walks' own squares, is rounding. */
const NO_GAP = 1e-13;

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
  { ties, steps }: { ties: Ties; steps: number },
  report: Report,
): Merges {
  const { nodeCount } = ties;
  const walks = productsFor(rulesOf(network, edgeWeights, ties), 2 * steps);
  const groups = new Agglomeration(ties);
  const { heap, links, merges } = groups;
  const members = Array.from({ length: nodeCount }, (_, node) => [node]);
  const squares = new Float64Array(nodeCount);
  const measure = (group: number, below: number): void => {
    walks.setOut(group, members[group]);
    squares[group] = walks.productWith(members[group]);
    links[group].forEach((link, other) => {
      if (other >= below) return;
      const both = squares[group] + squares[other];
      const gap = both - 2 * walks.productWith(members[other]);
      const cost =
        gap > NO_GAP * both ? gap / (1 / members[group].length + 1 / members[other].length) : 0;
      // Single precision lets costs that differ only by rounding tie, and go by table order.
      heap.set(link, Math.fround(cost * ties.total));
    });
  };
  for (let node = 0; node < nodeCount; node++) {
    measure(node, node);
    report(node + 1, 2 * nodeCount);
  }
  while (heap.size > 0) {
    const { kept, gone } = groups.merge(heap.peek());
    walks.blend?.(kept, gone, members[gone].length / (members[kept].length + members[gone].length));
    const [fewer, more] = [members[kept], members[gone]].sort((a, b) => a.length - b.length);
    for (const node of fewer) more.push(node);
    [members[kept], members[gone]] = [more, []];
    measure(kept, nodeCount);
    report(nodeCount + merges.length, 2 * nodeCount);
  }
  return merges;
}

/** A table pays only if walks spread over much of the graph, which a walk from its hub shows. */
function productsFor(rules: WalkRules, steps: number): WalkProducts {
  const { nodeCount } = rules.ties;
  const walker = new Walker(rules, steps);
  if (nodeCount === 0 || nodeCount > MOST_TABLED_NODES) return walker;
  const hub = rules.inverses.indexOf(smallest(rules.inverses));
  walker.setOut(hub, [hub]);
  return walker.isDense ? new WalkTable(rules, steps) : walker;
}
