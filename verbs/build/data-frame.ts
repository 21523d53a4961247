import { readTable, type TableInput } from "../../src/formats/tables/table-input.js";
import { within } from "../../src/support/errors.js";
import type { DataFrame } from "../../src/table/data-frame.js";
import { copyToFrame, type RowOf } from "../../src/table/from-values.js";

/**
 * Makes a `DataFrame` of rows, of an object of columns, or of a CSV file.
 * @example dataFrame([{ name: "Ada", age: 36 }, { name: "Bo", age: 29 }]).sortBy("age")
 */
export function dataFrame<Input extends TableInput>(
  table: Input,
): DataFrame<RowOf<Input> & object> {
  return within("dataFrame", () => copyToFrame(readTable(table, "table")));
}
