// The cells of an adjacency matrix that can differ from 0, for work that needs no other.
import { EdgeFinder } from "../algorithms/structure/parallel-edges.js";
import { arcsOf } from "../algorithms/structure/sparse-matrix.js";
import { identity } from "../numeric/partition.js";
import { keepEntries, plusTranspose, type SparseEntries } from "../numeric/sparse-entries.js";
import { clamp, dot, sum } from "../numeric/vectors.js";
import { networkOf } from "../record/network-cache.js";
import type { GraphRecord } from "../record/record.js";
import { weightsOf, type WeightSource } from "../record/weights.js";

/** Each cell off the diagonal that has edges, once, with the sum of their weights. */
export function tiesOf(record: GraphRecord, source: WeightSource): SparseEntries {
  const network = networkOf(record);
  const { nodeCount, from, to } = network;
  const weights = weightsOf(record, source, "any");
  const { firsts } = new EdgeFinder(network);
  const values = new Float64Array(firsts.length);
  firsts.forEach((first, edge) => (values[first] += weights?.[edge] ?? 1));
  const edges = { size: nodeCount, rows: from, columns: to, values };
  const ties = keepEntries(edges, (edge) => firsts[edge] === edge && from[edge] !== to[edge]);
  return network.directed ? ties : plusTranspose(ties);
}

/** The cells off the diagonal of a graph's or a matrix's ties. */
export interface TieValues {
  /** Those that are not 0, row by row, so that a graph and its matrix give sums equal to the bit. */
  readonly values: Float64Array;
  readonly at: (rows: Int32Array, columns: Int32Array) => Float64Array;
}

export function valuesOfTies(ties: SparseEntries): TieValues {
  const finder = new EdgeFinder(arcsOf(ties));
  const order = identity(ties.values.length).sort(
    (a, b) => ties.rows[a] - ties.rows[b] || ties.columns[a] - ties.columns[b],
  );
  return {
    values: Float64Array.from(order, (at) => ties.values[at]).filter((value) => value !== 0),
    at: (rows, columns) =>
      new Float64Array(finder.firstsOf(arcsOf({ ...ties, rows, columns }))).map((tie) =>
        tie < 0 ? 0 : ties.values[tie],
      ),
  };
}

export function valuesOfCells(cells: Float64Array, size: number): TieValues {
  return {
    values: cells.filter((value, cell) => value !== 0 && cell % (size + 1) !== 0),
    at: (rows, columns) => new Float64Array(rows).map((row, at) => cells[row * size + columns[at]]),
  };
}

/**
 * The correlation over all ordered pairs, once the second's nodes are relabelled. The second is
 * centred, so only the first's ties need a visit. It is NaN if either is the same everywhere.
 */
export function correlator(first: SparseEntries, second: TieValues): (order: Int32Array) => number {
  const pairCount = first.size * (first.size - 1);
  const center = sum(second.values) / pairCount;
  const scale = spreadOf(first.values, pairCount) * spreadOf(second.values, pairCount);
  return (order) => {
    const [rows, columns] = [first.rows, first.columns].map((ends) =>
      ends.map((end) => order[end]),
    );
    const gaps = second.at(rows, columns).map((value) => value - center);
    return clamp(dot(first.values, gaps) / scale, -1, 1);
  };
}

/** The length of the centred vector of all pairs, in which those without a value are 0. */
function spreadOf(values: Float64Array, pairCount: number): number {
  const zeroCount = pairCount - values.length;
  if (values.every((value) => value === (zeroCount > 0 ? 0 : values[0]))) return NaN;
  const center = sum(values) / pairCount;
  const gaps = values.map((value) => value - center);
  return Math.sqrt(dot(gaps, gaps) + zeroCount * center ** 2);
}
