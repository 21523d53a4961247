// Gaussian elimination of a sparse matrix, in the order of least degree (Tinney and Walker 1967).
import { Heap } from "../heap.js";
import type { SparseEntries } from "../sparse-entries.js";
import { largest } from "../vectors.js";

/** An elimination may take so many updates for each entry, beside a number that is always quick. */
const UPDATES_PER_ENTRY = 10;
const QUICK_UPDATES = 1_000_000;
const MAX_BISECTIONS = 200;

/**
 * The steps of an elimination, which depend only on where the entries are. Cells off the diagonal
 * are numbered in pairs, so that `cell ^ 1` is the mirror image of `cell`.
 */
interface Plan {
  readonly order: number[];
  /** The turn's row has the entries from `offsets[turn]` up to `offsets[turn + 1]`. */
  readonly offsets: number[];
  readonly columns: number[];
  readonly cells: number[];
  /** The cell that each update changes, in the order in which they are made. */
  readonly targets: number[];
}

/** Which cell joins each pair of indexes that are still to be eliminated. */
class Pattern {
  cellCount: number = 0;
  readonly rows: Map<number, number>[];

  constructor(size: number) {
    this.rows = Array.from({ length: size }, () => new Map<number, number>());
  }

  cellOf(row: number, column: number): number {
    const known = this.rows[row].get(column);
    if (known !== undefined) return known;
    this.rows[row].set(column, this.cellCount++);
    this.rows[column].set(row, this.cellCount++);
    return this.cellCount - 2;
  }
}

function planOf(pattern: Pattern, maxUpdates: number): Plan | undefined {
  const plan: Plan = { order: [], offsets: [0], columns: [], cells: [], targets: [] };
  const byDegree = new Heap(pattern.rows.length);
  pattern.rows.forEach((row, index) => byDegree.set(index, row.size));
  while (byDegree.size > 0) {
    const pivot = byDegree.pop();
    const row = pattern.rows[pivot];
    if (plan.targets.length + row.size ** 2 > maxUpdates) return undefined;
    for (const [column, cell] of row) {
      plan.columns.push(column);
      plan.cells.push(cell);
      pattern.rows[column].delete(pivot);
      for (const other of row.keys()) {
        if (other !== column) plan.targets.push(pattern.cellOf(column, other));
      }
    }
    for (const column of row.keys()) byDegree.set(column, pattern.rows[column].size);
    plan.order.push(pivot);
    plan.offsets.push(plan.cells.length);
  }
  return plan;
}

/**
 * Solves (shift · I − A) x = b, for a matrix A without negative entries off its diagonal. Where the
 * shift is above A's leading eigenvalue, and only there, every pivot is positive, and no rows need
 * be swapped (Fiedler and Pták 1962).
 */
export class ShiftedSystem {
  private readonly plan: Plan;
  private readonly diagonal: Float64Array;
  private readonly entries: Float64Array;
  private readonly rowSums: Float64Array;
  private readonly pivots: Float64Array;
  private readonly factors: Float64Array;

  /** `cells` has each entry's cell, or -1 on the diagonal. */
  private constructor(matrix: SparseEntries, cells: Int32Array, cellCount: number, plan: Plan) {
    const { size, rows, values } = matrix;
    this.plan = plan;
    this.diagonal = new Float64Array(size);
    this.entries = new Float64Array(cellCount);
    this.rowSums = new Float64Array(size);
    this.pivots = new Float64Array(size);
    this.factors = new Float64Array(cellCount);
    cells.forEach((cell, at) => {
      if (cell < 0) this.diagonal[rows[at]] += values[at];
      else this.entries[cell] += values[at];
      this.rowSums[rows[at]] += values[at];
    });
  }

  /** Undefined if the elimination would fill the matrix. */
  static of(matrix: SparseEntries): ShiftedSystem | undefined {
    const { size, rows, columns } = matrix;
    const pattern = new Pattern(size);
    const cells = rows.map((row, at) =>
      row === columns[at] ? -1 : pattern.cellOf(row, columns[at]),
    );
    const plan = planOf(pattern, QUICK_UPDATES + UPDATES_PER_ENTRY * rows.length);
    return plan && new ShiftedSystem(matrix, cells, pattern.cellCount, plan);
  }

  /** The leading eigenvalue, which must be positive, by bisection: at most a `share` too high. */
  eigenvalueFromAbove(share: number): number {
    let low = 0;
    let high = largest(this.rowSums);
    for (let step = 0; step < MAX_BISECTIONS && high - low > share * high; step++) {
      const middle = (low + high) / 2;
      if (this.factor(middle)) high = middle;
      else low = middle;
    }
    return high;
  }

  /** Factors the system, and tells whether the shift is above the leading eigenvalue. */
  factor(shift: number): boolean {
    const { pivots, factors, diagonal } = this;
    const { order, offsets, columns, cells, targets } = this.plan;
    factors.set(this.entries);
    for (let index = 0; index < pivots.length; index++) pivots[index] = shift - diagonal[index];
    for (let turn = 0, update = 0; turn < order.length; turn++) {
      const pivot = pivots[order[turn]];
      if (!(pivot > 0)) return false;
      for (let at = offsets[turn]; at < offsets[turn + 1]; at++) {
        const multiplier = factors[cells[at] ^ 1] / pivot;
        for (let other = offsets[turn]; other < offsets[turn + 1]; other++) {
          if (other === at) pivots[columns[at]] -= multiplier * factors[cells[other]];
          else factors[targets[update++]] += multiplier * factors[cells[other]];
        }
      }
    }
    return true;
  }

  /** Turns b into x, for the shift that was factored last. */
  solve(vector: Float64Array): void {
    const { pivots, factors } = this;
    const { order, offsets, columns, cells } = this.plan;
    order.forEach((index, turn) => {
      for (let at = offsets[turn]; at < offsets[turn + 1]; at++) {
        vector[columns[at]] += (factors[cells[at] ^ 1] / pivots[index]) * vector[index];
      }
    });
    for (let turn = order.length - 1; turn >= 0; turn--) {
      for (let at = offsets[turn]; at < offsets[turn + 1]; at++) {
        vector[order[turn]] += factors[cells[at]] * vector[columns[at]];
      }
      vector[order[turn]] /= pivots[order[turn]];
    }
  }
}
