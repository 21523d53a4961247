import { GraphError } from "../../support/errors.js";
import { show } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import { unknownColumn } from "../../table/plain-table.js";
import { isUnnamed } from "../../table/unnamed-columns.js";
import { holdsValues } from "../tables/cell-types.js";
import type { Cells } from "../tables/grid.js";
import { type EndColumns, findEndColumns } from "./end-names.js";

export interface EndSettings {
  /** The column of sources. */
  readonly from?: string;
  /** The column of targets. */
  readonly to?: string;
  /**
   * What a verb goes by where the names and the order of the columns disagree. With `"fromAndTo"`,
   * columns of those very names always win.
   */
  readonly trusts: "order" | "names" | "fromAndTo";
}

type Places = readonly [from: number, to: number];

/**
 * The places of the two columns that hold the ends. `rows` are the first of a file, if it is one.
 */
export function chooseEnds(
  names: readonly string[],
  rows: readonly Cells[] | undefined,
  settings: EndSettings,
): Places {
  const { from, to, trusts } = settings;
  if (from !== undefined || to !== undefined) return givenEnds(names, from, to);
  if (trusts === "fromAndTo" && names.includes("from") && names.includes("to")) {
    return [names.indexOf("from"), names.indexOf("to")];
  }
  const named = findEndColumns(names);
  // In a script's own table, only the standard names overrule the order.
  const usable = rows || trusts !== "order" || named?.isStandard ? named : undefined;
  if (!usable && !rows && trusts === "fromAndTo") return givenEnds(names, "from", "to");
  if (names.length < 2) throw oneColumn();
  const hasIndex = names.length > 2 && isUnnamed(names[0]) && rows && countsRows(rows);
  const byOrder: Places = hasIndex ? [1, 2] : [0, 1];
  if (!usable && rows) warnOfOddEnds(names, rows, byOrder);
  if (!usable || String(usable.places) === String(byOrder)) return byOrder;
  if (namesWin(names, rows, usable, trusts)) return usable.places;
  const [taken, other] = [byOrder, usable.places].map(
    ([a, b]) => `${show(names[a])} to ${show(names[b])}`,
  );
  warn(
    "guessed",
    `edges run from ${taken}, and not from ${other}. To settle it, name the ends with the options from and to.`,
  );
  return byOrder;
}

/** An ID and a name, or a different name in each row and then a number or a date. */
function looksLikeNodes(
  names: readonly string[],
  rows: readonly Cells[],
  [from, to]: Places,
): boolean {
  if (/^id$/i.test(names[from])) return /^(?:name|label|type)$/i.test(names[to]);
  const isKey = /^(?:name|label)$/i.test(names[from]) && !holdsValues(rows, from);
  const areDistinct = new Set(rows.map((cells) => cells[from])).size === rows.length;
  return isKey && areDistinct && holdsValues(rows, to);
}

function warnOfOddEnds(names: readonly string[], rows: readonly Cells[], places: Places): void {
  const [first, second] = places.map((place) => names[place]);
  const isNodeTable = looksLikeNodes(names, rows, places);
  if (!isNodeTable && !/^weight$/i.test(second)) return;
  const doubt = isNodeTable
    ? "this looks like a table of nodes"
    : "a column of ends seems to be missing";
  const found = `edges run from ${show(first)} to ${show(second)}, though ${doubt}`;
  warn("guessed", `${found}. Check the file, or name the ends with the options from and to.`);
}

function namesWin(
  names: readonly string[],
  rows: readonly Cells[] | undefined,
  { places, isStandard }: EndColumns,
  trusts: EndSettings["trusts"],
): boolean {
  const before = names.slice(0, Math.min(...places));
  const isKey = (name: string): boolean => isUnnamed(name) || /^id$/i.test(name);
  if (before.length > 0 && before.every(isKey)) return true;
  if (trusts === "order") return isStandard && before.length < 2;
  if (before.length < 2 || !rows) return true;
  // After two columns of names, `from` and `to` that hold numbers or dates are a span of time.
  const areValues = (place: number): boolean => holdsValues(rows, place);
  const isWeak = /^start$/i.test(names[places[0]]);
  return !(places.every(areValues) && (isWeak || ![0, 1].some(areValues)));
}

/**
 * Whether the first column is the row numbers that pandas and R write: they rise, with any gaps.
 */
function countsRows(rows: readonly Cells[]): boolean {
  const numbers = rows.map(([cell]) => (/^\d+$/.test(cell ?? "") ? Number(cell) : NaN));
  return numbers.every((number, row) => number > (numbers[row - 1] ?? -1));
}

/** An end that is not given is the one that the names show, or else the first other column. */
function givenEnds(names: readonly string[], from?: string, to?: string): Places {
  const unknown = [from, to].find((name) => name !== undefined && !names.includes(name));
  if (unknown !== undefined) throw unknownColumn(unknown, "the table", names);
  const named = findEndColumns(names)?.places ?? [];
  const placeOf = (name: string | undefined, end: number, other: string | undefined): number => {
    if (name !== undefined) return names.indexOf(name);
    const isFree = end in named && names[named[end]] !== other;
    return isFree ? named[end] : names.findIndex((own) => own !== other);
  };
  const places = [placeOf(from, 0, to), placeOf(to, 1, from)] as const;
  if (places.includes(-1)) throw oneColumn();
  return places;
}

export function oneColumn(): GraphError {
  const found = "the edge table has only one column";
  return new GraphError("invalidArgument", `${found}. Give two, for the ends.`);
}
