import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { chmod, mkdir, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { GraphError } from "../support/errors.js";
import { checkFileSize } from "../support/limits.js";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of the path is not a folder",
  EEXIST: "a part of the path is not a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
};

function accessError(action: string, path: string, cause: unknown): GraphError {
  if (cause instanceof GraphError) return cause;
  const { code = "", message } = cause as NodeJS.ErrnoException;
  const found = `cannot ${action} ${JSON.stringify(path)}: ${REASONS[code] ?? message}`;
  return new GraphError("fileAccess", `${found}. Check the path.`, { cause });
}

export function pathOfUrl(url: URL): string {
  return fileURLToPath(url);
}

export function pathInFolder(folder: string, name: string): string {
  return resolve(folder, name);
}

export function readBytes(path: string): Uint8Array {
  try {
    checkFileSize(statSync(path).size);
    return readFileSync(path);
  } catch (cause) {
    throw accessError("read", path, cause);
  }
}

/** A file of an installed package, named as in an import. */
export function readPackageFile(specifier: string): Uint8Array {
  return readBytes(createRequire(import.meta.url).resolve(specifier));
}

const temporaryBeside = (path: string): string =>
  join(dirname(path), `.${crypto.randomUUID()}.tmp`);

/**
 * Writes a temporary file and then renames it, so that a crash leaves the old file whole.
 * Missing folders are made; a link is followed, and an old file's permissions are kept.
 */
export async function writeWhole(path: string, content: string | Uint8Array): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => undefined);
  const temporary = temporaryBeside(target);
  try {
    // A rename would replace a pipe or a device, where the caller means to write into it.
    if (old && !old.isFile()) return await writeFile(target, content);
    await mkdir(dirname(target), { recursive: true });
    await writeFile(temporary, content, { flush: true });
    if (old) await chmod(temporary, old.mode);
    await rename(temporary, target);
  } catch (cause) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw accessError("write", path, cause);
  }
}

/** Like {@link writeWhole}, for a new file that is written inside a synchronous chain. */
export function writeWholeNow(path: string, content: string): void {
  const temporary = temporaryBeside(path);
  try {
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(temporary, content);
      renameSync(temporary, path);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch (cause) {
    throw accessError("write", path, cause);
  }
}
