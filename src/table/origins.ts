// What a column of a frame remembers of where it came from. The memory hangs on the list of values,
// so it follows the column from one table to the next, and users never see it.
import { mapList } from "../support/lists.js";
import { localTime } from "../support/time.js";
import type { Table } from "./table.js";

type Values = ArrayLike<unknown>;

/** The text of a cell where its value would be written another way, such as `1.10` or `TRUE`. */
export type Spelling = (row: number) => string | undefined;

type Origin =
  | { readonly kind: "file"; readonly spelling: Spelling | undefined }
  | { readonly kind: "times"; readonly spelling: Spelling }
  | { readonly kind: "nodes"; readonly nodes: Table };

const origins = new WeakMap<Values, Origin>();

export function markAsRead<List extends Values>(values: List, spelling?: Spelling): List {
  origins.set(values, { kind: "file", spelling });
  return values;
}

export function isFromFile(values: Values): boolean {
  return origins.get(values)?.kind === "file";
}

/**
 * A column whose values name things: `1.1` and `1.10` are two names, though they are one number.
 */
export function asSpelled(values: Values): Values {
  const origin = origins.get(values);
  const spelling = origin?.kind === "file" ? origin.spelling : undefined;
  return spelling ? markAsRead(mapList(values, (value, row) => spelling(row) ?? value)) : values;
}

/** A column of dates that prints each on the clocks of its own zone. */
export function zonedTimes(
  dates: (Date | undefined)[],
  zones: readonly (string | undefined)[],
): (Date | undefined)[] {
  const spelling: Spelling = (row) => dates[row] && zones[row] && localTime(dates[row], zones[row]);
  origins.set(dates, { kind: "times", spelling });
  return dates;
}

/** A cell as it is printed. */
export function shownValue(values: Values, row: number): unknown {
  const origin = origins.get(values);
  return (origin?.kind === "times" ? origin.spelling(row) : undefined) ?? values[row];
}

/** For each column that may hold the IDs of nodes, the name under which their labels are shown. */
export const LABEL_COLUMNS = new Map([
  ["id", "label"],
  ["from", "from_label"],
  ["to", "to_label"],
]);

export function markAsNodeIds<List extends Values>(ids: List, nodes: Table): List {
  origins.set(ids, { kind: "nodes", nodes });
  return ids;
}

/** The nodes whose IDs a column holds, if it is known. */
export function nodesBehind(ids: Values | undefined): Table | undefined {
  const origin = ids && origins.get(ids);
  return origin?.kind === "nodes" ? origin.nodes : undefined;
}

/** Hands a column's origin on to a copy of it, or of the rows at some positions. */
export function withOriginOf<List extends Values>(
  source: Values,
  copy: List,
  positions?: ArrayLike<number>,
): List {
  const origin = origins.get(source);
  if (origin === undefined) return copy;
  const spelling = origin.kind === "nodes" ? undefined : origin.spelling;
  const moved = spelling && positions && { spelling: (row: number) => spelling(positions[row]) };
  origins.set(copy, { ...origin, ...moved });
  return copy;
}
