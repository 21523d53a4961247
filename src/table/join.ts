import { GraphError } from "../support/errors.js";
import { range } from "../support/lists.js";
import { listed, show } from "../support/messages.js";
import { columnOf, type PlainTable } from "./plain-table.js";
import { isMissing, textOf } from "./values.js";

/**
 * For each row of some key columns, the row of `table` with the same keys, if there is one. Keys
 * match by their text, so that the label "7" finds the number 7.
 */
export function matchRows(
  keys: readonly ArrayLike<unknown>[],
  table: PlainTable,
  names: readonly string[],
): (number | undefined)[] {
  const columns = names.map((name) => columnOf(table, name));
  const rows = new Map<string | undefined, number[]>();
  for (let row = 0; row < table.length; row++) {
    const key = keyAt(columns, row);
    if (key !== undefined && !rows.get(key)?.push(row)) rows.set(key, [row]);
  }
  return range(keys[0].length).map((at) => {
    const found = rows.get(keyAt(keys, at));
    if (found === undefined || found.length === 1) return found?.[0];
    const key = listed(names, (name) => `${name} ${show(columnOf(table, name)[found[0]])}`);
    const fault = `rows ${listed(found, (row) => String(row + 1))} of the table all have ${key}`;
    throw new GraphError("duplicateId", `${fault}. Keep one row for each key.`);
  });
}

function keyAt(columns: readonly ArrayLike<unknown>[], row: number): string | undefined {
  if (columns.some((column) => isMissing(column[row]))) return undefined;
  if (columns.length === 1) return textOf(columns[0][row]);
  return JSON.stringify(columns.map((column) => textOf(column[row])));
}
