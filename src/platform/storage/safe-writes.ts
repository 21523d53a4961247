// A write goes to a temporary file that is then renamed, so that a crash leaves the old file whole.
import { mkdirSync, renameSync, rmSync, type Stats, writeFileSync } from "node:fs";
import {
  access,
  chmod,
  chown,
  constants,
  mkdir,
  readlink,
  realpath,
  rm,
  stat,
  writeFile,
} from "node:fs/promises";
import { dirname, isAbsolute, join, resolve, sep } from "node:path";
import { GraphError } from "../../support/errors.js";
import { accessError } from "./access-errors.js";

type Content = string | Uint8Array;

const ANY_WRITER = 0o222;
const OWNER_ONLY = 0o600;

/** Calls are numbered. While any is under way, this has the last that reached each file. */
const lastCalls = new Map<string, number>();
let callCount = 0;
let openCallCount = 0;

/**
 * Missing folders are made, a link is followed, and an old file's permissions are kept. Of two
 * calls for one file the later wins, even if the content of the earlier takes longer to make.
 */
export async function writeWhole(path: string, content: Content | Promise<Content>): Promise<void> {
  const call = ++callCount;
  const absolute = resolve(path);
  openCallCount++;
  try {
    await write(absolute, await content, call).catch((cause: unknown) => {
      throw accessError("write", path, cause);
    });
  } finally {
    if (--openCallCount === 0) lastCalls.clear();
  }
}

async function write(path: string, content: Content, call: number): Promise<void> {
  const old = await stat(path).catch(unlessMissing);
  // A rename would replace a pipe or a device, where the caller means to write into it.
  if (old && !old.isFile()) return writeFile(path, content);
  if (old) await checkWritable(path, old);
  const target = await followLinks(path);
  const temporary = temporaryBeside(target);
  try {
    await writeFile(temporary, content, { flush: true, mode: old && old.mode & OWNER_ONLY });
    if (old) await copyPermissions(old, temporary);
    if (call < (lastCalls.get(target) ?? 0)) return;
    // Nothing may come between the check and the rename, so this one does not wait.
    renameSync(temporary, target);
    lastCalls.set(target, call);
  } finally {
    await rm(temporary, { force: true });
  }
}

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
}

/** A rename asks only for the right to the folder, and the superuser may write to any file. */
async function checkWritable(path: string, { mode }: Stats): Promise<void> {
  if (mode & ANY_WRITER) return access(path, constants.W_OK);
  const found = `cannot write ${JSON.stringify(path)}: the file is read-only`;
  throw new GraphError("fileAccess", `${found}. Make it writable, or choose another path.`);
}

/** The one real path of a file that need not exist yet. Its folder is made. */
async function followLinks(path: string): Promise<string> {
  await mkdir(dirname(path), { recursive: true });
  const folder = await realpath(dirname(path));
  const link = await readlink(path).catch(() => undefined);
  if (link === undefined) return join(folder, path.slice(dirname(path).length));
  return followLinks(isAbsolute(link) ? link : folder + sep + link);
}

/** Where the old group cannot be kept, the new one gets no rights. */
async function copyPermissions({ uid, gid, mode }: Stats, path: string): Promise<void> {
  await chown(path, uid, gid)
    .catch(() => chown(path, -1, gid))
    .catch(() => undefined);
  await chmod(path, (await stat(path)).gid === gid ? mode : mode & ~0o070);
}

function temporaryBeside(path: string): string {
  return join(dirname(path), `.${crypto.randomUUID()}.tmp`);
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
