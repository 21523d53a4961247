// The conditional uniform graphs of Anderson, Butts and Carley (1999, "The interaction of size and
// density with graph-level indices").
import { EdgeList } from "../../algorithms/generators/edge-list.js";
import { enoughSwaps, SwapChain } from "../../algorithms/generators/edge-swaps.js";
import { allowedPairs, pairAt } from "../../algorithms/generators/pairs.js";
import { gnm, gnp } from "../../algorithms/generators/uniform.js";
import { dyadCensus } from "../../algorithms/structure/dyads.js";
import { firstParallels } from "../../algorithms/structure/parallel-edges.js";
import type { Network } from "../../record/network.js";
import type { Random } from "../../support/random.js";

export const CUG_CONDITIONS = ["size", "edges", "density", "dyadCensus", "degrees"] as const;

/** What the random graphs of a CUG test share with the observed one. */
export type CugCondition = (typeof CUG_CONDITIONS)[number];

/** Draws simple graphs like a network, whose loops and repeats are not counted. */
export function nullGraphs(
  network: Network,
  condition: CugCondition,
  random: Random,
): () => Record<"from" | "to", ArrayLike<number>> {
  if (condition === "degrees") return withSameDegrees(network, random);
  const { nodeCount, directed } = network;
  const rule = { directed, loops: false };
  const { mutual, asymmetric } = dyadCensus(network);
  const edgeCount = directed ? 2 * mutual + asymmetric : mutual;
  if (condition === "size") return () => gnp(nodeCount, 0.5, rule, random);
  const density = edgeCount / Math.max(1, allowedPairs(nodeCount, rule));
  if (condition === "density") return () => gnp(nodeCount, density, rule, random);
  if (condition === "edges" || !directed) return () => gnm(nodeCount, edgeCount, rule, random);
  return () => withCensus(nodeCount, mutual, asymmetric, random);
}

/** Each graph is a later state of one chain, and is overwritten by the next. */
function withSameDegrees(network: Network, random: Random): () => SwapChain {
  const { from, to } = network;
  const kept = firstParallels(network).filter(
    (first, edge) => first === edge && from[edge] !== to[edge],
  );
  const simple = {
    ...network,
    from: kept.map((edge) => from[edge]),
    to: kept.map((edge) => to[edge]),
  };
  const chain = new SwapChain(simple, random);
  return () => chain.run(enoughSwaps(simple));
}

function withCensus(
  nodeCount: number,
  mutual: number,
  asymmetric: number,
  random: Random,
): EdgeList {
  const rule = { directed: false, loops: false };
  const edges = new EdgeList();
  const pairs = random.shuffle(random.sample(allowedPairs(nodeCount, rule), mutual + asymmetric));
  pairs.forEach((number, at) => {
    const [low, high] = pairAt(number, nodeCount, rule);
    const rises = random.bits() < 0;
    if (at < mutual || rises) edges.add(low, high);
    if (at < mutual || !rises) edges.add(high, low);
  });
  return edges;
}
