import { extensionOf, filePath } from "../../src/formats/paths.js";
import { readCsvTable } from "../../src/formats/read-files.js";
import {
  CSV_OPTIONS,
  type CsvOptions,
  SHEET_OPTIONS,
  type SheetOptions,
} from "../../src/formats/tables/options.js";
import { parseCsvTable } from "../../src/formats/tables/read.js";
import { readTable, type TableInput } from "../../src/formats/tables/table-input.js";
import { readWorkbookTable } from "../../src/formats/tables/workbook.js";
import { textOfContent } from "../../src/formats/text/chunks.js";
import { textOrBytes } from "../../src/formats/text/decode.js";
import { writeFile } from "../../src/formats/write-file.js";
import { stopIfAborted } from "../../src/support/abort.js";
import { GraphError, within } from "../../src/support/errors.js";
import { show } from "../../src/support/messages.js";
import { abortSignal, checked, optional, readOptions } from "../../src/support/options.js";
import { DataFrame } from "../../src/table/data-frame.js";
import { csvBytes } from "../../src/table/to-csv.js";
import type { Row } from "../../src/table/values.js";

/**
 * Reads a CSV file, which may be in gzip. A column holds numbers, or true and false, if all of its
 * cells do, and otherwise text; codes such as `007` stay text. Empty cells and `NA` are missing.
 * The type argument is taken on trust.
 * @example
 * await graph.exportCsv(); readCsv<{ label: string; age: number }>("nodes.csv").sortBy("age")
 */
export function readCsv<R extends object = Row>(
  path: string | URL,
  options?: CsvOptions,
): DataFrame<R> {
  return within(
    "readCsv",
    () => new DataFrame(readCsvTable(filePath(path, "path"), readOptions(options, CSV_OPTIONS))),
  );
}

/**
 * Reads a table as {@link readCsv} does, from the text or the bytes of a file.
 * @example parseCsv("name;score\nAda;1,5\nBo;2,25").column("score")
 */
export function parseCsv<R extends object = Row>(
  source: string | Uint8Array | ArrayBuffer,
  options?: CsvOptions,
): DataFrame<R> {
  return within("parseCsv", () => {
    const settings = readOptions(options, CSV_OPTIONS);
    const content = textOfContent(textOrBytes(source, "source"), settings.encoding);
    return new DataFrame(parseCsvTable(content, settings));
  });
}

export interface XlsxOptions extends SheetOptions {
  /** The sheet's name, or its number from 1. By default the first that holds anything. */
  sheet?: string | number;
  /** Aborts the work. */
  signal?: AbortSignal;
}

const sheet = optional(
  checked<string | number>(
    "the name of a sheet, or its number from 1",
    (value) => typeof value === "string" || (Number.isInteger(value) && (value as number) >= 1),
  ),
);

/**
 * Reads a sheet of an Excel workbook, from its path or its bytes. Its cells follow the rules of
 * {@link readCsv}, but dates are dates. The type argument is taken on trust.
 * @example graphFromDataFrame(await readXlsx("data/advice.xlsx", { sheet: "Edges" }))
 */
export function readXlsx<R extends object = Row>(
  file: string | URL | Uint8Array | ArrayBuffer,
  options?: XlsxOptions,
): Promise<DataFrame<R>> {
  return within("readXlsx", async () => {
    const settings = readOptions(options, { ...SHEET_OPTIONS, sheet, signal: abortSignal });
    const isBytes = file instanceof Uint8Array || file instanceof ArrayBuffer;
    const source = isBytes ? new Uint8Array(file) : filePath(file, "file");
    stopIfAborted(settings.signal);
    const table = await readWorkbookTable(source, settings);
    stopIfAborted(settings.signal);
    return new DataFrame<R>(table);
  });
}

/**
 * Writes any table as CSV, as `toCsv` gives it, and in gzip if the name ends in `.gz`. A file that
 * is not ASCII gets a byte-order mark, for Excel.
 * @example await writeCsv("ranks.csv", graph.getPagerank())
 */
export function writeCsv(
  path: string | URL,
  table: TableInput,
  options?: { signal?: AbortSignal },
): Promise<void> {
  return within("writeCsv", async () => {
    const file = filePath(path, "path");
    const { signal } = readOptions(options, { signal: abortSignal });
    if (extensionOf(file) === "xlsx") {
      const fault = `${show(file)} is the name of a workbook, and Excel would refuse CSV under it`;
      throw new GraphError("invalidArgument", `${fault}. End the name in .csv.`);
    }
    await writeFile(file, csvBytes(readTable(table, "table"), true), signal);
  });
}
