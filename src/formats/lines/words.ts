// What the formats with one record to a line share.
import { show } from "../../support/messages.js";
import { malformed } from "../text/file-errors.js";
import { parseLocalNumber } from "../text/numbers.js";

export interface Line {
  readonly number: number;
  /** Trimmed. */
  readonly text: string;
}

/** The lines that are neither blank nor start as a comment does. */
export function* linesOf(source: string, comment?: RegExp): Generator<Line, void> {
  for (let start = 0, number = 1; start < source.length; number++) {
    const found = source.indexOf("\n", start);
    const end = found < 0 ? source.length : found;
    const text = source.slice(start, end).trim();
    if (text !== "" && !comment?.test(text)) yield { number, text };
    start = end + 1;
  }
}

/** The words of a line. One in double quotes may hold spaces, and keeps its quotes. */
export function wordsOf({ text, number }: Line): string[] {
  const words = text.match(/"[^"]*"?|\S+/g) ?? [];
  const last = words.at(-1) ?? "";
  if (last[0] !== '"' || (last.length > 1 && last.endsWith('"'))) return words;
  throw malformed(number, "a quote is never closed", 'Add the missing ".');
}

export function unquoted(word: string): string {
  return word.length > 1 && word[0] === '"' && word.endsWith('"') ? word.slice(1, -1) : word;
}

export function numberIn(word: string | undefined, line: number): number {
  const value = word === undefined ? undefined : parseLocalNumber(word);
  if (value !== undefined) return value;
  throw malformed(
    line,
    word === undefined ? "a number is missing" : `${show(word)} is not a number`,
  );
}

export function countIn(word: string | undefined, line: number): number {
  const count = numberIn(word, line);
  if (Number.isInteger(count) && count >= 0) return count;
  throw malformed(line, `${show(word)} is not a count`);
}

/** The position of a node that a file names by its number, from 1. */
export function positionIn(word: string | undefined, count: number, line: number): number {
  const number = numberIn(word, line);
  if (Number.isInteger(number) && number >= 1 && number <= count) return number - 1;
  throw malformed(line, `there is no node ${word}: they run from 1 to ${count}`);
}

export function joinLines(lines: readonly string[]): string {
  return lines.length === 0 ? "" : `${lines.join("\n")}\n`;
}
