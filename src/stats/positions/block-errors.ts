// The criterion of generalized block modelling: Doreian, Batagelj and Ferligoj 2005, "Generalized
// blockmodeling", and for sums of squares Žiberna 2007, "Generalized blockmodeling of valued
// networks".

/** A block with no ties, with all ties, or with a tie in every row and column. */
export type BlockType = "null" | "complete" | "regular";

export interface BlockRules {
  readonly approach: "binary" | "sumOfSquares";
  readonly blocks: readonly BlockType[];
}

/** A partition of a square matrix, with the sums that let a node change groups in linear time. */
export class BlockErrors {
  readonly groups: Int32Array;
  readonly sizes: Int32Array;
  readonly #cells: Float64Array;
  readonly #rules: BlockRules;
  /** By block, without the diagonal. */
  readonly #sums: Float64Array;
  readonly #squares: Float64Array;
  /** Only regular blocks need these: for rows, and for columns. */
  readonly #maxima: readonly GroupMaxima[];

  constructor(cells: Float64Array, groups: Int32Array, count: number, rules: BlockRules) {
    const size = groups.length;
    this.groups = groups;
    this.sizes = new Int32Array(count);
    this.#cells = cells;
    this.#rules = rules;
    this.#sums = new Float64Array(count * count);
    this.#squares = new Float64Array(count * count);
    for (let row = 0; row < size; row++) {
      this.sizes[groups[row]]++;
      for (let column = 0; column < size; column++) if (column !== row) this.#count(row, column, 1);
    }
    this.#maxima = rules.blocks.includes("regular")
      ? [
          new GroupMaxima(cells, groups, count, size, 1),
          new GroupMaxima(cells, groups, count, 1, size),
        ]
      : [];
  }

  move(node: number, group: number): void {
    const old = this.groups[node];
    this.#countNode(node, -1);
    this.groups[node] = group;
    this.#countNode(node, 1);
    for (const maxima of this.#maxima) maxima.update(node, old);
  }

  /** The sum over the blocks of each one's least error. */
  total(): number {
    let total = 0;
    for (let row = 0; row < this.sizes.length; row++) {
      for (let column = 0; column < this.sizes.length; column++) {
        let minError = Infinity;
        for (const type of this.#rules.blocks) {
          minError = Math.min(minError, this.errorOf(type, row, column));
        }
        total += minError;
      }
    }
    return total;
  }

  errorOf(type: BlockType, row: number, column: number): number {
    const height = this.sizes[row];
    const width = this.sizes[column];
    const isBinary = this.#rules.approach === "binary";
    if (type === "regular") {
      const across = this.#maxima[0].moments(row, column);
      const down = this.#maxima[1].moments(column, row);
      if (isBinary) return height * width - across.sum * down.sum;
      return Math.max(
        width * sumOfSquares(across.sum, across.squares, height),
        height * sumOfSquares(down.sum, down.squares, width),
      );
    }
    const block = row * this.sizes.length + column;
    const cellCount = height * width - (row === column ? height : 0);
    if (type === "null") return this.#squares[block];
    return isBinary
      ? cellCount - this.#sums[block]
      : sumOfSquares(this.#sums[block], this.#squares[block], cellCount);
  }

  #countNode(node: number, sign: number): void {
    this.sizes[this.groups[node]] += sign;
    for (let other = 0; other < this.groups.length; other++) {
      if (other === node) continue;
      this.#count(node, other, sign);
      this.#count(other, node, sign);
    }
  }

  #count(row: number, column: number, sign: number): void {
    const value = this.#cells[row * this.groups.length + column];
    if (value === 0) return;
    const block = this.groups[row] * this.sizes.length + this.groups[column];
    this.#sums[block] += sign * value;
    this.#squares[block] += sign * value * value;
  }
}

/** The sum of squares about the mean. */
function sumOfSquares(sum: number, squares: number, count: number): number {
  return count === 0 ? 0 : Math.max(0, squares - (sum * sum) / count);
}

/**
 * For each line of a matrix (a row or a column, by the strides), its largest cell in each group.
 */
class GroupMaxima {
  readonly #maxima: Float64Array;
  readonly #groups: Int32Array;
  readonly #count: number;
  readonly #cellAt: (line: number, node: number) => number;

  constructor(
    cells: Float64Array,
    groups: Int32Array,
    count: number,
    lineStride: number,
    nodeStride: number,
  ) {
    this.#groups = groups;
    this.#count = count;
    this.#cellAt = (line, node) => cells[line * lineStride + node * nodeStride];
    this.#maxima = new Float64Array(groups.length * count).map((_, at) =>
      this.#search(Math.floor(at / count), at % count, Infinity),
    );
  }

  /** Follows a node that has just left the group `old`. */
  update(node: number, old: number): void {
    for (let line = 0; line < this.#groups.length; line++) {
      const value = this.#cellAt(line, node);
      const left = line * this.#count + old;
      const entered = line * this.#count + this.#groups[node];
      this.#maxima[entered] = Math.max(this.#maxima[entered], value);
      if (value === this.#maxima[left]) this.#maxima[left] = this.#search(line, old, value);
    }
  }

  /** Of the maxima that the lines of one group have in another. */
  moments(lineGroup: number, group: number): { sum: number; squares: number } {
    let sum = 0;
    let squares = 0;
    for (let line = 0; line < this.#groups.length; line++) {
      if (this.#groups[line] !== lineGroup) continue;
      const value = this.#maxima[line * this.#count + group];
      sum += value;
      squares += value * value;
    }
    return { sum, squares };
  }

  #search(line: number, group: number, ceiling: number): number {
    let max = -Infinity;
    for (let node = 0; node < this.#groups.length && max < ceiling; node++) {
      if (this.#groups[node] === group) max = Math.max(max, this.#cellAt(line, node));
    }
    return max;
  }
}
