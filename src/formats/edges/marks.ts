// What an edge list says of itself, outside its rows.

import type { TextSource } from "../text/chunks.js";

/**
 * The last line of a list that this library wrote, where there is something to say. It has only
 * tabs, because igraph takes any comment for an edge, and graph-tool a line of spaces.
 */
export const OWN_MARKS = { directed: "\t".repeat(7), undirected: "\t".repeat(5) };

/** How SNAP and KONECT say so, in the comments at the top. */
const UNDIRECTED = /^\s*(?:[#%].*[\r\n]+){0,5}?[#%]+\s*(?:undirected|sym)\b/i;

/** A spreadsheet writes an empty row as tabs too, but then has as many on its first line. */
function markOf({ head, tail }: TextSource): string | undefined {
  if (/^(?:[^\t\r\n]*\t){3}/.test(head) && /\S/.test(head)) return undefined;
  return tail
    .replace(/[\r\n]+$/, "")
    .split(/[\r\n]/)
    .at(-1);
}

export function hasOwnMark(source: TextSource): boolean {
  return Object.values(OWN_MARKS).includes(markOf(source)!);
}

/** False if the list says that it is undirected. */
export function statedDirection(source: TextSource): false | undefined {
  return markOf(source) === OWN_MARKS.undirected || UNDIRECTED.test(source.head)
    ? false
    : undefined;
}

/** KONECT numbers each mode of such a list from 1. */
export function isTwoModeList({ head }: TextSource): boolean {
  return /^%\s*bip\b/.test(head);
}
