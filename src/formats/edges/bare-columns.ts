// The columns of an edge list that has no header.
import { checkLimit, MAX_CELLS } from "../../support/limits.js";
import { range } from "../../support/lists.js";
import { counted, listed } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import type { PlainTable } from "../../table/plain-table.js";
import { nameByPlace } from "../../table/unnamed-columns.js";
import { isWord } from "../tables/cell-types.js";
import type { GridColumn } from "../tables/columns.js";
import { checkTableSize, type Grid } from "../tables/grid.js";
import type { Dialect } from "../tables/syntax.js";
import { malformed } from "../text/file-errors.js";
import { nameOfThirdColumn } from "./conventions.js";
import { parseDict } from "./python-dicts.js";

const QUOTE_NAMES = "Quote a name that holds the delimiter";

export function bareColumns(body: Grid, { hasDicts }: Dialect): GridColumn[] {
  const width = hasDicts ? 2 : Math.max(2, body.maxFilledWidth());
  checkTableSize(body.rowCount, body.rowCount * width);
  return range(width).map((at) => ({ name: at === 2 ? thirdName(body) : nameByPlace(at), at }));
}

function thirdName(body: Grid): string {
  const { pool } = body.sheet;
  const isText = (row: number): boolean =>
    Number.isNaN(pool.plainNumber(body.code(row, 2), 0x2e)) && isWord(body.text(row, 2));
  const sample = body.sample().map((cells) => cells[2]);
  return nameOfThirdColumn(body.findRow(isText), sample, (row) =>
    malformed(body.line(row), "the weight is not a number", `${QUOTE_NAMES}.`),
  );
}

/** Names with spaces, and lists of neighbours, both look like edges with more columns. */
export function warnOfSpilledNames(body: Grid, names: readonly string[]): void {
  const found = body.rowCount > 0 && (findRaggedRow(body) ?? findSpilledName(body, names));
  if (!found) return;
  warn("guessed", `${found}. ${QUOTE_NAMES}, or give the fileType "adjlist" or "edgelist".`);
}

/** A weight may be left out of some rows, but no other cell. */
function findRaggedRow(body: Grid): string | undefined {
  const usual = body.width(0);
  const isPlain = (row: number): boolean => body.width(row) <= 3 && !isWord(body.text(row, 2));
  const odd = body.findRow((row) => body.width(row) !== usual && !(isPlain(row) && isPlain(0)));
  if (odd === undefined) return undefined;
  const found = `the row has ${counted(body.width(odd), "cell")} and the first has ${usual}`;
  return `line ${body.line(odd)}: ${found}, but only two are read as ends`;
}

function findSpilledName(body: Grid, names: readonly string[]): string | undefined {
  const words = body.sample().map((cells) => cells.slice(2).filter(isWord));
  const known = new Set<unknown>(words.flat().length > 0 ? names : []);
  const row = words.findIndex((cells) => cells.some((cell) => known.has(cell)));
  if (row < 0) return undefined;
  return `line ${body.line(row)}: ${listed(words[row])} is read as data, though it names a node`;
}

/** The columns of the dictionaries that follow the two ends. */
export function dictColumns(body: Grid): PlainTable {
  const columns = new Map<string, unknown[]>();
  for (let row = 0; row < body.rowCount; row++) {
    if (body.width(row) > 3 || body.text(row, 1)?.startsWith("{")) {
      const found = `the row has ${counted(body.width(row) - 1, "name")} before its attributes`;
      throw malformed(
        body.line(row),
        found,
        "Have NetworkX write it with a tab for the delimiter.",
      );
    }
    for (const [name, value] of parseDict(body.text(row, 2) ?? "{}", body.line(row))) {
      if (!columns.has(name)) {
        checkLimit((columns.size + 1) * body.rowCount, MAX_CELLS, "cell", "Leave attributes out.");
        columns.set(name, new Array<unknown>(body.rowCount));
      }
      columns.get(name)![row] = value;
    }
  }
  return { length: body.rowCount, columns };
}
