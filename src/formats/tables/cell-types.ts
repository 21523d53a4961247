// What the text of one cell may stand for.
import { isTooLong, parseNumber } from "../text/numbers.js";

export type DecimalMark = "." | ",";

/** What spreadsheets and databases write for a missing number. Among text, it is text. */
const NO_NUMBER = /^(?:NA|#?N\/A|null|\\N|-|#(?:DIV\/0|VALUE|REF|NUM)!)$/i;
const LEADING_ZERO_OR_PLUS = /^[-+]?0\d|^\+\d{7}/;
const DATE = /^(?:\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{2,4})(?:[T ].*)?$/;

/** Numbers with each decimal mark, whose thousands may be set apart. */
const SPELLINGS: Record<DecimalMark, RegExp> = {
  ".": /^[-+]?(?:[1-9]\d{0,2}(?:[,'’\xA0\u202F]\d{3})+|\d*)(?:\.\d*)?(?:e[-+]?\d+)?$/i,
  ",": /^[-+]?(?:[1-9]\d{0,2}(?:[.'’\xA0\u202F]\d{3})+|\d*)(?:,\d+)?(?:e[-+]?\d+)?$/i,
};

/** As East Asian keyboards type digits and their marks. */
const FULL_WIDTH = /[＋-．０-９]/g;
const DOTTED_FRACTION = /^-?(?:0|[1-9]\d*)\.\d+(?:e[-+]?\d+)?$/i;

export function numberIn(cell: string, mark: DecimalMark): number | undefined {
  if (mark === "." && DOTTED_FRACTION.test(cell)) return Number(cell);
  const text = cell
    .trim()
    .replace("−", "-")
    .replace(FULL_WIDTH, (wide) => wide.normalize("NFKC"));
  if (isCode(text)) return undefined;
  if (!SPELLINGS[mark].test(text)) {
    return /^[-+]?(?:Inf|inf|Infinity|NaN|nan)$/.test(text) ? parseNumber(text) : undefined;
  }
  const [whole, fraction] = text.split(mark);
  const digits = whole.replace(/[^-+\de]/gi, "");
  return parseNumber(fraction === undefined ? digits : `${digits}.${fraction}`);
}

export function numberWithEitherMark(cell: string | undefined): number | undefined {
  return cell === undefined ? undefined : (numberIn(cell, ".") ?? numberIn(cell, ","));
}

export function isNumber(cell: string | undefined): boolean {
  return numberWithEitherMark(cell) !== undefined;
}

/** Whether a cell is empty, or holds what programs write in place of a number. */
export function isBlank(cell: string | undefined): boolean {
  return cell === undefined || NO_NUMBER.test(cell);
}

/** Digits that a number would not keep, such as `007` or a telephone number. */
export function isCode(cell: string): boolean {
  return LEADING_ZERO_OR_PLUS.test(cell) || isTooLong(cell);
}

export function truthIn(cell: string): boolean | undefined {
  return /^(?:true|false)$/i.test(cell) ? cell.length === "true".length : undefined;
}

/** Whether a cell is a number, digits, a date, or true or false: what a header seldom has. */
export function isValue(cell: string | undefined): boolean {
  if (cell === undefined) return false;
  return isNumber(cell) || /^\d+$/.test(cell) || DATE.test(cell) || truthIn(cell) !== undefined;
}

export function isWord(cell: string | undefined): boolean {
  return !isBlank(cell) && !isValue(cell);
}

/** Whether a column of some rows has values, and no words. */
export function holdsValues(
  rows: readonly (readonly (string | undefined)[])[],
  column: number,
): boolean {
  return rows.some((row) => isValue(row[column])) && !rows.some((row) => isWord(row[column]));
}
