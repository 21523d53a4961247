// Files in memory. A run starts with the manual's samples.
import type * as node from "../../../src/platform/files.js";
import { accessError } from "../../../src/platform/storage/access-errors.js";
import { show } from "../runner/report.js";

/** Paths and their bytes. The build fills it in. */
declare const SAMPLE_FILES: [string, number[]][];

/** One spelling for `data/a.csv` and `./data/a.csv`. */
const keyOf = (path: string): string => new URL(path, "file:///").href;

const files = new Map<string, Uint8Array>(
  SAMPLE_FILES.map(([path, bytes]) => [keyOf(path), Uint8Array.from(bytes)]),
);

export const bytesOf = (content: string | Uint8Array): Uint8Array =>
  typeof content === "string" ? new TextEncoder().encode(content) : content;

export const pathOfUrl: typeof node.pathOfUrl = (url) => decodeURIComponent(url.pathname);
export const pathInFolder: typeof node.pathInFolder = (folder, name) => `${folder}/${name}`;
export const sizeOfFile: typeof node.sizeOfFile = (path) => readBytes(path).length;

export const readBytes: typeof node.readBytes = (path) => {
  const bytes = files.get(keyOf(path));
  if (bytes === undefined) throw accessError("read", path, { code: "ENOENT" });
  return bytes.slice();
};

export const readBytesAt: typeof node.readBytesAt = (path, position, target) => {
  const part = readBytes(path).subarray(position, position + target.length);
  target.set(part);
  return target.subarray(0, part.length);
};

/** What the stand-ins for the converters make of a picture. */
export const NOT_CONVERTED = new Uint8Array();

export function writeWholeNow(path: string, content: string | Uint8Array): void {
  if (content === NOT_CONVERTED) {
    return show({ kind: "note", text: `Node would save ${path}. The playground only shows it.` });
  }
  const bytes = bytesOf(content);
  files.set(keyOf(path), bytes);
  show({ kind: "file", path, bytes });
}

export const writeWhole: typeof node.writeWhole = async (path, content) =>
  writeWholeNow(path, await content);
