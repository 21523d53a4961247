import { sumByGroup, type Ties } from "./modularity-graph.js";

/**
 * A grouping in which one node at a time is lifted out, weighed against the groups and put down
 * again. It keeps the groups' totals, so that a move costs only the node's own ties.
 */
export class GroupsInMotion {
  readonly groups: Int32Array;
  readonly sizes: Int32Array;
  /** The groups that the lifted node has ties to: the first `nearCount` of these. */
  readonly near: Int32Array;
  nearCount: number = 0;
  /** The lifted node's tie to each group. */
  readonly pulls: Float64Array;
  readonly sent: Float64Array;
  readonly received: Float64Array;
  private readonly ties: Ties;
  private liftedSent: number = 0;
  private liftedReceived: number = 0;

  /** It takes over `groups`, whose numbers are below `capacity`. */
  constructor(ties: Ties, groups: Int32Array, capacity: number = ties.nodeCount) {
    this.ties = ties;
    this.groups = groups;
    this.sizes = new Int32Array(capacity);
    for (let node = 0; node < groups.length; node++) this.sizes[groups[node]]++;
    this.near = new Int32Array(capacity + 1);
    this.pulls = new Float64Array(capacity);
    this.sent = sumByGroup(ties.sent, groups, capacity);
    this.received = sumByGroup(ties.received, groups, capacity);
  }

  lift(node: number): void {
    const { groups, near, pulls, ties } = this;
    const { offsets, neighbors, weights } = ties;
    let count = 0;
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      const group = groups[neighbors[at]];
      const pull = pulls[group];
      // A branch here would be mispredicted half of the time.
      near[count] = group;
      count += +(pull === 0);
      pulls[group] = pull + weights[at];
    }
    this.nearCount = count;
    this.liftedSent = ties.sent[node] * ties.chance;
    this.liftedReceived = ties.received[node] * ties.chance;
    this.sizes[groups[node]]--;
    this.sent[groups[node]] -= ties.sent[node];
    this.received[groups[node]] -= ties.received[node];
  }

  /** The modularity that the lifted node would add to a group, times the total weight. */
  gain(group: number): number {
    const expected =
      this.liftedSent * this.received[group] + this.liftedReceived * this.sent[group];
    return this.pulls[group] - expected;
  }

  put(node: number, group: number): void {
    const { near, pulls, ties } = this;
    for (let at = 0; at < this.nearCount; at++) pulls[near[at]] = 0;
    this.groups[node] = group;
    this.sizes[group]++;
    this.sent[group] += ties.sent[node];
    this.received[group] += ties.received[node];
  }
}
