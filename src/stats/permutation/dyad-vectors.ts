// Node-by-node matrices as vectors with one value for each pair of different nodes.
import { allowedPairs, numberOfPair } from "../../algorithms/generators/pairs.js";
import { mean } from "../../numeric/moments.js";
import { identity } from "../../numeric/partition.js";
import { divide, norm } from "../../numeric/vectors.js";
import type { Random } from "../../support/random.js";

/** The pairs that are observations: every ordered pair, or those below the diagonal. */
export class Dyads {
  readonly nodeCount: number;
  readonly directed: boolean;
  readonly count: number;

  constructor(nodeCount: number, directed: boolean) {
    this.nodeCount = nodeCount;
    this.directed = directed;
    this.count = allowedPairs(nodeCount, { directed, loops: false });
  }

  vectorOf(cells: Float64Array): Float64Array {
    return this.#gather(cells, (row, column) => row * this.nodeCount + column);
  }

  /** Draws a relabelling of the nodes, as the place from which each pair takes its value. */
  shuffle(random: Random): (vector: Float64Array) => Float64Array {
    const { nodeCount, directed } = this;
    const order = randomOrder(nodeCount, random);
    return (vector) =>
      this.#gather(vector, (row, column) =>
        numberOfPair(order[row], order[column], nodeCount, directed),
      );
  }

  #gather(source: Float64Array, placeOf: (row: number, column: number) => number): Float64Array {
    const vector = new Float64Array(this.count);
    for (let row = 0, next = 0; row < this.nodeCount; row++) {
      for (let column = 0, end = this.directed ? this.nodeCount : row; column < end; column++) {
        if (column !== row) vector[next++] = source[placeOf(row, column)];
      }
    }
    return vector;
  }
}

export function randomOrder(count: number, random: Random): Int32Array {
  return random.shuffle(identity(count));
}

/** Centred and of length 1, so that the product of two is their correlation. NaN if constant. */
export function standardized(vector: Float64Array): Float64Array {
  const center = vector.every((value) => value === vector[0]) ? vector[0] : mean(vector);
  const gaps = vector.map((value) => value - center);
  return divide(gaps, norm(gaps));
}
