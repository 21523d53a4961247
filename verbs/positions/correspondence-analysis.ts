import { correspondence } from "../../src/stats/positions/correspondence.js";
import { within } from "../../src/support/errors.js";
import { checkLimit } from "../../src/support/limits.js";
import { invalid, optional, readOptions, wholeNumber } from "../../src/support/options.js";
import { cellsOf, type MatrixInput, readFiniteMatrix } from "../../src/table/matrix.js";
import { CorrespondenceMap } from "../results/correspondence-map.js";
import { axisCount, coordinates, type DimensionOptions } from "./dimensions.js";

/** The longer side of a table times the square of its shorter: about a minute's work. */
const MAX_DECOMPOSITION_STEPS = 2e9;

/**
 * Places the rows and columns of a table of counts, such as a two-mode matrix, on shared axes.
 * @example correspondenceAnalysis([[9, 1, 2], [2, 8, 3], [1, 2, 7]]).eigenvalues
 */
export function correspondenceAnalysis(
  m: MatrixInput,
  options?: DimensionOptions,
): CorrespondenceMap {
  return within("correspondenceAnalysis", () => {
    const source = readFiniteMatrix(m, "m");
    const read = readOptions(options, { dimensions: optional(wholeNumber(1)) });
    const negative = cellsOf(source).find((count) => count < 0);
    if (negative !== undefined) throw invalid("each cell of m", "0 or more", negative);
    const shorter = Math.min(source.rowCount, source.columnCount);
    checkLimit(
      cellsOf(source).length * shorter,
      MAX_DECOMPOSITION_STEPS,
      "step",
      "Merge or drop rare rows and columns.",
    );
    const dimensions = axisCount(read.dimensions, shorter - 1, "m");
    const { eigenvalues, rows, columns } = correspondence(source.toArray(), dimensions);
    return new CorrespondenceMap(
      eigenvalues,
      coordinates(rows, dimensions, source.rowNames),
      coordinates(columns, dimensions, source.columnNames),
    );
  });
}
