import type { RandomWalk, WalkProducts } from "./random-walk.js";

/** A walk that has reached this share of the nodes goes on faster over all of them. */
const DENSE_SHARE = 0.25;

/** Makes each walk when it is asked for, at the cost of the nodes that it reaches. */
export class SparseWalks implements WalkProducts {
  private readonly walk: RandomWalk;
  private readonly steps: number;
  private values: Float64Array;
  private next: Float64Array;
  /** The nodes reached, in the first `reachedCount` places, unless that is all of them. */
  private readonly reached: Int32Array;
  private readonly isReached: Uint8Array;
  private reachedCount: number = 0;

  constructor(walk: RandomWalk, steps: number) {
    const { nodeCount } = walk.graph;
    this.walk = walk;
    this.steps = steps;
    this.values = new Float64Array(nodeCount);
    this.next = new Float64Array(nodeCount);
    this.reached = new Int32Array(nodeCount);
    this.isReached = new Uint8Array(nodeCount);
  }

  get isDense(): boolean {
    return this.reachedCount > DENSE_SHARE * this.values.length;
  }

  /** The last step is left for {@link productWith}, which takes it only where it is read. */
  startFrom(_: number, members: readonly number[]): void {
    this.clear();
    for (const node of members) {
      this.values[node] = this.walk.inverseStrengths[node] / members.length;
      this.reached[this.reachedCount++] = node;
      this.isReached[node] = 1;
    }
    for (let step = 1; step < this.steps; step++) {
      if (this.isDense) this.stepEverywhere();
      else this.stepNearby();
      [this.values, this.next] = [this.next, this.values];
    }
  }

  productWith(members: readonly number[]): number {
    let total = 0;
    for (const node of members) total += this.nextValue(node);
    return total / members.length;
  }

  private nextValue(node: number): number {
    const { values } = this;
    const { graph, loopWeights, inverseStrengths } = this.walk;
    const { offsets, neighbors, weights } = graph;
    let total = loopWeights[node] * values[node];
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      total += weights[at] * values[neighbors[at]];
    }
    return total * inverseStrengths[node];
  }

  private stepEverywhere(): void {
    const { next } = this;
    for (let node = 0; node < next.length; node++) next[node] = this.nextValue(node);
    this.reachedCount = next.length;
  }

  private stepNearby(): void {
    const { values, next, reached, isReached, reachedCount } = this;
    const { graph, loopWeights, inverseStrengths } = this.walk;
    const { offsets, neighbors, weights } = graph;
    let count = reachedCount;
    for (let index = 0; index < reachedCount; index++) {
      const node = reached[index];
      const value = values[node];
      values[node] = 0;
      next[node] += loopWeights[node] * value;
      for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
        const other = neighbors[at];
        next[other] += weights[at] * value;
        if (isReached[other] === 1) continue;
        isReached[other] = 1;
        reached[count++] = other;
      }
    }
    for (let index = 0; index < count; index++) {
      next[reached[index]] *= inverseStrengths[reached[index]];
    }
    this.reachedCount = count;
  }

  private clear(): void {
    const { values, next, reached, isReached, reachedCount } = this;
    if (reachedCount === values.length) {
      for (const list of [values, next, isReached]) list.fill(0);
    } else {
      for (let at = 0; at < reachedCount; at++) values[reached[at]] = isReached[reached[at]] = 0;
    }
    this.reachedCount = 0;
  }
}
