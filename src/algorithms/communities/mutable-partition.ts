import { type ModularityGraph, sumByGroup } from "./modularity-graph.js";

/**
 * A partition from which one node at a time is removed, and inserted again. It keeps
 * each community's strength (Σ_tot in Blondel et al. 2008), so a move costs the node's degree.
 */
export class MutablePartition {
  /** The community of each node. */
  readonly groups: Int32Array;
  readonly sizes: Int32Array;
  readonly outStrengths: Float64Array;
  readonly inStrengths: Float64Array;
  /** The first `adjacentCount` of these are the communities next to the removed node. */
  readonly adjacent: Int32Array;
  adjacentCount: number = 0;
  /** The weight from the removed node to each community: k_i,in. */
  readonly weightsTo: Float64Array;
  private readonly graph: ModularityGraph;
  /** The strengths of the removed node, times γ / m. */
  private scaledOutStrength: number = 0;
  private scaledInStrength: number = 0;

  /** It takes over `groups`, whose numbers are below `capacity`. */
  constructor(graph: ModularityGraph, groups: Int32Array, capacity: number = graph.nodeCount) {
    this.graph = graph;
    this.groups = groups;
    this.sizes = new Int32Array(capacity);
    for (let node = 0; node < groups.length; node++) this.sizes[groups[node]]++;
    this.outStrengths = sumByGroup(graph.outStrengths, groups, capacity);
    this.inStrengths = sumByGroup(graph.inStrengths, groups, capacity);
    this.adjacent = new Int32Array(capacity + 1);
    this.weightsTo = new Float64Array(capacity);
  }

  remove(node: number): void {
    const { groups, adjacent, weightsTo, graph } = this;
    const { offsets, neighbors, weights } = graph;
    let count = 0;
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      const community = groups[neighbors[at]];
      const weight = weightsTo[community];
      // A branch here would be mispredicted half of the time.
      adjacent[count] = community;
      count += +(weight === 0);
      weightsTo[community] = weight + weights[at];
    }
    this.adjacentCount = count;
    this.scaledOutStrength = graph.outStrengths[node] * graph.resolutionOverWeight;
    this.scaledInStrength = graph.inStrengths[node] * graph.resolutionOverWeight;
    this.sizes[groups[node]]--;
    this.outStrengths[groups[node]] -= graph.outStrengths[node];
    this.inStrengths[groups[node]] -= graph.inStrengths[node];
  }

  /** ΔQ of inserting the removed node into a community, times the total weight m. */
  gain(community: number): number {
    const expected =
      this.scaledOutStrength * this.inStrengths[community] +
      this.scaledInStrength * this.outStrengths[community];
    return this.weightsTo[community] - expected;
  }

  insert(node: number, community: number): void {
    const { adjacent, weightsTo, graph } = this;
    for (let at = 0; at < this.adjacentCount; at++) weightsTo[adjacent[at]] = 0;
    this.groups[node] = community;
    this.sizes[community]++;
    this.outStrengths[community] += graph.outStrengths[node];
    this.inStrengths[community] += graph.inStrengths[node];
  }
}
