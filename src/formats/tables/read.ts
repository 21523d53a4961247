// Tables as people save them.
import { GraphError } from "../../support/errors.js";
import { listed } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import { type PlainTable, unknownColumn } from "../../table/plain-table.js";
import type { TextSource } from "../text/chunks.js";
import { type DecimalMark, isNumber, truthIn } from "./cell-types.js";
import { type GridColumn, textColumn, typedColumns } from "./columns.js";
import { declaredDelimiter, findDelimiter } from "./delimiters.js";
import type { Cells, Grid } from "./grid.js";
import { columnsOf, headerOf } from "./header.js";
import { bodyOf, countTitleRows, isMeasure } from "./margins.js";
import { scanGrid } from "./scanner.js";

export interface TableSettings {
  readonly delimiter?: string;
  readonly decimal?: DecimalMark;
  readonly encoding?: string;
  readonly header?: boolean;
  readonly skip?: number;
  readonly skipFooter?: number;
  readonly textColumns?: readonly string[];
}

/** A table's columns, and its rows without titles, header and footer. */
export interface LaidOutTable {
  readonly body: Grid;
  readonly columns: readonly GridColumn[];
}

export function parseCsvTable(source: TextSource, settings: TableSettings): PlainTable {
  const declared = declaredDelimiter(source.head);
  const skip = Math.max(settings.skip ?? 0, declared ? 1 : 0);
  const delimiter = settings.delimiter ?? declared ?? findDelimiter(source.head, skip) ?? ",";
  const table = layOut(scanGrid(source.chunks(), { delimiter }, { skip }), settings);
  const quoted = source.tail.endsWith("\n\n") ? quotedValueColumns(table) : [];
  const textColumns = [...(settings.textColumns ?? []), ...quoted];
  return typedTable(table, { ...settings, delimiter, textColumns });
}

export function layOut(all: Grid, settings: TableSettings): LaidOutTable {
  const grid = all.slice(settings.skip === undefined ? countTitleRows(all) : 0);
  const hasHeader = settings.header ?? true;
  if (hasHeader && grid.rowCount === 0) {
    throw new GraphError("malformedFile", "the table is empty. It needs a header row.");
  }
  const header = hasHeader ? headerOf(grid) : undefined;
  if (header && settings.header === undefined) warnIfData(header, grid.line(0));
  const body = bodyOf(grid, hasHeader, settings.skipFooter);
  return { body, columns: columnsOf(header, body) };
}

function warnIfData(header: Cells, line: number): void {
  if (!header.every(isMeasure)) return;
  const found = `line ${line} (${listed(header)}) is read as the header, though it has only values`;
  warn("guessed", `${found}. To settle it, give the option header: true or false.`);
}

export function typedTable({ body, columns }: LaidOutTable, settings: TableSettings): PlainTable {
  const { delimiter = ",", decimal, textColumns = [] } = settings;
  const names = columns.map(({ name }) => name);
  const unknown = textColumns.find((name) => !names.includes(name));
  if (unknown !== undefined) throw unknownColumn(unknown, "the table", names);
  const open = columns.filter(({ name }) => !textColumns.includes(name));
  const typed = typedColumns(body, open, { delimiter, decimal });
  const values = new Map(open.map((column, at) => [column, typed[at]]));
  const entries = columns.map(
    (column) => [column.name, values.get(column) ?? textColumn(body, column.at)] as const,
  );
  return { length: body.rowCount, columns: new Map(entries) };
}

/**
 * `toCsv` quotes each cell of a column of text such as `"12"`, and then ends the file with a blank
 * line. Quotes alone mean nothing, since many programs quote numbers too.
 */
function quotedValueColumns({ body, columns }: LaidOutTable): string[] {
  const isQuotedValues = ({ at }: GridColumn): boolean => {
    const rows = body.rowsWhere((row) => !body.isMissing(row, at));
    const isBareValue = (cell: string): boolean =>
      !cell.includes(",") && (isNumber(cell) || truthIn(cell) !== undefined);
    return (
      rows.length === body.sheet.quotedCounts[at] &&
      rows.some((row) => isBareValue(body.text(row, at)!))
    );
  };
  return columns
    .filter(({ at }) => body.sheet.quotedCounts[at])
    .filter(isQuotedValues)
    .map(({ name }) => name);
}
