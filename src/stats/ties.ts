// The cells of an adjacency matrix that can differ from 0, for work that needs no other.
import { EdgeFinder } from "../algorithms/structure/parallel-edges.js";
import { keepEntries, plusTranspose, type SparseEntries } from "../numeric/sparse-entries.js";
import { clamp, dot, sum } from "../numeric/vectors.js";
import { networkOf } from "../record/network-cache.js";
import type { Network } from "../record/network.js";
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

/**
 * The correlation of two sets of ties over all ordered pairs, once the second's nodes are
 * relabelled. It is NaN if either is the same everywhere.
 */
export function tieCorrelator(
  first: SparseEntries,
  second: SparseEntries,
): (order: Int32Array) => number {
  const pairCount = first.size * (first.size - 1);
  const center = sum(second.values) / pairCount;
  const scale = spreadOf(first.values, pairCount) * spreadOf(second.values, pairCount);
  const finder = new EdgeFinder(arcsOf(second));
  return (order) => {
    const rows = first.rows.map((node) => order[node]);
    const columns = first.columns.map((node) => order[node]);
    const twins = finder.firstsOf(arcsOf({ ...first, rows, columns }));
    const gaps = first.values.map(
      (_, at) => (twins[at] < 0 ? 0 : second.values[twins[at]]) - center,
    );
    return clamp(dot(first.values, gaps) / scale, -1, 1);
  };
}

function arcsOf({ size, rows, columns }: SparseEntries): Network {
  return { directed: true, nodeCount: size, from: rows, to: columns };
}

/** The length of the centred vector of all pairs, in which those without a value are 0. */
function spreadOf(values: Float64Array, pairCount: number): number {
  const zeroCount = pairCount - values.length;
  if (values.every((value) => value === (zeroCount > 0 ? 0 : values[0]))) return NaN;
  const center = sum(values) / pairCount;
  const gaps = values.map((value) => value - center);
  return Math.sqrt(dot(gaps, gaps) + zeroCount * center ** 2);
}
