import type { Multiply } from "../../numeric/eigen/lanczos.js";
import type { SparseEntries } from "../../numeric/sparse-entries.js";
import type { Neighbors, Network } from "../../record/network.js";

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

/** The same matrix, as a list of entries. */
export function entriesOf(rows: Neighbors, weights: Float64Array): SparseEntries {
  const { nodeCount, offsets, neighbors } = rows;
  const tails = new Int32Array(neighbors.length);
  for (let node = 0; node < nodeCount; node++) tails.fill(node, offsets[node], offsets[node + 1]);
  return { size: nodeCount, rows: tails, columns: neighbors, values: weights };
}

/** The directed network with an edge from the row of each entry to its column. */
export function arcsOf({ size, rows, columns }: SparseEntries): Network {
  return { directed: true, nodeCount: size, from: rows, to: columns };
}
