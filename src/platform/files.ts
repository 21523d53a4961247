import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { checkFileSize } from "../support/limits.js";
import { packageFile } from "./own-files.js";
import { accessError } from "./storage/access-errors.js";

export { writeWhole, writeWholeNow } from "./storage/safe-writes.js";

export function pathOfUrl(url: URL): string {
  return fileURLToPath(url);
}

export function pathInFolder(folder: string, name: string): string {
  return resolve(folder, name);
}

function reading<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    throw accessError("read", path, cause);
  }
}

/** In bytes. A pipe has the size 0. */
export function sizeOfFile(path: string): number {
  return reading(path, () => statSync(path).size);
}

export function readBytes(path: string): Uint8Array {
  checkFileSize(sizeOfFile(path));
  return reading(path, () => readFileSync(path));
}

/** Fills `target` from a place in a file, and gives the part of it that was filled. */
export function readBytesAt(path: string, position: number, target: Uint8Array): Uint8Array {
  const file = reading(path, () => openSync(path, "r"));
  try {
    const count = reading(path, () => readSync(file, target, 0, target.length, position));
    return target.subarray(0, count);
  } finally {
    closeSync(file);
  }
}

/** A file of an installed package, named as in an import. */
export function readPackageFile(specifier: string): Uint8Array {
  return readBytes(packageFile(specifier));
}
