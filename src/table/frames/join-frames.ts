import { GraphError } from "../../support/errors.js";
import { checkLimit, MAX_ROWS } from "../../support/limits.js";
import { isLiteral, listOf, oneOf, optional, readOptions, text } from "../../support/options.js";
import { RowIndex } from "../join.js";
import {
  columnOf,
  freeColumnName,
  omitColumns,
  pickRows,
  type PlainTable,
} from "../plain-table.js";

export interface FrameJoinOptions<By = string | readonly string[], How = "left" | "inner"> {
  /** The key columns, or `{ ours: "theirs" }` where their names differ. By default, all shared. */
  by?: By;
  /** Whether a row without a match stays (`"left"`, the default) or goes (`"inner"`). */
  how?: How;
}

/** The forms of `by`. */
export type JoinKeys<Left, Right> =
  | (keyof Left & keyof Right & string)
  | readonly (keyof Left & keyof Right & string)[]
  | { readonly [Name in keyof Left]?: keyof Right & string };

type RightKeys<By> = By extends string
  ? By
  : By extends readonly (infer Name)[]
    ? Name
    : By[keyof By];

/** A new column whose name is taken gets `_2`. */
export type FreeName<Name, Taken> = string extends Taken
  ? Name
  : Name extends Taken
    ? `${Name & string}_2`
    : Name;

/** A row of a join. */
export type JoinedRow<Left, Right, By, How> = Left & {
  [Name in keyof Right as Name extends RightKeys<By> ? never : FreeName<Name, keyof Left>]:
    Right[Name] | (How extends "left" ? undefined : never);
};

function keyPairs(value: unknown, name: string): [string, string][] {
  if (!isLiteral(value)) return listOf(text)(value, name).map((key) => [key, key]);
  return Object.entries(value).map(([key, theirs]) => [key, text(theirs, `${name}.${key}`)]);
}

export function joinTables(left: PlainTable, right: PlainTable, options: unknown): PlainTable {
  const { by, how } = readOptions(options, {
    by: optional(keyPairs),
    how: optional(oneOf(["left", "inner"]), "left"),
  });
  const shared = [...left.columns.keys()].filter((name) => right.columns.has(name));
  const pairs = by ?? keyPairs(shared, "by");
  if (pairs.length === 0 && left.columns.size > 0 && right.columns.size > 0) {
    const wayOut = 'Name them, as in by: { id: "key" }.';
    throw new GraphError("invalidArgument", `the frames have no key columns in common. ${wayOut}`);
  }
  const added = omitColumns(
    right,
    pairs.map(([, theirs]) => theirs),
  );
  const [leftRows, rightRows] = matchRows(left, right, pairs, how === "left");
  const columns = new Map(pickRows(left, leftRows).columns);
  const joined = { length: leftRows.length, columns };
  for (const [name, values] of pickRows(added, rightRows).columns) {
    columns.set(freeColumnName(joined, name), values);
  }
  return joined;
}

/** The two rows of each pair. A row without a match is paired with -1, if it is kept. */
function matchRows(
  left: PlainTable,
  right: PlainTable,
  pairs: readonly [string, string][],
  keepsAll: boolean,
): [number[], number[]] {
  const names = pairs.map(([, theirs]) => theirs);
  const index = new RowIndex(
    names.map((name) => columnOf(right, name)),
    right,
    names,
  );
  const keys = pairs.map(([ours]) => columnOf(left, ours));
  const leftRows: number[] = [];
  const rightRows: number[] = [];
  for (let row = 0; row < left.length; row++) {
    for (const match of index.findAll(keys, row) ?? (keepsAll ? [-1] : [])) {
      leftRows.push(row);
      rightRows.push(match);
    }
    checkLimit(leftRows.length, MAX_ROWS, "row", "Join by keys that repeat less.");
  }
  return [leftRows, rightRows];
}
