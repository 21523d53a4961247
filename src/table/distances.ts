import { GraphError } from "../support/errors.js";
import { counted, show } from "../support/messages.js";
import { cellsOf, type Matrix, readMatrix } from "./matrix.js";

/** Sums taken in another order differ by about this share, and still count as symmetric. */
const ROUNDING = 1e-9;

/** Reads a square, symmetric matrix of finite numbers that are not negative. */
export function readDistances(input: unknown, name: string): Matrix {
  const table = readMatrix(input, name);
  const { rowCount: size, columnCount } = table;
  if (size !== columnCount) {
    const found = `${name} has ${counted(size, "row")} and ${counted(columnCount, "column")}`;
    throw new GraphError("wrongLength", `${found}. Give a square matrix.`);
  }
  const cells = cellsOf(table);
  const item = (at: number): string =>
    table.rowNames ? show(table.rowNames[at]) : `item ${at + 1}`;
  const fault = (row: number, column: number, rest: string): GraphError => {
    const value = cells[row * size + column];
    const found = `the distance from ${item(row)} to ${item(column)} is ${value}`;
    return new GraphError("invalidValue", `${found}${rest}`);
  };
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      const there = cells[row * size + column];
      if (there === Infinity) throw fault(row, column, ". Work on one component at a time.");
      if (!(there >= 0)) throw fault(row, column, ". Give numbers of 0 or more.");
      const back = column < row ? cells[column * size + row] : there;
      if (Math.abs(there - back) <= ROUNDING * there) continue;
      throw fault(row, column, `, and back ${back}. Make it symmetric, as direction: "all" does.`);
    }
  }
  return table;
}
