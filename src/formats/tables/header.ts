// The names of a table's columns.
import { range } from "../../support/lists.js";
import { counted, show } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import { unescapeFormula } from "../../table/formulas.js";
import { nameByPlace } from "../../table/unnamed-columns.js";
import { freeName } from "../../support/free-name.js";
import { malformed } from "../text/file-errors.js";
import type { GridColumn } from "./columns.js";
import { type Cells, checkTableSize, type Grid } from "./grid.js";

/** The cells of a grid's first row, with a gap in front where R leaves out the row names' one. */
export function headerOf(grid: Grid): Cells {
  const header = grid.cells(0);
  const rows = grid.slice(1).sample();
  const isOneShort = rows.length > 1 && rows.every((cells) => cells.length === header.length + 1);
  const hasRowNames =
    rows.every((cells, row) => cells[0] === String(row + 1)) ||
    rows.every((cells) => header.includes(cells[0]));
  return isOneShort && hasRowNames ? [undefined, ...header] : header;
}

/** The columns that have a name or a value. Without a header they are named by their places. */
export function columnsOf(header: Cells | undefined, body: Grid): GridColumn[] {
  const filledWidth = body.maxFilledWidth();
  if (header && filledWidth > header.length) throw longRow(body, header.length);
  const columns = new Map<string, GridColumn>();
  for (const at of range(header?.length ?? filledWidth)) {
    const title = header?.[at]?.trim();
    const isEmpty = (): boolean =>
      at >= filledWidth || body.findRow((row) => !body.isMissing(row, at)) === undefined;
    if (header && !title && isEmpty()) continue;
    const wanted = title ? unescapeFormula(title) : nameByPlace(at);
    const name = freeName(wanted, (own) => columns.has(own), `_${at + 1}`);
    if (name !== wanted) {
      warn("guessed", `two columns are named ${show(wanted)}, so one is now ${show(name)}.`);
    }
    columns.set(name, { name, at });
  }
  checkTableSize(body.rowCount, body.rowCount * columns.size);
  return [...columns.values()];
}

function longRow(body: Grid, width: number): Error {
  const row = body.findRow((at) => body.filledWidth(at) > width)!;
  const found = `the row has ${counted(body.filledWidth(row), "cell")}, and the header has ${width}`;
  const wayOut = "Quote the cells that hold the delimiter, or give the delimiter or skip option.";
  return malformed(body.line(row), found, wayOut);
}
