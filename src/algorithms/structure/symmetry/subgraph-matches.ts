import { identity } from "../../../numeric/partition.js";
import { type Adjacency, degrees, type Network } from "../../../record/network.js";
import { checkLimit } from "../../../support/limits.js";
import { range } from "../../../support/lists.js";
import { maximumMatching } from "../../cohesion/matching.js";
import { EdgeList } from "../../generators/edge-list.js";
import { rowOf } from "../neighbors.js";
import { countArcs, firstArcTo, sortedAdjacency } from "../sorted-rows.js";

/** The sizes of the matches in a list, together. */
const MAX_LISTED_NODES = 20_000_000;
/** The graph's nodes times the pattern's. */
const MAX_NODE_PAIRS = 100_000_000;
const MAX_STEPS = 500_000_000;
const WAY_OUT = "Give a limit, or a smaller or more exact pattern.";
const UNPLACED = -1;

export interface MatchRules {
  /** Whether the matched nodes may have no edges among them but the pattern's. */
  readonly induced: boolean;
  readonly limit: number;
  readonly nodeFits?: (candidate: number, wanted: number) => unknown;
  readonly edgeFits?: (candidate: number, wanted: number) => unknown;
}

/**
 * The images of the pattern's nodes in each one-to-one map that gives every edge of the pattern an
 * edge of its own. It backtracks like VF2 (Cordella et al. 2004), but always places the most
 * constrained node next (Haralick and Elliott 1980), so that a hub's neighbours are seldom tried.
 */
export function subgraphMatches(network: Network, pattern: Network, rules: MatchRules): number[][] {
  const size = pattern.nodeCount;
  if (rules.limit === 0 || size > network.nodeCount) return [];
  if (size === 0) return [[]];
  checkLimit(size * network.nodeCount, MAX_NODE_PAIRS, "node pair", "Give a smaller pattern.");
  const listed: number[] = [];
  new MatchSearch(network, pattern, rules).run((images) => {
    checkLimit(listed.length + size, MAX_LISTED_NODES, "matched node", WAY_OUT);
    for (const image of images) listed.push(image);
    return listed.length < size * rules.limit;
  });
  return range(listed.length / size).map((match) => listed.slice(match * size, (match + 1) * size));
}

/** The sorted rows of the graph and of the pattern, in one direction. */
interface RowPair {
  readonly graph: Adjacency;
  readonly pattern: Adjacency;
}

/** The choice of an image for one node of the pattern. */
interface Choice {
  readonly wanted: number;
  /** They are sorted, and may repeat. */
  readonly candidates: Int32Array;
  next: number;
}

class MatchSearch {
  private readonly rules: MatchRules;
  /** The rows out, and in a directed graph also the rows in. */
  private readonly rows: readonly RowPair[];
  private readonly patternDegrees: Int32Array;
  /** For each node of the pattern, a mark at each node that may stand for it. */
  private readonly domains: Uint8Array[];
  private readonly domainLists: Int32Array[];
  private readonly images: Int32Array;
  private readonly isUsed: Uint8Array;
  private steps: number = 0;

  constructor(network: Network, pattern: Network, rules: MatchRules) {
    const directions = network.directed ? (["out", "in"] as const) : (["all"] as const);
    this.rules = rules;
    this.rows = directions.map((direction) => ({
      graph: sortedAdjacency(network, direction),
      pattern: sortedAdjacency(pattern, direction),
    }));
    this.patternDegrees = degrees(pattern, "all");
    this.images = new Int32Array(pattern.nodeCount).fill(UNPLACED);
    this.isUsed = new Uint8Array(network.nodeCount);
    this.domains = range(pattern.nodeCount).map(() => new Uint8Array(network.nodeCount));
    const nodes = identity(network.nodeCount);
    for (const node of nodes) {
      this.domains.forEach((domain, wanted) => (domain[node] = Number(this.suits(node, wanted))));
    }
    this.domainLists = this.domains.map((domain) => nodes.filter((node) => domain[node]));
  }

  /** Hands over each match, for as long as `visit` returns true. */
  run(visit: (images: Int32Array) => boolean): void {
    const { images, isUsed } = this;
    if (this.domainLists.some((list) => list.length === 0)) return;
    const choices = [this.nextChoice()];
    while (choices.length > 0) {
      const choice = choices[choices.length - 1];
      if (images[choice.wanted] !== UNPLACED) isUsed[images[choice.wanted]] = 0;
      images[choice.wanted] = UNPLACED;
      if (!this.placeNext(choice)) choices.pop();
      else if (choices.length < images.length) choices.push(this.nextChoice());
      else if (!visit(images)) return;
    }
  }

  /** What can be told of two nodes alone: their degrees, their loops and the user's test. */
  private suits(node: number, wanted: number): boolean {
    const { nodeFits } = this.rules;
    return (
      this.rows.every((rows) => rowLength(rows.graph, node) >= rowLength(rows.pattern, wanted)) &&
      (!nodeFits || Boolean(nodeFits(node, wanted))) &&
      this.arcsFit(this.rows[0], node, node, wanted, wanted)
    );
  }

  /** The unplaced node with the fewest candidates for the edges that it has, and must meet now. */
  private nextChoice(): Choice {
    const { images } = this;
    let best: Choice | undefined;
    let leastCost = Infinity;
    for (let wanted = 0; wanted < images.length; wanted++) {
      if (images[wanted] !== UNPLACED) continue;
      const { candidates, anchorCount } = this.candidatesFor(wanted);
      const cost = candidates.length / (1 + this.patternDegrees[wanted]) / (1 + anchorCount) ** 2;
      if (cost >= leastCost) continue;
      leastCost = cost;
      best = { wanted, candidates, next: 0 };
    }
    this.spend(images.length + best!.candidates.length);
    return best!;
  }

  /** The shortest of a node's domain and the rows of the images of its placed neighbours. */
  private candidatesFor(wanted: number): { candidates: Int32Array; anchorCount: number } {
    const { rows, images } = this;
    let candidates = this.domainLists[wanted];
    let anchorCount = 0;
    for (let way = 0; way < rows.length; way++) {
      const { offsets, neighbors } = rows[way].pattern;
      const back = rows[rows.length - 1 - way].graph;
      for (let at = offsets[wanted]; at < offsets[wanted + 1]; at++) {
        const anchor = images[neighbors[at]];
        if (anchor === UNPLACED) continue;
        anchorCount++;
        if (rowLength(back, anchor) < candidates.length) candidates = rowOf(back, anchor);
      }
    }
    return { candidates, anchorCount };
  }

  private placeNext(choice: Choice): boolean {
    const { wanted, candidates } = choice;
    const domain = this.domains[wanted];
    while (choice.next < candidates.length) {
      const at = choice.next++;
      const node = candidates[at];
      if (at > 0 && node === candidates[at - 1]) continue;
      if (this.isUsed[node] || !domain[node] || !this.fitsPlaced(node, wanted)) continue;
      this.images[wanted] = node;
      this.isUsed[node] = 1;
      return true;
    }
    return false;
  }

  private fitsPlaced(node: number, wanted: number): boolean {
    const { images } = this;
    for (let placed = 0; placed < images.length; placed++) {
      if (images[placed] === UNPLACED) continue;
      this.steps++;
      for (const rows of this.rows) {
        if (!this.arcsFit(rows, node, images[placed], wanted, placed)) return false;
      }
    }
    return true;
  }

  /** Whether the arcs from one node to another can stand for those between two of the pattern. */
  private arcsFit(
    rows: RowPair,
    tail: number,
    head: number,
    wantedTail: number,
    wantedHead: number,
  ): boolean {
    const { induced, edgeFits } = this.rules;
    const needed = countArcs(rows.pattern, wantedTail, wantedHead);
    if (needed === 0 && !induced) return true;
    const count = countArcs(rows.graph, tail, head);
    if (induced ? count !== needed : count < needed) return false;
    if (needed === 0 || !edgeFits) return true;
    const wanted = edgesTo(rows.pattern, wantedTail, wantedHead);
    return canServeAll(edgesTo(rows.graph, tail, head), wanted, edgeFits);
  }

  private spend(steps: number): void {
    checkLimit((this.steps += steps), MAX_STEPS, "search step", WAY_OUT);
  }
}

const rowLength = ({ offsets }: Adjacency, node: number): number =>
  offsets[node + 1] - offsets[node];

function edgesTo(rows: Adjacency, node: number, other: number): Int32Array {
  return rows.edges.subarray(firstArcTo(rows, node, other), firstArcTo(rows, node, other + 1));
}

/** Whether each of some parallel edges of the pattern can have a fitting edge to itself. */
function canServeAll(
  candidates: Int32Array,
  wanted: Int32Array,
  fits: (candidate: number, wanted: number) => unknown,
): boolean {
  if (wanted.length === 1) return candidates.some((edge) => fits(edge, wanted[0]));
  const pairs = new EdgeList();
  wanted.forEach((own, left) =>
    candidates.forEach((edge, right) => fits(edge, own) && pairs.add(left, wanted.length + right)),
  );
  const nodeCount = wanted.length + candidates.length;
  const sides = new Int8Array(nodeCount).fill(1, wanted.length);
  const [from, to] = [pairs.from, pairs.to].map((ends) => Int32Array.from(ends));
  return maximumMatching({ directed: false, nodeCount, from, to }, sides).length === wanted.length;
}
