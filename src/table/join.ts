import { GraphError } from "../support/errors.js";
import { listed, show } from "../support/messages.js";
import { columnOf, type PlainTable } from "./plain-table.js";
import { isMissing, textOf } from "./values.js";

type Columns = readonly ArrayLike<unknown>[];

/** The rows of a table by their keys. Keys match by their text, so that "7" finds the number 7. */
export class RowIndex {
  readonly #rows = new Map<string | undefined, number[]>();
  readonly #table: PlainTable;
  readonly #names: readonly string[];

  /** `keys` stand for the columns of `table` that have these names. */
  constructor(keys: Columns, table: PlainTable, names: readonly string[]) {
    this.#table = table;
    this.#names = names;
    for (let row = 0; row < table.length; row++) {
      const key = keyAt(keys, row);
      if (key !== undefined && !this.#rows.get(key)?.push(row)) this.#rows.set(key, [row]);
    }
  }

  /** The rows whose keys are those at a place in some other columns, if there are any. */
  findAll(keys: Columns, at: number): readonly number[] | undefined {
    return this.#rows.get(keyAt(keys, at));
  }

  /** The one row whose keys are those at a place in some other columns, if there is one. */
  find(keys: Columns, at: number): number | undefined {
    const found = this.findAll(keys, at);
    if (found === undefined || found.length === 1) return found?.[0];
    const key = listed(
      this.#names,
      (name) => `${name} ${show(columnOf(this.#table, name)[found[0]])}`,
    );
    const fault = `rows ${listed(found, (row) => String(row + 1))} of the table all have ${key}`;
    throw new GraphError("duplicateId", `${fault}. Keep one row for each key.`);
  }
}

function keyAt(columns: Columns, row: number): string | undefined {
  if (columns.some((column) => isMissing(column[row]))) return undefined;
  if (columns.length === 1) return textOf(columns[0][row]);
  return JSON.stringify(columns.map((column) => textOf(column[row])));
}
