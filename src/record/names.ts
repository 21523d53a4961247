// Nodes as other programs know them: by name.

import { GraphError } from "../support/errors.js";
import { show } from "../support/messages.js";
import { warn } from "../support/warnings.js";
import { asSpelled } from "../table/origins.js";
import { Table } from "../table/table.js";
import { isMissing, textOf } from "../table/values.js";

/** The row of each name in a column that names nodes. `owner` is the table, as messages call it. */
export function rowsByName(column: ArrayLike<unknown>, owner: string): Map<string, number> {
  const names = asSpelled(column);
  const rows = new Map<string, number>();
  for (let row = 0; row < names.length; row++) {
    const name = names[row];
    if (isMissing(name) || rows.has(textOf(name))) {
      const fault = isMissing(name) ? "has no name" : `repeats the name ${show(name)}`;
      throw new GraphError(
        "duplicateId",
        `row ${row + 1} of ${owner} ${fault}. Give each its own.`,
      );
    }
    rows.set(textOf(name), row);
  }
  return rows;
}

/** Whether a name is a number that could be an ID. */
export function spellsId(name: unknown): boolean {
  return typeof name === "string" && /^[1-9]\d{0,14}$/.test(name);
}

/** A name that is a positive integer is its node's ID. The others get the IDs after the largest. */
export function idsOfNames(names: readonly string[]): number[] {
  const own = names.map((name) => (spellsId(name) ? Number(name) : 0));
  let last = own.reduce((a, b) => Math.max(a, b), 0);
  return own.map((id) => id || ++last);
}

/** The IDs for a column of places in a list of nodes. It is as small as the IDs allow. */
export function idsAtPlaces(
  places: ArrayLike<number>,
  ids: ArrayLike<number>,
): Int32Array | Float64Array {
  const isSmall = Array.prototype.every.call(ids, (id: number) => id < 2 ** 31);
  const result = isSmall ? new Int32Array(places.length) : new Float64Array(places.length);
  for (let at = 0; at < places.length; at++) result[at] = ids[places[at]];
  return result;
}

/** A file's 7 is taken for an ID. That needs saying where 7 is also the label of another node. */
export function warnIfIdsAreLabels(nodes: Table, names: ArrayLike<unknown>, wayOut: string): void {
  const ids = Array.from(names).filter((name) => typeof name === "number");
  const ownerOf = (id: number): number | undefined =>
    nodes.ids(nodes.slotsWhere("label", String(id)))[0];
  if (!ids.every((id) => ownerOf(id) !== undefined)) return;
  const other = ids.find((id) => ownerOf(id) !== id);
  if (other === undefined) return;
  const found = `the table's ${other} is read as an ID, though it is the label of node ${ownerOf(other)}`;
  warn("guessed", `${found}. ${wayOut}`);
}
