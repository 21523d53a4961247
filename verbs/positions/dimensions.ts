import { range } from "../../src/support/lists.js";
import { invalid } from "../../src/support/options.js";
import { Matrix } from "../../src/table/matrix.js";

export interface DimensionOptions {
  /** The number of axes: 2 by default, or as many as there can be if that is fewer. */
  dimensions?: number;
}

export function axisCount(given: number | undefined, maxAxes: number, name: string): number {
  if (maxAxes < 1) {
    throw invalid(`the number of rows and columns of ${name}`, "2 or more", maxAxes + 1);
  }
  if (given !== undefined && given > maxAxes) {
    throw invalid("dimensions", `at most ${maxAxes}`, given);
  }
  return given ?? Math.min(2, maxAxes);
}

export function coordinates(
  cells: Float64Array,
  dimensions: number,
  rowNames: readonly string[] | undefined,
): Matrix {
  const columnNames = range(dimensions, 1).map((axis) => `Dimension ${axis}`);
  return new Matrix(cells, cells.length / dimensions, dimensions, { rowNames, columnNames });
}
