// Rosvall, Axelsson and Bergstrom 2009, "The map equation", with two levels.
import type { Partition } from "../../../numeric/partition.js";
import { sum } from "../../../numeric/vectors.js";
import type { GroupTally } from "../group-tally.js";
import type { ModularityGraph } from "../modularity-graph.js";

/** A smaller gain may be rounding. */
const MIN_GAIN = 1e-14;

/** In nats. Rounding may leave a flow of 0 just below it. */
const plogp = (flow: number): number => (flow > 0 ? flow * Math.log(flow) : 0);

/**
 * What a module adds to the code length. `boundary` is the flow across its border in both
 * directions, and `surplus` is how much more of that leaves than enters.
 */
function moduleCost(flow: number, boundary: number, surplus: number): number {
  const exit = (boundary + surplus) / 2;
  const borderCost = surplus === 0 ? 2 * plogp(exit) : plogp(exit) + plogp(exit - surplus);
  return plogp(exit + flow) - borderCost;
}

/** The length in bits of the description of a step, with these modules. */
export function codeLength(graph: ModularityGraph, { groups }: Partition): number {
  const entropy = -sum(graph.inStrengths.map(plogp));
  return Math.max(0, entropy + new Modules(graph, groups).cost()) / Math.LN2;
}

/** The modules of a flow graph, with the sums that tell what a node's move would save. */
export class Modules {
  readonly groups: Int32Array;
  private readonly nodeFlows: Float64Array;
  private readonly nodeBoundaries: Float64Array;
  private readonly nodeSurpluses: Float64Array;
  private readonly flows: Float64Array;
  private readonly boundaries: Float64Array;
  private readonly surpluses: Float64Array;
  private readonly costs: Float64Array;
  private readonly sizes: Int32Array;
  private readonly unused: number[] = [];
  /** The flow between modules. */
  private crossing: number;

  /** It takes over `groups`, whose numbers are below the number of nodes. */
  constructor(graph: ModularityGraph, groups: Int32Array) {
    const { nodeCount } = graph;
    this.groups = groups;
    this.nodeFlows = graph.inStrengths;
    this.nodeBoundaries = new Float64Array(nodeCount);
    this.nodeSurpluses = new Float64Array(nodeCount);
    this.flows = new Float64Array(nodeCount);
    this.boundaries = new Float64Array(nodeCount);
    this.surpluses = new Float64Array(nodeCount);
    this.costs = new Float64Array(nodeCount);
    this.sizes = new Int32Array(nodeCount);
    for (let node = 0; node < nodeCount; node++) this.enrol(graph, node);
    for (let group = 0; group < nodeCount; group++) {
      if (this.sizes[group] === 0) this.unused.push(group);
      else this.costs[group] = this.costOf(group);
    }
    this.crossing = sum(this.boundaries) / 2;
  }

  /** The part of the code length that depends on the modules. */
  cost(): number {
    return plogp(this.crossing) + sum(this.costs);
  }

  /** The module around a node, or an empty one, in which the code is shortest. */
  bestModule(node: number, tally: GroupTally, isAllowed?: (group: number) => boolean): number {
    const own = this.groups[node];
    if (tally.count === 1 && tally.groups[0] === own) return own;
    const ownLink = tally.weights[own];
    const crossing = this.crossing + ownLink;
    let best = own;
    let least = plogp(this.crossing) - this.costChange(own, node, ownLink, -1) - MIN_GAIN;
    const spare = this.sizes[own] > 1 && !isAllowed ? this.unused[this.unused.length - 1] : own;
    for (let at = 0; at <= tally.count; at++) {
      const group = at < tally.count ? tally.groups[at] : spare;
      if (group === own || (isAllowed && !isAllowed(group))) continue;
      const link = tally.weights[group];
      const cost = plogp(crossing - link) + this.costChange(group, node, link, 1);
      if (cost >= least) continue;
      least = cost;
      best = group;
    }
    return best;
  }

  move(node: number, group: number, tally: GroupTally): void {
    const own = this.groups[node];
    if (this.sizes[group] === 0) this.unused.pop();
    this.update(own, node, tally.weights[own], -1);
    this.update(group, node, tally.weights[group], 1);
    if (this.sizes[own] === 0) this.unused.push(own);
    this.groups[node] = group;
  }

  private enrol(graph: ModularityGraph, node: number): void {
    const { offsets, neighbors, weights } = graph;
    const own = this.groups[node];
    let all = 0;
    let outside = 0;
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      all += weights[at];
      if (this.groups[neighbors[at]] !== own) outside += weights[at];
    }
    this.nodeBoundaries[node] = all;
    this.nodeSurpluses[node] = graph.outStrengths[node] - graph.inStrengths[node];
    this.flows[own] += this.nodeFlows[node];
    this.boundaries[own] += outside;
    this.surpluses[own] += this.nodeSurpluses[node];
    this.sizes[own]++;
  }

  /** For a node that joins (1) or leaves (-1) a module, with whose other nodes it shares `link`. */
  private costChange(group: number, node: number, link: number, sign: number): number {
    const cost = moduleCost(
      this.flows[group] + sign * this.nodeFlows[node],
      this.boundaries[group] + sign * (this.nodeBoundaries[node] - 2 * link),
      this.surpluses[group] + sign * this.nodeSurpluses[node],
    );
    return cost - this.costs[group];
  }

  private update(group: number, node: number, link: number, sign: number): void {
    this.flows[group] += sign * this.nodeFlows[node];
    this.boundaries[group] += sign * (this.nodeBoundaries[node] - 2 * link);
    this.surpluses[group] += sign * this.nodeSurpluses[node];
    this.sizes[group] += sign;
    this.costs[group] = this.costOf(group);
    this.crossing -= sign * link;
  }

  private costOf(group: number): number {
    return moduleCost(this.flows[group], this.boundaries[group], this.surpluses[group]);
  }
}
