import { mostCommon, range } from "../../support/lists.js";
import { SAMPLE_SIZE } from "./grid.js";
import { scanSample } from "./scanner.js";

/** On a tie the earlier wins: where both fit, commas are decimal ones. */
const DELIMITERS = ["\t", ";", ",", "|"];
/** Excel's way to name the delimiter. */
const SEPARATOR_LINE = /^"?sep=(.)"?[\t ,;]*(?=[\r\n])/i;

/** The delimiter that the first line names, if it is a `sep=` line. */
export function declaredDelimiter(head: string): string | undefined {
  return SEPARATOR_LINE.exec(head)?.[1];
}

/** The delimiter that cuts the most rows into the same number of cells, if any cuts a row. */
export function findDelimiter(head: string, skip?: number): string | undefined {
  const scores = DELIMITERS.map((delimiter) => {
    if (!head.includes(delimiter)) return 0;
    const grid = scanSample(head, { delimiter }, skip);
    const widths = range(Math.min(grid.rowCount, SAMPLE_SIZE))
      .map((row) => grid.width(row))
      .filter((width) => width > 1);
    const usual = mostCommon(widths);
    return widths.length + widths.filter((width) => width === usual).length;
  });
  const best = Math.max(...scores);
  return best === 0 ? undefined : DELIMITERS[scores.indexOf(best)];
}
