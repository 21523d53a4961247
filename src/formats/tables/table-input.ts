import { GraphError } from "../../support/errors.js";
import { supplied } from "../../support/full-entry.js";
import { invalid, isPath } from "../../support/options.js";
import { DataFrame, tableOfFrame } from "../../table/data-frame.js";
import { fromColumns, fromRows } from "../../table/from-values.js";
import type { PlainTable } from "../../table/plain-table.js";
import type { Row } from "../../table/values.js";

/** A `DataFrame`, any iterable of row objects, an object of columns, or the path of a CSV file. */
export type TableInput = Iterable<object> | object | string;

const TABLE = "a DataFrame, a list of rows, an object of columns or the path of a CSV file";

export const tableFile = supplied<(path: unknown, name: string) => PlainTable>("reading a file");

/** Reads any form of table. The result may share the caller's arrays: copy what is to be kept. */
export function readTable(input: unknown, name: string): PlainTable {
  if (isPath(input)) return tableFile.call(input, name);
  if (input instanceof DataFrame) return tableOfFrame(input);
  if (typeof input !== "object" || input === null || input instanceof Promise) {
    throw invalid(name, TABLE, input);
  }
  refuseHolderOfTables(input as Row, name);
  if (!(Symbol.iterator in input)) return fromColumns(Object.entries(input), name);
  return fromRows(Array.isArray(input) ? input : [...(input as Iterable<unknown>)], name);
}

/** The fields of a graph or of communities would otherwise pass for columns. */
function refuseHolderOfTables(input: Row, name: string): void {
  if (typeof input.getNodeDf === "function") {
    const wayOut = "Give its getNodeDf() or getEdgeDf().";
    throw new GraphError("invalidArgument", `${name} must be a table, not a graph. ${wayOut}`);
  }
  if (input.membership instanceof DataFrame) {
    const wayOut = "Give their membership.";
    throw new GraphError("invalidArgument", `${name} must be a table, not communities. ${wayOut}`);
  }
}
