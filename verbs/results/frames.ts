import { DataFrame } from "../../src/table/data-frame.js";

/** A frame whose columns keep their order, even if their names are numbers. */
export function frameOfColumns(
  columns: readonly (readonly [string, ArrayLike<number>])[],
): DataFrame<Record<string, number>> {
  return new DataFrame({ length: columns[0][1].length, columns: new Map(columns) });
}
