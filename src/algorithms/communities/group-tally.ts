import type { ModularityGraph } from "./modularity-graph.js";

/** The weight from one node to each of the groups around it. */
export class GroupTally {
  /** The groups that have any weight stand in the first `count` places. */
  readonly groups: Int32Array;
  count: number = 0;
  readonly weights: Float64Array;
  private readonly graph: ModularityGraph;

  constructor(graph: ModularityGraph) {
    this.graph = graph;
    this.groups = new Int32Array(graph.nodeCount);
    this.weights = new Float64Array(graph.nodeCount);
  }

  /** Replaces the tally of the node before. */
  gather(node: number, groupOf: Int32Array): void {
    const { offsets, neighbors, weights: arcWeights } = this.graph;
    const { groups, weights } = this;
    for (let at = 0; at < this.count; at++) weights[groups[at]] = 0;
    let count = 0;
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      const group = groupOf[neighbors[at]];
      if (weights[group] === 0) groups[count++] = group;
      weights[group] += arcWeights[at];
    }
    this.count = count;
  }
}
