import type { Report } from "../../platform/progress.js";
import type { Merges } from "../merges.js";
import { degrees, type Network } from "../network.js";
import { strengths } from "../strength.js";
import { sum } from "../vectors.js";
import { Agglomeration } from "./agglomeration.js";
import type { Ties } from "./ties.js";

/**
 * Merges neighbouring groups by Ward's rule on the distance between their random walks (Pons and
 * Latapy 2005, "Computing communities in large networks using random walks").
 *
 * The distances are exact, and no walk is stored. Walks are reversible, so the inner product of two
 * walks of t steps is one walk of 2t steps from either start, read at the other: one walk from a
 * new group gives its distance to all its neighbours.
 */
export function walktrap(
  network: Network,
  edgeWeights: Float64Array | undefined,
  { ties, steps }: { ties: Ties; steps: number },
  report: Report,
): Merges {
  const { nodeCount } = ties;
  const walker = new Walker(ties, lazyStrengths(network, edgeWeights));
  const groups = new Agglomeration(ties);
  const { heap, links, merges } = groups;
  const members = Array.from({ length: nodeCount }, (_, node) => [node]);
  const squares = new Float64Array(nodeCount);
  const measure = (group: number, isKnown: (other: number) => boolean): void => {
    walker.spread(members[group], 2 * steps - 1);
    squares[group] = walker.meanAfterStep(members[group]);
    links[group].forEach((link, other) => {
      if (!isKnown(other)) return;
      const gap = squares[group] + squares[other] - 2 * walker.meanAfterStep(members[other]);
      const [size, otherSize] = [members[group].length, members[other].length];
      // Single precision lets costs that differ only by rounding tie, and go by node order.
      const cost = gap > 1e-13 * squares[group] ? (gap * size * otherSize) / (size + otherSize) : 0;
      heap.set(link, Math.fround(cost * (ties.total || 1)));
    });
  };
  for (let node = 0; node < nodeCount; node++) {
    measure(node, (other) => other < node);
    report(node + 1, 2 * nodeCount);
  }
  while (heap.size > 0) {
    const { kept, gone } = groups.merge(heap.peek());
    const [fewer, more] = [members[kept], members[gone]].sort((a, b) => a.length - b.length);
    for (const node of fewer) more.push(node);
    [members[kept], members[gone]] = [more, []];
    measure(kept, () => true);
    report(nodeCount + merges.length, 2 * nodeCount);
  }
  return merges;
}

/** Each node's strength once it has one more loop, of the mean weight of its edges. */
function lazyStrengths(network: Network, weights: Float64Array | undefined): Float64Array {
  const counts = degrees(network, "all");
  return strengths(network, "all", weights).map((own, node) =>
    own > 0 ? own + own / counts[node] : 1,
  );
}

/** A walk that has reached this share of the nodes goes on faster over all of them. */
const DENSE_SHARE = 0.25;

/** A random walk. It holds each node's probability over its strength. */
class Walker {
  private readonly ties: Ties;
  /** For each node, the weight of staying there, and 1 over its strength. */
  private readonly stays: Float64Array;
  private readonly inverses: Float64Array;
  private values: Float64Array;
  private spare: Float64Array;
  /** The nodes reached, in the first `reachedCount` places, unless that is all of them. */
  private readonly reached: Int32Array;
  private readonly isReached: Uint8Array;
  private reachedCount: number = 0;

  constructor(ties: Ties, strength: Float64Array) {
    const { nodeCount, offsets, weights } = ties;
    this.ties = ties;
    this.stays = strength.map(
      (all, node) => all - sum(weights.subarray(offsets[node], offsets[node + 1])),
    );
    this.inverses = strength.map((all) => 1 / all);
    this.values = new Float64Array(nodeCount);
    this.spare = new Float64Array(nodeCount);
    this.reached = new Int32Array(nodeCount);
    this.isReached = new Uint8Array(nodeCount);
  }

  /** Walks from a random one of some nodes. */
  spread(starts: readonly number[], steps: number): void {
    const { nodeCount } = this.ties;
    this.clear();
    for (const node of starts) {
      this.values[node] = this.inverses[node] / starts.length;
      this.reached[this.reachedCount++] = node;
      this.isReached[node] = 1;
    }
    for (let step = 0; step < steps; step++) {
      if (this.reachedCount > DENSE_SHARE * nodeCount) this.stepEverywhere();
      else this.stepNearby();
      [this.values, this.spare] = [this.spare, this.values];
    }
  }

  /** The mean value over some nodes one step later. The last step is taken only where it is read. */
  meanAfterStep(nodes: readonly number[]): number {
    let total = 0;
    for (const node of nodes) total += this.nextValue(node);
    return total / nodes.length;
  }

  private nextValue(node: number): number {
    const { values } = this;
    const { offsets, neighbors, weights } = this.ties;
    let total = this.stays[node] * values[node];
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      total += weights[at] * values[neighbors[at]];
    }
    return total * this.inverses[node];
  }

  private stepEverywhere(): void {
    const { spare } = this;
    for (let node = 0; node < spare.length; node++) spare[node] = this.nextValue(node);
    this.reachedCount = spare.length;
  }

  private stepNearby(): void {
    const { values, spare, reached, isReached, reachedCount } = this;
    const { offsets, neighbors, weights } = this.ties;
    let count = reachedCount;
    for (let index = 0; index < reachedCount; index++) {
      const node = reached[index];
      const value = values[node];
      values[node] = 0;
      spare[node] += this.stays[node] * value;
      for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
        const other = neighbors[at];
        spare[other] += weights[at] * value;
        if (isReached[other] === 0) isReached[(reached[count++] = other)] = 1;
      }
    }
    for (let index = 0; index < count; index++)
      spare[reached[index]] *= this.inverses[reached[index]];
    this.reachedCount = count;
  }

  private clear(): void {
    const { values, spare, reached, isReached, reachedCount } = this;
    if (reachedCount === values.length) for (const list of [values, spare, isReached]) list.fill(0);
    else for (let at = 0; at < reachedCount; at++) values[reached[at]] = isReached[reached[at]] = 0;
    this.reachedCount = 0;
  }
}
