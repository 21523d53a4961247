// From the cells of a column to its values. A column has one type.
import { show } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import { unescapeFormula } from "../../table/formulas.js";
import { isTooLong, parseNumber } from "../text/numbers.js";

export type Cells = readonly (string | undefined)[];
export type DecimalMark = "." | ",";

/** What spreadsheets and databases write for a missing number. Among text, it is text. */
export const NO_NUMBER = /^(?:NA|#?N\/A|null|-|#(?:DIV\/0|VALUE|REF|NUM)!)$/i;
const CODE = /^[-+]?0\d|^\+\d{7}/;
/** As a share of the cells. */
const MAX_SLIPS = 0.2;
const TRUTH = /^(?:true|false)$/i;

/** Numbers with each decimal mark, whose thousands may be set apart. */
const SPELLINGS: Record<DecimalMark, RegExp> = {
  ".": /^[-+]?(?:[1-9]\d{0,2}(?:[,'’\xA0\u202F]\d{3})+|\d*)(?:\.\d*)?(?:e[-+]?\d+)?$/i,
  ",": /^[-+]?(?:[1-9]\d{0,2}(?:[.'’\xA0\u202F]\d{3})+|\d*)(?:,\d+)?(?:e[-+]?\d+)?$/i,
};

function numberIn(cell: string, mark: DecimalMark): number | undefined {
  const text = cell.trim().replace("−", "-");
  if (CODE.test(text) || isTooLong(text)) return undefined;
  if (!SPELLINGS[mark].test(text)) {
    return /^[-+]?(?:Inf|inf|Infinity|NaN)$/.test(text) ? parseNumber(text) : undefined;
  }
  const [whole, fraction] = text.split(mark);
  const digits = whole.replace(/[^-+\de]/gi, "");
  return parseNumber(fraction === undefined ? digits : `${digits}.${fraction}`);
}

const PLAIN_NUMBER = /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/;

function numbersIn(cells: Cells, mark: DecimalMark): (number | undefined)[] | undefined {
  const numbers = new Array<number | undefined>(cells.length);
  let hasNumber = false;
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at];
    if (cell === undefined) continue;
    numbers[at] = mark === "." && PLAIN_NUMBER.test(cell) ? Number(cell) : numberIn(cell, mark);
    if (numbers[at] !== undefined) hasNumber = true;
    else if (!NO_NUMBER.test(cell)) return undefined;
  }
  return hasNumber ? numbers : undefined;
}

export function asText(cells: Cells): (string | undefined)[] {
  return cells.map((cell) => cell && unescapeFormula(cell));
}

function withoutNumbers(name: string, cells: Cells): unknown[] {
  if (cells.every((cell) => cell === undefined || TRUTH.test(cell))) {
    return cells.map((cell) => cell && cell.toLowerCase() === "true");
  }
  const slip = slipIn(cells);
  if (slip !== undefined) {
    const found = `the column ${show(name)} is read as text, as ${show(slip)} is no number`;
    warn("guessed", `${found}. Mend the cell, or name the column in readCsv's textColumns.`);
  }
  return asText(cells);
}

/** A cell that is one of few words among many numbers. Leading zeros show a column of codes. */
function slipIn(cells: Cells): string | undefined {
  const filled = cells.filter((cell): cell is string => !!cell && !NO_NUMBER.test(cell));
  const words: string[] = [];
  for (const cell of filled) {
    if (CODE.test(cell) || isTooLong(cell)) return undefined;
    if ((numberIn(cell, ".") ?? numberIn(cell, ",")) !== undefined) continue;
    if (words.push(cell) > MAX_SLIPS * filled.length) return undefined;
  }
  return words[0];
}

/**
 * Each column as numbers, as true and false, or as text. Unless `decimal` is given, a column that
 * could be read with either mark (`1,250`) follows the rest of the file, or else the delimiter.
 */
export function typedColumns(
  columns: ReadonlyMap<string, Cells>,
  delimiter: string,
  decimal?: DecimalMark,
): Map<string, unknown[]> {
  const readings = [...columns].map(([name, cells]) => {
    const dotted = decimal === "," ? undefined : numbersIn(cells, ".");
    const hasMarks = !dotted || cells.some((cell) => cell && /[.,]/.test(cell));
    return {
      name,
      cells,
      dotted,
      comma: decimal === "." ? undefined : hasMarks ? numbersIn(cells, ",") : dotted,
    };
  });
  const showsDots = readings.some(({ dotted, comma }) => dotted && !comma);
  const showsCommas = delimiter !== "," && readings.some(({ dotted, comma }) => comma && !dotted);
  const typed = readings.map(({ name, cells, dotted, comma }): [string, unknown[]] => {
    if (decimal || dotted === comma || !comma) {
      return [name, dotted ?? comma ?? withoutNumbers(name, cells)];
    }
    const sample = cells.find((cell) => cell && /[.,]/.test(cell))!;
    if (!dotted && delimiter !== ",") return [name, comma];
    if (!dotted) return [name, doubted(name, sample, "text", asText(cells))];
    if (showsDots !== showsCommas) return [name, showsDots ? dotted : comma];
    const hasComma = sample.includes(",");
    const numbers = hasComma && delimiter === ";" ? comma : dotted;
    if (hasComma === (delimiter === ";")) return [name, numbers];
    return [name, doubted(name, sample, String(numbers[cells.indexOf(sample)]), numbers)];
  });
  return new Map(typed);
}

function doubted(name: string, sample: string, reading: string, values: unknown[]): unknown[] {
  const found = `${show(sample)} in the column ${show(name)} is read as ${reading}`;
  warn("guessed", `${found}. To settle it, give readCsv the option decimal: "." or ",".`);
  return values;
}
