import { identity } from "../../../numeric/partition.js";
import type { Neighbors } from "../../structure/neighbors.js";
import type { WalkProducts, WalkRules } from "./random-walk.js";

/** So many walks are taken side by side, which share the reading of the rows. */
const LANES = 8;

/** Keeps every group's walk, so that that of a merged group is a mean of two rows. */
export class WalkTable implements WalkProducts {
  private readonly rules: WalkRules;
  private readonly steps: number;
  private readonly size: number;
  private readonly cells: Float64Array;
  private readonly lanes: readonly [Float64Array, Float64Array];
  private readonly everyNode: Int32Array;
  private filledRows: number = 0;
  private rowStart: number = 0;

  constructor(rules: WalkRules, steps: number) {
    const size = rules.ties.nodeCount;
    this.rules = rules;
    this.steps = steps;
    this.size = size;
    this.everyNode = identity(size);
    this.cells = new Float64Array(size * size);
    this.lanes = [new Float64Array(LANES * size), new Float64Array(LANES * size)];
  }

  setOut(group: number): void {
    if (group >= this.filledRows) this.fillRows();
    this.rowStart = group * this.size;
  }

  productWith(members: readonly number[]): number {
    const { cells, rowStart } = this;
    let total = 0;
    for (let at = 0; at < members.length; at++) total += cells[rowStart + members[at]];
    return total / members.length;
  }

  blend(kept: number, gone: number, share: number): void {
    const { cells, size } = this;
    for (let at = kept * size, other = gone * size; at < (kept + 1) * size; at++, other++) {
      cells[at] += share * (cells[other] - cells[at]);
    }
  }

  private fillRows(): void {
    const { rules, size, cells, filledRows: first } = this;
    const count = Math.min(LANES, size - first);
    let [values, spare] = this.lanes;
    for (const list of this.lanes) list.fill(0);
    for (let lane = 0; lane < count; lane++) {
      values[LANES * (first + lane) + lane] = rules.inverses[first + lane];
    }
    const reach = nodesWithin(rules.ties, this.everyNode.subarray(first, first + count));
    for (let step = 0; step < this.steps; step++) {
      stepInLanes(rules, reach.next().value ?? this.everyNode, values, spare);
      [values, spare] = [spare, values];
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
  const [reached, isReached] = [new Int32Array(nodeCount), new Uint8Array(nodeCount)];
  let count = 0;
  for (const source of sources) isReached[(reached[count++] = source)] = 1;
  for (let done = 0; count < nodeCount / 4;) {
    for (const end = count; done < end; done++) {
      for (let at = offsets[reached[done]]; at < offsets[reached[done] + 1]; at++) {
        if (isReached[neighbors[at]] === 0) isReached[(reached[count++] = neighbors[at])] = 1;
      }
    }
    yield reached.subarray(0, count);
  }
  return undefined;
}

/** The lanes are spelt out so that their sums stay in registers. */
function stepInLanes(
  { ties, stays, inverses }: WalkRules,
  nodes: Int32Array,
  values: Float64Array,
  next: Float64Array,
): void {
  const { offsets, neighbors, weights } = ties;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    const own = LANES * node;
    let a = stays[node] * values[own];
    let b = stays[node] * values[own + 1];
    let c = stays[node] * values[own + 2];
    let d = stays[node] * values[own + 3];
    let e = stays[node] * values[own + 4];
    let f = stays[node] * values[own + 5];
    let g = stays[node] * values[own + 6];
    let h = stays[node] * values[own + 7];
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
    const inverse = inverses[node];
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
