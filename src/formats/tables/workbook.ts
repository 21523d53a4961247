// A sheet of an Excel workbook, read by the rules of CSV.
import type { Sheet } from "read-excel-file/universal";
import { readBytes } from "../../platform/files.js";
import { hasBytes } from "../../support/bytes.js";
import { GraphError } from "../../support/errors.js";
import { checkLimit } from "../../support/limits.js";
import { mapList } from "../../support/lists.js";
import { listed, show, suggest } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import { markAsRead } from "../../table/origins.js";
import type { PlainTable } from "../../table/plain-table.js";
import { textOf } from "../../table/values.js";
import { checkNotBinary, ZIP } from "../text/binary-files.js";
import { inFile, namingFile } from "../text/file-errors.js";
import type { DecimalMark } from "./cell-types.js";
import { GridBuilder } from "./grid.js";
import { layOut, type TableSettings, typedTable } from "./read.js";
import { BARE_NA } from "./text-pool.js";

export interface WorkbookSettings extends TableSettings {
  readonly sheet?: string | number;
}

/** The reader holds a workbook's XML, and a tree of it, in memory. */
const MAX_XML_BYTES = 200_000_000;

export async function readWorkbookTable(
  source: string | Uint8Array,
  settings: WorkbookSettings,
): Promise<PlainTable> {
  if (typeof source !== "string") {
    return tableOfSheet(chooseSheet(await readSheets(source), settings.sheet), settings);
  }
  const sheets = await readSheets(readBytes(source)).catch((error: unknown) => {
    throw namingFile(source, error);
  });
  return inFile(source, () => tableOfSheet(chooseSheet(sheets, settings.sheet), settings));
}

async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  if (!hasBytes(bytes, ZIP)) {
    checkNotBinary(bytes);
    throw new GraphError(
      "malformedFile",
      "the file is not a workbook. If it is text, use readCsv.",
    );
  }
  const [{ unzipSync }, { default: readWorkbook }] = await Promise.all([
    import("fflate"),
    import("read-excel-file/universal"),
  ]);
  try {
    let xmlSize = 0;
    // A filter that takes no entry reads only the archive's list of them.
    unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (name.endsWith(".xml")) xmlSize += originalSize;
        return false;
      },
    });
    checkLimit(xmlSize, MAX_XML_BYTES, "unpacked byte", "Save the sheet as CSV.");
    return await readWorkbook(new Uint8Array(bytes).buffer, { trim: false });
  } catch (cause) {
    if (cause instanceof GraphError) throw cause;
    const wayOut = "Open it in a spreadsheet program, and save it as .xlsx or CSV.";
    throw new GraphError(
      "malformedFile",
      `the file is damaged, or is not an .xlsx workbook. ${wayOut}`,
      { cause },
    );
  }
}

function chooseSheet(sheets: readonly Sheet[], wanted: string | number | undefined): Sheet {
  const names = sheets.map(({ sheet }) => sheet);
  if (wanted !== undefined) {
    const sheet = sheets[typeof wanted === "number" ? wanted - 1 : names.indexOf(wanted)];
    if (sheet) return sheet;
    const found = `the workbook has no sheet ${show(wanted)}`;
    throw new GraphError("invalidArgument", `${found}. ${suggest(String(wanted), names)}`);
  }
  const filled = sheets.filter(({ data }) => data.length > 0);
  if (filled.length > 1) {
    const found = `of the sheets ${listed(filled.map(({ sheet }) => sheet))}, the first is read`;
    warn("guessed", `${found}. To settle it, give the option sheet.`);
  }
  return filled[0] ?? { sheet: "", data: [] };
}

function tableOfSheet({ data }: Sheet, settings: TableSettings): PlainTable {
  const grid = new GridBuilder();
  const dates = new Map<string, Date>();
  data.forEach((cells: readonly unknown[], row) => {
    if (row < (settings.skip ?? 0)) return;
    for (const cell of cells) {
      const value = cell instanceof Date ? rounded(cell) : cell;
      const text = cellText(value, settings.decimal);
      if (value instanceof Date) dates.set(text, value);
      grid.addCell(text === "NA" ? BARE_NA : grid.pool.internText(text));
    }
    grid.endRow(row + 1);
  });
  const { length, columns } = typedTable(layOut(grid.toGrid(), settings), settings);
  const withDates = [...columns].map(([name, values]) => {
    const isDate = (value: unknown): boolean => value === undefined || dates.has(value as string);
    const areDates =
      !settings.textColumns?.includes(name) && Array.prototype.every.call(values, isDate);
    return [
      name,
      areDates ? markAsRead(mapList(values, (value) => dates.get(value as string))) : values,
    ] as const;
  });
  return { length, columns: new Map(withDates) };
}

/** A sheet keeps a time as a fraction of a day, which may fall just short of a whole second. */
function rounded(date: Date): Date {
  const second = 1000 * Math.round(date.getTime() / 1000);
  return Math.abs(date.getTime() - second) <= 1 ? new Date(second) : date;
}

/** The `decimal` option is about numbers that were typed in as text, so the others follow it. */
function cellText(value: unknown, decimal: DecimalMark = "."): string {
  return typeof value === "number" ? String(value).replace(".", decimal) : textOf(value).trim();
}
