// Brandes and Pich 2007, "Eigensolver methods for progressive multidimensional scaling of large
// data". Where every node is a pivot, this is classical scaling of the path lengths.
import { addMultiple, divide, dot, norm, sum } from "../../numeric/vectors.js";
import type { Network } from "../../record/network.js";
import type { Random } from "../../support/random.js";
import { maxMinPivots, type Pivots } from "./pivots.js";
import type { LayoutRun, LayoutSteps } from "./positions.js";

const PIVOT_COUNT = 100;
const POWER_ITERATIONS = 200;

export function* mdsLayout(network: Network, { random }: LayoutRun): LayoutSteps {
  const pivots = yield* maxMinPivots(network, PIVOT_COUNT);
  return yield* pivotMds(pivots, random);
}

export function* pivotMds({ distances }: Pivots, random: Random): LayoutSteps {
  const rows = doubleCentred(distances.slice(0, PIVOT_COUNT));
  const gram: Float64Array[] = [];
  for (const row of rows) {
    gram.push(Float64Array.from(rows, (other) => dot(row, other)));
    yield 0;
  }
  const first = leadingEigenvector(gram, undefined, random);
  const second = leadingEigenvector(gram, first, random);
  return {
    x: coordinatesAlong(rows, first),
    y: coordinatesAlong(rows, second),
  };
}

function doubleCentred(distances: readonly Float32Array[]): Float64Array[] {
  const nodeMeans = new Float64Array(distances[0].length);
  const rows = distances.map((row) => {
    const squares = new Float64Array(row).map((distance) => distance * distance);
    const mean = sum(squares) / squares.length;
    return squares.map((square) => (mean - square) / 2);
  });
  for (const row of rows) addMultiple(nodeMeans, 1 / rows.length, row);
  for (const row of rows) addMultiple(row, -1, nodeMeans);
  return rows;
}

/** Power iteration, orthogonal to an eigenvector that is already known. */
function leadingEigenvector(
  matrix: readonly Float64Array[],
  known: Float64Array | undefined,
  random: Random,
): Float64Array {
  let vector = Float64Array.from(matrix, () => random.float() - 0.5);
  for (let iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
    const next = vector.map((_, row) => dot(matrix[row], vector));
    // Twice, as rounding is all that the first pass leaves where the nodes lie on a line.
    for (let pass = 0; known && pass < 2; pass++) addMultiple(next, -dot(next, known), known);
    vector = next;
    divide(vector, norm(vector) || 1);
  }
  return vector;
}

/** The coordinates along one eigenvector, scaled by the root of its singular value. */
function coordinatesAlong(rows: readonly Float64Array[], vector: Float64Array): Float64Array {
  const values = new Float64Array(rows[0].length);
  rows.forEach((row, pivot) => addMultiple(values, vector[pivot], row));
  return divide(values, Math.sqrt(norm(values)) || 1);
}
