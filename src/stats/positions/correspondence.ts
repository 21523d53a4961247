import { Matrix as Dense, SingularValueDecomposition } from "ml-matrix";
import { sum } from "../../numeric/vectors.js";
import { GraphError } from "../../support/errors.js";
import { range } from "../../support/lists.js";

export interface Correspondence {
  readonly eigenvalues: number[];
  /** Principal coordinates, row after row. */
  readonly rows: Float64Array;
  readonly columns: Float64Array;
}

/**
 * The singular values of the standardized residuals (Greenacre 2007, "Correspondence analysis in
 * practice").
 */
export function correspondence(counts: readonly number[][], dimensions: number): Correspondence {
  const total = sum(counts.map(sum));
  const rowMasses = masses(counts.map(sum), total, "row");
  const columnMasses = masses(
    counts[0].map((_, column) => sum(counts.map((row) => row[column]))),
    total,
    "column",
  );
  const residuals = counts.map((cells, row) =>
    cells.map((count, column) => {
      const expected = rowMasses[row] * columnMasses[column];
      return (count / total - expected) / Math.sqrt(expected);
    }),
  );
  const { diagonal, leftSingularVectors, rightSingularVectors } = new SingularValueDecomposition(
    new Dense(residuals),
    { autoTranspose: true },
  );
  const coordinates = (vectors: Dense, weights: number[]): Float64Array =>
    Float64Array.from(
      weights.flatMap((mass, at) =>
        range(dimensions).map((axis) => (vectors.get(at, axis) * diagonal[axis]) / Math.sqrt(mass)),
      ),
    );
  return {
    eigenvalues: diagonal
      .slice(0, Math.min(rowMasses.length, columnMasses.length) - 1)
      .map((value) => value ** 2),
    rows: coordinates(leftSingularVectors, rowMasses),
    columns: coordinates(rightSingularVectors, columnMasses),
  };
}

function masses(sums: number[], total: number, noun: string): number[] {
  if (!sums.includes(0)) return sums.map((value) => value / total);
  throw new GraphError(
    "invalidValue",
    `${noun} ${sums.indexOf(0) + 1} is all zeros, so it has no profile. Leave it out.`,
  );
}
