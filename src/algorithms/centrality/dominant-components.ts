import { groupByKey, membersOf, placesInGroups } from "../../numeric/counting-sort.js";
import type { SparseEntries } from "../../numeric/sparse-entries.js";
import { largest } from "../../numeric/vectors.js";
import { strongComponents } from "../structure/components.js";
import { arcsOf } from "../structure/sparse-matrix.js";

/** Spectral radii that differ by a smaller share are equal. */
const TIE_TOLERANCE = 1e-9;

/**
 * Where the leading eigenvector of a matrix without negative entries has its source: 1 in those
 * strong components of the largest spectral radius that end the longest chains of such components,
 * and 0 elsewhere (Rothblum 1975). A row draws on its columns. From any other start, the scores
 * earlier in a chain fade only as 1 / the number of rounds.
 */
export function dominantComponents(
  matrix: SparseEntries,
  radiusOf: (component: SparseEntries) => number,
): Float64Array {
  const { rows, columns, values } = matrix;
  const { count, groups } = strongComponents(arcsOf(matrix));
  const nodes = groupByKey(groups, count);
  const places = placesInGroups(nodes);
  const entries = groupByKey(
    rows.map((row) => groups[row]),
    count,
  );
  const radii = new Float64Array(count).map((_, group) => {
    const inner = membersOf(entries, group).filter((at) => groups[columns[at]] === group);
    if (inner.length === 0) return 0;
    return radiusOf({
      size: membersOf(nodes, group).length,
      rows: inner.map((at) => places[rows[at]]),
      columns: inner.map((at) => places[columns[at]]),
      values: Float64Array.from(inner, (at) => values[at]),
    });
  });
  const least = (1 - TIE_TOLERANCE) * largest(radii);
  // A component draws only on those with lower numbers, whose chains are known by its turn.
  const chainLengths = new Int32Array(count);
  for (let group = 0; group < count; group++) {
    const before = membersOf(entries, group).map((at) => chainLengths[groups[columns[at]]]);
    chainLengths[group] = largest(before) + Number(radii[group] >= least);
  }
  const longest = largest(chainLengths);
  return Float64Array.from(groups, (group) =>
    Number(radii[group] >= least && chainLengths[group] === longest),
  );
}
