// The options of the verbs that read tables from files.

import {
  checked,
  flag,
  listOf,
  oneOf,
  optional,
  text,
  wholeNumber,
} from "../../support/options.js";
import { encoding } from "../text/decode.js";

export interface SheetOptions {
  /** Whether the first row names the columns. Without one they are `column_1`, `column_2`, …. */
  header?: boolean;
  /** The number of lines above the header: by default those that look like a title. */
  skip?: number;
  /** Leaves out so many rows at the end, and no others. By default totals and notes are guessed. */
  skipFooter?: number;
  /** The decimal mark: by default the one that fits the numbers. */
  decimal?: "." | ",";
  /** Columns to keep as text, whatever they hold: none by default. */
  textColumns?: string | readonly string[];
}

export interface CsvOptions extends SheetOptions {
  /** What parts the cells: by default a comma, semicolon, tab or bar, whichever fits. */
  delimiter?: string;
  /** Such as `"shift_jis"`. By default UTF-8, UTF-16, what the file declares, or Windows-1252. */
  encoding?: string;
}

/** These settle what would be guessed about a file of edges. */
export interface EdgeFileOptions extends CsvOptions {
  /** The column of sources. */
  from?: string;
  /** The column of targets. */
  to?: string;
  /** Whether every line that starts with `#` or `%` is a comment, or none. */
  comments?: boolean;
}

export const SHEET_OPTIONS = {
  header: optional(flag),
  skip: optional(wholeNumber(0)),
  skipFooter: optional(wholeNumber(0)),
  decimal: optional(oneOf([".", ","])),
  textColumns: optional(listOf(text)),
};

const delimiter = optional(
  checked<string>(
    "text without quotes or line breaks",
    (value) => typeof value === "string" && /^[^"\r\n]+$/.test(value),
  ),
);

export const CSV_OPTIONS = { ...SHEET_OPTIONS, delimiter, encoding };

export const EDGE_FILE_OPTIONS = {
  ...CSV_OPTIONS,
  from: optional(text),
  to: optional(text),
  comments: optional(flag),
};

/** Every text format takes `encoding`. */
export const EDGE_FILE_OPTION_NAMES = Object.keys(EDGE_FILE_OPTIONS).filter(
  (name) => name !== "encoding",
);
