// From the bytes of a file to its text, for every format.
import { hasBytes } from "../../support/bytes.js";
import { checked, invalid, optional, type Reader } from "../../support/options.js";
import { warn } from "../../support/warnings.js";
import { plainBytes } from "./binary-files.js";
import { lineAt, malformed } from "./file-errors.js";

/** Reads the `encoding` option as that encoding's standard name. */
export const encoding: Reader<string | undefined> = optional((value, name) => {
  const known = typeof value === "string" ? standardName(value) : undefined;
  if (known) return known;
  throw invalid(name, 'the name of an encoding, such as "utf-8" or "windows-1252"', value);
});

export const textOrBytes = checked<string | Uint8Array | ArrayBuffer>(
  "text or bytes",
  (value) =>
    typeof value === "string" || value instanceof Uint8Array || value instanceof ArrayBuffer,
);

/** Windows-1252 from 0x80 to 0x9F, which some versions of Node decode as Latin-1. */
const WINDOWS_LETTERS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/**
 * A byte-order mark settles the encoding; then the caller's word; then the file's own, unless it
 * is good UTF-8. What is left is taken for Windows-1252, with a warning.
 */
export function decodeText(source: string | Uint8Array | ArrayBuffer, wanted?: string): string {
  if (typeof source === "string") return withoutEndMarks(source);
  const bytes = plainBytes(source instanceof Uint8Array ? source : new Uint8Array(source));
  const name = statedEncoding(bytes, wanted);
  const text = name
    ? decodeAs(bytes, name)
    : (tryDecoding(bytes, "utf-8") ?? decodeAs(bytes, legacyEncoding(bytes)));
  const zero = text.indexOf("\0");
  if (zero < 0) return withoutEndMarks(text);
  throw malformed(lineAt(text, zero), "the file is not text", "Save it as UTF-8 text.");
}

/** Without byte-order marks, and without the Ctrl-Z with which DOS ends a text. */
export function withoutEndMarks(text: string): string {
  return text.slice(/^\uFEFF*/.exec(text)![0].length, text.endsWith("\x1A") ? -1 : undefined);
}

/** The encoding that {@link decodeText} would use, or undefined if it would find a fault. */
export function findEncoding(
  blocks: () => Iterable<Uint8Array>,
  wanted: string | undefined,
): string | undefined {
  const [first] = blocks();
  const stated = statedEncoding(first, wanted);
  const fault = firstFault(blocks(), stated ?? "utf-8");
  if (fault === undefined) return stated ?? "utf-8";
  if (stated || fault.includes(0)) return undefined;
  const legacy = legacyEncoding(fault);
  return firstFault(blocks(), legacy) ? undefined : legacy;
}

/** The first block that is not text in an encoding. */
function firstFault(blocks: Iterable<Uint8Array>, name: string): Uint8Array | undefined {
  const decoder = new TextDecoder(name, { fatal: true });
  for (const block of blocks) {
    try {
      // Blocks of UTF-8 stand alone, and Node checks those many times faster than a stream.
      if (decoder.decode(block, { stream: name !== "utf-8" }).includes("\0")) return block;
    } catch {
      return block;
    }
  }
  return undefined;
}

/** Decodes one block after another. */
export function streamDecoder(name: string): (block: Uint8Array) => string {
  const decoder = new TextDecoder(name);
  return (block) => withWindowsLetters(decoder.decode(block, { stream: true }), name);
}

function statedEncoding(bytes: Uint8Array, wanted: string | undefined): string | undefined {
  return markedEncoding(bytes) ?? wanted ?? unmarkedUtf16(bytes);
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (hasBytes(bytes, [0xef, 0xbb, 0xbf])) return "utf-8";
  if (hasBytes(bytes, [0xff, 0xfe])) return "utf-16le";
  return hasBytes(bytes, [0xfe, 0xff]) ? "utf-16be" : undefined;
}

/** In UTF-16, every ASCII character has a zero byte, and always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 1000);
  const zeros = [0, 0];
  head.forEach((byte, at) => (zeros[at & 1] += Number(byte === 0)));
  if (Math.abs(zeros[0] - zeros[1]) <= head.length / 10) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** The encoding of bytes that are not UTF-8. */
function legacyEncoding(bytes: Uint8Array): string {
  const head = decodeAs(bytes.subarray(0, 2000), "windows-1252");
  const declared = /\b(?:encoding|charset)\s*=\s*["']?([\w-]+)/.exec(head)?.[1];
  const name = declared && standardName(declared);
  if (name && !name.startsWith("utf")) return name;
  // A code page's letters hardly ever happen to be UTF-8, so this is UTF-8 with a damaged byte.
  const letters =
    new TextDecoder().decode(bytes.subarray(0, 1_000_000)).match(/[\u0080-\uFFFF]/g) ?? [];
  if (2 * letters.filter((letter) => letter === "\uFFFD").length < letters.length) return "utf-8";
  const wayOut = "If its letters look wrong, give the encoding option.";
  warn("guessed", `the file is not UTF-8, and is read as Windows-1252. ${wayOut}`);
  return "windows-1252";
}

function decodeAs(bytes: Uint8Array, name: string): string {
  const text = tryDecoding(bytes, name);
  if (text === undefined) {
    const rough = new TextDecoder(name).decode(bytes);
    const line = lineAt(rough, rough.indexOf("\uFFFD"));
    throw malformed(line, `the text is not valid ${name}`, "Give the right encoding option.");
  }
  return withWindowsLetters(text, name);
}

function withWindowsLetters(text: string, name: string): string {
  if (name !== "windows-1252") return text;
  return text.replace(/[\x80-\x9F]/g, (letter) => WINDOWS_LETTERS[letter.charCodeAt(0) - 0x80]);
}

function tryDecoding(bytes: Uint8Array, name: string): string | undefined {
  try {
    return new TextDecoder(name, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function standardName(name: string): string | undefined {
  try {
    return new TextDecoder(name.replace(/^latin-/i, "latin")).encoding;
  } catch {
    return undefined;
  }
}
