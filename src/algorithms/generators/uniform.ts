// Random graphs in which all pairs of nodes are alike.
import { GraphError } from "../../support/errors.js";
import { checkGraphSize } from "../../support/limits.js";
import { range } from "../../support/lists.js";
import { counted } from "../../support/messages.js";
import type { Random } from "../../support/random.js";
import { EdgeList } from "./edge-list.js";
import { allowedPairs, numberOfPair, pairAt, type PairRule } from "./pairs.js";

function checkEdgesFit(edgeCount: number, pairCount: number, where: string): void {
  if (edgeCount <= pairCount) return;
  const fault = `${counted(edgeCount, "edge")} do not fit ${where}`;
  throw new GraphError("invalidArgument", `${fault}. Ask for at most ${pairCount}.`);
}

/** Erdős and Rényi's G(n, m): every set of `edgeCount` pairs is as likely. */
export function gnm(
  nodeCount: number,
  edgeCount: number,
  rule: PairRule,
  random: Random,
): EdgeList {
  const pairCount = allowedPairs(nodeCount, rule);
  checkEdgesFit(edgeCount, pairCount, `between ${counted(nodeCount, "node")}`);
  checkGraphSize(nodeCount, edgeCount);
  const edges = new EdgeList();
  for (const number of random.sample(pairCount, edgeCount)) {
    edges.add(...pairAt(number, nodeCount, rule));
  }
  return edges;
}

/**
 * Visits the numbers of the successes among some independent trials. It leaps over the failures
 * (Batagelj and Brandes 2005, "Efficient generation of large random networks").
 */
export function forEachSuccess(
  trials: number,
  probability: number,
  random: Random,
  visit: (trial: number) => void,
): void {
  if (probability === 0) return;
  const geometricSkip = (): number =>
    Math.floor(Math.log1p(-random.float()) / Math.log1p(-probability));
  for (let trial = geometricSkip(); trial < trials; trial += 1 + geometricSkip()) visit(trial);
}

/** Gilbert's G(n, p), in time that grows with the edges. */
export function gnp(
  nodeCount: number,
  probability: number,
  rule: PairRule,
  random: Random,
): EdgeList {
  const pairCount = allowedPairs(nodeCount, rule);
  checkGraphSize(nodeCount, pairCount * probability);
  const edges = new EdgeList();
  forEachSuccess(pairCount, probability, random, (number) =>
    edges.add(...pairAt(number, nodeCount, rule)),
  );
  return edges;
}

/** A random tree, and then random edges up to `edgeCount`: simple, and weakly connected. */
export function connectedGnm(
  nodeCount: number,
  edgeCount: number,
  rule: PairRule & { loops: false },
  random: Random,
): EdgeList {
  const pairCount = allowedPairs(nodeCount, rule);
  checkEdgesFit(edgeCount, pairCount, `between ${counted(nodeCount, "node")}`);
  checkGraphSize(nodeCount, edgeCount);
  if (edgeCount < nodeCount - 1) {
    const fault = `${counted(edgeCount, "edge")} cannot connect ${counted(nodeCount, "node")}`;
    throw new GraphError("invalidArgument", `${fault}. Ask for at least ${nodeCount - 1}.`);
  }
  const tree = randomTree(nodeCount, rule.directed, random);
  const edges = new EdgeList();
  for (const number of tree) edges.add(...pairAt(number, nodeCount, rule));
  let skipped = 0;
  for (const rank of random.sample(pairCount - tree.length, edgeCount - tree.length)) {
    while (tree[skipped] <= rank + skipped) skipped++;
    edges.add(...pairAt(rank + skipped, nodeCount, rule));
  }
  return edges;
}

/** The sorted pair numbers of a uniform tree (Aldous 1990, "The random walk construction…"). */
function randomTree(nodeCount: number, directed: boolean, random: Random): Float64Array {
  const nodes = random.shuffle(range(nodeCount));
  const numbers = nodes.slice(1).map((node, before) => {
    const parent = nodes[Math.min(before, random.integer(nodeCount))];
    const [from, to] = random.float() < 0.5 ? [node, parent] : [parent, node];
    return numberOfPair(from, to, nodeCount, directed);
  });
  return Float64Array.from(numbers).sort();
}

export interface Islands {
  readonly nIslands: number;
  readonly islandSize: number;
  readonly p: number;
  readonly edgesBetween: number;
}

/** Groups that are each G(n, p), with a fixed number of edges between every two of them. */
export function islands(
  { nIslands, islandSize, p, edgesBetween }: Islands,
  random: Random,
): EdgeList {
  const rule = { directed: false, loops: false };
  checkEdgesFit(edgesBetween, islandSize ** 2, "between two islands");
  const inside = nIslands * allowedPairs(islandSize, rule) * p;
  checkGraphSize(nIslands * islandSize, inside + allowedPairs(nIslands, rule) * edgesBetween);
  const edges = new EdgeList();
  for (let island = 0; island < nIslands; island++) {
    const start = island * islandSize;
    const { from, to } = gnp(islandSize, p, rule, random);
    from.forEach((node, edge) => edges.add(start + node, start + to[edge]));
    for (let other = island + 1; other < nIslands && edgesBetween > 0; other++) {
      for (const pair of random.sample(islandSize ** 2, edgesBetween)) {
        edges.add(start + Math.floor(pair / islandSize), other * islandSize + (pair % islandSize));
      }
    }
  }
  return edges;
}
