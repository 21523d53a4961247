import type { Multiply } from "../../numeric/lanczos.js";
import type { Neighbors } from "../../record/network.js";

/** Multiplies by the sparse matrix that has a weight for each arc of the rows. */
export function sparseMatrix(rows: Neighbors, weights: Float64Array): Multiply {
  const { nodeCount, offsets, neighbors } = rows;
  return (vector, product) => {
    for (let node = 0, at = 0; node < nodeCount; node++) {
      let total = 0;
      for (const end = offsets[node + 1]; at < end; at++) {
        total += weights[at] * vector[neighbors[at]];
      }
      product[node] = total;
    }
  };
}
