// From the bytes of a file to its text, for every format.
import { GraphError } from "../../support/errors.js";
import { checkFileSize } from "../../support/limits.js";
import { checked, invalid, optional, type Reader } from "../../support/options.js";
import { warn } from "../../support/warnings.js";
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

const BINARY_FILES: [signature: number[], kind: string, wayOut: string][] = [
  [[0x1f, 0x8b], "compressed with gzip", "Unpack it first, or use openGraph for a .dgr file."],
  [
    [0xfd, 0x37, 0x7a, 0x58],
    "compressed with xz",
    "Unpack it first, or use openGraph for a .dgr file.",
  ],
  [[0x50, 0x4b, 3, 4], "a zip archive or a workbook", "Unpack it, or save the sheet as CSV."],
  [[0xd0, 0xcf, 0x11, 0xe0], "an Excel workbook", "Save the sheet as CSV."],
];

/** Windows-1252 from 0x80 to 0x9F, which some versions of Node decode as Latin-1. */
const WINDOWS_LETTERS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

export function startsWithBytes(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, at) => bytes[at] === byte);
}

/**
 * A byte-order mark settles the encoding; then the caller's word; then the file's own, unless it
 * is good UTF-8. What is left is taken for Windows-1252, with a warning.
 */
export function decodeText(source: string | Uint8Array | ArrayBuffer, wanted?: string): string {
  const text = typeof source === "string" ? source : decodeBytes(new Uint8Array(source), wanted);
  // DOS ends a text with Ctrl-Z.
  return text.slice(/^\uFEFF*/.exec(text)![0].length, text.endsWith("\x1A") ? -1 : undefined);
}

function decodeBytes(bytes: Uint8Array, wanted: string | undefined): string {
  checkFileSize(bytes.length);
  const binary = BINARY_FILES.find(([signature]) => startsWithBytes(bytes, signature));
  if (binary) throw new GraphError("malformedFile", `the file is ${binary[1]}. ${binary[2]}`);
  const name = markedEncoding(bytes) ?? wanted ?? unmarkedUtf16(bytes);
  const text = name ? decodeAs(bytes, name) : (tryDecoding(bytes, "utf-8") ?? decodeLegacy(bytes));
  const zero = text.indexOf("\0");
  if (zero < 0) return text;
  throw malformed(lineAt(text, zero), "the file is not text", "Save it as UTF-8 text.");
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWithBytes(bytes, [0xef, 0xbb, 0xbf])) return "utf-8";
  if (startsWithBytes(bytes, [0xff, 0xfe])) return "utf-16le";
  return startsWithBytes(bytes, [0xfe, 0xff]) ? "utf-16be" : undefined;
}

/** In UTF-16, every ASCII character has a zero byte, and always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 1000);
  const zeros = [0, 0];
  head.forEach((byte, at) => (zeros[at & 1] += Number(byte === 0)));
  if (Math.abs(zeros[0] - zeros[1]) <= head.length / 10) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decodeLegacy(bytes: Uint8Array): string {
  const text = decodeAs(bytes, "windows-1252");
  const declared = /\b(?:encoding|charset)\s*=\s*["']?([\w-]+)/.exec(text.slice(0, 2000))?.[1];
  const name = declared && standardName(declared);
  if (name && !name.startsWith("utf")) return decodeAs(bytes, name);
  // A code page's letters hardly ever happen to be UTF-8, so this is UTF-8 with a damaged byte.
  const letters =
    new TextDecoder().decode(bytes.subarray(0, 1_000_000)).match(/[\u0080-\uFFFF]/g) ?? [];
  if (2 * letters.filter((letter) => letter === "\uFFFD").length < letters.length) {
    return decodeAs(bytes, "utf-8");
  }
  const wayOut = "If its letters look wrong, give the encoding option.";
  warn("guessed", `the file is not UTF-8, and is read as Windows-1252. ${wayOut}`);
  return text;
}

function decodeAs(bytes: Uint8Array, name: string): string {
  const text = tryDecoding(bytes, name);
  if (text === undefined) {
    const rough = new TextDecoder(name).decode(bytes);
    const line = lineAt(rough, rough.indexOf("\uFFFD"));
    throw malformed(line, `the text is not valid ${name}`, "Give the right encoding option.");
  }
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
