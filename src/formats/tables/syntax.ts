// What each byte means in one dialect of delimited text.
import { utf8Of } from "../../support/bytes.js";

/** Stands for a delimiter where any run of spaces and tabs parts the cells. */
export const BLANKS = "";

export interface Dialect {
  readonly delimiter: string;
  /** Whether a run of delimiters is one, as in columns that tabs line up. */
  readonly mergesDelimiters?: boolean;
  /** Whether `#` and `%` may start comments. */
  readonly hasComments?: boolean;
  /** Whether a line without the delimiter is cut at its blanks. */
  readonly fallsBackOnBlanks?: boolean;
  /** Whether a cell that starts with `{` runs to the end of its line, as in NetworkX's lists. */
  readonly hasDicts?: boolean;
}

export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const QUOTE = 0x22;
export const OPEN_BRACE = 0x7b;

export interface Syntax {
  /** Empty where the padding between cells is all that parts them. */
  readonly delimiter: Uint8Array;
  /** For each byte, 1 if a cell without quotes may end at it. */
  readonly stops: Uint8Array;
  /** For each byte, 1 if it is left out around a cell. */
  readonly padding: Uint8Array;
}

/** DOS ends a text with Ctrl-Z. */
const PADDING = " \t\v\f\x1A";

function setOf(bytes: Iterable<number>): Uint8Array {
  const set = new Uint8Array(256);
  for (const byte of bytes) set[byte] = 1;
  return set;
}

export function syntaxOf({ delimiter, mergesDelimiters }: Dialect): Syntax {
  const bytes = utf8Of(delimiter);
  const isMerged = delimiter === BLANKS || mergesDelimiters;
  const separators = delimiter === BLANKS ? utf8Of(" \t") : bytes.subarray(0, 1);
  return {
    delimiter: isMerged ? new Uint8Array() : bytes,
    stops: setOf([LINE_FEED, CARRIAGE_RETURN, ...separators]),
    padding: setOf(utf8Of(PADDING).filter((byte) => isMerged || byte !== bytes[0])),
  };
}

export function isLineEnd(byte: number): boolean {
  return byte === LINE_FEED || byte === CARRIAGE_RETURN;
}

export function isCommentMark(byte: number): boolean {
  return byte === 0x23 || byte === 0x25;
}

/** The length of a no-break space, a wide space or a byte-order mark at a place, or else 0. */
function wideSpaceLength(bytes: Uint8Array, at: number): number {
  if (bytes[at] === 0xc2) return bytes[at + 1] === 0xa0 ? 2 : 0;
  const three = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
  const isSpace = (three >= 0xe28080 && three <= 0xe2808a) || three === 0xe280af;
  return isSpace || three === 0xe38080 || three === 0xefbbbf ? 3 : 0;
}

/** Where the padding that starts at a place ends. */
export function skipPadding(bytes: Uint8Array, start: number, padding: Uint8Array): number {
  for (let at = start; ;) {
    const length = bytes[at] < 0x80 ? padding[bytes[at]] : wideSpaceLength(bytes, at);
    if (length === 0) return at;
    at += length;
  }
}

/** Where a cell ends, without the padding after it. */
export function trimEnd(
  bytes: Uint8Array,
  start: number,
  end: number,
  padding: Uint8Array,
): number {
  let at = end;
  while (at > start) {
    if (padding[bytes[at - 1]]) at--;
    else if (bytes[at - 1] < 0x80) break;
    else if (wideSpaceLength(bytes, at - 2) === 2) at -= 2;
    else if (wideSpaceLength(bytes, at - 3) === 3) at -= 3;
    else break;
  }
  return at;
}
