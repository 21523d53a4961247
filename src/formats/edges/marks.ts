// What an edge list says of itself, outside its rows.

import type { TextSource } from "../text/chunks.js";

/**
 * The last line of a list that this library wrote, where there is something to say. It is blank,
 * because igraph takes any comment for an edge.
 */
export const OWN_MARKS = { directed: "\t \t \t", undirected: " \t \t " };

/** How SNAP and KONECT say so, in the comments at the top. */
const UNDIRECTED = /^\s*(?:[#%].*[\r\n]+){0,5}?[#%]+\s*(?:undirected|sym)\b/i;

function lastLine({ tail }: TextSource): string | undefined {
  return tail
    .replace(/[\r\n]+$/, "")
    .split(/[\r\n]/)
    .at(-1);
}

export function hasOwnMark(source: TextSource): boolean {
  return Object.values(OWN_MARKS).includes(lastLine(source)!);
}

/** False if the list says that it is undirected. */
export function statedDirection(source: TextSource): false | undefined {
  return lastLine(source) === OWN_MARKS.undirected || UNDIRECTED.test(source.head)
    ? false
    : undefined;
}

/** KONECT numbers each mode of such a list from 1. */
export function isTwoModeList({ head }: TextSource): boolean {
  return /^%\s*bip\b/.test(head);
}
