import { utf8Of } from "../../support/bytes.js";
import { checkLimit, MAX_FILE_BYTES, MAX_TEXTS } from "../../support/limits.js";
import { grown, range } from "../../support/lists.js";
import { QUOTE } from "./syntax.js";

/** The code of a cell with nothing in it. */
export const EMPTY = 0;
/** R writes `NA` for a missing value, and `"NA"` for that text. */
export const BARE_NA = 1;
export const QUOTED_NA = 2;

const FNV_OFFSET = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;
/** Fewer texts than this stay in the cache by themselves. */
const MIN_PREFETCHED_TEXTS = 200_000;
const PREFETCHED_CELLS = 48;
const ZERO = 0x30;
const MINUS = 0x2d;
/** A double holds every decimal of this many digits. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = range(EXACT_DIGITS + 1).map((power) => Number(`1e${power}`));
const MAX_SHORT_LENGTH = 40;
/** A list for each length, since a string is made soonest from a list that fits it. */
const CHARACTER_CODES = range(MAX_SHORT_LENGTH + 1).map((length) => range(length));
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** FNV-1a, with its high bits folded into the low ones that choose an entry. */
function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = FNV_OFFSET;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], FNV_PRIME);
  return hash ^ (hash >>> 15);
}

/**
 * The texts of a table's cells, as bytes outside the heap. Each has a *code*, and equal texts share
 * one, so a name that stands in a million cells becomes one string, or none if nobody asks.
 */
export class TextPool {
  /** The number of codes. */
  size: number = 0;
  #bytes: Uint8Array = new Uint8Array(1024);
  #offsets: Int32Array = new Int32Array(256);
  /** A hash table with linear probing. Each entry is a hash, and a code or else `EMPTY`. */
  #entries: Int32Array = new Int32Array(512);
  #entryCount = 0;
  readonly #prefetchedHashes = new Int32Array(PREFETCHED_CELLS);
  readonly #prefetched = new Int32Array(PREFETCHED_CELLS);
  readonly #strings: (string | undefined)[] = [];

  constructor() {
    const na = utf8Of("NA");
    this.append(na, 0, 0);
    this.append(na, 0, na.length);
    this.intern(na, 0, na.length);
  }

  /** The code of a text, which is added if it is new. */
  intern(source: Uint8Array, start: number, end: number): number {
    const hash = hashOf(source, start, end);
    const entries = this.#entries;
    const mask = entries.length - 1;
    let entry = (hash << 1) & mask;
    for (; entries[entry + 1] !== EMPTY; entry = (entry + 2) & mask) {
      const code = entries[entry + 1];
      if (entries[entry] === hash && this.#equals(code, source, start, end)) return code;
    }
    entries[entry] = hash;
    entries[entry + 1] = this.size;
    if (4 * ++this.#entryCount > entries.length) this.#rehash();
    return this.append(source, start, end);
  }

  /**
   * Fetches into the processor's cache what the lookups of the next cells will read, and gives the
   * place where those cells end. A lookup waits three times for memory, but here the waits overlap.
   */
  prefetch(source: Uint8Array, start: number, stops: Uint8Array): number {
    if (this.#entryCount < MIN_PREFETCHED_TEXTS) return source.length;
    const hashes = this.#prefetchedHashes;
    const places = this.#prefetched;
    const entries = this.#entries;
    let count = 0;
    let end = start;
    for (let cell = start; count < places.length && end < source.length; cell = ++end) {
      while (stops[source[end]] === 0) end++;
      const isQuoted = end - cell > 1 && source[cell] === QUOTE;
      hashes[count++] = isQuoted ? hashOf(source, cell + 1, end - 1) : hashOf(source, cell, end);
    }
    for (let at = 0; at < count; at++) {
      places[at] = entries[(hashes[at] << 1) & (entries.length - 1)];
    }
    for (let at = 0; at < count; at++) places[at] = this.#firstCodeWith(hashes[at]);
    for (let at = 0; at < count; at++) places[at] = this.#offsets[places[at]];
    for (let at = 0; at < count; at++) places[at] = this.#bytes[places[at]];
    return end;
  }

  internText(text: string): number {
    const bytes = utf8Of(text);
    return text === "" ? EMPTY : this.intern(bytes, 0, bytes.length);
  }

  /** A new code for a text that is unlikely to come again, and so not worth looking up. */
  append(source: Uint8Array, start: number, end: number): number {
    let next = this.#offsets[this.size];
    if (next + end - start > this.#bytes.length) {
      this.#bytes = grown(this.#bytes, next + end - start);
    }
    if (this.size + 2 > this.#offsets.length) this.#offsets = grown(this.#offsets, 0);
    const bytes = this.#bytes;
    for (let at = start; at < end; at++) bytes[next++] = source[at];
    this.#offsets[this.size + 1] = next;
    return this.size++;
  }

  /** Refuses more text than the heap could hold as strings. */
  checkSize(): void {
    const wayOut = "Split the file, or leave columns out of it.";
    checkLimit(this.#entryCount, MAX_TEXTS, "different text", wayOut);
    checkLimit(
      this.#offsets[this.size],
      MAX_FILE_BYTES,
      "byte",
      `That counts each text once. ${wayOut}`,
    );
  }

  /** The text of a code, as a new string. */
  text(code: number): string {
    const bytes = this.#bytes;
    const start = this.#offsets[code];
    const length = this.#offsets[code + 1] - start;
    if (length <= MAX_SHORT_LENGTH) {
      const characters = CHARACTER_CODES[length];
      let bits = 0;
      for (let at = 0; at < length; at++) bits |= characters[at] = bytes[start + at];
      if (bits < 0x80) return String.fromCharCode(...characters);
    }
    return decoder.decode(bytes.subarray(start, start + length));
  }

  /** The text of a code, as one string for all who ask. */
  sharedText(code: number): string {
    while (this.#strings.length <= code) this.#strings.push(undefined);
    return (this.#strings[code] ??= this.text(code));
  }

  /**
   * The number of a text such as `12` or `-0.25`, read straight from its bytes. It is NaN for any
   * other spelling, such as `1.10`, `007` or `1e3`, and for more digits than are exact. One
   * division of two exact numbers rounds correctly (Clinger 1990, "How to read floating point
   * numbers accurately").
   */
  plainNumber(code: number, decimalMark: number): number {
    const bytes = this.#bytes;
    const end = this.#offsets[code + 1];
    const isNegative = bytes[this.#offsets[code]] === MINUS;
    const start = this.#offsets[code] + Number(isNegative);
    if (start >= end || end - start > EXACT_DIGITS) return NaN;
    let digits = 0;
    let markAt = end;
    for (let at = start; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >= 0 && digit <= 9) digits = 10 * digits + digit;
      else if (bytes[at] === decimalMark && markAt === end) markAt = at;
      else return NaN;
    }
    if (markAt === start || (bytes[start] === ZERO && markAt > start + 1)) return NaN;
    if (markAt < end && (markAt === end - 1 || bytes[end - 1] === ZERO)) return NaN;
    const size = markAt === end ? digits : digits / POWERS_OF_TEN[end - markAt - 1];
    return isNegative ? -size : size;
  }

  #firstCodeWith(hash: number): number {
    const entries = this.#entries;
    const mask = entries.length - 1;
    let entry = (hash << 1) & mask;
    while (entries[entry] !== hash && entries[entry + 1] !== EMPTY) entry = (entry + 2) & mask;
    return entries[entry + 1];
  }

  #equals(code: number, source: Uint8Array, start: number, end: number): boolean {
    const bytes = this.#bytes;
    let own = this.#offsets[code];
    if (this.#offsets[code + 1] - own !== end - start) return false;
    for (let at = start; at < end; at++) if (bytes[own++] !== source[at]) return false;
    return true;
  }

  #rehash(): void {
    const old = this.#entries;
    const entries = (this.#entries = new Int32Array(2 * old.length));
    const mask = entries.length - 1;
    for (let at = 0; at < old.length; at += 2) {
      if (old[at + 1] === EMPTY) continue;
      let entry = (old[at] << 1) & mask;
      while (entries[entry + 1] !== EMPTY) entry = (entry + 2) & mask;
      entries[entry] = old[at];
      entries[entry + 1] = old[at + 1];
    }
  }
}
