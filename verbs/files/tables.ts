import { filePath } from "../../src/formats/paths.js";
import { parseCsvTable, readCsvTable } from "../../src/formats/tables/read.js";
import { decodeText, encoding, textOrBytes } from "../../src/formats/text/decode.js";
import { within } from "../../src/support/errors.js";
import {
  checked,
  listOf,
  oneOf,
  optional,
  readOptions,
  text,
  wholeNumber,
} from "../../src/support/options.js";
import { DataFrame } from "../../src/table/data-frame.js";
import type { Row } from "../../src/table/values.js";

export interface CsvOptions {
  /** What parts the cells: by default a comma, semicolon, tab or bar, whichever fits. */
  delimiter?: string;
  /** The decimal mark: by default the one that fits the numbers. */
  decimal?: "." | ",";
  /** Such as `"shift_jis"`. By default UTF-8, UTF-16 or else Windows-1252. */
  encoding?: string;
  /** The number of lines above the header: by default those that look like a title. */
  skip?: number;
  /** Columns to keep as text, whatever they hold: none by default. */
  textColumns?: string | readonly string[];
}

const CSV_OPTIONS = {
  delimiter: optional(
    checked<string>(
      "text without quotes or line breaks",
      (value) => typeof value === "string" && /^[^"\r\n]+$/.test(value),
    ),
  ),
  decimal: optional(oneOf([".", ","])),
  encoding,
  skip: optional(wholeNumber(0)),
  textColumns: optional(listOf(text)),
};

/**
 * Reads a CSV file with a header row. A column holds numbers, or true and false, if all of its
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
 * Like {@link readCsv}, for the text or the bytes of a file.
 * @example parseCsv("name;score\nAda;1,5\nBo;2,25").column("score")
 */
export function parseCsv<R extends object = Row>(
  source: string | Uint8Array | ArrayBuffer,
  options?: CsvOptions,
): DataFrame<R> {
  return within("parseCsv", () => {
    const settings = readOptions(options, CSV_OPTIONS);
    return new DataFrame(
      parseCsvTable(decodeText(textOrBytes(source, "source"), settings.encoding), settings),
    );
  });
}
