import { writeWhole } from "../platform/files.js";
import { gzip } from "../platform/storage/gzip.js";
import { stopIfAborted } from "../support/abort.js";
import { GZIP_ENDING } from "./paths.js";

type Content = string | Uint8Array;

/**
 * Writes a file, in gzip if its name ends in `.gz`. Call it before the content is ready: the order
 * of the calls decides which of two writes to one file is kept.
 */
export function writeFile(
  path: string,
  content: Content | Promise<Content>,
  signal: AbortSignal | undefined,
): Promise<void> {
  const stored = Promise.resolve(content).then((ready) => {
    stopIfAborted(signal);
    return GZIP_ENDING.test(path) ? gzip(ready) : ready;
  });
  return writeWhole(path, stored);
}
