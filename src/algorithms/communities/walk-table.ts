import type { WalkProducts, WalkRules } from "./walker.js";

/** So many walks are taken side by side, which share the reading of the rows. */
const LANES = 8;

/** Keeps every group's walk, so that that of a merged group is a mean of two rows. */
export class WalkTable implements WalkProducts {
  private readonly rules: WalkRules;
  private readonly steps: number;
  private readonly size: number;
  private readonly cells: Float64Array;
  private readonly lanes: readonly [Float64Array, Float64Array];
  private filledRows: number = 0;
  private rowStart: number = 0;

  constructor(rules: WalkRules, steps: number) {
    const size = rules.ties.nodeCount;
    this.rules = rules;
    this.steps = steps;
    this.size = size;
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
    values.fill(0);
    for (let lane = 0; lane < count; lane++) {
      values[LANES * (first + lane) + lane] = rules.inverses[first + lane];
    }
    for (let step = 0; step < this.steps; step++) {
      stepInLanes(rules, values, spare);
      [values, spare] = [spare, values];
    }
    for (let lane = 0, cell = first * size; lane < count; lane++) {
      for (let node = 0; node < size; node++) cells[cell++] = values[LANES * node + lane];
    }
    this.filledRows += count;
  }
}

/** The lanes are spelt out so that their sums stay in registers. */
function stepInLanes(rules: WalkRules, values: Float64Array, next: Float64Array): void {
  const { ties, stays, inverses } = rules;
  const { nodeCount, offsets, neighbors, weights } = ties;
  for (let node = 0, at = 0; node < nodeCount; node++) {
    const own = LANES * node;
    let a = stays[node] * values[own];
    let b = stays[node] * values[own + 1];
    let c = stays[node] * values[own + 2];
    let d = stays[node] * values[own + 3];
    let e = stays[node] * values[own + 4];
    let f = stays[node] * values[own + 5];
    let g = stays[node] * values[own + 6];
    let h = stays[node] * values[own + 7];
    for (const end = offsets[node + 1]; at < end; at++) {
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
