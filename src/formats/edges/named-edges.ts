// Edges whose ends are known by name: what every table and every list of edges is read into.
import { GraphError } from "../../support/errors.js";
import { checkGraphSize } from "../../support/limits.js";
import { mapList } from "../../support/lists.js";
import { show } from "../../support/messages.js";
import { asList } from "../../support/options.js";
import { warn } from "../../support/warnings.js";
import type { PlainTable } from "../../table/plain-table.js";
import { isMissing, textOf } from "../../table/values.js";
import { malformed } from "../text/file-errors.js";

/** Stands for the end that a row lacks. */
export const NO_END = -1;

export interface NamedEnds {
  /** The different names, in order of first appearance, row by row. */
  readonly names: readonly string[];
  /** For each edge, the places of its ends among the names. */
  readonly from: Int32Array;
  readonly to: Int32Array;
}

export interface NamedEdges extends NamedEnds {
  /** The names of the two columns that held the ends. */
  readonly endColumns: readonly [from: string, to: string];
  /** The other columns. */
  readonly attributes: PlainTable;
  /** What the file says, if anything. */
  readonly directed?: boolean;
  /** In a matrix, the names are all the nodes, in order, and the first so many may be one mode. */
  readonly matrix?: { readonly actorCount: number | undefined };
  /** The line of the file that an edge stands on. */
  readonly lineOf?: (edge: number) => number;
}

/** Numbers the names in two columns. A name is its text, so 7 and "7" are one. */
export function numberNames(tails: ArrayLike<unknown>, heads: ArrayLike<unknown>): NamedEnds {
  checkGraphSize(0, tails.length);
  const places = new Map<string, number>();
  const placeOf = (end: unknown, row: number): number => {
    const name = typeof end === "string" ? end : nameIn(end, row);
    if (name === undefined) return NO_END;
    const known = places.get(name);
    if (known !== undefined) return known;
    checkGraphSize(places.size + 1, 0);
    return places.set(name, places.size).size - 1;
  };
  const from = new Int32Array(tails.length);
  const to = new Int32Array(tails.length);
  for (let row = 0; row < from.length; row++) {
    from[row] = placeOf(tails[row], row);
    to[row] = placeOf(heads[row], row);
  }
  return { names: [...places.keys()], from, to };
}

function nameIn(end: unknown, row: number): string | undefined {
  const names = typeof end === "object" ? asList(end) : [end];
  if (names.length === 1) return isMissing(names[0]) ? undefined : textOf(names[0]);
  const found = `edge row ${row + 1} has ${show(end)} for an end`;
  throw new GraphError("invalidValue", `${found}. Pass hyper: true.`);
}

export function checkEnds({ from, to, lineOf }: NamedEdges): void {
  const edges = [from.indexOf(NO_END), to.indexOf(NO_END)].filter((edge) => edge >= 0);
  if (edges.length === 0) return;
  const edge = Math.min(...edges);
  if (!lineOf) throw missingEnd(edge);
  throw malformed(lineOf(edge), "an edge lacks one of its ends", "Fill it in, or drop the row.");
}

export function missingEnd(row: number): GraphError {
  const found = `edge row ${row + 1} lacks an end`;
  return new GraphError("invalidValue", `${found}. Fill it in, or drop the row.`);
}

/** With each name moved to a new place. Names with one place become one. */
export function renumbered(ends: NamedEnds, places: ArrayLike<number>): Omit<NamedEnds, "names"> {
  const moved = (old: Int32Array): Int32Array => {
    const next = new Int32Array(old.length);
    for (let edge = 0; edge < old.length; edge++) {
      next[edge] = old[edge] === NO_END ? NO_END : places[old[edge]];
    }
    return next;
  };
  return { from: moved(ends.from), to: moved(ends.to) };
}

/** The places of the names by first appearance down the first column, and then down the second. */
export function columnOrder(nameCount: number, from: Int32Array, to: Int32Array): number[] {
  const isSeen = new Uint8Array(nameCount);
  const order: number[] = [];
  const visit = (place: number): void => {
    if (isSeen[place] !== 0) return;
    isSeen[place] = 1;
    order.push(place);
  };
  for (const ends of [from, to]) for (let edge = 0; edge < ends.length; edge++) visit(ends[edge]);
  for (let place = 0; place < nameCount; place++) visit(place);
  return order;
}

/** pandas writes 2 as `2.0` in a column that once had a gap, and as `2` in the other. */
export function withWholeNumbersMerged(ends: NamedEnds): NamedEnds {
  const { names } = ends;
  if (
    !names.every((name) => /^\d+(?:\.0)?$/.test(name)) ||
    !names.some((name) => name.includes("."))
  ) {
    return ends;
  }
  const wholes = names.map((name) => name.replace(".0", ""));
  const places = new Map([...new Set(wholes)].map((name, place) => [name, place]));
  if (places.size === names.length) return ends;
  const twin = wholes.find((name, at) => wholes.indexOf(name) !== at)!;
  const found = `${show(twin)} and ${show(`${twin}.0`)}, and their like, are read as one node`;
  warn("guessed", `${found}. If they are two, name the columns of the ends in textColumns.`);
  return {
    names: [...places.keys()],
    ...renumbered(
      ends,
      mapList(wholes, (name) => places.get(name)!),
    ),
  };
}
