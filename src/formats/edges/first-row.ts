// Whether the first row of an edge list is a header or an edge.
import { range } from "../../support/lists.js";
import { holdsValues, isValue, isWord } from "../tables/cell-types.js";
import type { Cells, Grid } from "../tables/grid.js";
import { isMeasure } from "../tables/margins.js";
import { findEndColumns } from "./end-names.js";

/**
 * A `likelyHeader` is unlike the rows below it. A `loneEdge` is like them, but joins two names that
 * never come again, where other names do. If nothing shows either way, the row is `unclear`.
 */
export type FirstRow = "header" | "likelyHeader" | "loneEdge" | "unclear" | "edge";

const ATTRIBUTE =
  /^(?:weight|value|count|score|cost|distance|type|label|rel|relation|relationship|interaction)$/i;

export function judgeFirstRow(grid: Grid): FirstRow {
  if (grid.rowCount === 0) return "edge";
  const [first, ...below] = grid.sample();
  const named = findEndColumns(first);
  const ends = named?.places ?? [0, 1];
  const hasMeasure = first.some((cell, at) => isMeasure(cell) && holdsValues(below, at));
  const recurs = (): boolean => comesAgain(grid, ends);
  if (named?.isStandard) return hasMeasure && recurs() ? "edge" : "header";
  if (hasMeasure || first.length < 2 || ends.some((at) => isValue(first[at]))) return "edge";
  if (first.slice(2).some((cell) => ATTRIBUTE.test(cell ?? ""))) {
    return headsAttribute(first, below);
  }
  if (first.some((cell, at) => isWord(cell) && holdsValues(below, at))) {
    return recurs() ? "likelyHeader" : "header";
  }
  if (recurs() || ends.some((at) => isInSeries(first[at], below))) return "edge";
  if (named || (first[0] === undefined && first.length > 2)) return "header";
  if (below.length === 0) return "unclear";
  if (ends.every((at) => below.every((cells) => shapeOf(cells[at]) !== shapeOf(first[at])))) {
    return "likelyHeader";
  }
  if (ends.some((at) => /\d/.test(first[at] ?? ""))) return "unclear";
  const names = below.flatMap((cells) => cells.slice(0, 2));
  return new Set(names).size < names.length ? "loneEdge" : "unclear";
}

/** `type` is a header, unless it is also one of the relations below. */
function headsAttribute(first: Cells, below: readonly Cells[]): FirstRow {
  const isRelation = (cells: Cells): boolean =>
    cells[0] !== first[0] &&
    cells.some((cell, at) => at > 1 && ATTRIBUTE.test(cell ?? "") && cell === first[at]);
  return below.some(isRelation) ? "edge" : "header";
}

/** Whether a name of the first row is an end in another, which is not the first row over again. */
function comesAgain(grid: Grid, ends: readonly number[]): boolean {
  const [tail, head] = ends.map((at) => grid.code(0, at));
  const hasName = (row: number): boolean => {
    const from = grid.code(row, ends[0]);
    const to = grid.code(row, ends[1]);
    return from === tail || from === head || to === tail || to === head;
  };
  const isCopy = (row: number): boolean =>
    range(grid.width(0)).every((at) => grid.code(row, at) === grid.code(0, at));
  return grid.findRow((row) => hasName(row) && !isCopy(row)) !== undefined;
}

/** `node1` above `node7` is a node like it. */
function isInSeries(name: string | undefined, below: readonly Cells[]): boolean {
  const stemOf = (cell: string | undefined): string | undefined => cell?.replace(/\d+/g, "0");
  const isSibling = (cell: string | undefined): boolean =>
    cell !== name && stemOf(cell) === stemOf(name);
  return below.some((cells) => cells.slice(0, 2).some(isSibling));
}

/**
 * What names of one kind have in common: their case, their digits, and being more than a letter.
 */
function shapeOf(name: string = ""): string {
  const traits = [/^\p{Lu}/u, /\p{Ll}/u, /\d/, /@|\/\//, /^.$/u, /^[^\p{Script=Latin}\d]/u];
  return traits.map((trait) => Number(trait.test(name))).join("");
}
