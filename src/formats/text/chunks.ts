// A text that can be read in chunks, so that a large table never has to be one string.
import { readBytes, readBytesAt, sizeOfFile } from "../../platform/files.js";
import { hasBytes, utf8Of } from "../../support/bytes.js";
import { checkLimit, MAX_TABLE_BYTES } from "../../support/limits.js";
import { checkNotBinary, GZIP, plainBytes } from "./binary-files.js";
import { decodeText, findEncoding, streamDecoder, withoutEndMarks } from "./decode.js";

export interface TextSource {
  /** The first whole lines, from which a format and a dialect can be told. */
  readonly head: string;
  /** The last few characters. */
  readonly tail: string;
  /** The text as UTF-8. A chunk is good only until the next is asked for. */
  chunks(): Iterable<Uint8Array>;
  whole(): string;
}

/** A file, or bytes in memory. */
interface ByteStore {
  readonly size: number;
  read(position: number, length: number): Uint8Array;
  all(): Uint8Array;
}

const CHUNK_LENGTH = 1 << 20;
const HEAD_LENGTH = 1 << 16;
const TAIL_LENGTH = 16;

export function textOfFile(path: string, encoding?: string): TextSource {
  const size = sizeOfFile(path);
  if (size <= CHUNK_LENGTH || hasBytes(readBytesAt(path, 0, new Uint8Array(2)), GZIP)) {
    return textOfContent(readBytes(path), encoding);
  }
  checkLimit(size, MAX_TABLE_BYTES, "byte", "Split the file.");
  const buffer = new Uint8Array(CHUNK_LENGTH);
  const read = (position: number, length: number): Uint8Array =>
    readBytesAt(path, position, buffer.subarray(0, length));
  return textOfStore({ size, read, all: () => readBytes(path) }, encoding);
}

export function textOfContent(
  content: string | Uint8Array | ArrayBuffer,
  encoding?: string,
): TextSource {
  if (typeof content === "string") return textOfString(decodeText(content));
  const bytes = plainBytes(content instanceof Uint8Array ? content : new Uint8Array(content));
  if (bytes.length <= CHUNK_LENGTH) return textOfString(decodeText(bytes, encoding));
  const read = (position: number, length: number): Uint8Array =>
    bytes.subarray(position, position + length);
  return textOfStore({ size: bytes.length, read, all: () => bytes }, encoding);
}

function textOfString(text: string): TextSource {
  return {
    head: headOf(text),
    tail: text.slice(-TAIL_LENGTH),
    *chunks() {
      const encoder = new TextEncoder();
      const buffer = new Uint8Array(Math.min(CHUNK_LENGTH, 3 * text.length));
      for (let start = 0; start < text.length;) {
        const { read, written } = encoder.encodeInto(text.slice(start), buffer);
        yield buffer.subarray(0, written);
        start += read;
      }
    },
    whole: () => text,
  };
}

function headOf(text: string): string {
  if (text.length <= HEAD_LENGTH) return text;
  // The rows of a large matrix are long, and the head must hold a few.
  const breaks = /\r\n?|\n/g;
  let end = 0;
  for (let line = 0; (line < 5 || end < HEAD_LENGTH) && breaks.test(text); line++) {
    end = breaks.lastIndex;
  }
  return end === 0 ? text : text.slice(0, end);
}

function textOfStore(store: ByteStore, wanted: string | undefined): TextSource {
  checkNotBinary(store.read(0, HEAD_LENGTH));
  const encoding = findEncoding(() => blocksOf(store), wanted);
  // Only the whole text can say on which line its fault is.
  if (encoding === undefined) return textOfString(decodeText(store.all(), wanted));
  const decodeAt = (position: number): string =>
    streamDecoder(encoding)(store.read(position, CHUNK_LENGTH));
  return {
    head: headOf(withoutEndMarks(decodeAt(0))),
    tail: withoutEndMarks(decodeAt((store.size - 2 * TAIL_LENGTH) & ~1)),
    chunks: () => (encoding === "utf-8" ? blocksOf(store) : recoded(blocksOf(store), encoding)),
    whole: () => decodeText(store.all(), encoding),
  };
}

/** Each block ends in an ASCII byte where it can, so that no character of UTF-8 is cut in two. */
function* blocksOf(store: ByteStore): Generator<Uint8Array, void> {
  for (let position = 0; position < store.size;) {
    const bytes = store.read(position, CHUNK_LENGTH);
    if (bytes.length === 0) return;
    const isLast = position + bytes.length >= store.size;
    const end = (!isLast && bytes.findLastIndex((byte) => byte < 0x80) + 1) || bytes.length;
    yield bytes.subarray(0, end);
    position += end;
  }
}

function* recoded(blocks: Iterable<Uint8Array>, encoding: string): Generator<Uint8Array, void> {
  const decode = streamDecoder(encoding);
  for (const block of blocks) yield utf8Of(decode(block));
}
