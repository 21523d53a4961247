import type { Random } from "../../support/random.js";

/** Draws an index with a chance in proportion to its weight, in logarithmic time. */
export class SumTree {
  readonly #size: number;
  readonly #sums: Float64Array;

  constructor(size: number) {
    this.#size = size;
    this.#sums = new Float64Array(2 * size);
  }

  static of(weights: readonly number[]): SumTree {
    const tree = new SumTree(weights.length);
    weights.forEach((weight, index) => tree.set(index, weight));
    return tree;
  }

  set(index: number, weight: number): void {
    const sums = this.#sums;
    sums[this.#size + index] = weight;
    for (let at = (this.#size + index) >> 1; at > 0; at >>= 1) {
      sums[at] = sums[2 * at] + sums[2 * at + 1];
    }
  }

  draw(random: Random): number {
    const sums = this.#sums;
    let rest = random.float() * sums[1];
    let at = 1;
    while (at < this.#size) {
      at *= 2;
      if (rest >= sums[at] && sums[at + 1] > 0) rest -= sums[at++];
    }
    return at - this.#size;
  }
}
