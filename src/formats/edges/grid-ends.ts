import { sum } from "../../numeric/vectors.js";
import { checkGraphSize } from "../../support/limits.js";
import { warn } from "../../support/warnings.js";
import { unescapeFormula } from "../../table/formulas.js";
import { isValue } from "../tables/cell-types.js";
import { areAbbreviations, type GridColumn } from "../tables/columns.js";
import type { Grid } from "../tables/grid.js";
import { BARE_NA, EMPTY, QUOTED_NA } from "../tables/text-pool.js";
import { type NamedEnds, NO_END, numberNames, renumbered } from "./named-edges.js";

/**
 * Numbers the names in two columns of a grid. Their codes stand in for them, so that only the
 * different names ever become strings. A row of one cell names a node, and gives no edge.
 */
export function numberGridEnds(
  grid: Grid,
  columns: readonly GridColumn[],
  keepsNa: boolean,
): NamedEnds {
  const places = columns.map(({ at }) => at);
  const { pool, isUnshared } = grid.sheet;
  const [tailAt, headAt] = places;
  const naCode = keepsNa || isNaAName(grid, places) ? QUOTED_NA : EMPTY;
  const nodeOfCode = new Int32Array(pool.size).fill(NO_END);
  const names: string[] = [];
  const nodeOf = (cell: number): number => {
    const code = cell === BARE_NA ? naCode : cell;
    if (nodeOfCode[code] === NO_END && code !== EMPTY) {
      checkGraphSize(names.length + 1, 0);
      nodeOfCode[code] = names.push(unescapeFormula(pool.text(code))) - 1;
    }
    return nodeOfCode[code];
  };
  const from = new Int32Array(grid.rowCount);
  const to = new Int32Array(grid.rowCount);
  let count = 0;
  for (let row = 0; row < grid.rowCount; row++) {
    if (grid.width(row) === 1) {
      nodeOf(grid.code(row, 0));
    } else {
      from[count] = nodeOf(grid.code(row, tailAt));
      to[count++] = nodeOf(grid.code(row, headAt));
    }
  }
  const ends = { names, from: from.subarray(0, count), to: to.subarray(0, count) };
  // A text has two codes where it was not looked up, or where an apostrophe guarded one copy.
  const mayRepeat =
    isUnshared[tailAt] || isUnshared[headAt] || names.some((name) => /^[=+\-@]/.test(name));
  return mayRepeat ? withEqualNamesMerged(ends) : ends;
}

function withEqualNamesMerged(ends: NamedEnds): NamedEnds {
  const { names, from: places } = numberNames(ends.names, ends.names);
  return { names, ...renumbered(ends, places) };
}

/** Among numbers or quoted names, a bare `NA` is R's missing value. Elsewhere it may be Namibia. */
function isNaAName(grid: Grid, places: readonly number[]): boolean {
  const [tailAt, headAt] = places;
  const row = grid.findRow(
    (at) => grid.code(at, tailAt) === BARE_NA || grid.code(at, headAt) === BARE_NA,
  );
  if (row === undefined) return true;
  const others = grid
    .sample()
    .flatMap((cells) => places.map((place) => cells[place]))
    .filter((name) => name !== "NA" && name !== undefined);
  const quotedCount = sum(places.map((place) => grid.sheet.quotedCounts[place] ?? 0));
  if (quotedCount >= grid.rowCount || (others.length > 0 && others.every(isValue))) return false;
  if (areAbbreviations(others)) return true;
  const wayOut =
    "If an end is missing, drop the row. If not, name the columns of the ends in textColumns.";
  warn("guessed", `line ${grid.line(row)}: NA is read as the name of a node. ${wayOut}`);
  return true;
}
