import { identity } from "../../../numeric/partition.js";
import type { Neighbors } from "../../../record/network.js";
import type { RandomWalk, WalkProducts } from "./random-walk.js";

/** So many walks are taken side by side, which share the reading of the rows. */
const LANES = 8;

/** Keeps every group's walk, so that that of a merged group is a mean of two rows. */
export class DenseWalks implements WalkProducts {
  private readonly walk: RandomWalk;
  private readonly steps: number;
  private readonly size: number;
  private readonly cells: Float64Array;
  private readonly lanes: readonly [Float64Array, Float64Array];
  private readonly everyNode: Int32Array;
  private filledRows: number = 0;
  private rowStart: number = 0;

  constructor(walk: RandomWalk, steps: number) {
    const size = walk.graph.nodeCount;
    this.walk = walk;
    this.steps = steps;
    this.size = size;
    this.everyNode = identity(size);
    this.cells = new Float64Array(size * size);
    this.lanes = [new Float64Array(LANES * size), new Float64Array(LANES * size)];
  }

  startFrom(group: number): void {
    if (group >= this.filledRows) this.fillRows();
    this.rowStart = group * this.size;
  }

  productWith(members: readonly number[]): number {
    const { cells, rowStart } = this;
    let total = 0;
    for (let at = 0; at < members.length; at++) total += cells[rowStart + members[at]];
    return total / members.length;
  }

  merge(kept: number, absorbed: number, share: number): void {
    const { cells, size } = this;
    for (let at = kept * size, other = absorbed * size; at < (kept + 1) * size; at++, other++) {
      cells[at] += share * (cells[other] - cells[at]);
    }
  }

  private fillRows(): void {
    const { walk, size, cells, filledRows: first } = this;
    const count = Math.min(LANES, size - first);
    let [values, next] = this.lanes;
    for (const list of this.lanes) list.fill(0);
    for (let lane = 0; lane < count; lane++) {
      values[LANES * (first + lane) + lane] = walk.inverseStrengths[first + lane];
    }
    const reach = nodesWithin(walk.graph, this.everyNode.subarray(first, first + count));
    for (let step = 0; step < this.steps; step++) {
      stepInLanes(walk, reach.next().value ?? this.everyNode, values, next);
      [values, next] = [next, values];
    }
    for (let lane = 0; lane < count; lane++) {
      copyLane(values, lane, cells.subarray((first + lane) * size, (first + lane + 1) * size));
    }
    this.filledRows += count;
  }
}

function copyLane(values: Float64Array, lane: number, row: Float64Array): void {
  for (let node = 0; node < row.length; node++) row[node] = values[LANES * node + lane];
}

/** The nodes within one step of the sources, then two, and so on while they are a minority. */
function* nodesWithin(rows: Neighbors, sources: Int32Array): Generator<Int32Array, undefined> {
  const { nodeCount, offsets, neighbors } = rows;
  const reached = new Int32Array(nodeCount);
  const isReached = new Uint8Array(nodeCount);
  let count = 0;
  const reach = (node: number): void => {
    isReached[node] = 1;
    reached[count++] = node;
  };
  for (const source of sources) reach(source);
  for (let done = 0; count < nodeCount / 4;) {
    for (const end = count; done < end; done++) {
      for (let at = offsets[reached[done]]; at < offsets[reached[done] + 1]; at++) {
        if (isReached[neighbors[at]] === 0) reach(neighbors[at]);
      }
    }
    yield reached.subarray(0, count);
  }
  return undefined;
}

/** The lanes are spelt out so that their sums stay in registers. */
function stepInLanes(
  { graph, loopWeights, inverseStrengths }: RandomWalk,
  nodes: Int32Array,
  values: Float64Array,
  next: Float64Array,
): void {
  const { offsets, neighbors, weights } = graph;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    const own = LANES * node;
    let a = loopWeights[node] * values[own];
    let b = loopWeights[node] * values[own + 1];
    let c = loopWeights[node] * values[own + 2];
    let d = loopWeights[node] * values[own + 3];
    let e = loopWeights[node] * values[own + 4];
    let f = loopWeights[node] * values[own + 5];
    let g = loopWeights[node] * values[own + 6];
    let h = loopWeights[node] * values[own + 7];
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      const other = LANES * neighbors[at];
      const weight = weights[at];
      a += weight * values[other];
      b += weight * values[other + 1];
      c += weight * values[other + 2];
      d += weight * values[other + 3];
      e += weight * values[other + 4];
      f += weight * values[other + 5];
      g += weight * values[other + 6];
      h += weight * values[other + 7];
    }
    const inverse = inverseStrengths[node];
    next[own] = a * inverse;
    next[own + 1] = b * inverse;
    next[own + 2] = c * inverse;
    next[own + 3] = d * inverse;
    next[own + 4] = e * inverse;
    next[own + 5] = f * inverse;
    next[own + 6] = g * inverse;
    next[own + 7] = h * inverse;
  }
}
